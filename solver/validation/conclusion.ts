import { listOf } from '../core/prose.ts';
import { significant } from '../core/statistics.ts';
import { formatSignificant } from '../core/units.ts';
import { METHOD_NAMES, U_PER_RH } from '../engine/paper/settings.ts';
import type { MethodResult, Trial } from './compare-methods.ts';

/** Measured times that are closer than this ratio may change places from one comparison to the next. */
const CLEAR_RATIO = 1.3;

const timeOf = ({ seconds }: Trial): string => `${formatSignificant(1000 * seconds, 2)} ms`;

/** Rounded up, since it is given as a bound. */
function errorText(errorInU: number): string {
  const percent = Math.max((100 * errorInU) / U_PER_RH, 1e-4);
  const grain = 10 ** (Math.floor(Math.log10(percent)) - 1);
  return `${formatSignificant(Math.ceil(significant(percent / grain, 12)) * grain, 2)} % RH`;
}

/**
 * What a comparison shows, in one sentence. Times mean little at unequal errors, so it takes the largest error of the
 * chosen settings, and for each method the fastest of its runs that is at least that accurate.
 */
export function conclusionOf(results: readonly MethodResult[]): string {
  const solved = results.flatMap(({ chosen, ladder }) => (typeof chosen === 'string' ? [] : { chosen, ladder }));
  const stopped = results.flatMap(({ method, chosen }) =>
    typeof chosen === 'string' ? METHOD_NAMES[method.name] : [],
  );
  if (solved.length === 0) return 'No method could solve this case at these settings.';
  const ending = stopped.length > 0 ? `; ${listOf(stopped)} could not solve it.` : '.';

  const target = Math.max(...solved.map(({ chosen }) => chosen.error));
  const [fastest, ...others] = solved
    .map(({ chosen, ladder }) =>
      ladder
        .filter(({ error }) => error <= target)
        .reduce((best, each) => (each.seconds < best.seconds ? each : best), chosen),
    )
    .sort((a, b) => a.seconds - b.seconds);
  /** The table gives the times of the chosen settings, so any others are named. */
  const nameOf = (trial: Trial): string => {
    const { method } = trial;
    const settings = method.name === 'tau' ? `${method.modes} modes` : `${method.cells} cells`;
    const isChosen = solved.some(({ chosen }) => chosen === trial);
    return `${METHOD_NAMES[method.name]}${isChosen ? '' : ` (${settings})`}`;
  };
  const accuracy = `to within ${errorText(target)}`;
  if (others.length === 0) return `${nameOf(fastest)} solves this case ${accuracy} in ${timeOf(fastest)}${ending}`;

  const level = [fastest, ...others.filter(({ seconds }) => seconds < CLEAR_RATIO * fastest.seconds)];
  const slower = others.slice(level.length - 1).map((trial) => `${timeOf(trial)} for ${nameOf(trial)}`);
  const lead = `${listOf(level.map(nameOf))} ${level.length > 1 ? 'are about equally fast' : 'is the fastest'}`;
  const times = listOf(level.map(timeOf)) + (slower.length > 0 ? `, against ${listOf(slower)}` : '');
  return `${lead} at solving this case ${accuracy}: ${times}${ending}`;
}
