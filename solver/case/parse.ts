import { checkShape } from './check-shape.ts';
import { InputError } from './input-error.ts';
import { LIMITS } from './limits.ts';
import { caseSchema, type Case } from './schema.ts';

const DEEPEST_KEY = 8;
const LONGEST_LISTS = new Map<string, number>([
  ['layers', LIMITS.layers],
  ['materials', LIMITS.materials],
  ['sources', LIMITS.sourcesPerLayer],
  ['positions', LIMITS.outputPositions],
]);

/** Checks parsed JSON against the case format. Throws an `InputError` that names the key. */
export function parseCase(json: unknown): Case {
  refuseLongLists(json, []);
  return checkShape(caseSchema, json, 'The case');
}

/** The schema would look at every item, and word a fault for each, before it saw that there are too many. */
function refuseLongLists(value: unknown, path: string[]): void {
  if (typeof value !== 'object' || value === null || path.length > DEEPEST_KEY) return;
  const keys = Array.isArray(value) ? undefined : Object.keys(value);
  const count = (keys ?? (value as unknown[])).length;
  const key = path.at(-1) ?? '';
  const inMaterial = path[0] === 'materials' && path.length > 1;
  const limit = inMaterial ? LIMITS.curvePoints : (LONGEST_LISTS.get(key) ?? LIMITS.signalPoints);
  if (count > limit)
    throw new InputError(`${path.join('.') || 'The case'} has ${count} entries; the limit is ${limit}.`);
  if (key === 'points' && !inMaterial) return;
  for (const [name, child] of Object.entries(value)) refuseLongLists(child, [...path, name]);
}
