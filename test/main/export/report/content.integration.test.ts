import { expect, test } from 'vitest';
import { version } from '../../../../package.json';
import { withReserve } from '../../../../solver/assess/assess.ts';
import { answerOf } from '../../../../solver/assess/answer.ts';
import { trialOf, TRIALS, type TrialId } from '../../../../solver/assess/reserve.ts';
import type { Verdict } from '../../../../solver/assess/verdict.ts';
import type { Case } from '../../../../solver/case/schema.ts';
import { seriesAt } from '../../../../solver/solution/sample.ts';
import { forClient } from '../../../../src-main/export/report/client-text.ts';
import { REPORT_FORMATS } from '../../../../src-main/export/report/options.ts';
import { renderReport } from '../../../../src-main/export/report/render.ts';
import { reportOn } from '../../../../src-main/export/report/report-runs.ts';
import type { ReportedRun } from '../../../../src-main/export/report/reported-run.ts';
import { studyReport } from '../../../../src-main/export/report/study-report.ts';
import { CURRENT_VERSIONS } from '../../../../src-main/store/versions.ts';
import { smallCase } from '../../../support/app.ts';
import { air, slowBoard } from '../../../support/slow-board.ts';
import { readingWith } from '../../../solver/study/studies.ts';
import { optionsFor, pdfPages, sheetsOf } from './read-back.ts';
import { bytesOn, runOf, textOn } from './runs.ts';

const { brick, board } = smallCase().materials;
const plain = runOf(smallCase());
const weathered = runOf(
  smallCase({
    materials: {
      brick: { ...brick, source: 'Test sheet 12', estimated: { heatCapacity: 'Typical of brick.' } },
      board,
    },
    outside: { weather: 'builtin:Berlin' },
    inside: { model: 'en15026-normal' },
  }),
);
const withBoard = (thickness: number) =>
  runOf(
    smallCase({
      layers: [
        { material: 'brick', thickness: 0.1 },
        { material: 'board', thickness },
      ],
    }),
    'Thicker',
  );

