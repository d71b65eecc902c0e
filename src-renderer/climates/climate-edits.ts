import { referencedFiles } from '../../solver/case/input.ts';
import type { Side } from '../../solver/case/model.ts';
import type { Case } from '../../solver/case/schema.ts';
import { useIndoorReadings, useWeatherNamed } from '../../solver/case/surface-edits.ts';
import { isBuiltin } from '../../solver/climate/builtin-name.ts';
import type { ClimateEntry } from '../../src-main/api/climates.ts';
import type { WallDraft } from '../state/draft.ts';

/** What the api knows the weather of this name in a case by. */
export function climateIdOf({ files }: WallDraft, name: string | undefined): string | undefined {
  if (name === undefined || isBuiltin(name)) return name;
  return Object.hasOwn(files, name) ? files[name] : undefined;
}

/** A case's name for its weather, as the user reads it. */
export function weatherName(name: string): string {
  return name.replace(/^builtin:(.*)/i, '$1');
}

/**
 * Adds a climate or a table to the draft's files, under a name that no other of them has, and returns that name. `freed` is the
 * side without the file that the climate replaces.
 */
export function attach(
  draft: WallDraft,
  { id, fileName }: Pick<ClimateEntry, 'id' | 'fileName'>,
  freed: Partial<Case>,
): string {
  if (isBuiltin(id)) return id;
  const taken = referencedFiles({ ...draft.case, ...freed }).filter(({ name }) => climateIdOf(draft, name) !== id);
  let name = fileName;
  for (let copy = 2; taken.some((file) => file.name === name); copy++) name = `${copy}-${fileName}`;
  draft.files = { ...draft.files, [name]: id };
  return name;
}

export function useWeather(draft: WallDraft, climate: ClimateEntry): void {
  useWeatherNamed(
    draft.case.outside,
    attach(draft, climate, { outside: { ...draft.case.outside, weather: undefined } }),
  );
}

export function useMeasuredIndoorAir(draft: WallDraft, readings: ClimateEntry, side: Side = 'inside'): void {
  useIndoorReadings(draft.case[side], attach(draft, readings, { [side]: { ...draft.case[side], file: undefined } }));
}
