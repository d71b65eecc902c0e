import { worstFirst, type Verdict } from './verdict.ts';

/** The answer to "is this wall safe?". */
export interface Answer {
  status: 'pass' | 'watch' | 'fail';
  /** A few words: "Not safe". */
  headline: string;
  /** One sentence that stands on its own. */
  sentence: string;
}

export const RAINLESS_HEADLINE = 'Safe without rain';

/** A pass is only as good as its rain: none may only mean that the weather lacks it. */
const SAFE = { trusted: 'Safe in this climate', doubtful: 'Safe if the rain data hold', none: RAINLESS_HEADLINE };
export type RainStanding = keyof typeof SAFE;

function lowerFirst(sentence: string): string {
  return sentence.charAt(0).toLowerCase() + sentence.slice(1);
}

/** The worst of the verdicts that rest on the simulation. Every sentence of theirs opens with an ordinary word. */
export function overallAnswer(verdicts: readonly Verdict[], rain: RainStanding): Answer {
  const deciding = worstFirst(verdicts.filter((verdict) => !verdict.advisory));
  const answer = (status: Answer['status'], headline: string, reason: string): Answer => ({
    status,
    headline,
    sentence: `${headline}: ${lowerFirst(reason)}`,
  });

  const failing = deciding.find((verdict) => verdict.status === 'fail');
  if (failing) return answer('fail', 'Not safe', failing.sentence);
  const watched = deciding.filter((verdict) => verdict.status === 'watch');
  const doubtful = watched.find((verdict) => !verdict.needsLongerRun);
  if (doubtful) return answer('watch', 'Needs a closer look', doubtful.sentence);
  if (watched.length > 0) return answer('watch', 'Too early to tell', watched[0].sentence);

  const missed = verdicts.filter((verdict) => verdict.status === 'fail').map((verdict) => verdict.title);
  const proviso = missed.length > 0 ? `, though it fails on ${missed.join(' and ')}` : '';
  return answer('pass', SAFE[rain], `the simulated wall meets every moisture criterion${proviso}.`);
}
