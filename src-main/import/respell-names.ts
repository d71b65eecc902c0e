// Unicode has two spellings of a letter such as "ö", which look the same. Text from macOS often has the rarer one.
import { isRecord } from './json.ts';

/** Gives the materials and sides that a wall's or a detail's file refers to the spelling under which it lists them. */
export function respellNames(json: unknown): void {
  if (!isRecord(json)) return;
  const itemsOf = (list: unknown): Record<string, unknown>[] => (Array.isArray(list) ? list.filter(isRecord) : []);
  const respell = (items: Record<string, unknown>[], key: string, listed: unknown): void => {
    if (!isRecord(listed)) return;
    const spellings = new Map(Object.keys(listed).map((name) => [name.normalize(), name]));
    for (const item of items) {
      const name = item[key];
      if (typeof name === 'string' && !Object.hasOwn(listed, name)) item[key] = spellings.get(name.normalize()) ?? name;
    }
  };
  const parts = itemsOf(json.layers ?? json.regions);
  respell([...parts, ...itemsOf(parts.map(({ studs }) => studs))], 'material', json.materials);
  respell(itemsOf(json.edges), 'side', json.sides);
}
