import { createRouterClient } from '@orpc/server';
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Case } from '../../solver/case/schema.ts';
import { firstWall, wallTemplates } from '../../solver/case/templates.ts';
import { HOURS_PER_YEAR } from '../../solver/core/constants.ts';
import { mean } from '../../solver/core/statistics.ts';
import { solveAndJudge } from '../../solver/variants/solve.ts';
import { router } from '../../src-main/api/router.ts';
import { solve } from '../../src-main/jobs/solve.ts';
import { openApp } from '../../src-main/services/app.ts';
import { packSolution } from '../../src-main/store/solution-packing.ts';
import { markdownTable } from '../validation/markdown.ts';

const CLI = join(import.meta.dirname, '../../dist/cli.js');
const COUNTS = [10, 1000];
const RUNS_PER_WALL = 10;
/** A month, so that a thousand runs take some hundred megabytes rather than gigabytes. */
const HOURS = 730;
const ROUNDS = 9;
const ALLOWED_RATIO = 2;

async function folderWith(count: number) {
  const app = openApp({ dataDir: mkdtempSync(join(tmpdir(), 'dewline-bench-')), example: false });
  const { store } = app;
  const draft = { case: { ...firstWall(), durationHours: HOURS }, files: {} };
  const input = store.attachments.inputOf(draft);
  const output = solve({ input, settings: {} }, { onProgress: () => undefined });
  if (output.kind !== 'finished') throw new Error('The example wall did not finish.');
  const [projectId, snapshot] = [store.projects.create({ name: 'Benchmark' }).id, store.attachments.draftOf(input)];
  let wallId = '';
  for (let stored = 0; stored < count; stored++) {
    if (stored % RUNS_PER_WALL === 0) wallId = store.walls.create(projectId, draft).id;
    store.runs.finish(store.runs.begin({ draft: snapshot, settings: {}, projectId, wallId }).id, output);
  }
  await app.close();
  return { dataDir: app.dataDir, wallId };
}

type Folder = Awaited<ReturnType<typeof folderWith>>;

const MEASURES: Record<string, (folder: Folder) => unknown> = {
  "Open the database and list a wall's runs": async ({ dataDir, wallId }) => {
    const app = openApp({ dataDir, example: false });
    await createRouterClient(router, { context: { app } }).runs.list({ wallId });
    await app.close();
  },
  '`dewline runs list --json`: start-up and all runs': ({ dataDir }) =>
    execFileSync(process.execPath, [CLI, 'runs', 'list', '--json', '--data', dataDir], { maxBuffer: 2 ** 28 }),
};

const THREE_YEAR_MB = 6;
const THIRTY_YEAR_PEAK_MB = 400;
const REPORT_PEAK = 'data:text/javascript,process.on("exit",()=>console.log(process.resourceUsage().maxRSS))';

const lasting = (wall: Case, years: number) => ({
  ...wall,
  untilSettled: undefined,
  durationHours: years * HOURS_PER_YEAR,
});

/** Each template's three-year run as it is stored, MB, and what packing adds to solving and judging it. */
function storedTemplates() {
  return wallTemplates().map(({ case: wall }) => {
    const started = performance.now();
    const outcome = solveAndJudge({ case: lasting(wall, 3), attachments: new Map() });
    if (outcome.kind !== 'finished') throw new Error(`${wall.name} did not finish.`);
    const solved = performance.now();
    const megabytes = packSolution(outcome.solution).bytes.length / 1e6;
    return { megabytes, packing: (performance.now() - solved) / (solved - started) };
  });
}

/** Of `dewline run --save` on thirty years of the example wall, MB. */
function savingPeak() {
  const folder = mkdtempSync(join(tmpdir(), 'dewline-bench-'));
  try {
    writeFileSync(join(folder, 'case.json'), JSON.stringify(lasting(firstWall(), 30)));
    const args = ['--import', REPORT_PEAK, CLI, 'run', 'case.json', '--out', 'out', '--save', '--data', 'data'];
    return (
      (1024 * Number(execFileSync(process.execPath, args, { cwd: folder, encoding: 'utf8', stdio: 'pipe' }))) / 1e6
    );
  } finally {
    rmSync(folder, { recursive: true });
  }
}

function sizeTable() {
  const peak = savingPeak();
  const runs = storedTemplates();
  const sizes = runs.map(({ megabytes }) => megabytes);
  const row = (name: string, megabytes: number, limit: number) => [
    name,
    `${megabytes.toFixed(1)} MB`,
    `${limit} MB`,
    megabytes < limit ? 'yes' : 'NO',
  ];
  return markdownTable(
    ['A stored run', 'Measured', 'Limit', 'Met'],
    [
      row('Three years, the example wall', sizes[0], THREE_YEAR_MB),
      row('Three years, the largest of the templates', Math.max(...sizes), THREE_YEAR_MB),
      row('Peak memory of `run --save` on 30 years', peak, THIRTY_YEAR_PEAK_MB),
      [
        'Packing against solving and judging, mean of the templates',
        mean(runs.map(({ packing }) => packing)).toFixed(2),
        '',
        '',
      ],
    ],
  );
}

/** Start-up and the run list with 1,000 stored runs against 10: the best of alternating rounds, as Markdown. */
async function listTable() {
  const folders = await Promise.all(COUNTS.map(folderWith));
  try {
    const rows = [];
    for (const [name, measure] of Object.entries(MEASURES)) {
      const best = folders.map(() => Infinity);
      for (let round = 0; round < ROUNDS * folders.length; round++) {
        const which = round % folders.length;
        const started = performance.now();
        await measure(folders[which]);
        best[which] = Math.min(best[which], performance.now() - started);
      }
      const ratio = best[1] / best[0];
      rows.push([
        name,
        ...best.map((ms) => `${ms.toFixed(1)} ms`),
        ratio.toFixed(2),
        ratio <= ALLOWED_RATIO ? 'yes' : 'NO',
      ]);
    }
    return markdownTable(['Stored runs', '10', '1,000', 'Ratio', `At most ${ALLOWED_RATIO}`], rows);
  } finally {
    for (const { dataDir } of folders) rmSync(dataDir, { recursive: true });
  }
}

export async function benchStore() {
  return `${await listTable()}\n\n${sizeTable()}`;
}
