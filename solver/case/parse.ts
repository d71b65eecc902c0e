import { checkShape } from '../core/check-shape.ts';
import { InputError, message, type KeyPath } from '../core/input-error.ts';
import { LIMITS } from '../core/limits.ts';
import { quote } from '../core/wording.ts';
import { caseSchema, type Case } from './schema.ts';

const DEEPEST_KEY = 8;
const LONGEST_LISTS = new Map<string, number>([
  ['layers', LIMITS.layers],
  ['materials', LIMITS.materials],
  ['sources', LIMITS.sourcesPerLayer],
  ['positions', LIMITS.outputPositions],
  ['regions', LIMITS.detail.regions],
  ['sides', LIMITS.detail.sides],
  ['edges', LIMITS.detail.edges],
]);

/** Checks parsed JSON against the case format. Throws an `InputError` that names the key. */
export function parseCase(json: unknown): Case {
  refuseLongLists(json, []);
  return checkShape(caseSchema, json, 'The case');
}

/** The schema would look at every item, and word a fault for each, before it saw that there are too many. */
export function refuseLongLists(value: unknown, path: KeyPath): void {
  if (typeof value !== 'object' || value === null || path.length > DEEPEST_KEY) return;
  const count = (Array.isArray(value) ? value : Object.keys(value)).length;
  const key = String(path.at(-1));
  const inMaterial = path[0] === 'materials' && path.length > 1;
  const limit = inMaterial ? LIMITS.curvePoints : (LONGEST_LISTS.get(key) ?? LIMITS.signalPoints);
  if (count > limit)
    throw new InputError(message`${path.length > 0 ? path : 'The case'} has ${count} entries; the limit is ${limit}.`);
  if (key === 'points' && Array.isArray(value)) return refuseBadPoints(value, path);
  for (const [name, child] of Object.entries(value)) {
    if (typeof child === 'object') refuseLongLists(child, [...path, Array.isArray(value) ? Number(name) : name]);
  }
}

function refuseBadPoints(points: unknown[], path: KeyPath): void {
  const row = points.findIndex((point) => !Array.isArray(point) || point.length !== 2 || !point.every(Number.isFinite));
  if (row < 0) return;
  const point = points[row];
  const found = Array.isArray(point) && point.length <= 4 ? `[${point.map(quote).join(', ')}]` : quote(point);
  throw new InputError(message`${[...path, row]} is ${found}; it must be two numbers, such as [0.8, 12.5].`);
}
