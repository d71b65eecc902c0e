import { lowerFirst } from '../core/prose.ts';
import type { RainStanding } from './rain-standing.ts';
import type { ElementWord, Verdict } from './verdict.ts';

/** The answers that a wall can get, worst first. */
export const ANSWERS = {
  unsafe: { status: 'fail', headline: 'Not safe' },
  'needs-rain': { status: 'watch', headline: 'Rain data needed' },
  'too-early': { status: 'watch', headline: 'Too early to tell' },
  doubtful: { status: 'watch', headline: 'Needs a closer look' },
  'no-reserve': { status: 'watch', headline: 'Safe only without faults' },
  safe: { status: 'pass', headline: 'Safe in this climate' },
  'safe-if-rain-holds': { status: 'pass', headline: 'Passes, but check the rain data' },
  'safe-without-rain': { status: 'pass', headline: 'Safe without rain' },
  /** Only for a steady detail. */
  'surface-passes': { status: 'pass', headline: 'Surface warm enough' },
} as const;
export type AnswerKind = keyof typeof ANSWERS;

/** The answer to "is this wall safe?". */
export interface Answer {
  kind: AnswerKind;
  status: 'pass' | 'watch' | 'fail';
  /** A few words: "Not safe". */
  headline: string;
  /** A sentence or two to stand under the headline. */
  reason: string;
  /** Both together. */
  sentence: string;
}

const SAFE = { trusted: 'safe', doubtful: 'safe-if-rain-holds', none: 'safe-without-rain' } as const;

/** `reason` opens with an ordinary word, so it may lose its capital. */
export function answerOf(kind: AnswerKind, reason: string): Answer {
  const { status, headline } = ANSWERS[kind];
  return { kind, status, headline, reason, sentence: `${headline}: ${lowerFirst(reason)}` };
}

/** Whether the run, or its reserve, shows something that has a cause and may have a remedy. */
export function needsAdvice({ kind }: Pick<Answer, 'kind'>): boolean {
  return kind === 'unsafe' || kind === 'doubtful' || kind === 'no-reserve';
}

/** The verdict that keeps a wall from being called safe, if any does. */
export function decidingVerdict(verdicts: readonly Verdict[]): Verdict | undefined {
  const counted = verdicts.filter((verdict) => !verdict.advisory);
  return (
    counted.find(({ status }) => status === 'fail') ??
    verdicts.find(({ needsLongerRun }) => needsLongerRun) ??
    verdicts.find(({ id, status }) => id === 'mould-ashrae' && status === 'fail') ??
    counted.find(({ status }) => status === 'watch')
  );
}

/** The worst of the verdicts that rest on the simulation. */
export function overallAnswer(verdicts: readonly Verdict[], rain: RainStanding, element: ElementWord = 'wall'): Answer {
  const deciding = decidingVerdict(verdicts);
  if (deciding?.status === 'fail' && !deciding.advisory) return answerOf('unsafe', deciding.sentence);
  if (rain === 'missing')
    return answerOf('needs-rain', `This ${element} absorbs rain, but the weather has no driving-rain data.`);
  if (deciding?.needsLongerRun) return answerOf('too-early', deciding.sentence);
  // The two mould indices differ mainly in how fast mould recedes, which is uncertain. One alone condemns no wall.
  if (deciding?.advisory)
    return answerOf(
      'doubtful',
      `By ASHRAE 160, ${lowerFirst(deciding.sentence)} The less strict Finnish model does not fail it.`,
    );
  if (deciding) return answerOf('doubtful', deciding.sentence);

  const failed = verdicts.filter(({ status }) => status === 'fail').map(({ id }) => id);
  const sentences = [
    `The ${element} passes the simulation.`,
    rain === 'none' && 'Rain was not included.',
    failed.some((id) => id !== 'u-value') && 'The simpler Glaser check fails.',
    failed.includes('u-value') && 'The U-value is above its limit.',
  ];
  return answerOf(SAFE[rain], sentences.filter(Boolean).join(' '));
}
