import { checkShape } from '../../core/check-shape.ts';
import { InputError, message, type KeyPath } from '../../core/input-error.ts';
import { valueAt } from '../../core/schema-parts.ts';
import { quote } from '../../core/wording.ts';
import { refuseLongLists } from '../parse.ts';
import { detailSchema, type Detail } from './schema.ts';

const ONLY_U_VALUE = "It corrects a wall's U-value, and has no meaning here.";

/** The keys of a wall that a detail does not have, each with what to do in its place. */
const WALL_KEYS = {
  detail: {
    layers: 'Draw each layer as a region.',
    outside: 'Put it under sides, and give it edges.',
    inside: 'Put it under sides, and give it edges.',
    isothermal: 'Give all sides and the start the same temperature.',
    airPressureDifference: 'Air flow is simulated only through a wall.',
    continueFrom: "Give the old parts their moisture with each region's initial.",
    measurements: 'Measurements are compared only with a wall.',
  },
  region: {
    sources: 'Leaks and other sources are simulated only in a wall.',
    drains: 'Draining layers are simulated only in a wall.',
    studs: 'Draw the stud as a region of its own.',
    dryingTime: 'The drying time is found only for a wall.',
    airGaps: ONLY_U_VALUE,
    fixings: ONLY_U_VALUE,
    rainCooling: ONLY_U_VALUE,
    taper: ONLY_U_VALUE,
  },
  start: { kept: 'Give an rh or a waterContent.' },
  side: { ground: 'Draw the soil as a region, or give the side its temperature and humidity.' },
  output: { positions: 'Give points, each as [x, y].' },
};

/** Checks parsed JSON against the format of a detail. Throws an `InputError` that names the key. */
export function parseDetail(json: unknown): Detail {
  refuseLongLists(json, []);
  refuseWallKeys(json);
  if (Object.hasOwn(Object(valueAt(json, ['sides'])), '__proto__'))
    throw new InputError(message`${['sides']} has ${quote('__proto__')}, a reserved name; give the side another.`);
  return checkShape(detailSchema, json, 'The detail');
}

function refuseWallKeys(json: unknown): void {
  const refuse = (holder: KeyPath, keys: Record<string, string>): void => {
    for (const [key, advice] of Object.entries(keys)) {
      if (valueAt(json, [...holder, key]) === undefined) continue;
      throw new InputError(message`${[...holder, key]} is not supported in a detail. ${advice}`);
    }
  };
  const [regions, sides] = [valueAt(json, ['regions']), valueAt(json, ['sides'])];
  refuse([], WALL_KEYS.detail);
  refuse(['output'], WALL_KEYS.output);
  for (const index of Array.isArray(regions) ? regions.keys() : []) {
    refuse(['regions', index], WALL_KEYS.region);
    refuse(['regions', index, 'initial'], WALL_KEYS.start);
  }
  for (const name of sides instanceof Object ? Object.keys(sides) : []) refuse(['sides', name], WALL_KEYS.side);
}
