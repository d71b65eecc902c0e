import { spawnSync } from 'node:child_process';
import { copyFileSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { markdownTable } from '../validation/markdown.ts';
import { baselineSeconds, caseFolder, inScratch, median, YEAR_CASES } from './baseline.ts';

const CLI = join(import.meta.dirname, '../../dist/cli.js');
const REPORT_MEMORY = 'data:text/javascript,process.on("exit",()=>console.log(process.resourceUsage().maxRSS))';

/** Times `dewline run` at `normal` on a case that is lengthened, has one output position, and has its layers repeated. */
function timeRun(name: string, years: number, rounds: number, copies = 1) {
  const wall = JSON.parse(readFileSync(join(caseFolder(name), 'case.json'), 'utf8'));
  wall.durationHours *= years;
  wall.output.positions = [0];
  wall.layers = Array.from({ length: copies }, () => wall.layers).flat();
  return inScratch((folder) => {
    writeFileSync(join(folder, 'case.json'), JSON.stringify(wall));
    copyFileSync(join(caseFolder(name), 'loads.csv'), join(folder, 'loads.csv'));
    const run = (...nodeFlags: string[]) => {
      const started = performance.now();
      const { status, stdout, stderr } = spawnSync(
        process.execPath,
        [...nodeFlags, CLI, 'run', 'case.json', '--out', 'out'],
        { cwd: folder },
      );
      const seconds = (performance.now() - started) / 1000;
      if (status !== 0) throw new Error(stderr.toString());
      return {
        seconds,
        printed: stdout.toString(),
        ...JSON.parse(readFileSync(join(folder, 'out/summary.json'), 'utf8')),
      };
    };
    const megabytes = Number(run('--import', REPORT_MEMORY).printed) / 1024;
    const runs = Array.from({ length: rounds }, () => run());
    const [seconds, solveSeconds] = ['seconds', 'solveSeconds'].map((key) => median(runs.map((one) => one[key])));
    return {
      seconds,
      solveSeconds,
      megabytes,
      steps: runs[0].steps,
      unknowns: runs[0].unknowns,
      layers: wall.layers.length,
    };
  });
}

export function benchTenYears() {
  const rows = YEAR_CASES.map((name) => {
    const baseline = 10 * baselineSeconds(name);
    const own = timeRun(name, 10, 7);
    return { name, baseline, ...own, ratio: baseline / own.seconds };
  });
  const mean = rows.reduce((product, { ratio }) => product * ratio, 1) ** (1 / rows.length);
  const table = markdownTable(
    ['Case', 'Baseline, s', 'Whole process, s', 'Solving, s', 'Steps', 'Unknowns', 'Memory, MB', 'Times as fast'],
    rows.map((row) => [
      row.name,
      row.baseline.toFixed(1),
      row.seconds.toFixed(2),
      row.solveSeconds.toFixed(2),
      String(row.steps),
      String(row.unknowns),
      row.megabytes.toFixed(0),
      row.ratio.toFixed(1),
    ]),
  );
  return `${table}\n\nGeometric mean: ${mean.toFixed(1)} times as fast.`;
}

export function benchGrowth() {
  const name = 'year-timber-frame';
  const usual = timeRun(name, 10, 3);
  const sizes = [
    { years: 10, ...usual },
    { years: 100, ...timeRun(name, 100, 3) },
    { years: 10, ...timeRun(name, 10, 3, 10) },
  ];
  return markdownTable(
    ['Years', 'Layers', 'Unknowns', 'Solving, s', 'Against the first row', 'Memory, MB'],
    sizes.map((size) => [
      String(size.years),
      String(size.layers),
      String(size.unknowns),
      size.solveSeconds.toFixed(2),
      (size.solveSeconds / usual.solveSeconds).toFixed(1),
      size.megabytes.toFixed(0),
    ]),
  );
}