test.each(REPORT_FORMATS)('a report as %s holds all that a signer needs', async (format) => {
  const text = await textOn([weathered], format, { comments: 'Tape the joints.' });
  const { answer, verdicts, assumptions } = weathered.assessment;
  expect(weathered.summary.warnings).not.toEqual([]);
  const wanted = [
    answer.headline,
    ...[...assumptions, ...weathered.summary.warnings, ...verdicts.map(({ sentence }) => sentence)]
      .map(forClient)
      .map((text) => text.replace('f_Rsi', 'fRsi')),
    ...['Test sheet 12', '850 est.', 'Heat capacity, estimated: Typical of brick.', 'No source is given.'],
    ...['Berlin (generated)', 'EN 15026, normal occupancy', 'Solar absorptance 0.6', 'Heat transfer 17 W/(m² K)'],
    ...['The numerical error is about', 'Water unaccounted for', `Dewline ${version}`],
    ...[`Engine version ${weathered.engineVersion}`, `Rules version ${weathered.rulesVersion}`],
    ...['Tape the joints.', 'The model is one-dimensional'],
  ];
  // A PDF may break a line after a hyphen.
  const squeezed = (words: string) => words.replace(/\s/g, '');
  for (const words of wanted) expect(squeezed(text)).toContain(squeezed(words));
  expect(text).not.toMatch(/older version|undefined|NaN|\[object|1700 est/);
});

test('the summary is one page, with the answer, the warnings’ number and a place to sign', async () => {
  const [first, second] = await pdfPages(await bytesOn([weathered], 'pdf', { paper: 'letter' }));
  for (const words of [weathered.assessment.answer.headline, 'Berlin (generated)', 'Prepared by'])
    expect(first).toContain(words);
  expect(first).toMatch(/Warnings \d/);
  expect(second).toContain(weathered.summary.warnings[0].slice(0, 40));
});

test('the U-value and the thickness are those of a hand calculation, in either units', async () => {
  // 1 / (0.13 + 0.1 / 0.7 + 0.05 / 0.045 + 0.04) = 0.702 W/(m² K), or 0.124 Btu/(h ft² °F).
  expect(await textOn([plain])).toContain('150 mm thick, U-value 0.702 W/(m² K)');
  expect(await textOn([plain], 'csv', { units: 'ip' })).toMatch(/5\.9\d* in thick, U-value 0\.124 Btu/);
});

test('doubts about the numbers are warnings', async () => {
  const changed = (changes: object) => textOn([{ ...plain, summary: { ...plain.summary, ...changes } }]);
  expect(await changed({})).toContain('Warnings None');
  expect(await changed({ estimatedError: undefined })).toMatch(/Warnings 1.*could not be estimated/);
  expect(await changed({ estimatedError: { temperature_C: 0, rh: 0.05, water_kg_m2: 0 } })).toMatch(
    /Warnings 1.*which is large/,
  );
  expect(await changed({ waterImbalance_kg_m2: 0.5 })).toMatch(/Warnings 1.*balance does not close/);
  expect(await textOn([{ ...plain, settings: { accuracy: 'draft' } }])).toMatch(/Warnings 1.*draft accuracy/);
});

test('the workbook holds the series, in the report’s units', async () => {
  const [head, ...rows] = (await sheetsOf(await bytesOn([plain], 'xlsx', { units: 'ip' }))).get('Series')!;
  expect(rows.map(([hours]) => hours)).toEqual([...Array(49).keys()]);
  const column = head.indexOf('Temperature at 0 in (°F)');
  expect(rows[0][column]).toBeCloseTo(59, 4);
  expect(rows[30][column]).toBeCloseTo(1.8 * seriesAt(plain.solution, 0, 'temperature')[30] + 32, 4);
});

test('a series too large for a workbook is thinned, and the report says so', () => {
  const positions = Array.from({ length: 400 }, (_, index) => (0.15 * index) / 400);
  const run = runOf(smallCase({ durationHours: 1300, output: { positions } }));
  const { sheets, blocks } = reportOn([run], optionsFor('xlsx'));
  expect(sheets[1].rows.slice(1, 4).map(([hours]) => hours)).toEqual([0, 2, 4]);
  expect(JSON.stringify(blocks)).toMatch(/a row every 2 h.*less than the case asks for/);
});

test('a comparison shows what differs, and says which run each warning and climate belongs to', async () => {
  const text = await textOn([plain, withBoard(0.12), weathered], 'pdf');
  expect(text).toMatch(/Thickness Layer 2: board 50 mm 120 mm 50 mm/);
  expect(text).toContain('Weather Outside Not set Not set Berlin (generated)');
  for (const words of ['B: Thicker', 'C: Weather "Berlin"', 'Outside: A, B', 'Outside: C'])
    expect(text).toContain(words);
});

/** The run as other rules would have judged it. */
const judgedBy = (run: ReportedRun, change: (verdicts: Verdict[]) => Verdict[]): ReportedRun => ({
  ...run,
  rulesVersion: '0.9',
  assessment: { ...run.assessment, verdicts: change(run.assessment.verdicts) },
});
const without = (run: ReportedRun, id: string) => judgedBy(run, (all) => all.filter((verdict) => verdict.id !== id));

test.each(REPORT_FORMATS)(
  'a comparison as %s keeps each verdict under its run, whichever runs lack it',
  async (format) => {
    const former = {
      ...plain.assessment.verdicts[0],
      id: 'salt' as never,
      title: 'Salt',
      status: 'fail',
      value: null,
    } as const;
    const first = judgedBy(without(plain, 'u-value'), (all) => [former, ...all]);
    const text = await textOn([first, withBoard(0.12), without(plain, 'drying')], format);
    // 1 / (0.13 + 0.1 / 0.7 + 0.12 / 0.045 + 0.04) = 0.336 W/(m² K).
    expect(text).toMatch(/U-value[^A-Z]*(W\S* K\) |[^N]{0,40})Not assessed\W+(\w+, )?0\.336 W.{0,30}0\.702/);
    expect(text).toMatch(/Salt.{0,90}Fail\w*\W+Not assessed\W+Not assessed/);
    expect(text).toMatch(/Drying from year to year.{0,90}Watch.{0,30}Watch.{0,30}Not assessed/);
  },
);

const SAFE = answerOf('safe', 'It is dry.');

/** The run as if it passed as drawn, and in each of these trials but the air leak. */
function tried(run: ReportedRun, ids: TrialId[]): ReportedRun {
  const trials = ids.map((id) =>
    trialOf({ id, kind: 'judged', verdicts: [], answer: id === 'air-leak' ? answerOf('unsafe', 'It rots.') : SAFE }),
  );
  return { ...run, assessment: withReserve({ ...run.assessment, answer: SAFE }, trials) };
}

