import { lowerFirst } from '../core/prose.ts';
import { inUnits } from '../core/text-units.ts';
import { formatDuration } from '../core/units.ts';
import { isSearched } from './limit.ts';
import { variantNumbers } from './numbering.ts';
import { plottedColumn, settledHours, titleIn, varies, type Reading } from './reading.ts';
import { thicknessLayer } from './rounding.ts';
import { kindOf, variesLength, type Study } from './schema.ts';
import { SCAN_POINTS } from './search.ts';
import { FEWEST_RANKED } from './uncertainty.ts';

const METHODS = {
  sweep: 'Every combination of these values was simulated and assessed.',
  samples:
    'The inputs were sampled independently, by Latin hypercube. A probability is the share of the solved samples that ' +
    'fail, with Wilson’s 95 % confidence interval. It holds only for these distributions.',
  limit: `${SCAN_POINTS} values across the range were simulated, and then more wherever the verdict changed.`,
};

/** How the variants were chosen. */
export function methodText(study: Study): string {
  const method = METHODS[kindOf(study)];
  const rounds = kindOf(study) === 'limit' && thicknessLayer(study.vary[0]) !== undefined;
  return rounds ? `${method} A thickness is given as rounded only if that thickness was itself simulated.` : method;
}

/** How long the variants ran: "3 to 9 years, until moisture settled". */
export function lengthText(reading: Reading): string {
  const { study, wall, table } = reading;
  const hours = settledHours(reading);
  if (!hours) return variesLength(study) ? 'As varied' : formatDuration(wall.durationHours);
  const [shortest, longest] = [hours.from, hours.to].map(formatDuration);
  const range = shortest === longest ? longest : `${shortest.replace(/ years?$/, '')} to ${longest}`;
  if (table.tally('drying').fail > 0 || table.columns().some(({ tooEarly }) => tooEarly > 0))
    return `${range}, and not every variant settled`;
  return hours.to > wall.durationHours ? `${range}, until moisture settled` : range;
}

/** What a reader must know before relying on the answer. */
export function cautionsOf(reading: Reading): string[] {
  const { study, plan, table, criterion, units } = reading;
  const kind = kindOf(study);
  const numbers = variantNumbers(reading);
  const indices = [...numbers.keys()];
  const unsolved = indices.filter((index) => table.ending(index) === 'unsolved');
  const warningsOf = (index: number): string => table.remarks(index).warnings;
  const warned = indices.filter((index) => warningsOf(index) !== '');
  const [rainless, needRain] = [table.answering('safe-without-rain'), table.answering('needs-rain')];
  const tooEarly = table.tooEarly(criterion);
  const solved = table.size - unsolved.length;
  const some = (count: number): string => (count === table.size ? `All ${count}` : `${count} of ${table.size}`);
  const first = (among: number[], key: 'message' | 'warnings'): string =>
    `Variant ${numbers.get(among[0])}: ${inUnits(table.remarks(among[0])[key], units)}`;
  const plotted = plottedColumn(reading);
  const leftOut = kind === 'samples' ? ', and the probabilities leave them out' : '';
  const cautions = [
    kind !== 'limit' && table.size < plan.count && `Only ${table.size} of the ${plan.count} variants have been run.`,
    unsolved.length > 0 &&
      `${unsolved.length} of ${table.size} variants could not be solved${leftOut}. ${first(unsolved, 'message')}`,
    tooEarly > 0 &&
      (settledHours(reading)
        ? `${some(tooEarly)} variants had not settled when their runs ended, so they do not count as passing.`
        : `${some(tooEarly)} variants are too early to tell: they could still fail in later years.`),
    tooEarly === 0 &&
      table.tooEarly() > 0 &&
      `By all criteria together, ${some(table.tooEarly()).toLowerCase()} variants are too early to tell.`,
    plotted?.failsBy !== undefined &&
      `“${titleIn(reading, plotted.id)}” can fail within the limit shown here. It is then decided by: ${lowerFirst(plotted.failsBy)}.`,
    solved > 1 &&
      !table.columns().some(varies) &&
      'All variants give the same results, so the varied input has no effect.',
    kind === 'samples' &&
      solved > 0 &&
      solved < FEWEST_RANKED &&
      `Ranking the inputs needs at least ${FEWEST_RANKED} samples.`,
    rainless > 0 && `${some(rainless)} variants pass without any rain simulated. Driving rain could change that.`,
    needRain > 0 && `${some(needRain)} variants absorb rain, but the weather has no rain data, so they cannot pass.`,
    isSearched(reading) &&
      `The search starts from ${SCAN_POINTS} values, so it can miss a narrow band between two of them.`,
    isSearched(reading) &&
      table.tally(criterion).pass > 0 &&
      'The limit includes no safety margin for leaks or harsher conditions than those simulated.',
    warned.length > 0 &&
      (warned.length === solved && warned.every((index) => warningsOf(index) === warningsOf(warned[0]))
        ? inUnits(warningsOf(warned[0]), units)
        : `${some(warned.length)} variants have warnings. ${first(warned, 'warnings')}`),
  ];
  return cautions.filter((caution) => caution !== false);
}
