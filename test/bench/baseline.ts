import { execFileSync } from 'node:child_process';
import { existsSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';

export const SHARED = resolve(import.meta.dirname, '../../../shared');
const BASELINE = join(SHARED, 'baseline/baseline.py');

export const YEAR_CASES = ['year-brick-inside-insulation', 'year-rendered-eps', 'year-timber-frame'];
export const hasBaseline = existsSync(BASELINE);
export const caseFolder = (name: string) => join(SHARED, 'cases', name);

export const median = (values: number[]) => values.toSorted((a, b) => a - b)[values.length >> 1];

export function inScratch<T>(work: (folder: string) => T) {
  const folder = mkdtempSync(join(tmpdir(), 'dewline-bench-'));
  try {
    return work(folder);
  } finally {
    rmSync(folder, { recursive: true });
  }
}

const measured = new Map<string, number>();

/** The C solver's own `solveSeconds` for a year of a case: the median of three runs. */
export function baselineSeconds(name: string) {
  const once = () =>
    inScratch((out) => {
      const printed = execFileSync('python3', [BASELINE, join(caseFolder(name), 'case.json'), '--out', out]);
      return JSON.parse(printed.toString()).solveSeconds as number;
    });
  if (!measured.has(name)) measured.set(name, median([once(), once(), once()]));
  return measured.get(name)!;
}
