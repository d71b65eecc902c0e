import { compassPoint } from '../climate/surface.ts';
import { listOf, lowerFirst, upperFirst } from '../core/prose.ts';
import { answerOf, type Answer } from './answer.ts';
import type { Status, Verdict } from './verdict.ts';

/**
 * What the reserve tries. A `fault` can befall any building, so a wall that fails with one is not called safe. The
 * other trials ask about another façade or other occupants, and the answer only mentions them.
 */
export const TRIALS = {
  orientation: { title: 'Worst orientation', condition: 'on the worst side', fault: false },
  'rain-leak': { title: 'Rain leak', condition: 'with a 1\u00a0% rain leak', fault: true },
  'air-leak': { title: 'Air leak', condition: 'with an air leak', fault: true },
  'damp-room': { title: 'Higher indoor humidity', condition: 'with higher indoor humidity', fault: false },
  'wet-start': { title: 'Wet start', condition: 'with a wet start', fault: true },
  shade: { title: 'Shade', condition: 'in the shade', fault: true },
} as const;
export type TrialId = keyof typeof TRIALS;

/** How one trial ended. */
export type TrialOutcome = { id: TrialId; azimuth?: number } & (
  | { kind: 'judged'; answer: Answer; verdicts: readonly Verdict[] }
  /** The wall as drawn has this load already, so its own answer holds. */
  | { kind: 'included'; answer: Answer }
  | { kind: 'untried'; reason: string }
);

/** One trial of the reserve, in words. Plain JSON. */
export interface Trial {
  id: TrialId;
  title: string;
  /** `not-applicable` where it could not be tried. */
  status: Status;
  /** Fits into a sentence: "facing north", "with an air leak". */
  condition: string;
  /** Stands on its own. */
  sentence: string;
}

/** Whether the only doubt is that the wall starts too wet, which a wet start means to do. */
function driesInTime({ answer, verdicts }: { answer: Answer; verdicts: readonly Verdict[] }): boolean {
  const isClear = ({ status, advisory, reason }: Verdict): boolean =>
    advisory || status !== 'watch' || reason === 'dried-out';
  return answer.kind === 'doubtful' && verdicts.some(({ reason }) => reason === 'dried-out') && verdicts.every(isClear);
}

export function trialOf(outcome: TrialOutcome): Trial {
  const { id, azimuth } = outcome;
  const condition = azimuth === undefined ? TRIALS[id].condition : `facing ${compassPoint(azimuth)}`;
  const trial = (status: Status, sentence: string): Trial => ({
    id,
    title: TRIALS[id].title,
    status,
    condition,
    sentence,
  });
  if (outcome.kind === 'untried') return trial('not-applicable', `Not tested ${condition}. ${outcome.reason}`);
  const { status, reason } = outcome.answer;
  if (outcome.kind === 'included') return trial(status, `Already simulated ${condition}.`);
  if (id === 'wet-start' && driesInTime(outcome)) return trial('pass', `${upperFirst(condition)}, it dries in time.`);
  return trial(status, `${upperFirst(condition)}, ${status === 'pass' ? 'it passes.' : lowerFirst(reason)}`);
}

export function failedFaults(trials: readonly Trial[]): Trial[] {
  return trials.filter(({ id, status }) => status === 'fail' && TRIALS[id].fault);
}

/** A wall's answer once its reserve is known. */
export function answerWithReserve(answer: Answer, trials: readonly Trial[]): Answer {
  if (answer.status === 'fail') return answer;
  const failed = trials.filter(({ status }) => status === 'fail');
  const conditions = (some: readonly Trial[]): string =>
    listOf(
      some.map(({ condition }) => condition),
      'or',
    );
  const untried = trials.filter(({ id, status }) => TRIALS[id].fault && status === 'not-applicable');
  const gap = untried.length > 0 ? ` It could not be tested ${conditions(untried)}.` : '';
  if (answer.status === 'pass' && failedFaults(trials).length > 0)
    return answerOf('no-reserve', `It passes as drawn, but fails ${conditions(failed)}.${gap}`);
  return answerOf(
    answer.kind,
    `${answer.reason}${failed.length > 0 ? ` It would fail ${conditions(failed)}.` : ''}${gap}`,
  );
}
