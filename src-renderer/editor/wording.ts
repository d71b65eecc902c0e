import type { Case } from '../../solver/case/schema.ts';
import { messagePath, messageText, type KeyPath, type Message } from '../../solver/core/input-error.ts';
import type { InspectorTab } from '../state/editor.svelte.ts';

/** "heatCapacity" and "medium-resistant" become "Heat capacity" and "Medium resistant". */
export function inWords(key: string): string {
  const words = key.replace(/[A-Z]/g, ' $&').replaceAll('-', ' ').toLowerCase();
  return words.charAt(0).toUpperCase() + words.slice(1);
}

/** A material's name in at most so many letters: whole, or without its details, "Glass wool batt". */
export function nameWithin(name: string, letters: number): string | undefined {
  return [name, name.split(/, | \(/)[0]].find(({ length }) => length <= letters);
}

export interface LocatedMessage {
  text: string;
  /** Where the user can act on it. */
  tab: InspectorTab;
  layer?: number;
}

/** Messages name keys of the case file, whose lists count from 0. The window names places, and counts from 1. */
export function locateMessage(message: Message, wall: Case): LocatedMessage {
  return { text: messageText(message, pathInWords), ...placeOf(messagePath(message) ?? [], wall) };
}

function placeOf([part, item]: KeyPath, { layers }: Case): Omit<LocatedMessage, 'text'> {
  if (part === 'outside' || part === 'inside') return { tab: part };
  if (part === 'layers' && typeof item === 'number') return { tab: 'layer', layer: item };
  if (part !== 'materials') return { tab: 'simulation' };
  const own = layers.findIndex(({ material }) => material === item);
  const layer = own >= 0 ? own : layers.findIndex(({ studs }) => studs && studs.material === item);
  return layer >= 0 ? { tab: 'layer', layer } : { tab: 'simulation' };
}

/** "Layer 2 › source 1 › depth", or "“Brick” › heat capacity". */
function pathInWords(path: KeyPath): string {
  const ofMaterial = path[0] === 'materials' && path.length > 1;
  const steps = ofMaterial ? [`“${path[1]}”`] : [];
  for (const key of path.slice(ofMaterial ? 2 : 0)) {
    if (typeof key === 'number') steps.push(`${steps.pop()?.replace(/s$/, '')} ${key + 1}`);
    else steps.push(steps.length === 0 ? inWords(key) : inWords(key).toLowerCase());
  }
  return steps.join(' › ');
}
