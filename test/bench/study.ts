import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { promisify } from 'node:util';

const CLI = join(import.meta.dirname, '../../dist/cli.js');
const TIMED_VARIANTS = 200;
const JOBS = 2;
const MEMORY_SIZES = [1000, 10_000];
/** Ten days, so that 10,000 variants take a minute. What is kept of a variant does not depend on its length. */
const MEMORY_HOURS = 240;

export interface StudyFigures {
  variants: number;
  /** Of the whole command with `--jobs 2`. */
  seconds: number;
  /** Resident memory at its peak: of the command alone, and together with its children. */
  memory: { variants: number; commandMegabytes: number; totalMegabytes: number }[];
}

async function residentMegabytes(pid: number) {
  const { stdout } = await promisify(execFile)('ps', ['-A', '-o', 'pid=,ppid=,rss=']);
  const rows = stdout
    .trim()
    .split('\n')
    .map((line) => line.trim().split(/\s+/).map(Number));
  const sum = (column: number) => rows.reduce((total, row) => total + (row[column] === pid ? row[2] / 1024 : 0), 0);
  return { command: sum(0), total: sum(0) + sum(1) };
}

/** Each study gets an empty folder, so that none finds anything solved already. */
async function runStudy(casePath: string, samples: number, vary: object[], watchMemory: boolean) {
  const folder = mkdtempSync(join(tmpdir(), 'dewline-bench-'));
  try {
    const file = join(folder, 'study.json');
    writeFileSync(file, JSON.stringify({ format: 'dewline-study/1', case: resolve(casePath), samples, seed: 1, vary }));
    const started = performance.now();
    const child = spawn(process.execPath, [CLI, 'study', file, '--out', folder, '--jobs', String(JOBS)], {
      stdio: 'ignore',
    });
    const ended = once(child, 'exit');
    const peak = { commandMegabytes: 0, totalMegabytes: 0 };
    while (watchMemory && child.exitCode === null && child.signalCode === null) {
      const { command, total } = await residentMegabytes(child.pid!);
      peak.commandMegabytes = Math.max(peak.commandMegabytes, command);
      peak.totalMegabytes = Math.max(peak.totalMegabytes, total);
      await setTimeout(50);
    }
    const [status] = await ended;
    const seconds = (performance.now() - started) / 1000;
    const finished = status === 0 && JSON.parse(readFileSync(join(folder, 'summary.json'), 'utf8')).finished;
    if (finished !== samples) throw new Error(`The study ended with status ${status} and ${finished} variants.`);
    return { seconds, peak };
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/** Studies a one-year case with one layer (counted from 1) between half and one and a half times as thick. */
export async function measureStudy(casePath: string, layer: number): Promise<StudyFigures> {
  const { thickness } = JSON.parse(readFileSync(casePath, 'utf8')).layers[layer - 1];
  const varied = { path: `layers.${layer - 1}.thickness`, uniform: [0.5 * thickness, 1.5 * thickness] };
  const { seconds } = await runStudy(casePath, TIMED_VARIANTS, [varied], false);
  const memory = [];
  for (const variants of MEMORY_SIZES) {
    const { peak } = await runStudy(
      casePath,
      variants,
      [varied, { path: 'durationHours', values: [MEMORY_HOURS] }],
      true,
    );
    memory.push({ variants, ...peak });
  }
  return { variants: TIMED_VARIANTS, seconds, memory };
}
