// Names runs by what sets them apart.
import type { UnitSystem } from '../core/units.ts';
import { caseDifferences, type Difference, type RunInputs } from './case-diff.ts';
import { comparisonNames } from './chart-compare.ts';

/** More would not fit into a legend. */
const MOST_PHRASES = 2;
/** Two lines in the list of runs. */
const MOST_LETTERS = 40;
/** The names that Dewline gives by itself, which say nothing about a run. */
const NUMBERED = /^(Run \d+|Automatic run)(, \w+)*$/;

/** The runs of a comparison go by A, B, C and so on. */
export function letterOf(index: number): string {
  return String.fromCharCode('A'.charCodeAt(0) + index);
}

/** "Wool 100 mm" names the material too, so "Wool" is left out beside it. */
function phrasesOf(differences: Difference[], run: number): string[] {
  const phrases = differences.map(({ cells }) => cells[run].phrase).filter((phrase) => phrase !== '');
  return [...new Set(phrases)].filter((phrase) => !phrases.some((other) => other.startsWith(`${phrase} `)));
}

/** What a run has that the one before it had not: "Wool 200 mm; without Foil". Empty if their inputs are the same. */
export function describeChange(before: RunInputs, after: RunInputs, units?: UnitSystem): string {
  const phrases = phrasesOf(caseDifferences([before, after], units), 1);
  const shown = phrases.slice(0, MOST_PHRASES).join('').length > MOST_LETTERS ? 1 : MOST_PHRASES;
  const more = phrases.length - shown;
  return [...phrases.slice(0, shown), ...(more > 0 ? [`${more} more`] : [])].join('; ');
}

/**
 * "A: Wool 100 mm", "B: Wool 200 mm". Runs go by their names instead if the user has named them all, or if they differ
 * in too much to say it briefly. `differences` are those between all of them.
 */
export function runLabels(runs: { name: string; wallName: string }[], differences: Difference[]): string[] {
  const phrases = runs.map((_, run) => phrasesOf(differences, run));
  const changes = phrases.map((list) => list.join('; '));
  const tells =
    new Set(changes).size === runs.length && phrases.every(({ length }) => length > 0 && length <= MOST_PHRASES);
  const named =
    runs.every(({ name }) => !NUMBERED.test(name)) && new Set(runs.map(({ name }) => name)).size === runs.length;
  const walls = runs.map(({ wallName }) => wallName);
  const names = !named && new Set(walls).size === runs.length ? walls : comparisonNames(runs);
  return (tells && !named ? changes : names).map((label, run) => `${letterOf(run)}: ${label}`);
}
