import fc from 'fast-check';
import { expect, test } from 'vitest';
import { resolveDetail } from '../../../solver/case/detail/resolve.ts';
import { stretchesOf } from '../../../solver/case/detail/side-edits.ts';
import { unlessRefused } from '../../../solver/core/input-error.ts';
import { detailDrawing } from '../../../solver/present/detail/drawing.ts';
import { psiSheet, steadyRows } from '../../../solver/present/detail/steady-sheet.ts';
import { solveAndJudgeDetail } from '../../../solver/variants/solve-detail.ts';
import { inputOf, MATERIALS, moistSlab, region, slab } from './details.ts';

const AIRS = {
  outside: { temperature: -5, rh: 0.8, heatTransfer: 25 },
  inside: { temperature: 20, rh: 0.5, heatTransfer: 8 },
  cellar: { space: 'unheated', temperature: 8, rh: 0.7, heatTransfer: 8 },
  soil: { space: 'ground', temperature: 10, rh: 0.99, heatTransfer: 1000 },
};
const LINES = [0, 0.02, 0.1, 0.25, 0.3, 1, 1.4];

const span = fc
  .uniqueArray(fc.constantFrom(...LINES), { minLength: 2, maxLength: 2 })
  .map((ends) => ends.toSorted((a, b) => a - b));
const drawings = fc.record({
  regions: fc.array(fc.tuple(fc.constantFrom('brick', 'wool', 'board'), span, span), { minLength: 1, maxLength: 4 }),
  sides: fc.infiniteStream(fc.constantFrom('outside', 'inside', 'outside', 'inside', 'cellar', 'soil', '', '')),
});

test.each([
  ['steady', slab, 60],
  ['over time', moistSlab, 12],
])('any drawing that is %s is judged and worded, or refused as bad input', (_, detailOf, numRuns) => {
  let judged = 0;
  const property = fc.property(drawings, (drawn) => {
    const regions = drawn.regions.map(([material, x, y]) => region(material, x, y));
    const edges = stretchesOf({ regions, edges: [] })
      .map((stretch) => ({ ...stretch, side: drawn.sides.next().value }))
      .filter(({ side }) => side);
    const time = detailOf === moistSlab && { durationHours: 2 };
    const input = inputOf(detailOf({ materials: MATERIALS, regions, edges, sides: AIRS, output: undefined, ...time }));
    if (!unlessRefused(() => resolveDetail(input))) return;
    const outcome = solveAndJudgeDetail(input, { accuracy: 'draft' });
    if (!('assessment' in outcome)) throw new Error(outcome.kind);
    const { answer, verdicts, steady, assumptions } = outcome.assessment;
    const words = [answer, verdicts.map(({ sentence }) => sentence), assumptions, steadyRows(steady), psiSheet(steady)];
    const picture = detailDrawing(input.detail, { width: 300, height: 300 });
    expect(JSON.stringify([words, picture])).not.toMatch(/NaN|undefined|Infinity/);
    for (const { value } of steady.couplings) expect(value).toBeGreaterThan(-1e-4);
    judged++;
  });
  fc.assert(property, { seed: 17, numRuns, endOnFailure: true });
  expect(judged).toBeGreaterThan(numRuns / 3);
});
