import type { Case } from '../../solver/case/schema.ts';
import type { InspectorTab } from '../state/editor.svelte.ts';

/** "heatCapacity" and "medium-resistant" become "Heat capacity" and "Medium resistant". */
export function inWords(key: string): string {
  const words = key.replace(/[A-Z]/g, ' $&').replaceAll('-', ' ').toLowerCase();
  return words.charAt(0).toUpperCase() + words.slice(1);
}

export interface LocatedMessage {
  text: string;
  /** Where the user can act on it. */
  tab: InspectorTab;
  layer?: number;
}

/** Messages name keys of the case file, whose lists count from 0. The window names places, and counts from 1. */
export function locateMessage(message: string, wall: Case): LocatedMessage {
  const text = message
    .replace(
      /\bmaterials\.(.+?)\.([a-z]\w+(?:\.\w+)*)/g,
      (_, name: string, keys: string) => `“${name}”${keysInWords(`.${keys}`)}`,
    )
    .replace(
      /\blayers\.(\d+)((?:\.\w+)*)/g,
      (_, layer: string, keys: string) => `Layer ${Number(layer) + 1}${keysInWords(keys)}`,
    )
    .replace(
      /\b(outside|inside|initial|output)((?:\.\w+)+)/g,
      (_, part: string, keys: string) => inWords(part) + keysInWords(keys),
    );

  const numbered = /\blayer (\d+)/i.exec(text);
  const layer = numbered
    ? Number(numbered[1]) - 1
    : wall.layers.findIndex(({ material }) =>
        ['.', ' '].some((end) => message.includes(`materials.${material}${end}`)),
      );
  if (layer >= 0) return { text, tab: 'layer', layer };
  if (/\binside\b/.test(message)) return { text, tab: 'inside' };
  return { text, tab: /\b(outside|weather)\b/.test(message) ? 'outside' : 'simulation' };
}

function keysInWords(keys: string): string {
  return keys
    .replace(/\.(\w+?)s\.(\d+)/g, (_, list: string, item: string) => `.${list} ${Number(item) + 1}`)
    .split('.')
    .map((key) => inWords(key).toLowerCase())
    .join(' › ');
}
