// Errors and warnings about a case as the window and the reports give them: by the names of fields, in the reader's units.
import { caseWarnings } from '../case/doubts/case-doubts.ts';
import type { RunInput } from '../case/input.ts';
import { messageText, onScreen, type KeyPath, type Message } from '../core/input-error.ts';
import { lowerFirst } from '../core/prose.ts';
import { inUnits, materialLabel } from '../core/text-units.ts';
import type { UnitSystem } from '../core/units.ts';
import { inputName } from './input-names.ts';

/** What an item of each list is called. The window counts them from 1. */
const ITEMS = new Map([
  ['layers', 'Layer'],
  ['regions', 'Region'],
  ['edges', 'Edge'],
  ['sources', 'Source'],
  ['points', 'Row'],
  ['positions', 'Depth'],
]);
/** They group keys in a file, but name nothing on screen. */
const GROUPS = new Set([
  'initial',
  'settings',
  'criteria',
  'studs',
  'ground',
  'edge',
  'void',
  'fixings',
  'taper',
  'dryingTime',
]);

/** "Layer 2 › source 1 › depth", or "“Brick” › heat capacity". */
function fieldName(path: KeyPath, units: UnitSystem): string {
  const ofMaterial = path[0] === 'materials' && path.length > 1;
  const ofSide = path[0] === 'sides' && path.length > 1;
  if (path[0] === 'output' && path[1] === 'points' && typeof path[2] === 'number') return `Output point ${path[2] + 1}`;
  const keys = path.slice(ofMaterial || ofSide ? 2 : 0);
  const steps = keys.flatMap((key, at): string[] => {
    const next = keys.at(at + 1);
    if (typeof key === 'number' || (GROUPS.has(key) && next !== undefined)) return [];
    const { label } = inputName(keys.slice(0, at + 1).map(String), undefined, units);
    return [typeof next === 'number' ? `${ITEMS.get(key) ?? label} ${next + 1}` : label];
  });
  if (ofMaterial) steps.unshift(`“${materialLabel(String(path[1]), units)}”`);
  if (ofSide) steps.unshift(`Side “${path[1]}”`);
  // "R per inch" keeps its capital.
  return steps.map((step, at) => (at > 0 && /^[A-Z][a-z]/.test(step) ? lowerFirst(step) : step)).join(' › ');
}

/** Plain text within a message stays as it is: it quotes formulas and tables, which are metric on screen too. */
export function messageOnScreen(message: Message, units: UnitSystem): string {
  const converted = onScreen(message, units).map((part) =>
    typeof part !== 'string' && 'words' in part ? inUnits(part.words, units) : part,
  );
  return messageText(converted, (path) => fieldName(path, units));
}

/** A run stores its warnings as the commands print them. These are the same, in the same order, for a reader. */
export function warningsOnScreen(input: RunInput, warnings: readonly string[], units: UnitSystem): string[] {
  const known = new Map(caseWarnings(input).map((message) => [messageText(message), messageOnScreen(message, units)]));
  return warnings.map((warning) => known.get(warning) ?? inUnits(warning, units));
}
