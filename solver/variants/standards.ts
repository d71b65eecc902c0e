// Sets a wall up as a standard is commonly read. The standards' own texts were not consulted.
import { FRESH_RH } from '../case/built-in-moisture.ts';
import type { RunInput } from '../case/input.ts';
import { keptLayers } from '../case/kept-state.ts';
import { clearKeys, setKey } from '../case/key-edits.ts';
import { resolveCase } from '../case/resolve.ts';
import type { Case } from '../case/schema.ts';
import { colderSide } from '../case/seasons.ts';
import { designWall, shortName } from '../case/steady/design-wall.ts';
import { useIndoorModel } from '../case/surface-edits.ts';
import { INDOOR_MODELS, type IndoorModelName } from '../climate/indoor-models.ts';
import { isOutdoors } from '../climate/space.ts';
import { compassPoint, elementName } from '../climate/surface.ts';
import { HOURS_PER_YEAR } from '../core/constants.ts';
import { InputError } from '../core/input-error.ts';
import { DEFAULT_LIMITS } from '../criteria/limits.ts';
import { isMineral, isWatertight } from '../materials/category.ts';
import { startWith, worstAzimuths } from './harder-loads.ts';
import { addSource, airLeakPlace, hasSource, rainLeakLayer } from './leaks.ts';
import { editedCase } from './solve.ts';
import type { StandardId } from './standard-names.ts';

/** Changes the wall in place, and says what that assumes. */
type Step = (wall: Case, input: RunInput) => string;

/** m³/(m² h Pa), for an envelope whose airtightness is not tested: q50 = 5 m³/(m² h). */
const UNTESTED_PERMEANCE = 0.007;

const KEPT_LAYERS = 'Layers that are kept from an earlier run keep its moisture';

/** A standard's starting moisture is that of new materials. */
function startAt80(wall: Case): void {
  wall.initial = { temperature: 20, rh: 0.8 };
  for (const layer of wall.layers) if (!layer.initial?.kept) clearKeys(layer, 'initial');
}

const doubledStart: Step = (wall) => {
  startAt80(wall);
  startWith(wall, ({ category, curves }) =>
    category === 'air' || isWatertight(category) ? 0 : 2 * curves.waterContent(category === 'concrete' ? 0.9 : 0.8),
  );
  const lead = keptLayers(wall).length > 0 ? `${KEPT_LAYERS}. Each new` : 'Each';
  return `${lead} material starts with twice the water it holds at 80\u00a0% RH, and concrete with twice that at 90\u00a0%.`;
};

const octoberStart: Step = (wall) => {
  startAt80(wall);
  const { layers } = designWall(wall);
  const fresh = wall.layers.filter(({ initial }, layer) => !initial?.kept && layers[layer].category === 'concrete');
  for (const layer of fresh) layer.initial = { rh: FRESH_RH };
  const moisture = `at 80\u00a0% RH${fresh.length > 0 ? ', with concrete and screed fresh' : ''}`;
  if (keptLayers(wall).length > 0)
    return `${KEPT_LAYERS}, so the start date stays, in place of the standard’s 1 October. New layers start ${moisture}.`;
  wall.start = '10-01';
  return `The run starts on 1 October ${moisture}.`;
};

const lasting =
  (years: number): Step =>
  (wall) => {
    Object.assign(wall, { durationHours: years * HOURS_PER_YEAR, untilSettled: true });
    return `It lasts at least ${years} years, and until moisture settles.`;
  };

const room =
  (model: IndoorModelName): Step =>
  ({ inside }) => {
    useIndoorModel(inside, model);
    clearKeys(inside, 'temperature', 'rh', 'vapourPressure');
    return `The room follows “${INDOOR_MODELS[model].label}”${inside.settings ? ', with your own settings' : ''}.`;
  };

const ashraeRain: Step = ({ outside }) => {
  const own = outside.rainMethod?.name === 'ashrae160' ? outside.rainMethod : undefined;
  const { exposureFactor = 1, depositionFactor = 0.5 } = own ?? {};
  setKey(outside, 'rainMethod', { name: 'ashrae160', exposureFactor, depositionFactor });
  return `Driving rain has an exposure factor of ${exposureFactor} and a deposition factor of ${depositionFactor}. Check both against the building’s height, site and roof.`;
};

