// Refuses keys that do not fit what lies beyond, the kind of element, or each other.
import { SPACES, strayKeys, type Space } from '../climate/space.ts';
import { fileWords, InputError, message, type FileWords } from '../core/input-error.ts';
import { lowerFirst } from '../core/prose.ts';
import { checkRange, type Range } from '../core/range.ts';
import type { LayerSpec } from './layer-schema.ts';
import type { Case } from './schema.ts';
import { groundOf } from './steady/ground.ts';

function beyondIs(space: Space): FileWords {
  return fileWords(`outside.space "${space}"`, () => `“${lowerFirst(SPACES[space].label)}” beyond the outer face`);
}

function checkSpace({ outside }: Case): void {
  const stray = strayKeys(outside).at(0);
  if (stray) throw new InputError(message`${['outside', stray.key]} applies only with ${beyondIs(stray.owner)}.`);
  if (outside.space !== 'unheated' || (outside.weather === undefined) === (outside.b === undefined)) return;
  throw new InputError(
    outside.b === undefined
      ? message`${['outside', 'b']} is missing. An unheated space under weather needs it: about 0.5 for a cellar and 0.9 for a loft.`
      : message`${['outside', 'b']} needs ${['outside', 'weather']}, from which it sets the temperature of the space.`,
  );
}

function checkLayer({ thickness, studs, taper, fixings, dryingTime }: LayerSpec, index: number): void {
  const at = (...keys: string[]): (string | number)[] => ['layers', index, ...keys];
  const within = (low: number, high: number, unit: string): Range => ({ low, high, unit, quantity: 'thickness' });
  const inLayer = within(0, thickness, "m, the layer's thickness");
  checkRange(fixings?.length ?? 0, inLayer, at('fixings', 'length'));
  checkRange(dryingTime?.depthFromInside ?? 0, inLayer, at('dryingTime', 'depthFromInside'));
  if (!taper) return;
  if (studs) throw new InputError(message`${at('taper')} cannot be combined with studs in the same layer.`);
  if (taper.thinnest > taper.thickest)
    throw new InputError(message`${at('taper', 'thinnest')} is more than ${at('taper', 'thickest')}.`);
  checkRange(thickness, within(taper.thinnest, taper.thickest, 'm, the ends of the taper'), at('thickness'));
}

/** Throws an `InputError`. */
export function checkElement(wall: Case): void {
  checkSpace(wall);
  groundOf(wall.outside);
  wall.layers.forEach(checkLayer);
  for (const key of ['taper', 'rainCooling'] as const) {
    const [first, second] = wall.layers.flatMap((layer, index) => (layer[key] ? index : []));
    if (second !== undefined)
      throw new InputError(
        message`${['layers', second, key]} repeats ${['layers', first, key]}; only one layer may have it.`,
      );
    if (key === 'rainCooling' && first !== undefined && (wall.outside.space ?? 'outdoors') !== 'outdoors')
      throw new InputError(message`${['layers', first, key]} applies only with ${beyondIs('outdoors')}.`);
  }
}
