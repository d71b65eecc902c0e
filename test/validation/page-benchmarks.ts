import type { Accuracy } from '../../solver/engine/run-settings.ts';
import {
  BENCHMARKS,
  DETAIL_BENCHMARK_IDS,
  PAPER_CASE_IDS,
  type BenchmarkDescription,
  type BenchmarkId,
} from '../../solver/validation/catalogue.ts';
import { runDetailBenchmark } from '../../solver/validation/detail-benchmark.ts';
import { loadBenchmark, type Benchmark } from '../../solver/validation/load.ts';
import { describeFinding, FINDING_COLUMNS } from '../../solver/validation/quantities.ts';
import { runBenchmark, type BenchmarkResult } from '../../solver/validation/run-benchmark.ts';
import { markdownTable } from './markdown.ts';
import { loadSharedCase, REFERENCE_CASES } from './shared-cases.ts';
import type { Figure } from './write-page.ts';

const HAMSTAD_1: BenchmarkDescription = {
  title: 'HAMSTAD 1: insulated roof',
  summary: 'A wet roof deck under a tight membrane, insulated from below, goes through five years of weather.',
  source:
    "26 sampled hours of the published band, the 99.9 % confidence interval of seven participants' results (Hagentoft " +
    "et al. 2004, by way of HygroThermFEM, transcribed by a model). The climate is rebuilt from hamopy's copy.",
};

function solve(name: string, title: string, benchmark: Benchmark, accuracy: Accuracy) {
  console.error(`${name} at ${accuracy}`);
  return described(name, title, accuracy, runBenchmark(benchmark, accuracy));
}

function described(name: string, title: string, accuracy: Accuracy, result: BenchmarkResult) {
  const { findings, charts } = 'findings' in result ? result : { findings: [], charts: [] };
  return { name, title, accuracy, result, findings, charts };
}
type Solved = ReturnType<typeof solve>;

const shipped = async (id: BenchmarkId) => solve(id, BENCHMARKS[id].title, await loadBenchmark(id), 'fine');

function findingTable(cases: Solved[]) {
  const rows = cases.flatMap(({ title, findings }) =>
    findings.map((finding, index) => [index ? '' : title, ...describeFinding(finding)]),
  );
  return markdownTable(['Case', ...FINDING_COLUMNS], rows);
}

function overviewRow({ name, title, accuracy, result, findings }: Solved) {
  const worst =
    result.verdict === 'passed' || result.verdict === 'failed'
      ? Math.max(...findings.map(({ share }) => share))
      : undefined;
  const verdict =
    result.verdict === 'passed' || result.verdict === 'compared' ? result.verdict : `**${result.verdict}**`;
  return [
    title,
    name in BENCHMARKS ? 'shipped' : '',
    accuracy,
    verdict,
    worst === undefined ? '' : `${(100 * worst).toFixed(0)} %`,
  ];
}

function section(solved: Solved, { title, summary, source }: BenchmarkDescription, figure: Figure) {
  const { name, result, findings, charts } = solved;
  const notes = [...new Set(charts.flatMap(({ note }) => note ?? []))].map((note) => `${note}.`).join(' ');
  const body =
    result.verdict === 'stalled'
      ? [result.message]
      : [
          markdownTable(
            FINDING_COLUMNS,
            findings.map((finding) => describeFinding(finding)),
          ),
          figure(name, title, charts),
          notes,
        ];
  return [`## ${title}`, summary, source, ...body].join('\n\n');
}

/** The steady details, at the accuracy that a user gets. */
export async function detailSections(figure: Figure) {
  const solved = await Promise.all(
    DETAIL_BENCHMARK_IDS.map(async (id) =>
      described(id, BENCHMARKS[id].title, 'normal', await runDetailBenchmark(id, 'normal')),
    ),
  );
  const sections = solved.map((one, index) => section(one, BENCHMARKS[DETAIL_BENCHMARK_IDS[index]], figure));
  return { solved, sections };
}

export async function benchmarkSections(figure: Figure) {
  const published = [
    await shipped('en15026'),
    solve('hamstad1', HAMSTAD_1.title, await loadSharedCase('hamstad1'), 'fine'),
    ...(await Promise.all((['hamstad2', 'hamstad3', 'hamstad5'] as const).map(shipped))),
  ];
  const paper = await Promise.all(PAPER_CASE_IDS.map(shipped));
  const converged: Solved[] = [];
  for (const name of REFERENCE_CASES) {
    const benchmark = await loadSharedCase(name);
    converged.push(solve(name, benchmark.input.case.name ?? name, benchmark, 'normal'));
  }
  const steady = await detailSections(figure);
  const all = [...published, ...paper, ...converged, ...steady.solved];
  const hamstad4 = converged.find(({ name }) => name === 'hamstad4')!.charts.filter(({ x }) => x.label === 'Time');
  const details = [
    ...published.map((solved) => section(solved, BENCHMARKS[solved.name as BenchmarkId] ?? HAMSTAD_1, figure)),
    '## Converged references',
    "The paper's four cases, solved here by the engine, are held against solutions converged to about 0.0001 % RH, with " +
      'a limit of 0.005 % RH. The other six are held against fine-grid solutions of the same equations by an independent ' +
      'program, so they test the numerics and not the physics. Their limits are 0.1 K, 1 % RH and 2 % of the water ' +
      '(of at least 0.5 kg/m²) for the years of weather, and 0.2 K, 2 % RH and 2 % for the rest. ' +
      "The participants' results for HAMSTAD 4 were not available.",
    findingTable([...paper, ...converged]),
    figure('hamstad4', 'HAMSTAD 4', hamstad4),
    'HAMSTAD 4. Lines: Dewline. Points: the reference.',
    ...steady.sections,
  ];
  return {
    overview: markdownTable(
      ['Case', 'In the app', 'Accuracy', 'Result', 'Worst share of the limit'],
      all.map(overviewRow),
    ),
    details: details.join('\n\n'),
    failed: all.some(({ result }) => result.verdict === 'failed' || result.verdict === 'stalled'),
  };
}