const rainLeak: Step = (wall) => {
  const layer = rainLeakLayer(wall);
  if (hasSource(wall, 'rain-leak')) return 'The existing rain leak is kept.';
  if (layer === undefined) return 'No rain leak is added: that applies only to walls with a cladding.';
  addSource(wall, layer, { kind: 'rain-leak', depth: 0 });
  return `1\u00a0% of the rain leaks to the outer face of ${shortName(wall, wall.layers[layer].material)}.`;
};

const airLeak: Step = (wall, input) => {
  const place = airLeakPlace(wall, colderSide(resolveCase({ ...input, case: wall })));
  if (hasSource(wall, 'air-leak')) return 'The existing air leak is kept.';
  if (!place) return 'No air leak is added: that applies only to frames with air-permeable insulation.';
  const { layer, depth } = place;
  addSource(wall, layer, { kind: 'air-leak', depth, permeance: UNTESTED_PERMEANCE });
  return `${depth === 0 ? 'Room air' : 'Air from outside'} leaks to the cold side of ${shortName(wall, wall.layers[layer].material)}, as in a building whose airtightness is not tested.`;
};

const optionalAirLeak: Step = (wall) =>
  hasSource(wall, 'air-leak')
    ? 'The existing air leak is kept.'
    : 'Air leaks are left out. The standard requires this to be stated.';

/** Comes after the leak, since a wall that leaks belongs on the rain side. */
const worstSide: Step = (wall, input) => {
  const { coldest, wettest } = worstAzimuths({ ...input, case: wall });
  if (coldest === undefined) return `A flat ${elementName(wall.outside)} has no worst orientation.`;
  const { layers, heatFlow } = designWall(wall);
  const takesRain = heatFlow === 'horizontal' && (isMineral(layers[0].category) || hasSource(wall, 'rain-leak'));
  const rainSide = takesRain ? wettest : undefined;
  wall.outside.azimuth = rainSide ?? coldest;
  return `It faces ${compassPoint(wall.outside.azimuth)}, the side with ${rainSide === undefined ? 'the least sun' : 'the most driving rain'}.`;
};

/** Each standard's limits take the place of another's. */
const limits =
  (own: Case['criteria'], sentence: string): Step =>
  (wall) => {
    const criteria = { ...wall.criteria };
    clearKeys(criteria, 'mouldIndex', 'mouldDecline', 'panelMoisture', 'timberMoisture');
    Object.assign(criteria, own);
    setKey(wall, 'criteria', Object.keys(criteria).length > 0 ? criteria : undefined);
    return sentence;
  };

const { ashraeMouldDecline, panelMoisture, timberMoisture } = DEFAULT_LIMITS;

const IN_WEATHER = [ashraeRain, rainLeak, worstSide];

const STEPS: Record<StandardId, Step[]> = {
  ashrae160: [
    doubledStart,
    lasting(10),
    room('ashrae160-simplified'),
    ashraeRain,
    rainLeak,
    optionalAirLeak,
    worstSide,
    limits({ mouldDecline: ashraeMouldDecline }, 'The mould index may reach 3, and its decline coefficient is 0.1.'),
  ],
  din4108: [
    octoberStart,
    lasting(3),
    room('en15026-medium'),
    rainLeak,
    airLeak,
    worstSide,
    limits(
      { panelMoisture, timberMoisture },
      'Panels may hold 18\u00a0% by mass and solid wood 20\u00a0%, with no allowance for winter.',
    ),
  ],
  bs5250: [
    octoberStart,
    lasting(3),
    room('iso13788-class3'),
    rainLeak,
    airLeak,
    worstSide,
    limits(
      {},
      'It is assessed as built, with leaks, against Dewline’s default limits. The standard fixes no leak rates.',
    ),
  ],
};

/** A copy of the wall, set up by a standard, and each assumption that this makes. Throws an `InputError`. */
export function setUpBy(standard: StandardId, input: RunInput): { case: Case; assumptions: string[] } {
  if (input.case.outside.weather === undefined || input.case.isothermal !== undefined)
    throw new InputError('A standard’s set-up needs weather outside, and a run that is not isothermal.');
  const assumptions: string[] = [];
  const steps = STEPS[standard].filter((step) => isOutdoors(input.case.outside) || !IN_WEATHER.includes(step));
  const wall = editedCase(input.case, (copy) => assumptions.push(...steps.map((step) => step(copy, input))));
  return { case: wall, assumptions };
}
