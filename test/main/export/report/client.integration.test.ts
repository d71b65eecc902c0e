// What it takes for a report to go to a client unedited.
import { describe, expect, test } from 'vitest';
import { diagnose } from '../../../../solver/advice/causes.ts';
import type { Remedy } from '../../../../solver/advice/remedy.ts';
import { causeSentences } from '../../../../solver/advice/wording.ts';
import { answerOf, decidingVerdict } from '../../../../solver/assess/answer.ts';
import type { Case } from '../../../../solver/case/schema.ts';
import { wallTemplates } from '../../../../solver/case/templates.ts';
import type { LineSeries } from '../../../../solver/core/chart-spec.ts';
import { builtinMaterial } from '../../../../solver/materials/library.ts';
import type { ReportOptions } from '../../../../src-main/export/report/options.ts';
import { renderReport } from '../../../../src-main/export/report/render.ts';
import { reportOn, reportRuns } from '../../../../src-main/export/report/report-runs.ts';
import type { ReportedRun } from '../../../../src-main/export/report/reported-run.ts';
import { REPORT_SECTIONS } from '../../../../src-main/export/report/sections.ts';
import { studyReport } from '../../../../src-main/export/report/study-report.ts';
import { CURRENT_VERSIONS } from '../../../../src-main/store/versions.ts';
import { readingWith } from '../../../solver/study/studies.ts';
import { smallCase } from '../../../support/app.ts';
import { LOGO } from './logo.ts';
import { optionsFor, pdfPages } from './read-back.ts';
import { bytesOn, runOf, textOn } from './runs.ts';

function roofWith(retarder: string, solarAbsorptance: number): Case {
  const { case: roof } = wallTemplates().find(({ id }) => id === 'sealed-flat-roof')!;
  const { name, material } = builtinMaterial(retarder);
  roof.materials[name] = material;
  roof.layers[3].material = name;
  const outside = { ...roof.outside, solarAbsorptance };
  return { ...roof, outside, durationHours: 2 * 8760, untilSettled: false };
}

const bare = runOf(roofWith('barrier-sd-100-m', 0.3), 'Sealed roof', false);
const sealed = { ...bare, diagnosis: diagnose(bare.input, 2 * 8760, bare.assessment, { accuracy: 'draft' })! };
const variable = runOf(roofWith('retarder-variable', 0.8), 'Roof with 100 mm more', false);
const recommendation = 'Use the variable retarder, 2.5e-8 and 80 mm as typed.';

const pagesOn = async (runs: ReportedRun[], changes?: Partial<ReportOptions>) =>
  pdfPages(await bytesOn(runs, 'pdf', changes));
const chartsOn = (runs: ReportedRun[], changes?: Partial<ReportOptions>) =>
  reportOn(runs, optionsFor('pdf', changes)).blocks.flatMap((block) => (block.kind === 'chart' ? block.spec : []));
const peakOf = (line: unknown) => Math.max(...((line as LineSeries).y as number[]));
const verdictOf = ({ assessment }: ReportedRun, id: string) => assessment.verdicts.find((each) => each.id === id)!;
const squeezed = (words: string) => words.replace(/\s/g, '');

describe.each(['short', 'full'] as const)('the first page of a %s report', (length) => {
  const [cause] = causeSentences(sealed.diagnosis);

  test('names the layers, gives the answer with its cause, and ends with the recommendation', async () => {
    const [first] = await pagesOn([sealed], { length, recommendation, paper: 'letter' });
    const names = sealed.input.case.layers.map(({ material }) => material);
    for (const words of [...names, 'Not safe', `Cause: ${cause}`, 'Section through the roof'])
      expect(squeezed(first)).toContain(squeezed(words));
    expect(first).toContain(`Recommendation ${recommendation} Prepared by`);
  });

  test('says how the options of a comparison differ', async () => {
    const [first] = await pagesOn([sealed, variable], { length, recommendation, paper: 'letter' });
    expect(first).toMatch(/B against A Layer 4: Vapour retarder.* instead of Vapour barrier, sd 100 m/);
    for (const words of ['PVC roofing membrane', cause]) expect(squeezed(first)).toContain(squeezed(words));
    expect(first).toContain(`${recommendation} Prepared by`);
  });

  test('names a leak that one option lacks once, without its details', async () => {
    const layers = sealed.statedCase.layers.map((layer) => ({ ...layer, sources: undefined }));
    const [first] = await pagesOn([sealed, { ...sealed, statedCase: { ...sealed.statedCase, layers } }], { length });
    expect(first).toContain('B against A Layer 2: without air leak Basis');
  });

  test('gives a study’s result, its layers and the recommendation', async () => {
    const reading = readingWith(
      { vary: [{ path: 'layers.1.thickness', between: [0.02, 0.2] }] },
      (metres: number) => 30 * metres,
    );
    const about = { ...CURRENT_VERSIONS, name: 'Boards', attachments: new Map() };
    const report = studyReport(reading, about, optionsFor('pdf', { length, recommendation }));
    const pages = await pdfPages((await renderReport(report)).bytes);
    expect(pages[0]).toMatch(/passes.*Figure 1\..*brick 140 mm.*Recommendation Use the.*Prepared by/);
    expect(pages.join(' ').includes('Appendix')).toBe(length === 'full');
    expect(pages.length).toBeLessThanOrEqual(length === 'short' ? 4 : 6);
  });
});

