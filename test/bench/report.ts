// Each time is that of a whole process, as the median of rounds that take turns. `report` solves the wall, judges it
// and solves it more finely for the error, and itself measures how long that takes. All its other time counts as
// writing: starting Node, reading the case, working out the charts, setting the pages and saving the file.
import { spawnSync } from 'node:child_process';
import { copyFileSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { markdownTable } from '../validation/markdown.ts';
import { caseFolder, inScratch, median, YEAR_CASES } from './baseline.ts';

const CLI = join(import.meta.dirname, '../../dist/cli.js');
const PRINT_SOLVES =
  'data:text/javascript,process.on("exit",()=>console.log(performance.getEntriesByName("solves")[0].duration))';
const ROUNDS = 3;
const YEARS = [1, 3, 10];

function timeReport(name: string, years: number) {
  const wall = JSON.parse(readFileSync(join(caseFolder(name), 'case.json'), 'utf8'));
  wall.durationHours *= years;
  return inScratch((folder) => {
    writeFileSync(join(folder, 'case.json'), JSON.stringify(wall));
    copyFileSync(join(caseFolder(name), 'loads.csv'), join(folder, 'loads.csv'));
    const node = (...args: string[]) => {
      const started = performance.now();
      const { status, stdout, stderr } = spawnSync(process.execPath, args, { cwd: folder, encoding: 'utf8' });
      if (status !== 0) throw new Error(stderr);
      return { seconds: (performance.now() - started) / 1000, stdout };
    };
    const rounds = Array.from({ length: ROUNDS }, () => {
      const report = node('--import', PRINT_SOLVES, CLI, 'report', 'case.json', '--out', 'report.pdf');
      const solves = Number(report.stdout) / 1000;
      return { assess: node(CLI, 'assess', 'case.json').seconds, solves, writing: report.seconds - solves };
    });
    const [assess, solves, writing] = (['assess', 'solves', 'writing'] as const).map((key) =>
      median(rounds.map((round) => round[key])),
    );
    return { name, years, assess, solves, writing, kilobytes: statSync(join(folder, 'report.pdf')).size / 1024 };
  });
}

export function benchReport() {
  const rows = YEARS.flatMap((years) => YEAR_CASES.map((name) => timeReport(name, years)));
  const table = markdownTable(
    ['Case', 'Years', '`assess`, s', "The report's solves, s", 'All else, s', 'PDF, kB', 'All else against `assess`'],
    rows.map(({ name, years, assess, solves, writing, kilobytes }) => [
      name,
      String(years),
      ...[assess, solves, writing].map((seconds) => seconds.toFixed(2)),
      kilobytes.toFixed(0),
      (writing / assess).toFixed(2),
    ]),
  );
  const mean = rows.reduce((product, { writing, assess }) => (product * writing) / assess, 1) ** (1 / rows.length);
  return `${table}\n\nGeometric mean: ${mean.toFixed(2)}. "All else" includes starting Node and reading the case.`;
}
