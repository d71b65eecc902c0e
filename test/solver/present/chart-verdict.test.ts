import { describe, expect, test } from 'vitest';
import { assessRun } from '../../../solver/assess/assess.ts';
import { leadingVerdict } from '../../../solver/assess/nearest-limit.ts';
import { exceedsLimit, readingOf } from '../../../solver/assess/reading.ts';
import { SIMULATED } from '../../../solver/assess/wall-findings.ts';
import type { LineSeries } from '../../../solver/core/chart-spec.ts';
import { parseCase, runCase } from '../../../solver/index.ts';
import { verdictChart } from '../../../solver/present/chart-verdict.ts';
import { CASES } from '../../versions/cases.ts';

const runs = Object.values(CASES).map((json) => {
  const input = { case: parseCase(json), attachments: new Map() };
  const outcome = runCase(input, { accuracy: 'draft' }, { hourly: true });
  if (outcome.kind !== 'finished') throw new Error('A case did not finish.');
  return { input, solution: outcome.solution, assessment: assessRun(input, outcome.solution) };
});

const charted = (id: string) =>
  runs.flatMap((run) => {
    const verdict = run.assessment.verdicts.find((each) => each.id === id)!;
    const chart = verdictChart(run, verdict, { points: 1e6 });
    const line = (label: string) => chart!.series.find((each) => each.label.startsWith(label)) as LineSeries;
    return chart ? { run, verdict, chart, line, values: (label: string) => line(label).y as number[] } : [];
  });

describe('a verdict’s chart', () => {
  test.each(SIMULATED)('exists wherever %s applies, and names the verdict’s place', (id) => {
    const applying = runs.filter(({ assessment }) =>
      assessment.verdicts.some((v) => v.id === id && v.status !== 'not-applicable'),
    );
    expect(applying.length).toBeGreaterThan(0);
    expect(charted(id)).toHaveLength(applying.length);
    for (const { verdict, chart } of charted(id))
      expect(chart.note!.toLowerCase()).toContain(verdict.place?.label.toLowerCase() ?? '');
  });

  test.each([
    ['mould', 'Mould index'],
    ['surface-mould', 'Mould index'],
    ['mould-ashrae', 'Mould index'],
    ['wood-moisture', '30-day mean'],
    ['fibre-moisture', '30-day mean'],
    ['vtt-decay', 'Progress'],
    ['condensate', 'Hourly'],
    ['interior-insulation', 'Daily mean'],
    ['rain-penetration', 'Soaked days'],
    ['corrosion', 'Wet hours'],
    ['frost', 'Wet cycles'],
    ['temperature-factor', 'This'],
  ])('of %s peaks at the verdict’s value, and draws its limit', (id, label) => {
    for (const { verdict, chart, values } of charted(id)) {
      expect(Math.max(...values(label))).toBeCloseTo(verdict.value!, 6);
      expect(chart.y2).toBeUndefined();
      expect(chart.marks).toContainEqual(expect.objectContaining({ axis: 'y', value: readingOf(verdict).limit }));
    }
  });

  test('of surface condensation has the least margin at the verdict’s hour', () => {
    for (const { verdict, values } of charted('surface-condensation'))
      expect(values('Hourly')[verdict.atHours!]).toBeCloseTo(verdict.value!, 6);
  });

  test('of wood decay lies above its limit on the days that the verdict counts', () => {
    const ofOneYear = charted('wood-decay').filter(({ run }) => run.input.case.durationHours === 8760);
    expect(ofOneYear.length).toBeGreaterThan(0);
    for (const { verdict, values } of ofOneYear) {
      const above = values('Daily mean').filter((rh, day) => rh > values('Limit')[day]);
      expect(above).toHaveLength(verdict.figures[0].value);
    }
  });

  test('of drying ends above its limit just when the gain does', () => {
    for (const { verdict, values } of charted('drying').filter(({ verdict }) => verdict.value !== null))
      expect(values('Same day').at(-1)! > values('Limit').at(-1)!).toBe(verdict.value! > verdict.limit!);
  });

  test('is there for the leading verdict of every run, and not for the steady methods', () => {
    for (const run of runs) expect(verdictChart(run, leadingVerdict(run.assessment.verdicts)!)).toBeDefined();
    expect(['u-value', 'glaser-monthly', 'glaser-period'].flatMap(charted)).toEqual([]);
  });
});

test('every failure shows a figure beyond its limit, and every pass one within it', () => {
  const verdicts = runs.flatMap(({ assessment }) => assessment.verdicts);
  for (const verdict of verdicts.filter(({ status }) => status === 'fail' || status === 'pass'))
    expect([verdict.id, exceedsLimit(readingOf(verdict))]).toEqual([verdict.id, verdict.status === 'fail']);
});