test('an added and a removed layer are named as such', async () => {
  const [brick, board] = smallCase().layers;
  const runs = [[brick, board], [brick], [board, brick, board]].map((layers) => runOf(smallCase({ layers })));
  expect(await textOn(runs)).toMatch(
    /B against A Without layer 2 of A: board, 50 mm C against A Added as layer 1: board/,
  );
});

describe('a short report', () => {
  /** The failing roof's results, with more layers, longer names, more remedies and more warnings than any real one. */
  function crowded(layerCount: number): ReportedRun {
    const nameOf = (layer: number) => `${layer} ${'Wärmedämmverbundsystem with a very long name '.repeat(8)}`;
    const { brick } = smallCase().materials;
    const layers = Array.from({ length: layerCount }, (_, layer) => ({ material: nameOf(layer), thickness: 0.01 }));
    const materials = Object.fromEntries(layers.map(({ material }) => [material, brick]));
    const wall = smallCase({ layers, materials, durationHours: 2 });
    const run = runOf(wall, nameOf(0).repeat(5), false);
    const answer = answerOf('unsafe', `Mould grows in ${nameOf(1).repeat(4)}.`);
    const remedy = {
      case: wall,
      changedLayers: [0],
      changes: [{ words: `Replace ${nameOf(2)}` }, { words: `Remove ${nameOf(3)}` }],
      addedThickness: 0,
      passesAsDrawn: false,
      answer,
    } as unknown as Remedy;
    const verdicts = run.assessment.verdicts.map((verdict, index) => ({
      ...verdict,
      status: index % 2 ? ('fail' as const) : ('watch' as const),
      sentence: answer.reason,
    }));
    const causes = [1, 2, 3].map(() => ({ ...sealed.diagnosis.causes[0], mechanism: answer.reason }));
    return {
      ...run,
      rulesVersion: '0.9',
      assessment: { ...run.assessment, answer, verdicts },
      summary: { ...run.summary, warnings: layers.map(({ material }) => `${material.repeat(2)} is odd.`) },
      diagnosis: { ...sealed.diagnosis, causes },
      remedies: Array(8).fill(remedy),
    };
  }

  test.each([5, 16, 200])('has at most four Letter pages with %i layers of long names', async (count) => {
    const details = { client: 'Town', address: 'Street', author: 'Me', company: 'Firm', notes: 'Note. '.repeat(5000) };
    const project = { name: 'School', details, logo: LOGO };
    const texts = { recommendation: recommendation.repeat(6), comments: 'A remark. '.repeat(100) };
    const options = optionsFor('pdf', { length: 'short', paper: 'letter', project, ...texts });
    const { bytes, warnings } = await reportRuns({ runs: [crowded(count)], options });
    const pages = await pdfPages(bytes);
    expect([pages.length <= 4, warnings]).toEqual([true, []]);
    expect(pages.join(' ')).toMatch(/Not safe.*Prepared by.*Warnings.*Remedies.*Limits of the model/);
    if (count === 200) expect(pages.join(' ')).toMatch(/lists 168 more layers.*lists 19\d more warnings/);
  });

  test('never cuts the author’s words, and warns if they make it longer', async () => {
    const options = optionsFor('pdf', { length: 'short', comments: `${'A remark.\n\n'.repeat(200)}The end.` });
    const { bytes, warnings } = await reportRuns({ runs: [variable], options });
    expect((await pdfPages(bytes)).join(' ')).toContain('The end.');
    expect(warnings).toEqual([expect.stringMatching(/has \d+ pages instead of 4/)]);
  });
});

test.each(['pdf', 'docx', 'html'] as const)('figures in %s are numbered without a gap', async (format) => {
  const text = await textOn([sealed], format, { length: 'short', omit: ['verdicts'] });
  expect(text.match(/Figure \d+\./g)).toEqual(['Figure 1.', 'Figure 2.', 'Figure 3.']);
});

test('the first chart is of the criterion that decided, with its limit', () => {
  const deciding = decidingVerdict(sealed.assessment.verdicts)!;
  for (const length of ['short', 'full'] as const) {
    const [chart] = chartsOn([sealed], { length });
    expect(chart.note?.toLowerCase()).toContain(deciding.place!.label.toLowerCase());
    expect([...chart.series, ...(chart.marks ?? [])].map(({ label }) => label).join()).toContain('Limit');
  }
});

