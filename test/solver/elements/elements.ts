import { parseCase } from '../../../solver/case/parse.ts';
import { solveAndJudge } from '../../../solver/variants/solve.ts';
import entries from '../../fixtures/elements.json';
import { inputOf } from '../assess/walls.ts';

/** Rooms, floors and roofs whose U-values were worked by hand or are published: docs/elements.md names the sources. */
export const ELEMENTS = entries.map((entry) => ({ ...entry, case: parseCase(entry.case) }));

export function element(name, more = {}) {
  const wall = structuredClone(ELEMENTS.find((entry) => entry.name === name).case);
  return { ...wall, ...more, outside: { ...wall.outside, ...more.outside } };
}

export function solved(wall, settings = {}) {
  const outcome = solveAndJudge(inputOf(wall), settings);
  if (outcome.kind !== 'finished') throw new Error(JSON.stringify(outcome));
  return { ...outcome, of: (id) => outcome.assessment.verdicts.find((verdict) => verdict.id === id) };
}
