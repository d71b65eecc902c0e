// All times are CPU time, of all threads, so that other work on the machine counts little.
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { buildJunction, JUNCTIONS } from '../../solver/case/detail/junctions/build.ts';
import type { TransientModel } from '../../solver/case/detail/model.ts';
import { resolveDetail } from '../../solver/case/detail/resolve.ts';
import { wallTemplates } from '../../solver/case/templates.ts';
import { runDetail } from '../../solver/engine/detail/run.ts';
import { simulateDetail } from '../../solver/engine/detail/simulate.ts';
import { readDetailFile } from '../../src-main/import/detail-file.ts';
import { markdownTable } from '../validation/markdown.ts';
import { inScratch, median, SHARED } from './baseline.ts';

const CLI = join(import.meta.dirname, '../../dist/cli.js');
const REPORT_USAGE = 'data:text/javascript,process.on("exit",()=>console.log(JSON.stringify(process.resourceUsage())))';
const TRANSIENT = ['stud-bay', 'corner', 'beam-end'];
const STEADY = ['exact-corner', 'iso10211-2', 'iso10077-d4'];
const FROM_TEMPLATES = [
  ['stud-bay', 'timber-frame-rendered'],
  ['stud-bay', 'steel-frame'],
  ['beam-end', 'brick-wool-inside'],
  ['outer-corner', 'concrete-etics'],
  ['balcony', 'concrete-etics'],
] as const;
const inDetails = (...parts: string[]) => join(SHARED, 'details', ...parts);

function timed<T>(work: () => T) {
  const before = process.cpuUsage();
  const result = work();
  const { user, system } = process.cpuUsage(before);
  return { result, seconds: (user + system) / 1e6 };
}

async function compare(name: string) {
  const file = inDetails(name, 'case.json');
  const model = resolveDetail(await readDetailFile(file)) as TransientModel;
  return inScratch((out) => {
    const print = (command: string, ...args: string[]) =>
      execFileSync(command, args, { encoding: 'utf8', stdio: 'pipe' });
    const baseline = JSON.parse(print('python3', inDetails('baseline2d.py'), file, '--out', out)).solveSeconds;
    const usage = JSON.parse(print(process.execPath, '--import', REPORT_USAGE, CLI, 'run', file, '--out', out));
    const shares = print('python3', inDetails('check.py'), inDetails(name), out).match(/(?<=: )[\d.]+/g)!;
    return {
      name,
      baseline,
      solving: timed(() => simulateDetail(model, { positionsOnly: true })).seconds,
      whole: (usage.userCPUTime + usage.systemCPUTime) / 1e6,
      megabytes: usage.maxRSS / 1024,
      share: Math.max(...shares.map(Number)),
      ...JSON.parse(readFileSync(join(out, 'summary.json'), 'utf8')),
    };
  });
}

async function againstBaseline() {
  const rows = [];
  for (const name of TRANSIENT) rows.push(await compare(name));
  const mean = (key: string) =>
    rows.reduce((product, row) => (product * row.baseline) / row[key], 1) ** (1 / rows.length);
  const table = markdownTable(
    [
      'Case',
      'Baseline, s',
      'Solving, s',
      'Whole process, s',
      'Steps',
      'Unknowns',
      'Memory, MB',
      'Share of the limit',
      'Times as fast',
    ],
    rows.map((row) => [
      row.name,
      ...[row.baseline, row.solving, row.whole].map((seconds) => seconds.toFixed(2)),
      ...[row.steps, row.unknowns, row.megabytes].map((count) => count.toFixed(0)),
      row.share.toFixed(2),
      (row.baseline / row.solving).toFixed(1),
    ]),
  );
  return `${table}\n\nGeometric mean: ${mean('solving').toFixed(1)} times as fast, and ${mean('whole').toFixed(1)} with the whole process.`;
}

function junctions() {
  const rows = FROM_TEMPLATES.map(([kind, id]) => {
    const template = wallTemplates().find((each) => each.id === id)!.case;
    const wall = { case: { ...template, durationHours: 8760, untilSettled: undefined }, attachments: new Map() };
    const model = resolveDetail(buildJunction({ kind, parameters: { overTime: true } }, { wall })) as TransientModel;
    const { result, seconds } = timed(() => simulateDetail(model, { positionsOnly: true }));
    if (result.kind !== 'transient') throw new Error(result.kind);
    return [JUNCTIONS[kind].label, template.name!, String(result.summary.unknowns), seconds.toFixed(1)];
  });
  return markdownTable(['Junction', 'Template', 'Unknowns', 'Solving a year, s'], rows);
}

async function growth() {
  const model = {
    ...(resolveDetail(await readDetailFile(inDetails('stud-bay', 'case.json'))) as TransientModel),
    durationHours: 1440,
  };
  const runs = [1, 3.3].map((refinement) => timed(() => simulateDetail(model, { refinement, positionsOnly: true })));
  return markdownTable(
    ['60 days of stud-bay: unknowns', 'Steps', 'Solving, s', 'Against the first row'],
    runs.map(({ result, seconds }) => {
      if (result.kind !== 'transient') throw new Error(result.kind);
      return [
        String(result.summary.unknowns),
        String(result.summary.steps),
        seconds.toFixed(2),
        (seconds / runs[0].seconds).toFixed(1),
      ];
    }),
  );
}

async function steady() {
  const rows = [];
  for (const name of STEADY) {
    const input = await readDetailFile(inDetails(name, 'case.json'));
    const runs = Array.from({ length: 9 }, () => timed(() => runDetail(input)));
    const { result } = runs[0];
    rows.push([
      name,
      String(result.kind === 'steady' && result.summary.unknowns),
      (1000 * median(runs.map(({ seconds }) => seconds))).toFixed(0),
    ]);
  }
  return markdownTable(['Steady case', 'Unknowns', 'From the drawing to the result, ms'], rows);
}

export async function benchDetails() {
  return [await againstBaseline(), junctions(), await growth(), await steady()].join('\n\n');
}
