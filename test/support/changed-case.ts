import { smallCase } from './small-case.ts';

/** A case as JSON, with values of any kind put at paths such as `layers.0.thickness`. `undefined` removes a key. */
export function changedCase(changes: Record<string, unknown>, wall: unknown = smallCase()): unknown {
  const copy = JSON.parse(JSON.stringify(wall));
  for (const [path, value] of Object.entries(changes)) {
    const keys = path.split('.');
    const last = keys.pop()!;
    const parent = keys.reduce((holder, key) => holder[key], copy);
    if (value === undefined) Reflect.deleteProperty(parent, last);
    else parent[last] = value;
  }
  return copy;
}
