import { rivalsOf } from '../../solver/case/key-edits.ts';
import { parseCase } from '../../solver/case/parse.ts';
import type { Case } from '../../solver/case/schema.ts';
import { InputError } from '../../solver/core/input-error.ts';
import type { WallDraft } from './draft.ts';
import { mergeLayers } from './merge-layers.ts';
import { Clash, mergeKeys, mergeValue, same, type KeyRules } from './three-way.ts';

const INDOOR_MODEL_KEYS = ['model', 'settings', 'file'];
const CASE_RULES: KeyRules = {
  groups: ['outside', 'inside', 'initial', 'output', 'criteria'],
  linkedTo: (key) => (INDOOR_MODEL_KEYS.includes(key) ? INDOOR_MODEL_KEYS : rivalsOf(key)),
};

/** All that `mergeLayers` leaves. */
function settingsOf(wall: Case): Case {
  return { ...wall, layers: [], materials: {}, output: { ...wall.output, positions: undefined } };
}

/** A starting profile counts its depths from the outside face, so it holds only for the layers it was written for. */
function refuseShiftedProfiles(base: Case, mine: Case, theirs: Case): void {
  const hasProfile = (wall: Case): boolean =>
    [wall, ...wall.layers].some(({ initial = {} }) =>
      [initial.temperature, initial.rh, initial.waterContent].some((value = 0) => typeof value !== 'number'),
    );
  const start = ({ initial, layers }: Case): unknown => [
    initial,
    layers.map((l) => [l.material, l.thickness, l.initial]),
  ];
  if (hasProfile(mine) || hasProfile(theirs)) mergeValue(start(base), start(mine), start(theirs));
}

/** So does a sensor. Those that one side moved along with its layers are right only if the other left the layers alone. */
function refuseShiftedSensors(base: Case, mine: Case, theirs: Case): void {
  const places = ({ layers, measurements }: Case): unknown => [
    layers.map(({ thickness }) => thickness),
    measurements?.map(({ depth }) => depth),
  ];
  if (mine.measurements || theirs.measurements) mergeValue(places(base), places(mine), places(theirs));
}

function mergeCases(base: Case, mine: Case, theirs: Case): Case {
  refuseShiftedSensors(base, mine, theirs);
  refuseShiftedProfiles(base, mine, theirs);
  const { positions, ...construction } = mergeLayers(base, mine, theirs);
  const { output, ...settings } = mergeKeys(settingsOf(base), settingsOf(mine), settingsOf(theirs), CASE_RULES);
  const merged: Case = { ...settings, ...construction };
  if (positions.length > 0) merged.output = { ...output, positions };
  else if (!same(output, {})) merged.output = output;
  return parseCase(JSON.parse(JSON.stringify(merged)));
}

/**
 * The draft with both the changes from `base` to `mine` and those from `base` to `theirs`. Undefined if they clash:
 * both changed one thing in different ways, or together they make no valid case. Alters none of the three.
 */
export function mergeDrafts(base: WallDraft, mine: WallDraft, theirs: WallDraft): WallDraft | undefined {
  try {
    return mergeValue(base, mine, theirs, () => ({
      case: mergeCases(base.case, mine.case, theirs.case),
      // One side may have begun to use a file that the other dropped.
      files: { ...base.files, ...mergeKeys(base.files, mine.files, theirs.files) },
    }));
  } catch (error) {
    if (error instanceof Clash || error instanceof InputError) return undefined;
    throw error;
  }
}
