import { isBuiltin } from '../../solver/climate/builtin-name.ts';
import type { UnitSystem } from '../../solver/core/units.ts';
import type { MaterialSpec } from '../../solver/materials/schema.ts';
import { valueIn } from '../../solver/study/paths.ts';
import { sweepValues, USUAL_STEPS } from '../../solver/study/ranges.ts';
import type { StudyKind, Varied } from '../../solver/study/schema.ts';
import { withRainLeak, type Variable } from '../../solver/study/variables.ts';
import type { ClimateEntry } from '../../src-main/api/climates.ts';
import { weatherName } from '../climates/climate-edits.ts';
import type { WallDraft } from '../state/draft.ts';

/** One of an input's listed values, with what the wall must be given for it. */
export interface Choice {
  value: string;
  label: string;
  material?: MaterialSpec;
  attachmentId?: string;
}

/** An input as the form holds it. */
export interface InputRow {
  variable: Variable;
  low: number;
  high: number;
  steps: number;
  spread: 'uniform' | 'normal';
  choices: Choice[];
}

/** A normal spread is given by the range that holds 95 % of it, which is this many deviations wide. */
const DEVIATIONS_IN_RANGE = 2 * 1.959964;

export function newRow(variable: Variable, draft: WallDraft): InputRow {
  const { range: [low, high] = [0, 0], steps = USUAL_STEPS, library, path } = variable;
  const own = library && valueIn(draft.case, path.split('.'));
  const choices = typeof own === 'string' ? [{ value: own, label: weatherName(own) }] : (variable.choices ?? []);
  return { variable, low, high, steps, spread: 'uniform', choices };
}

/** Under a name that no other file of the wall or of the choices has. */
export function climateChoice({ id, name, fileName }: ClimateEntry, draft: WallDraft, others: Choice[]): Choice {
  if (isBuiltin(id)) return { value: id, label: name };
  const known = new Map([
    ...Object.entries(draft.files),
    ...others.map((one) => [one.value, one.attachmentId] as const),
  ]);
  let value = fileName;
  for (let copy = 2; (known.get(value) ?? id) !== id; copy++) value = `${copy}-${fileName}`;
  return { value, label: name, attachmentId: id };
}

/** The wall's own material of that name may have been edited, and then stays what it is. */
export function materialChoice(name: string, material: MaterialSpec, { case: wall }: WallDraft): Choice {
  const own = valueIn(wall, ['materials', name]);
  const value = own === undefined || JSON.stringify(own) === JSON.stringify(material) ? name : `${name} (library)`;
  return { value, label: value, material };
}

/** What keeps a row from being run, in words for the form. */
export function faultOf({ variable, low, high, choices }: InputRow): string | undefined {
  if (variable.range) return low < high ? undefined : '“To” must be greater than “From”.';
  return choices.length < 2 ? 'Choose at least two.' : undefined;
}

export function valueCount({ variable, steps, choices }: InputRow): number {
  return variable.range ? steps : choices.length;
}

export function variedOf(
  { variable, low, high, steps, spread, choices }: InputRow,
  kind: StudyKind,
  units: UnitSystem,
): Varied {
  const { path, scale, range, quantity = 'number' } = variable;
  if (!range) return { path, values: choices.map(({ value }) => value) };
  if (kind === 'limit') return { path, scale, between: [low, high] };
  if (kind === 'sweep') return { path, scale, values: sweepValues([low, high], steps, quantity, units) };
  if (spread === 'uniform') return { path, scale, uniform: [low, high] };
  return { path, scale, normal: [(low + high) / 2, (high - low) / DEVIATIONS_IN_RANGE] };
}

/** The wall with the leaks, materials and weather files that the rows name. */
export function draftFor(draft: WallDraft, rows: InputRow[], durationHours: number): WallDraft {
  let wall = { ...draft.case, durationHours };
  let { files } = draft;
  for (const { variable, choices } of rows) {
    if (variable.leakInto !== undefined) wall = withRainLeak(wall, variable.leakInto);
    for (const { value, material, attachmentId } of choices) {
      if (material) wall = { ...wall, materials: { ...wall.materials, [value]: material } };
      if (attachmentId) files = { ...files, [value]: attachmentId };
    }
  }
  return { case: wall, files };
}

export function studyName(rows: InputRow[], kind: StudyKind): string {
  const labels = rows.map(({ variable }) => variable.label);
  if (kind === 'samples') return `Uncertainty: ${labels.length > 1 ? `${labels.length} inputs` : labels[0]}`;
  return kind === 'limit' ? `Limit: ${labels[0]}` : labels.join(' × ');
}
