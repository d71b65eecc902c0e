import type { Case } from '../../solver/case/schema.ts';
import { messagePath, type KeyPath, type Message } from '../../solver/core/input-error.ts';
import type { UnitSystem } from '../../solver/core/units.ts';
import { messageOnScreen } from '../../solver/present/input-messages.ts';
import type { InspectorTab } from '../state/editor.svelte.ts';

/** "heatCapacity" and "medium-resistant" become "Heat capacity" and "Medium resistant". */
export function inWords(key: string): string {
  const words = key.replace(/[A-Z]/g, ' $&').replaceAll('-', ' ').toLowerCase();
  return words.charAt(0).toUpperCase() + words.slice(1);
}

/** A material's name in at most so many letters: whole, without its details, or cut at a word if two words fit. */
export function nameWithin(name: string, letters: number): string | undefined {
  const [plain] = name.split(/, | \(/);
  const words = plain.split(' ');
  const cut = words.slice(2).map((_, dropped) => `${words.slice(0, -1 - dropped).join(' ')}…`);
  return [name, plain, ...cut].find(({ length }) => length <= letters);
}

export interface LocatedMessage {
  text: string;
  /** Where the user can act on it. */
  tab: InspectorTab;
  layer?: number;
}

export function locateMessage(message: Message, wall: Case, units: UnitSystem = 'si'): LocatedMessage {
  return { text: messageOnScreen(message, units), ...placeOf(messagePath(message) ?? [], wall) };
}

function placeOf([part, item]: KeyPath, { layers }: Case): Omit<LocatedMessage, 'text'> {
  if (part === 'outside' || part === 'inside') return { tab: part };
  if (part === 'layers' && typeof item === 'number') return { tab: 'layer', layer: item };
  if (part !== 'materials') return { tab: 'simulation' };
  const own = layers.findIndex(({ material }) => material === item);
  const layer = own >= 0 ? own : layers.findIndex(({ studs }) => studs && studs.material === item);
  return layer >= 0 ? { tab: 'layer', layer } : { tab: 'simulation' };
}
