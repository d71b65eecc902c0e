// Edits that switch a detail between steady heat and a simulation over time. They change it in place.
import type { Space } from '../../climate/space.ts';
import { significant } from '../../core/statistics.ts';
import { limitsOf } from '../../criteria/limits.ts';
import { clearKeys } from '../key-edits.ts';
import type { InitialSpec } from '../layer-schema.ts';
import type { Case } from '../schema.ts';
import { heatFlowAt, INSIDE_RESISTANCE, OUTSIDE_RESISTANCE } from '../steady/air-spaces.ts';
import { evidentSpace, spaceByTemperature } from './resolve-sides.ts';
import type { Detail, SideSpec } from './schema.ts';

/** °C and rh, for what a wall gives no single figure. */
const USUAL_START = { temperature: 15, rh: 0.8 };
/** Of an unheated space that states none: a cellar. */
const USUAL_B = 0.5;
/** °C, and W/(m² K) of a face that touches the soil. */
const GROUND = { temperature: 10, heatTransfer: 1000 };

const constant = (value: unknown): number | undefined => (typeof value === 'number' ? value : undefined);

/** W/(m² K), from a surface resistance. */
export function transferOf(resistance: number): number {
  return significant(1 / resistance, 6);
}

/** A start that suits any material. */
export function startOf({ initial }: Pick<Case, 'initial'>): InitialSpec {
  return {
    temperature: constant(initial?.temperature) ?? USUAL_START.temperature,
    rh: constant(initial?.rh) ?? USUAL_START.rh,
  };
}

/** What lies beyond a side, as far as can be told without its loads. */
export function spaceBeyond({ sides }: Pick<Detail, 'sides'>, name: string): Space {
  return evidentSpace(name, sides[name]) ?? spaceByTemperature(constant(sides[name].temperature) ?? 0);
}

/** What holds for a face in any climate. */
function ownKeys({ azimuth, inclination, window }: SideSpec): SideSpec {
  return Object.fromEntries(
    Object.entries({ azimuth, inclination, window }).filter(([, value]) => value !== undefined),
  );
}

/** The design winter, with the surface resistances of ISO 6946. Air that `spec` holds constant stays as it is. */
export function steadySide(
  { criteria, sides }: Pick<Detail, 'criteria' | 'sides'>,
  space: Space,
  spec: SideSpec = {},
): SideSpec {
  const limits = limitsOf(criteria);
  const stated = Object.entries(sides).find(([name]) => spaceBeyond({ sides }, name) === 'room')?.[1].temperature;
  const [room, cold] = [constant(stated) ?? limits.glaserInsideTemperature, limits.glaserOutsideTemperature];
  const still = transferOf(INSIDE_RESISTANCE[heatFlowAt(spec.inclination)]);
  const usual = {
    room: { temperature: limits.glaserInsideTemperature, heatTransfer: still },
    outdoors: { temperature: cold, heatTransfer: transferOf(OUTSIDE_RESISTANCE) },
    unheated: { temperature: significant(room - (spec.b ?? USUAL_B) * (room - cold), 10), heatTransfer: still },
    ground: GROUND,
  }[space];
  const vapourPressure = constant(spec.vapourPressure);
  const rh = constant(spec.rh) ?? (space === 'room' ? limits.glaserInsideRh : limits.glaserOutsideRh);
  return {
    space,
    ...usual,
    temperature: constant(spec.temperature) ?? usual.temperature,
    ...(vapourPressure === undefined ? { rh } : { vapourPressure }),
    ...ownKeys(spec),
  };
}

/** The loads of a wall's face of that kind, with the way that `spec` faces. Any other space keeps its air. */
export function sideOverTime({ outside, inside }: Case, space: Space, spec: SideSpec): SideSpec {
  if (space === 'room') return { ...inside, space, ...ownKeys(spec) };
  if (space === 'outdoors' && (outside.space ?? space) === space) return { ...outside, space, ...ownKeys(spec) };
  return { ...(spec.vapourPressure === undefined && { rh: USUAL_START.rh }), ...spec, space };
}

function mapSides(detail: Detail, change: (space: Space, spec: SideSpec) => SideSpec): void {
  const sides = Object.entries(detail.sides).map(([name, spec]) => [name, change(spaceBeyond(detail, name), spec)]);
  detail.sides = JSON.parse(JSON.stringify(Object.fromEntries(sides)));
}

/** Returns what the user must be told, as sentences. */
export function makeSteady(detail: Detail): string[] {
  if (detail.durationHours === undefined) return [];
  const isVentilated = detail.regions.some(({ airChanges }) => airChanges);
  mapSides(detail, (space, spec) => steadySide(detail, space, spec));
  clearKeys(detail, 'durationHours', 'untilSettled', 'start', 'freezing', 'initial');
  if (detail.output) clearKeys(detail.output, 'intervalHours');
  for (const region of detail.regions) clearKeys(region, 'initial', 'airChanges');
  const advice = 'Ventilated cavities now count as unventilated. Remove a well ventilated one with its cladding.';
  return isVentilated ? [advice] : [];
}

/** Gives the detail a wall's climate, start and length. The files that this names must follow it. */
export function takeClimateOf(detail: Detail, wall: Case): void {
  const { durationHours, untilSettled, start, freezing } = wall;
  mapSides(detail, (space, spec) => sideOverTime(wall, space, spec));
  clearKeys(detail, 'untilSettled', 'start', 'freezing');
  const time = Object.entries({ durationHours, untilSettled, start, freezing }).filter(([, value]) => value);
  Object.assign(detail, Object.fromEntries(time), { initial: detail.initial ?? startOf(wall) });
}
