import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import type { Case } from '../../../solver/case/schema.ts';
import { INCH } from '../../../solver/core/quantities.ts';
import { findingsOf, variantRows } from '../../../solver/study/findings.ts';
import { limitOf, triedIn } from '../../../solver/study/limit.ts';
import { planOf } from '../../../solver/study/plan.ts';
import type { Reading } from '../../../solver/study/reading.ts';
import type { VariantResult } from '../../../solver/study/result.ts';
import type { Study } from '../../../solver/study/schema.ts';
import { nextPoints } from '../../../solver/study/search.ts';
import { variantResult } from '../../../solver/study/solve-variant.ts';
import { ResultTable } from '../../../solver/study/table.ts';
import { variantsTable } from '../../../src-main/export/study-results.ts';
import { madeUpResult, readingWith, WALL } from './studies.ts';

const search = (low = 0.02, high = 0.2, path = 'layers.1.thickness'): Study => ({
  vary: [{ path, between: [low, high] }],
});
const upTo = (limit: number) => (x: number) => (x > limit ? 4 : 0);
const answerOf = (reading: Reading) => findingsOf(reading).answer!;

/** The grid's search alone, as release 1.0.0 ran it. */
function searched(study: Study, resultAt: (index: number, value: number) => VariantResult): Reading {
  const plan = planOf(study);
  const table = new ResultTable(plan.count);
  const next = () => nextPoints((point) => table.ending(point, study.criterion)).points;
  for (let points = next(); points.length > 0; points = next())
    for (const index of points) table.add(resultAt(index, Number(plan.valuesAt(index)[0])));
  return { study, wall: WALL, plan, table, criterion: study.criterion, units: 'si' };
}

describe('the limit of a thickness', () => {
  test.each([
    ['si', 0.005],
    ['ip', INCH / 4],
  ] as const)(
    'in %s units is the nearest round one on the safe side, which was simulated and passed',
    (units, step) => {
      fc.assert(
        fc.property(fc.double({ min: 0.03, max: 0.19, noNaN: true }), fc.boolean(), (limit, rising) => {
          const reading = { ...readingWith(search(), (x) => (x > limit === rising ? 4 : 0)), units };
          const { value, rounded = NaN } = limitOf(reading)!;
          expect(rounded / step).toBeCloseTo(Math.round(rounded / step), 9);
          const margin = rising ? value - rounded : rounded - value;
          expect(margin).toBeGreaterThanOrEqual(0);
          expect(margin).toBeLessThan(step);
          const runs = triedIn(reading).filter((tried) => tried.value === rounded);
          expect(runs.map(({ index }) => reading.table.ending(index))).toEqual(['pass']);
        }),
        { seed: 1 },
      );
    },
  );

  test('is named alike in the answer and on the chart, in the reader’s units', () => {
    const reading = readingWith(search(), upTo(0.0873));
    for (const [units, named] of [
      ['si', '85 mm'],
      ['ip', '3.25 in'],
    ] as const) {
      const { answer, charts } = findingsOf({ ...reading, units });
      expect(answer?.headline).toBe(`The wall passes with up to ${named} of board 0.04.`);
      expect(charts[0].spec.marks).toContainEqual(expect.objectContaining({ axis: 'x', label: named }));
    }
    expect(answerOf({ ...reading, units: 'ip' }).sentence).not.toContain('mm');
  });

  test('is not a round value that fails between values that pass', () => {
    const reading = readingWith(search(), (x) => (x === 0.085 ? 4 : upTo(0.0873)(x)));
    expect(limitOf(reading)).toBeUndefined();
    expect(answerOf(reading).headline).not.toContain('85 mm');
    expect(answerOf(reading).detail).toContain('fails at 85 mm');
  });

  test('is not rounded to a value outside the range, or to nothing', () => {
    const { headline, detail } = answerOf(readingWith(search(0.001, 0.02), upTo(0.0042)));
    expect(headline).toMatch(/up to 4\.\d+ mm/);
    expect(detail).toContain('not rounded');
  });

  test('of a stored study that tried no round value stays as it was found', () => {
    const reading = searched(search(), (index, x) => madeUpResult(index, upTo(0.0873)(x)));
    expect(reading.plan.valuesAt(256)).toEqual([0.11]);
    expect(answerOf(reading).headline).toMatch(/up to 87\.\d mm/);
  });
});

test('another input’s limit is not rounded', () => {
  const reading = readingWith(search(0.3, 0.7, 'inside.rh'), upTo(0.523));
  expect(reading.table.size).toBe(22);
  expect(answerOf(reading).headline).toMatch(/^The highest value that passes is 52\.\d+ %\.$/);
});

test('in inch-pound units, a limit of conductivity is the lowest R per inch', () => {
  const reading = readingWith(search(0.03, 0.06, 'materials.board 0.04.conductivity'), upTo(0.0451));
  const { answer, inputs } = findingsOf({ ...reading, units: 'ip' });
  expect(answer?.headline).toMatch(/^The lowest value that passes is R-3\.2\d*\/in\.$/);
  expect(answer?.detail).toMatch(/^The wall fails from R-2\.4\d*\/in to R-3\.19\d*\/in and passes from R-3\.2/);
  expect(inputs).toEqual([{ label: 'R per inch of board 0.04', range: 'searched from R-2.404/in to R-4.808/in' }]);
});

