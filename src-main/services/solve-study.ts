import { searchPoints } from '../../solver/study/limit.ts';
import type { Plan } from '../../solver/study/plan.ts';
import type { VariantResult } from '../../solver/study/result.ts';
import { kindOf, type Study, type StudyBase } from '../../solver/study/schema.ts';
import type { ResultTable } from '../../solver/study/table.ts';
import { ChildLostError } from '../jobs/child-process.ts';
import type { Pool } from '../jobs/pool.ts';

/** Every `of`-th variant, from number `part` on; both count from 1. */
export interface Shard {
  part: number;
  of: number;
}

export interface StudyProgress {
  done: number;
  /** Of a search, an estimate. */
  total: number;
  /** Null until a pace is known. */
  secondsLeft: number | null;
}

export interface StudyWork {
  pool: Pool;
  /** Differs between any two bases. */
  key: string;
  base: StudyBase;
  plan: Plan;
  /** Holds what is solved already, and gets the rest. */
  table: ResultTable;
  shard?: Shard;
  signal: AbortSignal;
  /** Called before the table gets the result. If it throws, the study stops. */
  save: (result: VariantResult) => void;
  onProgress: (progress: StudyProgress) => void;
}

/** A bug or a lost process left variants unsolved. That says nothing about their walls, so they have no result. */
export class VariantFault extends Error {
  override readonly name = 'VariantFault';

  /** The variants of a search get their numbers only with their results. */
  constructor(faults: Map<number, Error>, study: Study) {
    const [[index, cause]] = [...faults].sort(([a], [b]) => a - b);
    const others = faults.size > 1 ? ` and ${faults.size - 1} more` : '';
    const variant = kindOf(study) === 'limit' ? 'one variant' : `variant ${index + 1}`;
    super(`Dewline met a fault in ${variant}${others}: ${cause.message.replace(/\.?$/, '.')}`, { cause });
  }
}

const WHOLE: Shard = { part: 1, of: 1 };
/** So many faults in a row are hardly those of single variants, and the rest are not tried. */
const MOST_FAULTS_IN_A_ROW = 10;

/** The variants that can be solved now, and about how many are left in all. */
export function pending(study: Study, table: ResultTable, { part, of } = WHOLE): { points: number[]; left: number } {
  if (kindOf(study) === 'limit') return searchPoints(study, table);
  const points = [];
  for (let index = part - 1; index < table.count; index += of) if (!table.ending(index)) points.push(index);
  return { points, left: points.length };
}

/**
 * Solves what the table lacks, on all of the pool's cores. Rejects with the signal's reason once that aborts, and with a
 * `VariantFault` once the variants that met no fault are solved.
 */
export async function solveStudy(work: StudyWork): Promise<void> {
  const { pool, base, table, shard, save, onProgress } = work;
  const { part, of } = shard ?? WHOLE;
  const earlier = table.indices().filter((index) => index % of === part - 1).length;
  const faults = new Map<number, Error>();
  let solved = 0;
  let faultsInARow = 0;
  // The first results include the start of the children, so the pace is taken from there on.
  let warm: { at: number; solved: number } | undefined;

  for (let round = pending(base.study, table, shard); round.left > 0; round = pending(base.study, table, shard)) {
    const total = earlier + solved + round.left;
    const report = (): void => {
      const done = earlier + solved;
      const pace = warm && solved > warm.solved ? (performance.now() - warm.at) / (solved - warm.solved) : undefined;
      onProgress({ done, total, secondsLeft: pace === undefined ? null : (pace * (total - done)) / 1000 });
    };
    report();
    // A generator, so that a lane that leaves its loop ends it for all.
    const queue = (function* (points): Generator<number> {
      yield* points;
    })(round.points);
    const lane = async (): Promise<void> => {
      for (const index of queue) {
        const result = await solveInChild(work, index);
        if (result instanceof Error) {
          faults.set(index, result);
          if (++faultsInARow < MOST_FAULTS_IN_A_ROW) continue;
          return;
        }
        faultsInARow = 0;
        save(result);
        table.add(result);
        if (++solved === pool.size) warm = { at: performance.now(), solved };
        report();
      }
    };
    for (const ending of await Promise.allSettled(Array.from({ length: pool.size }, lane)))
      if (ending.status === 'rejected') throw ending.reason;
    if (faults.size > 0) throw new VariantFault(faults, base.study);
  }
}

/** The variant's result, or the fault that it met. A child may die for reasons of its own, so that gets a second try. */
async function solveInChild(work: StudyWork, index: number, isLastTry = false): Promise<VariantResult | Error> {
  const { pool, key, base, plan } = work;
  const request = { key, variant: { index, values: plan.valuesAt(index) } };
  const options = { signal: work.signal, priority: 'background' } as const;
  try {
    let result = await pool.run('studyVariant', request, options);
    if (result === 'needs-base') result = await pool.run('studyVariant', { ...request, base }, options);
    if (typeof result === 'object') return result;
    throw new Error('The variant was left unsolved.');
  } catch (error) {
    if (work.signal.aborted || !(error instanceof Error) || error.name === 'AbortError') throw error;
    return error instanceof ChildLostError && !isLastTry ? solveInChild(work, index, true) : error;
  }
}
