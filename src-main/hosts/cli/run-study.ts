import type { RunInput } from '../../../solver/case/input.ts';
import { InputError } from '../../../solver/core/input-error.ts';
import type { Accuracy } from '../../../solver/engine/run-settings.ts';
import { overallText, studyAnswer } from '../../../solver/study/answer.ts';
import { planOf } from '../../../solver/study/plan.ts';
import type { Reading } from '../../../solver/study/reading.ts';
import type { VariantResult } from '../../../solver/study/result.ts';
import { kindOf } from '../../../solver/study/schema.ts';
import { cautionsOf } from '../../../solver/study/sentences.ts';
import { ResultTable } from '../../../solver/study/table.ts';
import { timeLeftText } from '../../../solver/study/time-left.ts';
import { checkWritable, writeTogether } from '../../export/atomic-write.ts';
import { studySummary, variantsCsv } from '../../export/study-results.ts';
import { readStudyFile } from '../../import/study-file.ts';
import { Job, type Ending } from '../../jobs/job.ts';
import { Pool } from '../../jobs/pool.ts';
import {
  pending,
  solveStudy,
  VariantFault,
  type Shard,
  type StudyProgress,
  type StudyWork,
} from '../../services/solve-study.ts';
import { journalsIn, journalWriter, readJournal, studyKey } from '../../services/study-journal.ts';
import { CURRENT_VERSIONS } from '../../store/versions.ts';
import { warnAbout } from './open-case.ts';
import { say, StalledError } from './options.ts';
import type { ReportFlags } from './report-flags.ts';

export interface StudyFlags extends ReportFlags {
  out: string;
  jobs?: number;
  shard?: Shard;
  merge?: string[];
  accuracy?: Accuracy;
  report?: string;
}

const STOP_SIGNALS = { SIGINT: 130, SIGTERM: 143 };
/** How often progress is shown on a terminal, and written to a log. */
const PROGRESS_MS = { terminal: 200, log: 10_000 };

/** `dewline study`. It opens no database: the folder of results holds all that a later call needs to go on. */
export async function runStudyFile(path: string, flags: StudyFlags): Promise<void> {
  const { out, jobs, shard, merge = [], accuracy } = flags;
  const { name = 'Study', ...read } = await readStudyFile(path);
  const study = { ...read.study, accuracy: accuracy ?? read.study.accuracy ?? 'normal' };
  if (shard && kindOf(study) === 'limit')
    throw new InputError('--shard cannot split the search for a limit, whose steps depend on each other.');
  checkWritable(out);
  // A fault of the case is left to the variants, which may mend it.
  warnAbout(read.input);
  const writeReport = flags.report === undefined ? undefined : await reportWriter(flags.report, flags);
  const base = { ...read, study };
  const [key, plan] = [studyKey(base), planOf(study)];
  const table = new ResultTable(plan.count);
  const save = journalWriter(out, key, shard);
  await takeOver({ out, merge, key, table, save });

  const ending = await solveUntilStopped({ key, base, plan, table, shard, save }, jobs);
  if (ending.kind === 'failed' && !(ending.error instanceof VariantFault)) throw ending.error;
  if (ending.kind !== 'finished')
    say(`Stopped with ${table.size} variants saved. Run the same command again to resume.`);
  if (ending.kind === 'cancelled') return;
  // Shards that share the folder have gone on meanwhile.
  if (shard) await readInto(table, journalsIn(out, key).paths);

  const reading: Reading = { study, wall: base.input.case, plan, table, criterion: study.criterion, units: 'si' };
  const summary = studySummary(reading, pending(study, table).left === 0);
  writeTogether(out, [
    { name: 'variants.csv', content: variantsCsv(reading) },
    { name: 'summary.json', content: `${JSON.stringify(summary, null, 2)}\n` },
  ]);
  if (ending.kind === 'failed') throw ending.error;
  if (table.size === plan.count || kindOf(study) === 'limit') refuseIfNoneSolved(table);
  if (table.size > 0) printAnswer({ ...reading, units: flags.units });
  say(`The results of ${table.size} variants are in ${out}.`);
  await writeReport?.(reading, name, base.input);
}

