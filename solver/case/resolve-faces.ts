import type { Face } from '../climate/face.ts';
import { isEnclosed, isOutdoors, spaceOf } from '../climate/space.ts';
import type { OutsideSpec } from '../climate/surface-schema.ts';
import { elementName } from '../climate/surface.ts';
import { fileWords, InputError, message } from '../core/input-error.ts';
import { checkRange, RANGES } from '../core/range.ts';
import { constantSignal, isZero, mapSignal, type Signal } from '../core/signal.ts';
import { stillAirPermeability } from '../physics/humid-air.ts';
import { climateLoads } from './climate-loads.ts';
import type { RunInput } from './input.ts';
import type { Side } from './model.ts';
import { resolveSignal } from './resolve-signal.ts';
import type { SignalKind } from './table-units.ts';

/**
 * W/(m² K) and s/m. The heat coefficients are the usual ones of hygrothermal simulation; the vapour coefficients are
 * about 7e-9 times their convective part.
 */
const DEFAULT_TRANSFER = {
  wall: { heatTransfer: 17, vapourTransfer: 7.5e-8 },
  roof: { heatTransfer: 19, vapourTransfer: 8.75e-8 },
  inside: { heatTransfer: 8, vapourTransfer: 2.5e-8 },
  // It touches the soil, and so is held at its temperature.
  ground: { heatTransfer: 1000, vapourTransfer: 7.5e-8 },
};
/** Larger coefficients fix the surface's state no better, and only cost digits. */
export const LARGEST_TRANSFER = { heatTransfer: 1e7, vapourTransfer: 1e-2 };

export function defaultTransfer(side: Side, outside: OutsideSpec): (typeof DEFAULT_TRANSFER)['wall'] {
  const space = spaceOf(outside);
  if (side === 'inside' || isEnclosed(space)) return DEFAULT_TRANSFER.inside;
  return DEFAULT_TRANSFER[space === 'ground' ? space : elementName(outside) === 'roof' ? 'roof' : 'wall'];
}

/** The loads on both faces: a case's own signals first, then its weather and indoor model, then the defaults. */
export function resolveFaces(input: RunInput, warnings: string[]): Record<Side, Face> {
  const given = { outside: givenLoads('outside', input, warnings), inside: givenLoads('inside', input, warnings) };
  const climate = climateLoads(input, given);
  warnings.push(...climate.warnings);
  const face = (side: Side): Face => complete({ ...climate[side], ...given[side] }, side, input, warnings);
  // An unheated space and the ground follow the room, so a fault in the room's air is the one to name.
  const inside = isOutdoors(input.case.outside) ? undefined : face('inside');
  return { outside: face('outside'), inside: inside ?? face('inside') };
}

function givenLoads(side: Side, input: RunInput, warnings: string[]): Partial<Face> {
  const spec = input.case[side];
  const signal = (
    key: 'temperature' | 'rh' | 'vapourPressure' | 'rain' | 'absorbedRadiation',
    kind: SignalKind,
  ): Signal | undefined =>
    spec[key] === undefined ? undefined : resolveSignal(spec[key], kind, [side, key], input, warnings);
  const coefficient = (key: keyof typeof LARGEST_TRANSFER): Signal | undefined =>
    spec[key] === undefined ? undefined : constantSignal(Math.min(spec[key], LARGEST_TRANSFER[key]));
  if (spec.rh !== undefined && spec.vapourPressure !== undefined) {
    throw new InputError(
      message`${[side]} has both ${fileWords('rh and vapourPressure', () => 'a humidity and a vapour pressure')}; give only one.`,
    );
  }
  const as = spec.rh === undefined ? 'vapourPressure' : 'rh';
  const humidity = signal(as, as);
  const loads: Partial<Face> = {
    temperature: signal('temperature', 'temperature'),
    humidity: humidity && { as, signal: humidity },
    rain: signal('rain', 'rain'),
    absorbedRadiation: signal('absorbedRadiation', 'radiation'),
    heatTransfer: coefficient('heatTransfer'),
    vapourTransfer: coefficient('vapourTransfer'),
  };
  return Object.fromEntries(Object.entries(loads).filter(([, load]) => load !== undefined));
}

function complete(loads: Partial<Face>, side: Side, { case: wall }: RunInput, warnings: string[]): Face {
  const none = constantSignal(0);
  const defaults = defaultTransfer(side, wall.outside);
  const bare = loads.vapourTransfer ?? constantSignal(defaults.vapourTransfer);
  const coating =
    checkRange(wall[side].coatingSd ?? 0, RANGES.coatingSd, [side, 'coatingSd']) / stillAirPermeability(20);
  const sealed = isZero(bare);
  const orElse = side === 'outside' && wall.outside.space !== 'room' ? 'weather' : 'model';

  // An isothermal case holds its temperature everywhere, so the air's rh refers to it too.
  const temperature = wall.isothermal === undefined ? loads.temperature : constantSignal(wall.isothermal);
  if (!temperature)
    throw new InputError(
      message`${[side, 'temperature']} is missing; ${fileWords(`give it in °C, or give ${side}.${orElse}`, () => 'enter it, or choose a climate')}.`,
    );
  const humidity = loads.humidity ?? (sealed ? { as: 'vapourPressure', signal: none } : undefined);
  if (!humidity)
    throw new InputError(
      message`${[side]} needs ${fileWords(`rh (0 to 1), vapourPressure (Pa) or ${orElse}`, () => 'a humidity or a climate')}.`,
    );
  const rain = loads.rain ?? none;
  const rainIsGiven = wall[side].rain !== undefined;
  if (sealed && rainIsGiven && !isZero(rain)) {
    warnings.push(`All the rain on the ${side} face soaks in, although its vapour transfer is 0. None runs off.`);
  }
  return {
    temperature,
    humidity,
    heatTransfer: loads.heatTransfer ?? constantSignal(defaults.heatTransfer),
    vapourTransfer: mapSignal(bare, (transfer) => transfer / (1 + transfer * coating)),
    rain,
    shedsRain: sealed && !rainIsGiven,
    absorbedRadiation: loads.absorbedRadiation ?? none,
    skyRadiation: loads.skyRadiation ?? none,
  };
}
