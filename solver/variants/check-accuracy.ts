import { Assessor, type Assessment } from '../assess/assess.ts';
import { verdictUncertainties } from '../assess/close-calls.ts';
import { stretchOf } from '../assess/feed.ts';
import { judgedRun } from '../assess/judged-run.ts';
import { placeIn } from '../assess/places/layout.ts';
import { mouldPlaceAt } from '../assess/places/mould.ts';
import { closeCalls, refinementFor, type AccuracyCheck, type CheckedSummary } from '../assess/uncertainty.ts';
import type { Place, Verdict } from '../assess/verdict.ts';
import { asRun, type RunInput } from '../case/input.ts';
import { resolveCase } from '../case/resolve.ts';
import { Comparison, fieldReader, waterReader } from '../engine/comparison.ts';
import type { RunSettings } from '../engine/run-settings.ts';
import { estimateFrom, finerLooseness, NO_ESTIMATE, outputComparison, type ErrorEstimate } from '../engine/verify.ts';
import { SolutionKeeper } from '../solution/blocks.ts';
import type { Finished, Recording, Unfinished } from '../solution/outcome.ts';
import { recordingTimes } from '../solution/output-times.ts';
import { hoursOf } from '../solution/sample.ts';
import type { Solution } from '../solution/solution.ts';
import { assessCase, type AssessedOutcome, type AssessOptions } from './solve.ts';

type OnProgress = NonNullable<Recording['onProgress']>;

/** The share of the work that a run takes; its check takes the rest. */
const RUN_SHARE = 0.25;
/** The share of the progress that is left for a refinement, which few runs need. */
const REFINEMENT_SHARE = 0.2;

function between(from: number, to: number, onProgress?: OnProgress): OnProgress {
  return (share) => onProgress?.(from + share * (to - from));
}

export type CheckOutcome = { kind: 'finished'; estimatedError: ErrorEstimate & { check: AccuracyCheck } } | Unfinished;

export interface CheckedRun {
  /** Recorded with `hourly`. */
  solution: Solution;
  verdicts: Verdict[];
  settings: RunSettings;
}

/**
 * Solves and judges the wall again, at another looseness and for the same time. The two runs are compared at the output
 * positions, at all the places that the criteria look at, and verdict by verdict.
 */
function checkAgainst(
  accuracy: number,
  stated: RunInput,
  { solution, verdicts }: CheckedRun,
  onProgress?: OnProgress,
): CheckOutcome {
  const input = asRun(stated, hoursOf(solution));
  const model = resolveCase(input);
  const layout = judgedRun(input.case, model);
  // Condensate and drying are judged by whole layers. The places that their verdicts name count as well.
  const named = verdicts.flatMap(({ place, advisory }) => (place && !advisory ? place : []));
  const stretches = [...new Assessor(input, model, [model.durationHours]).places, ...named].map(stretchOf);
  const places = stretches.map(({ from, to }) => mouldPlaceAt(layout, (from + to) / 2));
  const layers = model.layers.map((_, layer) => placeIn(layout, layer));

  const atOutput = outputComparison(model, solution);
  const atPlaces = new Comparison(solution, recordingTimes(model, true), {
    temperature_C: stretches.map((stretch) => fieldReader(stretch, 'temperature')),
    rh: stretches.map((stretch) => fieldReader(stretch, 'rh')),
    water_kg_m2: layers.map(({ layer }) => waterReader(layer)),
  });
  const onFrames = (block: Solution): void => [atOutput, atPlaces].forEach((comparison) => comparison.add(block));
  const other = assessCase(input, { accuracy }, { onProgress, onFrames, keepsNone: true });
  if (other.kind !== 'finished') return other;

  const largest = (key: keyof ErrorEstimate, among: Place[]): AccuracyCheck[typeof key] => {
    const { error, index } = atPlaces.largest(key);
    return { error, x_m: among[index].x, place: among[index].label };
  };
  const check = {
    temperature_C: largest('temperature_C', places),
    rh: largest('rh', places),
    water_kg_m2: largest('water_kg_m2', layers),
    verdicts: verdictUncertainties(verdicts, other.assessment.verdicts, input.case.criteria),
  };
  return { kind: 'finished', estimatedError: { ...estimateFrom(atOutput), check } };
}