test('a search numbers its variants from 1 in order of value, in the table, the cautions and the CSV', () => {
  const reading = readingWith(search(), (x) => (x > 0.19 ? NaN : upTo(0.0873)(x)));
  const { rows } = variantRows(reading, reading.table.indices());
  const [, ...lines] = variantsTable(reading);
  const counting = Array.from({ length: reading.table.size }, (_, at) => at + 1);
  expect(rows.map(({ number }) => number)).toEqual(counting);
  expect(lines.map(([number]) => number)).toEqual(counting);
  const values = lines.map(([, , value]) => Number(value));
  expect(values).toEqual(values.toSorted((a, b) => a - b));
  expect(rows.map(({ cells }) => parseFloat(cells[0]))).toEqual(values.map((value) => expect.closeTo(1000 * value, 6)));
  expect(findingsOf(reading).cautions[0]).toContain(`Variant ${counting.length}: It stalled.`);
});

describe('where the plotted criterion passes but another does not', () => {
  /** Mould fails above 50 mm, and frost is in doubt from `from` on. */
  const withFrost = (from: number) => (index: number, x: number) => {
    const result = madeUpResult(index, x > 0.05 ? 4 : 0);
    if (result.status !== 'finished') return result;
    const frost = { ...result.verdicts[0], id: 'frost', value: x, status: x >= from ? 'watch' : 'pass' } as const;
    const doubted = result.answer === 'pass' && x >= from && ({ answer: 'watch', kind: 'doubtful' } as const);
    return { ...result, ...doubted, verdicts: [...result.verdicts, frost] };
  };
  const markers = (reading: Reading) =>
    findingsOf(reading).charts[0].spec.series.flatMap(({ kind, colour, x }) =>
      kind === 'points' ? x.map(() => colour) : [],
    );
  const verdicts = (reading: Reading) => variantRows(reading, reading.table.indices()).rows.map(({ ending }) => ending);

  test('no marker is green, and the chart names the other', () => {
    const reading = searched(search(), withFrost(0));
    const { answer, charts } = findingsOf(reading);
    expect(answer?.headline).toBe('No value in this range passes.');
    expect(markers(reading)).not.toContain('pass');
    expect(markers(reading)).toEqual(verdicts(reading));
    expect(charts[0].spec.note).toMatch(/also depends on “Freeze/);
  });

  test('the chart shows the criterion that sets the limit', () => {
    const { answer, charts } = findingsOf(searched(search(), withFrost(0.03)));
    expect(answer?.detail).toContain(`The limit is set by “${charts[0].spec.title}”.`);
    expect(charts[0].spec.title).toMatch(/^Freeze/);
  });

  test('a reader who judges by one criterion is told so, and gets the overall answer too', () => {
    const reading = searched({ ...search(), criterion: 'mould' }, withFrost(0));
    const { answer, overall } = findingsOf(reading);
    expect(answer?.headline).toMatch(/^Judged by Mould.* alone, the wall passes with up to/);
    expect(markers(reading)).toEqual(verdicts(reading));
    expect(overall).toMatch(/^By all criteria together, the wall needs a closer look from 20 mm/);
  });
});

test('a failure within the plotted limit is explained', () => {
  // The board is on the warm side of a tight sheet, behind which a little condensate stays all year.
  const wall: Case = {
    ...WALL,
    materials: {
      ...WALL.materials,
      sheet: { density: 900, heatCapacity: 1500, conductivity: 0.2, waterContent: 'rh', sd: 1000 },
    },
    layers: [{ material: 'sheet', thickness: 0.001 }, WALL.layers[1], { material: 'sheet', thickness: 0.001 }],
    outside: { weather: 'builtin:Helsinki' },
    inside: { temperature: 20, rh: 0.6 },
  };
  const study: Study = { criterion: 'glaser-monthly', vary: [{ path: 'layers.1.thickness', values: [0.1] }] };
  const table = new ResultTable(1);
  table.add(variantResult({ case: wall, attachments: new Map() }, study, { index: 0, values: [0.1] })!);
  const { values, limit } = table.columns().find(({ id }) => id === study.criterion)!;
  expect([table.ending(0, study.criterion), values[0] < limit!]).toEqual(['fail', true]);
  const { cautions } = findingsOf({ study, wall, plan: planOf(study), table, criterion: study.criterion, units: 'si' });
  expect(cautions).toContainEqual(expect.stringMatching(/can fail within the limit shown.*condensate left/));
});

test('a value that fails does not read like the limit', () => {
  const reading = readingWith({ vary: [{ path: 'inside.rh', values: [0.4, 0.5] }] }, (rh) => (rh < 0.5 ? 1 : 3.001));
  expect(variantRows(reading, [0, 1]).rows.map(({ cells }) => cells[1])).toEqual(['1', 'just over 3']);
});

test('a roof is called a roof', () => {
  const wall: Case = { ...WALL, outside: { ...WALL.outside, inclination: 0 } };
  expect(answerOf({ ...readingWith(search(), upTo(0.0873)), wall }).sentence).toMatch(
    /^The roof passes with .* The roof passes from/,
  );
});
