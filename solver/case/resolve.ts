import { otherPlaceWarnings } from '../climate/builtin.ts';
import { spaceOf } from '../climate/space.ts';
import { elementName } from '../climate/surface.ts';
import { AIR_VISCOSITY } from '../core/constants.ts';
import { fileWords, InputError, message, messageText } from '../core/input-error.ts';
import { LIMITS } from '../core/limits.ts';
import { checkRange, RANGES, type Range } from '../core/range.ts';
import { mapSignal, type Signal } from '../core/signal.ts';
import { withoutRoundingNoise } from '../core/statistics.ts';
import { formatQuantity } from '../core/units.ts';
import { quote } from '../core/wording.ts';
import { checkElement } from './check-element.ts';
import { caseWarnings } from './doubts/case-doubts.ts';
import { boneDryAir, misplacedAirLeaks } from './doubts/moving-air.ts';
import { otherWeatherWarnings, unusedYearWarnings } from './doubts/weather.ts';
import { layerFaces, SAME_POSITION } from './faces.ts';
import type { RunInput } from './input.ts';
import type { Layer, Model } from './model.ts';
import { resolveFaces } from './resolve-faces.ts';
import { resolveLayer } from './resolve-layer.ts';
import { resolveSignal } from './resolve-signal.ts';
import type { Case } from './schema.ts';
import { weatherOf } from './weather-of.ts';

/** A saturated start is typed with a few digits. */
export const SATURATION_SLACK = 0.01;
export const DURATION: Range = {
  low: 1e-6,
  high: LIMITS.durationHours,
  unit: 'h',
  quantity: 'hours',
  hint: 'Times are in hours, not seconds.',
};
export const INTERVAL: Range = { low: LIMITS.shortestIntervalHours, high: Infinity, unit: 'h', quantity: 'hours' };

/** Fills in a case's defaults, compiles it and checks all that the schema cannot. Throws an `InputError`. */
export function resolveCase(input: RunInput): Model {
  const wall = input.case;
  const warnings: string[] = [];
  if (wall.continueFrom !== undefined) {
    throw new InputError(
      message`${['continueFrom']} is ${quote(wall.continueFrom)}, but that case has not been solved. It works only in a case file as that is opened.`,
    );
  }
  checkRange(wall.durationHours, DURATION, ['durationHours']);
  if (wall.isothermal !== undefined) checkRange(wall.isothermal, RANGES.temperature, ['isothermal']);
  checkElement(wall);
  const output = resolveOutput(wall);
  const countRows = loadRowCounter(wall.durationHours);
  const layers = wall.layers.map((_, index) => {
    const layer = resolveLayer(index, input, warnings);
    countRows(layer.sources);
    return layer;
  });
  warnings.push(...oversaturatedStarts(layers));
  checkLeaks(layers);
  const airFlow = resolveAirFlow(input, warnings);
  const { outside, inside } = resolveFaces(input, warnings);
  countRows([outside, inside, outside.humidity, inside.humidity, { airFlow }]);
  const model: Model = {
    durationHours: wall.durationHours,
    isothermal: wall.isothermal,
    freezing: wall.freezing === true && wall.isothermal === undefined,
    airFlow,
    layers,
    space: spaceOf(wall.outside),
    outside,
    inside,
    output,
    warnings: [
      ...caseWarnings(input).map((warning) => messageText(warning)),
      ...otherWeatherWarnings(input),
      ...otherPlaceWarnings(wall.outside.weather),
      ...unusedYearWarnings(wall, weatherOf(input)),
      ...warnings,
    ],
  };
  model.warnings.push(...misplacedAirLeaks(model), ...boneDryAir(model));
  return model;
}

/** The share of the outside rain that gets in through leaks. */
export function leakingShare(layers: readonly Layer[]): number {
  return layers
    .flatMap(({ sources }) => sources)
    .reduce((sum, source) => sum + (source.kind === 'rain-leak' ? source.fraction : 0), 0);
}

