import { expect, test } from 'vitest';
import { setThickness } from '../../../solver/case/layer-edits.ts';
import { solveVariant } from '../../../solver/variants/solve.ts';
import { WALL } from '../study/studies.ts';

const base = { case: WALL, attachments: new Map() };

test('a variant is judged as edited, and the wall itself stays as it was', () => {
  const before = structuredClone(WALL);
  const resistanceAt = (thickness: number): number => {
    const outcome = solveVariant(base, (wall) => setThickness(wall, 1, thickness));
    expect(outcome).toMatchObject({ kind: 'finished', input: { case: { layers: [{}, { thickness }] } } });
    return outcome.kind === 'finished'
      ? 1 / outcome.assessment.verdicts.find(({ id }) => id === 'u-value')!.value!
      : NaN;
  };
  expect(resistanceAt(0.12) - resistanceAt(0.04)).toBeCloseTo(0.08 / 0.04, 6);
  expect(WALL).toEqual(before);
});

test('a wall that cannot be simulated is an ending, and so is a cancel, but a bug is thrown', () => {
  for (const thickness of [-1, 500]) {
    const outcome = solveVariant(base, (wall) => (wall.layers[1].thickness = thickness));
    expect(outcome).toMatchObject({ kind: 'refused', error: { message: expect.stringContaining('thickness') } });
  }
  expect(solveVariant(base, Object, {}, { onProgress: () => 'cancel' }).kind).toBe('cancelled');
  expect(() => solveVariant(base, (wall) => setThickness(wall, 7, 0.1))).toThrow(TypeError);
});
