import { basename } from 'node:path';
import { referencedFiles } from '../../../solver/case/input.ts';
import { resolveCase } from '../../../solver/case/resolve.ts';
import { InputError } from '../../../solver/core/input-error.ts';
import type { Recording, Unfinished } from '../../../solver/solution/outcome.ts';
import { assessCase, solveAndJudge } from '../../../solver/variants/solve.ts';
import type { RunInBlocks } from '../../export/results.ts';
import type { SolveRequest } from '../../jobs/solve.ts';
import type { App } from '../../services/app.ts';
import { checkStorable } from '../../services/storable.ts';
import type { PackedSolution } from '../../store/packing.ts';
import type { RunOutput } from '../../store/records.ts';
import { packSolution, solutionBlocks, SolutionPacker } from '../../store/solution-packing.ts';

/** With the stored run's id, or with what kept it from being stored. */
export type SavedOutcome = {
  outcome: ({ kind: 'finished' } & RunInBlocks) | Unfinished;
  id?: string;
  failure?: unknown;
};

type PackedOutcome = (Omit<RunOutput, 'solution'> & { kind: 'finished'; solution: PackedSolution }) | Unfinished;

/** Packs the frames as they are solved. Only the paper's methods and the error estimate need the whole solution. */
function solveAndPack({ input, settings }: SolveRequest, onProgress: Recording['onProgress']): PackedOutcome {
  if (settings.method || settings.verify) {
    const outcome = solveAndJudge(input, settings, onProgress);
    return outcome.kind === 'finished' ? { ...outcome, solution: packSolution(outcome.solution) } : outcome;
  }
  const packer = new SolutionPacker();
  const outcome = assessCase(input, settings, { onProgress, onFrames: (block) => packer.add(block) });
  return outcome.kind === 'finished' ? { ...outcome, solution: packer.finish() } : outcome;
}

/** The result files are written from what is stored, so a later export gives the same files. */
function asStored(outcome: PackedOutcome): SavedOutcome['outcome'] {
  if (outcome.kind !== 'finished') return outcome;
  const { kind, summary, solution } = outcome;
  return { kind, summary, hours: solution.hours, blocks: () => solutionBlocks(solution.bytes) };
}

/** Solves in this process and stores the run, however it ends. A case that cannot be run stores nothing. */
export function solveAndSave(
  { store, explain }: App,
  { input, settings, path }: SolveRequest & { path: string },
  onProgress: Recording['onProgress'],
): SavedOutcome {
  checkStorable(resolveCase(input), settings);
  const snapshot = {
    ...input,
    attachments: store.attachments.withGenerated(input.attachments, referencedFiles(input.case)),
  };
  const name = input.case.name?.trim() || basename(path);
  const { id } = store.transaction(() =>
    store.runs.begin({ draft: store.attachments.draftOf(snapshot), settings, name }),
  );

  let outcome: PackedOutcome | undefined;
  try {
    outcome = solveAndPack({ input: snapshot, settings }, onProgress);
    if (outcome.kind === 'finished') store.runs.finish(id, outcome);
    else store.runs.abandon(id, outcome.kind, outcome.kind === 'stalled' ? outcome.message : null);
    return { outcome: asStored(outcome), id };
  } catch (error) {
    // After any other fault, such as a full disk, the run shows as interrupted.
    if (error instanceof InputError) store.runs.discard([id]);
    if (!outcome) throw error;
    return { outcome: asStored(outcome), failure: explain(error) };
  }
}
