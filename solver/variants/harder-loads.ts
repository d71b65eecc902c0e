// The harder weather, room and start that practice says to assume, each as an edit of the wall.
import { isMassive } from '../assess/places/layout.ts';
import { FRESH_RH } from '../case/built-in-moisture.ts';
import type { RunInput } from '../case/input.ts';
import { setKey } from '../case/key-edits.ts';
import type { Side } from '../case/model.ts';
import type { Case } from '../case/schema.ts';
import { designWall, type DesignLayer } from '../case/steady/design-wall.ts';
import { weatherOf } from '../case/weather-of.ts';
import { indoorSettingsOf } from '../climate/indoor-models.ts';
import { rainOnSurface } from '../climate/rain.ts';
import { isOutdoors } from '../climate/space.ts';
import { exposureOf } from '../climate/summary.ts';
import { isLevel, surfaceOf } from '../climate/surface.ts';
import { clamp, highestBy, significant, sum, withoutRoundingNoise } from '../core/statistics.ts';
import type { ProfileSpec, SignalSpec } from '../core/value-schema.ts';
import { isMineral, isWood } from '../materials/category.ts';
import { saturationPressure } from '../physics/humid-air.ts';
import { newLayerWater } from './starting-water.ts';

const COMPASS_STEP = 22.5;
/** The margin that DIN 4108-3 adds to normal occupancy. */
const DAMPER_RH = 0.05;
/** The same step for a model that balances vapour: 5 % RH is about a fifth of a home's excess in winter. */
const DAMPER_SHARE = 0.2;
/** °C, where a room's temperature varies. */
const ROOM_CELSIUS = 20;
/** No room is made drier or damper than these. */
const DRIEST_ROOM = 0.2;
const DAMPEST_ROOM = 0.95;
/** By dry mass: the most that DIN 68800-2 allows in wood as it is closed in. Rain does not reach the core of solid timber. */
const WET_WOOD = { thin: 0.2, solid: 0.18 };
/** Mortar, plaster and blocks some weeks after they were laid. */
const NEW_MASONRY_RH = 0.9;

/** The azimuths that get the least sun and the most driving rain; none out of the weather, or for a level face. */
export function worstAzimuths(input: RunInput): { coldest?: number; wettest?: number } {
  const { outside } = input.case;
  const weather = weatherOf(input);
  if (!weather || !isOutdoors(outside) || isLevel(surfaceOf(outside).inclination)) return {};
  const coldest = highestBy([0, 180], (azimuth) => -(exposureOf(weather, { ...outside, azimuth }).sun ?? 0));
  const rose = Array.from({ length: 360 / COMPASS_STEP }, (_, step) => step * COMPASS_STEP).map((azimuth) => ({
    azimuth,
    rain: sum(rainOnSurface(weather, { ...outside, azimuth })),
  }));
  const wettest = highestBy(rose, ({ rain }) => rain);
  return { coldest, wettest: wettest?.rain ? wettest.azimuth : undefined };
}

function raised(
  signal: SignalSpec,
  change: (value: number) => number,
  formula: (own: string) => string,
): SignalSpec | undefined {
  if (typeof signal === 'number') return change(signal);
  if (typeof signal === 'string') return formula(signal);
  return 'points' in signal
    ? { ...signal, points: signal.points.map(([hours, value]) => [hours, change(value)]) }
    : undefined;
}

/** The room with its RH changed by so many `steps` of 5 points; undefined where its air comes from a table of readings. */
export function damperRoom(wall: Case, steps = 1, side: Side = 'inside'): Case['inside'] | undefined {
  const { [side]: inside, isothermal } = wall;
  const more = significant(steps * DAMPER_RH);
  const damper = (rh: number): number =>
    clamp(withoutRoundingNoise(rh + more), Math.min(rh, DRIEST_ROOM), Math.max(rh, DAMPEST_ROOM));
  if (inside.rh !== undefined) {
    const rh = raised(inside.rh, damper, (own) =>
      more > 0 ? `min(1, (${own}) + ${more})` : `max(0, (${own}) - ${-more})`,
    );
    return rh === undefined ? undefined : { ...inside, rh };
  }
  if (inside.vapourPressure !== undefined) {
    const celsius = isothermal ?? (typeof inside.temperature === 'number' ? inside.temperature : ROOM_CELSIUS);
    const pascals = Math.round(more * saturationPressure(celsius));
    const vapourPressure = raised(
      inside.vapourPressure,
      (own) => Math.max(0, own + pascals),
      (own) => (pascals > 0 ? `(${own}) + ${pascals}` : `max(0, (${own}) - ${-pascals})`),
    );
    return vapourPressure === undefined ? undefined : { ...inside, vapourPressure };
  }
  if (inside.model === undefined || inside.model === 'measured') return undefined;
  const own = indoorSettingsOf(inside.model, inside.settings);
  const settings = { ...inside.settings };
  for (const key of ['coldRh', 'warmRh', 'maximumRh'] as const)
    if (own[key] !== undefined) settings[key] = damper(own[key]);
  for (const key of ['coldExcess', 'moistureProduction'] as const)
    if (own[key] !== undefined) settings[key] = significant((1 + steps * DAMPER_SHARE) * own[key], 4);
  return { ...inside, settings };
}

/**
 * Starts each new layer with the water that `waterOf` gives [kg/m³], short of saturation. Where a layer starts wetter
 * it stays so, and one that is kept from an earlier run stays as it is.
 */
export function startWith(wall: Case, waterOf: (layer: DesignLayer) => number): void {
  designWall(wall).layers.forEach((design, index) => {
    const wet = Math.min(waterOf(design), design.curves.waterContent(0.995));
    const own = newLayerWater(wall, index);
    if (!own?.some(([, water]) => water < wet)) return;
    const start: ProfileSpec = own.some(([, water]) => water > wet)
      ? { points: own.map(([x, water]) => [x, Math.max(water, wet)]) }
      : significant(wet, 4);
    setKey((wall.layers[index].initial ??= {}), 'waterContent', start);
  });
}

/** As a building site leaves it: fresh concrete, new masonry, and wood as wet as is allowed. */
export function startWet(wall: Case): void {
  startWith(wall, (layer) => {
    const { category, curves } = layer;
    if (isWood(category)) return WET_WOOD[isMassive(layer) ? 'solid' : 'thin'] * curves.density;
    if (category === 'concrete') return curves.waterContent(FRESH_RH);
    return isMineral(category) ? curves.waterContent(NEW_MASONRY_RH) : 0;
  });
}