function checkLeaks(layers: Layer[]): void {
  const path = ['layers', layers.findLastIndex((layer) => leakingShare([layer]) > 0), 'sources'];
  checkRange(
    leakingShare(layers),
    { ...RANGES.rh, quantity: 'percent' },
    { words: "The sum of the rain leaks' fractions", path },
  );
}

/** Adds up the rows of the signals that it is shown, in the keys of objects, and refuses as soon as there are too many. */
export function loadRowCounter(durationHours: number): (holders: object[]) => void {
  let rows = 0;
  return (holders) => {
    for (const load of holders.flatMap((holder): Partial<Signal>[] => Object.values(holder).map(Object))) {
      if ('at' in load) rows += durationHours;
      else if ('hours' in load) rows += load.hours?.length ?? 0;
    }
    if (rows <= LIMITS.loadRows) return;
    throw new InputError(
      `The loads and sources pass the limit of ${LIMITS.loadRows} rows in all, where a formula in t has a row for each ` +
        'hour. Shorten the run, or give loads that repeat as points with repeatHours.',
    );
  };
}

/** One starting water content for the whole wall seldom suits every layer. */
function oversaturatedStarts(layers: Layer[]): string[] {
  const faces = layerFaces(layers);
  return layers.flatMap(({ initial: { moisture }, material }, index) => {
    if (moisture.as === 'rh') return [];
    const [water, saturated] = [moisture.at((faces[index] + faces[index + 1]) / 2), material.waterContent(1)];
    if (water <= saturated * (1 + SATURATION_SLACK)) return [];
    return `Layer ${index + 1} starts with ${quote(water)} kg/m³ of water, but holds ${quote(saturated)} kg/m³ when saturated. The rest starts as condensate.`;
  });
}

/** The output interval and the sorted positions, with their defaults. */
export function resolveOutput({ layers, output = {} }: Case): Model['output'] {
  const faces = layerFaces(layers);
  const thickness = faces[faces.length - 1];
  const middles = layers.map((_, index) => withoutRoundingNoise((faces[index] + faces[index + 1]) / 2));
  const asked = output.positions ?? [...faces, ...middles];
  const beyond = asked.findIndex((x) => x > thickness + SAME_POSITION);
  if (beyond >= 0) {
    const fault = fileWords(
      `is ${quote(asked[beyond])}; it must be between 0 and ${thickness} m, the wall's thickness.`,
      (units) =>
        `is ${formatQuantity(asked[beyond], 'thickness', units)}, but the layers end at ${formatQuantity(thickness, 'thickness', units)}.`,
    );
    throw new InputError(message`${['output', 'positions', beyond]} ${fault}`);
  }
  const positions = [...new Set(asked)].sort((a, b) => a - b);
  const { intervalHours = 1 } = output;
  checkRange(intervalHours, INTERVAL, ['output', 'intervalHours']);
  return { intervalHours, positions };
}

/** Darcy's law, with the layers' resistances in series. */
function resolveAirFlow(input: RunInput, warnings: string[]): Signal | undefined {
  const { airPressureDifference, layers, materials, outside } = input.case;
  if (airPressureDifference === undefined) return undefined;
  const pressure = resolveSignal(airPressureDifference, 'airPressure', ['airPressureDifference'], input, warnings);
  let resistance = 0;
  for (const { material, thickness } of layers) {
    const { airPermeability, airLayer } = materials[material];
    if (airPermeability !== undefined) {
      checkRange(airPermeability, RANGES.airPermeability, ['materials', material, 'airPermeability']);
      resistance += (AIR_VISCOSITY * thickness) / airPermeability;
    } else if (!airLayer) {
      warnings.push(
        `No air flows through the ${elementName(outside)}: ${quote(material)} has no air permeability and counts as airtight.`,
      );
      return undefined;
    }
  }
  if (resistance === 0)
    throw new InputError(
      message`${['airPressureDifference']} needs a layer with an ${fileWords('airPermeability', () => 'air permeability')}.`,
    );
  return mapSignal(pressure, (insideMinusOutside) => -insideMinusOutside / resistance);
}
