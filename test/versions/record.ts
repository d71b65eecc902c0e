import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { assessRun, type Assessment } from '../../solver/assess/assess.ts';
import { RULES_VERSION } from '../../solver/criteria/version.ts';
import {
  assessDetail,
  ENGINE_VERSION,
  layerSeries,
  outputSeries,
  parseCase,
  parseDetail,
  runCase,
  seriesAt,
} from '../../solver/index.ts';
import { CASES, DETAILS } from './cases.ts';

export const RECORD_PATH = join(import.meta.dirname, 'record.json');
export const RENEW = 'renew the record with `npm run renew-record`';

/** Share by which a number may differ between machines, which round differently. Results are single precision. */
const ROUNDING = 1e-5;
/** Below this a number is as good as zero, in any of the units here. */
const ZERO = 1e-7;

type Entries = Record<string, (number | string | null)[]>;

/** What these versions make of the cases. It says that results have changed, not that they are right. */
export interface ResultRecord {
  engineVersion: string;
  rulesVersion: string;
  cases: Record<string, { numbers: Entries; verdicts: Entries }>;
}

const rounded = (value: number | null) => value && Number(value.toPrecision(9));

/** The mean, the lowest, the highest and the last. */
function outline(series: ArrayLike<number>) {
  const values = Array.from(series);
  const mean = values.reduce((sum, value) => sum + value) / values.length;
  return [mean, Math.min(...values), Math.max(...values), values.at(-1)!].map(rounded);
}

function resultsOf(json: object): ResultRecord['cases'][string] {
  const input = { case: parseCase(json), attachments: new Map() };
  const outcome = runCase(input, { accuracy: 'normal' }, { hourly: true });
  if (outcome.kind !== 'finished') throw new Error(`A case of the record ended after ${outcome.atHours} h.`);
  const { solution, summary } = outcome;

  const numbers: Entries = {
    'rain, run-off and sun': [summary.rain_kg_m2, summary.runoff_kg_m2, summary.absorbedSolar_kWh_m2].map(rounded),
  };
  solution.faces.forEach((x, face) => {
    numbers[`temperature at face ${face}`] = outline(seriesAt(solution, x, 'temperature'));
    numbers[`rh at face ${face}`] = outline(seriesAt(solution, x, 'rh'));
    if (face > 0) numbers[`water in layer ${face}`] = outline(layerSeries(solution, face - 1));
  });

  return { numbers, verdicts: verdictsOf(assessRun(input, solution)) };
}

function verdictsOf(assessment: Pick<Assessment, 'answer' | 'verdicts'>): Entries {
  const verdicts: Entries = { answer: [assessment.answer.kind] };
  for (const { id, status, value, limit } of assessment.verdicts)
    verdicts[id] = [status, rounded(value), rounded(limit)];
  return verdicts;
}

function detailResultsOf(json: object): ResultRecord['cases'][string] {
  const outcome = assessDetail({ detail: parseDetail(json), attachments: new Map() });
  if (!('assessment' in outcome)) throw new Error(`A detail of the record ended after ${outcome.atHours} h.`);
  const { kind, solution, assessment } = outcome;
  const [{ value, psi }] = assessment.steady.couplings;
  const numbers: Entries = { 'L2D and ψ': [value, psi!.internal, psi!.external].map(rounded) };
  for (const field of kind === 'steady' ? (['temperature'] as const) : (['temperature', 'rh'] as const))
    numbers[`${field} at the first point`] = outline(outputSeries(solution, 0, field));
  return { numbers, verdicts: verdictsOf(assessment) };
}

export function presentRecord(): ResultRecord {
  const cases = Object.fromEntries([
    ...Object.entries(CASES).map(([name, json]) => [name, resultsOf(json)]),
    ...Object.entries(DETAILS).map(([name, json]) => [name, detailResultsOf(json)]),
  ]);
  return { engineVersion: ENGINE_VERSION, rulesVersion: RULES_VERSION, cases };
}

export const storedRecord = (): ResultRecord => JSON.parse(readFileSync(RECORD_PATH, 'utf8'));

function agree(old: unknown, now: unknown): boolean {
  if (typeof old !== 'number' || typeof now !== 'number') return old === now;
  return Math.abs(now - old) <= ROUNDING * Math.abs(old) + ZERO;
}

/** A line for each entry that differs, in the cases that both records have. */
function changes(stored: ResultRecord, present: ResultRecord, part: 'numbers' | 'verdicts'): string[] {
  const names = Object.keys(present.cases).filter((name) => name in stored.cases);
  return names.flatMap((name) => {
    const [old, now] = [stored, present].map(({ cases }) => cases[name][part]);
    return Object.keys({ ...old, ...now })
      .filter((key) => !old[key] || !now[key]?.every((value, index) => agree(old[key][index], value)))
      .map((key) => `  ${name}, ${key}: was ${old[key]?.join(' ') ?? 'absent'}, is ${now[key]?.join(' ') ?? 'absent'}`);
  });
}

/** Says which version has to be raised, if any. A new engine may change the verdicts too. */
export function versionToRaise(stored: ResultRecord, present: ResultRecord): string | undefined {
  if (present.engineVersion !== stored.engineVersion) return undefined;
  const demand = (what: string, version: string, lines: string[]) =>
    [`The ${what} have changed. If that is meant, raise ${version}, then ${RENEW}.`, ...lines].join('\n');

  const numbers = changes(stored, present, 'numbers');
  if (numbers.length > 0) return demand('numbers', 'ENGINE_VERSION in solver/engine/version.ts', numbers);
  const verdicts = changes(stored, present, 'verdicts');
  if (verdicts.length === 0 || present.rulesVersion !== stored.rulesVersion) return undefined;
  return demand('verdicts', 'RULES_VERSION in solver/criteria/version.ts', verdicts);
}