/**
 * Checks a run against a much finer one. For a `fine` run that takes many times as long as all the work before, so a
 * refined run is first held against the one that checks `normal`. That is the coarser of the two, so their difference
 * overstates the error, and only a verdict that it leaves open is worth the wait.
 */
export function checkAccuracy(input: RunInput, run: CheckedRun, onProgress?: OnProgress): CheckOutcome {
  if (!run.settings.refined) return checkAgainst(finerLooseness(run.settings), input, run, onProgress);
  const quick = checkAgainst(finerLooseness({ accuracy: 'normal' }), input, run, between(0, RUN_SHARE, onProgress));
  if (quick.kind === 'cancelled' || (quick.kind === 'finished' && closeCalls(quick).length === 0)) return quick;
  const thorough = checkAgainst(finerLooseness(run.settings), input, run, between(RUN_SHARE, 1, onProgress));
  return thorough.kind === 'stalled' ? quick : thorough;
}

type Judged = Finished & { assessment: Assessment };
type Solver<Run> = (settings: RunSettings, onProgress: OnProgress) => Run | Unfinished;
export type Verified<Run> = Run & { settings: RunSettings; summary: CheckedSummary };

function solveAndCheck<Run extends Judged>(
  input: RunInput,
  settings: RunSettings,
  solve: Solver<Run>,
  onProgress: OnProgress,
): Verified<Run> | Unfinished {
  const run = solve(settings, between(0, RUN_SHARE, onProgress));
  if (run.kind !== 'finished') return run;
  const { solution, assessment, summary } = run;
  const checked = checkAccuracy(
    input,
    { solution, verdicts: assessment.verdicts, settings },
    between(RUN_SHARE, 1, onProgress),
  );
  if (checked.kind === 'cancelled') return checked;
  const added =
    checked.kind === 'finished'
      ? { estimatedError: checked.estimatedError }
      : { warnings: [...summary.warnings, NO_ESTIMATE] };
  return { ...run, settings, summary: { ...summary, ...added } };
}

/**
 * Solves a wall with `solve` and checks its accuracy. If the error could change a verdict, it does both once more at the
 * finest accuracy, and returns that run with its settings. Should that stall, the first run stands, with its doubts.
 */
export function solveVerified<Run extends Judged>(
  input: RunInput,
  settings: RunSettings,
  solve: Solver<Run>,
  onProgress?: OnProgress,
): Verified<Run> | Unfinished {
  const first = solveAndCheck(input, settings, solve, between(0, 1 - REFINEMENT_SHARE, onProgress));
  const finer = first.kind === 'finished' && refinementFor(first.summary, settings);
  if (!finer) return first;
  const refined = solveAndCheck(input, finer, solve, between(1 - REFINEMENT_SHARE, 1, onProgress));
  return refined.kind === 'stalled' ? first : refined;
}

/** Makes a solver for `solveVerified` out of one that keeps no solution, such as `assessCase`. */
export function keepingSolution(
  assess: (input: RunInput, settings: RunSettings, options: AssessOptions) => AssessedOutcome,
  input: RunInput,
  options: AssessOptions,
): Solver<Exclude<AssessedOutcome, Unfinished> & { solution: Solution }> {
  // Refuses a run that is too large to keep before it is solved.
  recordingTimes(resolveCase(input), true);
  return (settings, onProgress) => {
    const keeper = new SolutionKeeper();
    const outcome = assess(input, settings, { ...options, onProgress, onFrames: (block) => keeper.add(block) });
    return outcome.kind === 'finished' ? { ...outcome, solution: keeper.solution() } : outcome;
  };
}
