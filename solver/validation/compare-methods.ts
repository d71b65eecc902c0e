import { layerFaces } from '../case/faces.ts';
import type { Model } from '../case/model.ts';
import { InputError } from '../core/input-error.ts';
import { problemOf } from '../engine/paper/problem.ts';
import { U_PER_RH, type PaperMethod } from '../engine/paper/settings.ts';
import { solveByPaperMethod } from '../engine/paper/solve.ts';
import { simulate } from '../engine/wall/simulate.ts';
import type { Finished, Recording } from '../solution/outcome.ts';
import { framesEvery, seriesAt } from '../solution/sample.ts';
import type { Solution } from '../solution/solution.ts';
import { coefficientHistories, type CoefficientHistory } from './coefficient-history.ts';
import type { Curve } from './expected.ts';
import { errorAgainst } from './judge.ts';
import { timeMethods, type Clock } from './timing.ts';

const MODE_LADDER = [3, 4, 5, 6, 7, 8, 10, 12, 14, 16, 20];
/** Cells and steps are both made this many times coarser. */
const COARSENINGS = [16, 8, 4, 2];
/** The ladder of modes ends at a run that takes longer, and such a run is not repeated for its time. */
const LONGEST_RUNG_SECONDS = 2;
/** Places at which ε₂ is found, over the whole wall. */
const DEPTHS = 48;

/** One run of one method. Errors are in the paper's u. */
export interface Trial {
  method: PaperMethod;
  /** ε₂ at each of the comparison's depths. */
  errors: number[];
  /** ε∞: the largest of them. */
  error: number;
  /** Of CPU time. */
  seconds: number;
  steps: number;
  unknowns: number;
  warnings: string[];
}

export interface MethodResult {
  method: PaperMethod;
  /** At the chosen settings; a sentence if the method gave up. */
  chosen: Trial | string;
  /** The same method from coarse to fine, with the chosen run and without those that gave up. */
  ladder: Trial[];
  coefficients: CoefficientHistory[];
}

export interface Comparison {
  /** m. */
  faces: number[];
  depths: number[];
  results: MethodResult[];
}

/** The paper's ε₂ at each curve's depth. */
export function errorsInU(model: Model, solution: Solution, reference: Curve[]): number[] {
  return reference.map((curve) => U_PER_RH * errorAgainst(solution, model.output.intervalHours, curve));
}

/**
 * Runs each method at its settings and at others, against `known` curves of rh or else against the spectral engine at
 * `fine`. Returns nothing if it is cancelled.
 */
export function compareMethods(
  model: Model,
  methods: PaperMethod[],
  known: Curve[] | undefined,
  { onProgress, cpuSeconds }: Pick<Recording, 'onProgress'> & { cpuSeconds?: Clock } = {},
): Comparison | undefined {
  // What the methods refuse is said before the reference takes its time.
  problemOf(model);
  const ladders = methods.map((method) => ladderOf(method, model.layers.length));
  const runCount = 2 * ladders.flat().length + 1;
  let done = 0;
  const recording: Recording = { onProgress: (share) => onProgress?.((done + share) / runCount) };
  const reference = known ?? referenceOf(model, recording);
  if (!reference) return undefined;

  const results: MethodResult[] = [];
  for (const [index, method] of methods.entries()) {
    const result: MethodResult = { method, chosen: '', ladder: [], coefficients: [] };
    for (const rung of ladders[index]) {
      done++;
      if (rung !== method && (result.ladder.at(-1)?.seconds ?? 0) > LONGEST_RUNG_SECONDS) continue;
      const outcome = solveByPaperMethod(model, rung, recording);
      if (outcome.kind === 'cancelled' || recording.onProgress?.(1) === 'cancel') return undefined;
      const trial = outcome.kind === 'finished' ? trialOf(model, rung, outcome, reference) : outcome.message;
      if (typeof trial !== 'string') result.ladder.push(trial);
      if (rung !== method) continue;
      result.chosen = trial;
      if (outcome.kind === 'finished' && rung.name === 'tau')
        result.coefficients = coefficientHistories(outcome.solution);
    }
    results.push(result);
  }
  const trials = results.flatMap(({ ladder }) => ladder).filter(({ seconds }) => seconds < LONGEST_RUNG_SECONDS);
  const times = timeMethods(
    model,
    trials.map(({ method }) => method),
    {
      cpuSeconds,
      onProgress: (share) => onProgress?.((1 + share) / 2),
    },
  );
  if (!times) return undefined;
  trials.forEach((trial, index) => (trial.seconds = times[index]));
  return { faces: layerFaces(model.layers), depths: reference.map(({ where }) => where), results };
}

function ladderOf(method: PaperMethod, layerCount: number): PaperMethod[] {
  if (method.name === 'tau') {
    const { modes: chosen, quadrature } = method;
    const rungs = MODE_LADDER.filter((modes) => modes !== chosen).map((modes) => ({
      ...method,
      modes,
      quadrature: quadrature && Math.max(2, modes + quadrature - chosen),
    }));
    return [...rungs, method].sort((a, b) => a.modes - b.modes);
  }
  const rungs = COARSENINGS.map((factor) => ({
    ...method,
    cells: Math.round(method.cells / factor),
    stepHours: method.stepHours * factor,
  }));
  return [...rungs.filter(({ cells }) => cells >= 2 * layerCount), method];
}

function trialOf(model: Model, method: PaperMethod, { solution, summary }: Finished, reference: Curve[]): Trial {
  const errors = errorsInU(model, solution, reference);
  const { steps, unknowns, warnings, solveSeconds: seconds } = summary;
  return { method, errors, error: Math.max(...errors), seconds, steps, unknowns, warnings };
}

function referenceOf(model: Model, recording: Recording): Curve[] | undefined {
  const outcome = simulate(model, { ...recording, accuracy: 'fine' });
  if (outcome.kind === 'cancelled') return undefined;
  if (outcome.kind === 'stalled') throw new InputError(`There is no reference to compare with. ${outcome.message}`);
  const { solution } = outcome;
  const frames = framesEvery(solution, model.output.intervalHours);
  const perLayer = Math.ceil(DEPTHS / model.layers.length);
  const inner = model.layers.flatMap(({ thickness }, layer) =>
    Array.from({ length: perLayer }, (_, index) => solution.faces[layer] + (thickness * (index + 1)) / perLayer),
  );
  return [0, ...inner].map((where) => {
    const rh = seriesAt(solution, where, 'rh');
    return { quantity: 'rh', where, values: frames.map((frame) => rh[frame]) };
  });
}
