import { Assessor, type Assessment } from '../assess/assess.ts';
import type { MouldPeak } from '../assess/mould.ts';
import { asRun, type RunInput } from '../case/input.ts';
import type { Model } from '../case/model.ts';
import { parseCase } from '../case/parse.ts';
import { resolveCase } from '../case/resolve.ts';
import type { Case } from '../case/schema.ts';
import { InputError, messageText } from '../core/input-error.ts';
import type { RunSettings } from '../engine/run-settings.ts';
import { runModel } from '../engine/run.ts';
import { simulateInBlocks, type SimulateOptions } from '../engine/wall/simulate.ts';
import { beginsRun } from '../solution/blocks.ts';
import type { Finished, Listener, Recording, Solved, Unfinished } from '../solution/outcome.ts';
import { hasReached, possibleEnds, whyNeverSettles, type SettlingGoal } from './settle.ts';

export interface AssessOptions
  extends Pick<Recording, 'onProgress'>, Partial<Pick<Listener, 'onFrames' | 'keepsNone'>> {
  /** The run goes on until this is reached. A case with `untilSettled` has the goal `verdicts`. */
  goal?: SettlingGoal;
  /** Refuse a wall that can never reach the goal. Otherwise it is run for its own length, with a warning. */
  mustSettle?: boolean;
  /** Depths [m] at which to follow mould, besides the critical places. */
  mouldAt?: number[];
  /** For experiments that no case can state, such as outdoor air with less vapour but the same room. */
  changeLoads?: (model: Model) => Model;
}

interface Judged {
  assessment: Assessment;
  /** One for each depth of the options. */
  mouldAt: MouldPeak[];
}

export type AssessedOutcome = (Solved & Judged) | Unfinished;
export type JudgedOutcome = (Finished & Pick<Judged, 'assessment'>) | Unfinished;

/** What to solve, who listens to the run, and what they conclude once it has ended. */
interface Judging {
  model: Model;
  listener: Listener;
  conclude: () => Judged;
}

function judging(input: RunInput, options: AssessOptions, byPaperMethod = false): Judging {
  const {
    goal = input.case.untilSettled ? 'verdicts' : undefined,
    mouldAt = [],
    changeLoads = (model) => model,
    keepsNone = !options.onFrames,
  } = options;
  const own = resolveCase(input);
  const obstacle =
    goal && (byPaperMethod ? ["The paper's methods do not run until moisture settles."] : whyNeverSettles(input, own));
  if (obstacle && options.mustSettle) throw new InputError(obstacle);
  if (obstacle) own.warnings.push(messageText(obstacle));
  const settles = goal !== undefined && !obstacle;
  const ends = settles ? possibleEnds(input, own) : [own.durationHours];
  const longest = settles ? asRun(input, ends[ends.length - 1]) : input;
  const model = changeLoads(longest.case.durationHours === own.durationHours ? own : resolveCase(longest));

  let assessor: Assessor;
  let moulds: (() => MouldPeak)[];
  const onFrames: Listener['onFrames'] = (block) => {
    if (beginsRun(block)) {
      assessor = new Assessor(longest, model, ends);
      moulds = mouldAt.map((x) => assessor.followMouldAt(x));
    }
    assessor.add(block);
    options.onFrames?.(block);
  };
  return {
    model,
    listener: {
      onFrames,
      keepsNone,
      end: settles ? { hours: ends, isReached: () => hasReached(goal, assessor) } : undefined,
    },
    conclude: () => ({ assessment: assessor.assessment(), mouldAt: moulds.map((peak) => peak()) }),
  };
}

/**
 * Simulates a wall hour by hour and judges it as it goes. It keeps no solution, so any length fits into memory. Bad input
 * throws an `InputError`; every other ending is returned.
 */
export function assessCase(
  input: RunInput,
  { accuracy }: Pick<SimulateOptions, 'accuracy'> = {},
  options: AssessOptions = {},
): AssessedOutcome {
  const { model, listener, conclude } = judging(input, options);
  const outcome = simulateInBlocks(model, { accuracy, hourly: true, onProgress: options.onProgress }, listener);
  return outcome.kind === 'finished' ? { ...outcome, ...conclude() } : outcome;
}

/** The same by any method, with the whole solution. If the run went on to a goal, `asRun` gives the case that fits it. */
export function solveAndJudge(
  input: RunInput,
  settings: RunSettings = {},
  onProgress?: Recording['onProgress'],
  goal?: SettlingGoal,
): JudgedOutcome {
  const { model, listener, conclude } = judging(input, { goal }, settings.method !== undefined);
  const outcome = runModel(model, settings, { hourly: true, onProgress }, listener);
  return outcome.kind === 'finished' ? { ...outcome, assessment: conclude().assessment } : outcome;
}

/** Changes a wall in place, as the functions in `case/*-edits.ts` do. */
export type Edit = (wall: Case) => void;

/** An edited copy of a wall. Throws an `InputError` if that breaks the case format. */
export function editedCase(wall: Case, edit: Edit): Case {
  const copy = structuredClone(wall);
  edit(copy);
  return parseCase(copy);
}

/** An edit may well give a wall that cannot be simulated, so for a variant that is an ending like any other. */
export type VariantOutcome = (AssessedOutcome & { input: RunInput }) | { kind: 'refused'; error: InputError };

/** Edits a copy of the wall, solves it and judges it. Only a bug throws. */
export function solveVariant(
  base: RunInput,
  edit: Edit,
  settings: Pick<SimulateOptions, 'accuracy'> = {},
  options: AssessOptions = {},
): VariantOutcome {
  try {
    const input = { ...base, case: editedCase(base.case, edit) };
    return { ...assessCase(input, settings, options), input };
  } catch (error) {
    if (error instanceof InputError) return { kind: 'refused', error };
    throw error;
  }
}