function printAnswer(reading: Reading): void {
  process.stdout.write(`${studyAnswer(reading).sentence}\n`);
  for (const note of [overallText(reading) ?? [], cautionsOf(reading)].flat()) say(`note: ${note}`);
}

/** Refuses a report that could not be written before the long work begins. */
async function reportWriter(
  path: string,
  flags: ReportFlags,
): Promise<(reading: Reading, name: string, input: RunInput) => Promise<void>> {
  const { readReportOptions, saveReport } = await import('./report-options.ts');
  const options = await readReportOptions(path, flags);
  return async (reading, name, { attachments }) => {
    const [{ studyReport }, { renderReport }] = await Promise.all([
      import('../../export/report/study-report.ts'),
      import('../../export/report/render.ts'),
    ]);
    const about = { name, attachments, ...CURRENT_VERSIONS };
    saveReport(path, await renderReport(studyReport({ ...reading, units: options.units }, about, options)));
    say(`The report is in ${path}.`);
  };
}

async function readInto(table: ResultTable, paths: string[], save?: (result: VariantResult) => void): Promise<void> {
  for (const path of paths) {
    for await (const result of readJournal(path)) {
      if (result.index < table.count && !table.ending(result.index)) save?.(result);
      table.add(result);
    }
  }
}

/** Reads what earlier calls and other shards have solved of this very study. */
async function takeOver(
  from: { out: string; merge: string[] } & Pick<StudyWork, 'key' | 'table' | 'save'>,
): Promise<void> {
  const { out, merge, key, table, save } = from;
  const parts = merge.flatMap((folder) => {
    const { paths, others } = journalsIn(folder, key);
    if (paths.length > 0) return paths;
    const reason = others > 0 ? 'its results are of another study, case, accuracy or release' : 'it holds no results';
    throw new InputError(`Cannot merge ${folder}: ${reason}.`);
  });
  const own = journalsIn(out, key);
  await readInto(table, own.paths);
  await readInto(table, parts, save);
  if (table.size > 0) say(`Found ${table.size} variants solved already.`);
  else if (own.others > 0) say(`The results in ${out} belong to another study or case, so this one starts afresh.`);
}

async function solveUntilStopped(
  work: Omit<StudyWork, 'pool' | 'signal' | 'onProgress'>,
  jobs?: number,
): Promise<Ending> {
  const controller = new AbortController();
  for (const [name, status] of Object.entries(STOP_SIGNALS)) {
    process.once(name, () => {
      process.exitCode = status;
      controller.abort();
    });
  }
  const solvedBefore = work.table.size;
  const { isTTY } = process.stderr;
  const onProgress = ({ done, total, secondsLeft }: StudyProgress): void => {
    if (work.table.size === solvedBefore) return;
    const text = [`${done} of ${total} variants`, timeLeftText(secondsLeft)].filter(Boolean).join(', ');
    process.stderr.write(isTTY ? `\r${text}\x1b[K` : `${text}\n`);
  };
  const pool = new Pool({ jobs });
  const ending = await new Job<void, StudyProgress>({
    kind: 'study',
    signal: controller.signal,
    work: (context) => solveStudy({ ...work, pool, ...context }),
    onProgress,
    progressIntervalMs: PROGRESS_MS[isTTY ? 'terminal' : 'log'],
  }).ended;
  if (isTTY) process.stderr.write('\r\x1b[K');
  await pool.close();
  return ending;
}

function refuseIfNoneSolved(table: ResultTable): void {
  if (table.tally().unsolved < table.size) return;
  const message = `No variant could be solved. The first: ${table.remarks(0).message}`;
  throw table.stalled > 0 ? new StalledError(message) : new InputError(message);
}
