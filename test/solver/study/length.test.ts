import { expect, test } from 'vitest';
import type { Case } from '../../../solver/case/schema.ts';
import { findingsOf, variantRows } from '../../../solver/study/findings.ts';
import { settles } from '../../../solver/study/length.ts';
import { planOf } from '../../../solver/study/plan.ts';
import type { Reading } from '../../../solver/study/reading.ts';
import { parseStudyFile, type Study } from '../../../solver/study/schema.ts';
import { variantResult } from '../../../solver/study/solve-variant.ts';
import { ResultTable } from '../../../solver/study/table.ts';
import { waterBands } from '../../../solver/study/uncertainty.ts';
import { variantsTable } from '../../../src-main/export/study-results.ts';
import { slowBoard } from '../../support/slow-board.ts';
import { YEAR } from '../assess/walls.ts';

const path = 'layers.1.thickness';
const SWEEP: Study = { vary: [{ path, values: [0.005, 0.02] }] };
const SAMPLES: Study = { ...SWEEP, samples: 2 };
const LIMIT: Study = { vary: [{ path, between: [0.005, 0.02] }] };

/** The study with its first two variants solved. */
function solved(wall: Case, study: Study): Reading {
  const plan = planOf(study);
  const table = new ResultTable(plan.count);
  const input = { case: wall, attachments: new Map() };
  for (const index of [0, 1])
    table.add(variantResult(input, { ...study, accuracy: 'draft' }, { index, values: plan.valuesAt(index) })!);
  return { study, wall, plan, table, criterion: study.criterion, units: 'si' };
}

test.each<[Partial<Case>, boolean | undefined, boolean[]]>([
  [{ durationHours: YEAR - 1 }, undefined, [false, false, false]],
  [{ durationHours: YEAR }, undefined, [false, false, true]],
  [{ durationHours: YEAR + 1 }, undefined, [true, true, true]],
  [{ durationHours: 48, untilSettled: true }, undefined, [true, true, true]],
  [{ durationHours: 3 * YEAR, untilSettled: false }, undefined, [false, false, false]],
  [{ untilSettled: true }, false, [false, false, false]],
  [{ untilSettled: false }, true, [true, true, true]],
])(
  'with the case %j and the study’s key %s, a sweep, samples and a search settle: %j',
  (keys, untilSettled, wanted) => {
    const file = { format: 'dewline-study/1', case: 'wall.json', untilSettled };
    const studies = [SWEEP, SAMPLES, LIMIT].map((study) => parseStudyFile({ ...file, ...study }).study);
    expect(studies.map((study) => settles(slowBoard(keys), study))).toEqual(wanted);
  },
);

test('a study of the duration keeps to it, though its case would settle', () => {
  const reading = solved(slowBoard({ untilSettled: true }), { vary: [{ path: 'durationHours', values: [48, YEAR] }] });
  expect([...reading.table.hours]).toEqual([48, YEAR]);
  expect(findingsOf(reading).length).toBe('As varied');
});

test('settling itself can be varied', () => {
  const reading = solved(slowBoard({ untilSettled: true }), {
    vary: [{ path: 'untilSettled', values: [false, true] }],
  });
  expect([reading.table.ending(0), reading.table.ending(1)]).toEqual(['watch', 'pass']);
  expect(findingsOf(reading).inputs).toEqual([{ label: 'Run until moisture settles', range: 'No, Yes' }]);
});

test('each variant runs as long as it needs, and says how long', () => {
  const reading = solved(slowBoard({ durationHours: 2 * YEAR }), SWEEP);
  const [head, ...rows] = variantsTable(reading);
  const [thin, thick] = rows.map((row) => Number(row[head.indexOf('years')]));
  expect(thick).toBeGreaterThan(thin);
  expect(findingsOf(reading)).toMatchObject({
    answer: { status: 'pass' },
    length: `${thin} to ${thick} years, until moisture settled`,
    cautions: [],
  });
  expect(variantRows(reading, [1]).rows[0].cells.at(-1)).toBe(String(thick));
});

test('a study of one year says that it is too early to tell', () => {
  expect(findingsOf(solved(slowBoard(), SWEEP))).toMatchObject({
    length: '1 year',
    cautions: [expect.stringMatching(/^All 2 variants are too early to tell/)],
  });
});

test('samples of different lengths have the water bands of the years that they share', () => {
  const wall = slowBoard({ durationHours: 2 * YEAR });
  const [settled, fixed] = [true, false].map((untilSettled) => solved(wall, { ...SAMPLES, untilSettled }));
  expect(settled.table.hours[0]).not.toBe(settled.table.hours[1]);
  const { hours, bands } = waterBands(fixed)!;
  expect(waterBands(settled)).toEqual({ hours, bands: bands.map((band) => band.map((kg) => expect.closeTo(kg, 3))) });
  expect(findingsOf(settled).charts.at(-1)!.spec.note).toMatch(/^The first 2 years/);
});

test('a search by one criterion passes no wall that is still getting wetter', () => {
  const search = (untilSettled: boolean) => solved(slowBoard(), { ...LIMIT, criterion: 'wood-moisture', untilSettled });
  const [early, settled] = [search(false), search(true)];
  expect([early, settled].map(({ table }) => table.ending(0, 'wood-moisture'))).toEqual(['watch', 'pass']);
  expect(findingsOf(early).cautions[0]).toMatch(/too early to tell/);
});
