import { expect, test } from 'vitest';
import { assessRun, Assessor } from '../../../solver/assess/assess.ts';
import { resolveCase } from '../../../solver/case/resolve.ts';
import { wallTemplates } from '../../../solver/case/templates.ts';
import { runCase } from '../../../solver/engine/run.ts';
import { frameRange } from '../../../solver/solution/solution.ts';
import { assessCase, solveAndJudge } from '../../../solver/variants/solve.ts';
import { inputOf, wallOf, YEAR } from '../assess/walls.ts';

const DRAFT = { accuracy: 'draft' };

test.each(['sealed-flat-roof', 'cavity-wall', 'brick-wool-inside'])(
  '%s is judged the same while it is solved, afterwards, and in blocks of any length',
  (name) => {
    const { case: template } = wallTemplates().find(({ id }) => id === name);
    const wall = { ...template, untilSettled: false, durationHours: 1.2 * YEAR + 0.5, output: { intervalHours: 2.5 } };
    const input = inputOf({ ...wall, initial: { temperature: 5, rh: 0.99 } });
    const { solution, assessment } = solveAndJudge(input, DRAFT);
    expect(assessCase(input, DRAFT).assessment).toEqual(assessment);
    expect(assessRun(input, solution)).toEqual(assessment);

    const assessor = new Assessor(input, resolveCase(input), [wall.durationHours]);
    const frames = solution.timesHours.length;
    for (let first = 0, length = 1; first < frames; first += length++)
      assessor.add(frameRange(solution, first, Math.min(frames, first + length)));
    expect(assessor.assessment()).toEqual(assessment);
  },
);

test('the limits on the size of results hold only for a run that is kept', () => {
  const layers = Array.from({ length: 12 }, () => ['brick', 0.02]);
  const input = inputOf(wallOf(layers, { durationHours: 200 * YEAR }));
  expect(() => runCase(input)).toThrow(/rows; the limit is/);
  expect(assessCase(input, DRAFT, { onProgress: () => 'cancel' }).kind).toBe('cancelled');
});