test('a mould chart peaks at the figure in the table, for each option', () => {
  const runs = [sealed, variable];
  const [first, second] = runs.map((run) => verdictOf(run, 'mould'));
  expect(first.place!.x).not.toBe(second.place!.x);
  const isMould = ({ title }: { title: string }) => title === 'Mould inside the roof';
  const compared = chartsOn(runs).find(isMould)!;
  [first, second].forEach(({ value }, index) => {
    expect(peakOf(compared.series[index])).toBeCloseTo(value!, 3);
    expect(peakOf(chartsOn([runs[index]]).find(isMould)!.series[0])).toBeCloseTo(value!, 3);
  });
});

test('only a variable retarder gets a curve', () => {
  const curves = (runs: ReportedRun[], length?: 'short') =>
    chartsOn(runs, { length }).filter(({ title }) => title.includes('retarder'));
  expect(curves([sealed])).toEqual([]);
  for (const [{ series }] of [curves([variable]), curves([variable], 'short'), curves([sealed, variable])]) {
    const { y } = series[0] as LineSeries;
    expect([series.length, y[0]]).toEqual([1, expect.closeTo(25, 1)]);
    expect(y.at(-1)).toBeCloseTo(0.25, 1);
  }
});

test('Glaser fails beside the figure that made it fail', async () => {
  const failing = sealed.assessment.verdicts.map((verdict) => {
    if (verdict.id !== 'glaser-monthly') return verdict;
    const figures = [{ label: 'Left after a year', value: 0.004, measure: 'waterPerArea' } as const];
    return { ...verdict, status: 'fail', reason: 'remains', value: 0.019, limit: 0.2, figures } as const;
  });
  const run = { ...sealed, assessment: { ...sealed.assessment, verdicts: failing } };
  for (const runs of [[run], [run, variable]]) {
    const text = await textOn(runs, 'pdf', { length: 'short' });
    expect(text).toMatch(/Fail,? (Left after a year )?0\.004 kg\/m²/);
    expect(text).not.toContain('0.019 kg');
  }
});

test('each source and each rule of estimation stands once, in the appendix', async () => {
  const [body, appendix] = (await textOn([sealed, variable], 'html')).split('Appendix: sources');
  const { materials, layers } = sealed.input.case;
  const { source, estimated } = materials[layers[1].material];
  for (const words of [verdictOf(sealed, 'mould').source, source!, estimated!.conductivity!]) {
    expect(body).not.toContain(words);
    expect(appendix.split(words), words).toHaveLength(2);
  }
});

test('any section can be left out, but not the answer, the warnings or the limits of the model', async () => {
  const headings = ['Verdicts in detail', 'Further charts', 'Materials Material', 'Climate and', 'Glaser method'];
  const all = [...headings, 'Numerical accuracy', 'Appendix'];
  const [whole, least] = [
    await textOn([sealed], 'html'),
    await textOn([sealed], 'html', { omit: [...REPORT_SECTIONS] }),
  ];
  expect(all.filter((heading) => whole.includes(heading))).toEqual(all);
  expect(all.filter((heading) => least.includes(heading))).toEqual([]);
  expect(least).toMatch(/Not safe.*Prepared by.*Warnings.*generated.*Limits of the model/);
});

test.each(['pdf', 'docx', 'html', 'csv'] as const)(
  '%s has no program notation, and nothing for the app’s user to do',
  async (format) => {
    const summary = { ...sealed.summary, waterImbalance_kg_m2: 1.1e-14 };
    const runs = [{ ...sealed, summary, rulesVersion: '0.9' }, variable];
    const text = (await textOn(runs, format, { omit: ['charts'] })).split('Verdicts Run Criterion')[0];
    expect(text).toMatch(/Water unaccounted for Negligible/);
    expect(text).toContain('× 10⁻⁸');
    expect(
      text.match(/.{30}(\de-\d|f_Rsi|R_si|\byour?s?\b|[.;:] (run|set|confirm|enter|choose|edit) [a-z]).{9}/gi),
    ).toBeNull();
  },
);

test('an inch-pound report has no metric unit but in the user’s own words', async () => {
  for (const runs of [[variable], [sealed, variable]]) {
    const text = await textOn(runs, 'html', { units: 'ip', recommendation });
    for (const words of [recommendation, variable.name, ' perm', 'R-']) expect(text).toContain(words);
    const own = text.replaceAll(recommendation, '').replaceAll(variable.name, '');
    expect(own.match(/.{0,30}(\d (mm|m|K|Pa)\b|°C|kg\/|W\/|J\/|g\/\(|m²|m³).{0,9}/g)).toBeNull();
  }
});
