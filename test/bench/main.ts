// Usage: npm run bench [-- PART…]. Prints the tables of docs/speed.md.
import { execFileSync } from 'node:child_process';
import { cpus } from 'node:os';
import { join } from 'node:path';
import { markdownTable } from '../validation/markdown.ts';
import { benchAdvice } from './advice.ts';
import { baselineSeconds, caseFolder, hasBaseline, YEAR_CASES } from './baseline.ts';
import { benchDetails } from './details.ts';
import { measureLive } from './live.ts';
import { benchMemory } from './memory.ts';
import { benchPaper } from './paper.ts';
import { benchRefusals } from './refusals.ts';
import { benchReport } from './report.ts';
import { benchSettling } from './settling.ts';
import { benchStore } from './store.ts';
import { measureStudy } from './study.ts';
import { benchWalls } from './walls.ts';
import { benchGrowth, benchTenYears } from './years.ts';

/** In all three cases it lies inside the wall and changes the results. */
const EDITED_LAYER = 3;

async function benchLive() {
  const rows = [];
  for (const name of YEAR_CASES) {
    const files = ['case.json', 'loads.csv'].map((file) => join(caseFolder(name), file));
    const { medianSeconds, slowestSeconds, longestStallSeconds } = await measureLive(files, EDITED_LAYER);
    const milliseconds = [medianSeconds, slowestSeconds, longestStallSeconds].map((seconds) =>
      (1000 * seconds).toFixed(0),
    );
    rows.push([name, ...milliseconds, (medianSeconds / baselineSeconds(name)).toFixed(2)]);
  }
  return markdownTable(
    ['Case', 'Median, ms', 'Slowest, ms', 'Longest frame, ms', "Share of the baseline's year"],
    rows,
  );
}

async function benchStudy() {
  const name = 'year-rendered-eps';
  const { variants, seconds, memory } = await measureStudy(join(caseFolder(name), 'case.json'), 2);
  const ratio = (variants * baselineSeconds(name)) / seconds;
  const table = markdownTable(
    ['Variants', 'The command, MB', 'With its children, MB'],
    memory.map((size) => [size.variants, size.commandMegabytes, size.totalMegabytes].map((value) => value.toFixed(0))),
  );
  return `${variants} variants of ${name} take ${seconds.toFixed(1)} s: 1/${ratio.toFixed(1)} of the baseline's time.\n\n${table}`;
}

const PARTS = [
  { name: 'years', title: 'Ten years', needsBaseline: true, run: benchTenYears },
  { name: 'growth', title: 'Growth with years and layers', needsBaseline: true, run: benchGrowth },
  { name: 'walls', title: 'Everyday walls', needsBaseline: false, run: benchWalls },
  { name: 'details', title: 'Details', needsBaseline: true, run: benchDetails },
  { name: 'live', title: 'From an edit to the drawn year', needsBaseline: true, run: benchLive },
  { name: 'study', title: 'Studies', needsBaseline: true, run: benchStudy },
  { name: 'settling', title: 'Until moisture settles', needsBaseline: false, run: benchSettling },
  { name: 'advice', title: 'Causes and remedies', needsBaseline: false, run: benchAdvice },
  { name: 'memory', title: 'Memory of the longest run', needsBaseline: false, run: benchMemory },
  { name: 'report', title: 'Writing a PDF', needsBaseline: true, run: benchReport },
  { name: 'paper', title: "The paper's methods", needsBaseline: false, run: benchPaper },
  { name: 'refusals', title: 'Refusals', needsBaseline: false, run: benchRefusals },
  { name: 'store', title: 'Stored runs', needsBaseline: false, run: benchStore },
];

const asked = process.argv.slice(2);
const names = PARTS.map(({ name }) => name);
if (asked.some((name) => !names.includes(name))) throw new Error(`The parts are: ${names.join(', ')}.`);

const chosen = PARTS.filter(({ name }) => asked.length === 0 || asked.includes(name));
if (chosen.length === 1) {
  const [{ title, needsBaseline, run }] = chosen;
  console.log(`\n## ${title}\n\n${cpus().length} cores of ${cpus()[0].model.trim()}, Node ${process.versions.node}\n`);
  const skipped = needsBaseline && !hasBaseline;
  console.log(skipped ? 'Skipped: no "shared" folder with the C baseline beside the checkout.' : await run());
} else {
  // Each in a process of its own, since on Linux a child's peak memory starts from that of its parent.
  for (const { name } of chosen) execFileSync(process.execPath, [process.argv[1], name], { stdio: 'inherit' });
}