test.each(REPORT_FORMATS)('a report as %s shows each trial of the reserve, or that there was none', async (format) => {
  const text = await textOn([tried(plain, ['air-leak', 'wet-start'])], format);
  expect(text).toMatch(/Safe only without faults.*Reserve\W+Fails with an air leak; passes with a wet start\./);
  expect(text).toMatch(/Air leak\W+Fail\W+With an air leak, it rots\.\W+Wet start\W+Pass\W+With a wet start, it/);
  expect(await textOn([plain], format)).toMatch(/Reserve\W+Not tested/);
});

test.each(REPORT_FORMATS)('a comparison as %s lines the trials up, whichever runs lack them', async (format) => {
  const text = await textOn([tried(plain, ['wet-start']), plain, tried(plain, ['air-leak', 'wet-start'])], format);
  expect(text).toContain('Not tested for B');
  expect(text).toMatch(/Air leak\W+Does not apply\W+Not tested\W+Fail\W+Wet start\W+Pass\W+Not tested\W+Pass/);
});

test('the summary stays one page with every criterion and every trial', async () => {
  const full = judgedBy(weathered, (all) => all.map((verdict) => ({ ...verdict, status: 'pass' })));
  const run = tried({ ...full, ...CURRENT_VERSIONS }, Object.keys(TRIALS) as TrialId[]);
  for (const runs of [[run], [run, run, run]]) {
    const [first] = await pdfPages(await bytesOn(runs, 'pdf', { paper: 'letter' }));
    expect(first).toMatch(/Safe only without faults.*Reserve.*Prepared by/);
  }
});

test('the period says what became of settling', async () => {
  const periodOf = async (more: Partial<Case>) =>
    /Simulated (.*?) Reserve/.exec(await textOn([runOf(slowBoard({ output: { intervalHours: 8760 }, ...more }))]))![1];
  const ending = air(20, { points: [0, 100].map((hours) => [hours, 0.5 + hours / 1000]) });
  expect(await periodOf({})).toBe('1 year from 1 Jan');
  expect(await periodOf({ untilSettled: true })).toMatch(/^[3-9] years from 1 Jan, until moisture settled$/);
  expect(await periodOf({ untilSettled: true, durationHours: 87_600 })).toBe('10 years from 1 Jan, settled by then');
  expect(await periodOf({ untilSettled: true, inside: ending })).toMatch(/^1 year from 1 Jan, and could not run on/);
});

test('results of an older engine or older rules say so on the first page', async () => {
  const firstPage = async (runs: ReportedRun[]) => (await pdfPages(await bytesOn(runs, 'pdf', { paper: 'letter' })))[0];
  expect(await firstPage([{ ...weathered, engineVersion: '0.9.9' }])).toMatch(
    /older version Calculated with engine 0\.9\.9/,
  );
  expect(await firstPage([plain, without(plain, 'frost')])).toMatch(/older version B: calculated with .* rules 0\.9\./);

  const reading = readingWith({ vary: [{ path: 'layers.1.thickness', values: [0.05, 0.1] }] }, () => 1);
  const studyPage = async (rulesVersion: string) => {
    const about = { ...CURRENT_VERSIONS, rulesVersion, name: 'Boards', attachments: new Map() };
    return (await pdfPages((await renderReport(studyReport(reading, about, optionsFor('pdf')))).bytes))[0];
  };
  expect(await studyPage('0.9')).toMatch(/older version.*Rules version 0\.9/);
  expect(await studyPage(CURRENT_VERSIONS.rulesVersion)).not.toContain('older version');
});

test('the summary of eight runs is one page', async () => {
  const runs = Array.from({ length: 8 }, (_, run) => ({
    ...plain,
    name: `Variant ${run} with a name as long as people make them`,
  }));
  const [first] = await pdfPages(await bytesOn(runs, 'pdf', { paper: 'letter' }));
  expect(first).toMatch(/H: Variant 7.*Prepared by/);
});

test('an isothermal case reports no thermal figures that it never had', async () => {
  const materials = { constructor: { waterContent: '20*rh', vapourResistance: 10 } };
  const air = { vapourTransfer: 1e-7, rh: 0.8 };
  const layers = [{ material: 'constructor', thickness: 0.1 }];
  const run = runOf(smallCase({ isothermal: 20, materials, layers, initial: { rh: 0.6 }, outside: air, inside: air }));
  const text = await textOn([run], 'html');
  expect(text).toContain('constructor – – – 10 16 20 no');
  expect(text).not.toMatch(/W\/\(m² K\)|Thermal figures/);
});
