import { elementName } from '../climate/surface.ts';
import { listOf, upperFirst } from '../core/prose.ts';
import { materialLabel } from '../core/text-units.ts';
import { formatQuantity, formatSignificant } from '../core/units.ts';
import { isShownReversed, nameOf, spanText, valueText } from './input-wording.ts';
import { edgesOf, isSearched, limitOf, roundedLimit, stretchesIn, type Limit } from './limit.ts';
import { limitingCriteria, plottedColumn, titleIn, type Reading } from './reading.ts';
import { ENDINGS, type Ending } from './result.ts';
import { THICKNESS_STEPS, thicknessLayer } from './rounding.ts';
import { kindOf } from './schema.ts';
import type { Stretch } from './search.ts';
import type { Probability } from './statistics.ts';
import { rankingOf, riskOf } from './uncertainty.ts';

export interface StudyAnswer {
  status: 'pass' | 'watch' | 'fail';
  /** The result in one sentence. */
  headline: string;
  /** What stands behind it. May be empty. */
  detail: string;
  /** Both together. */
  sentence: string;
}

/** Each follows "the wall". */
const VERBS: Record<Ending, string> = {
  pass: 'passes',
  watch: 'needs a closer look',
  fail: 'fails',
  'not-applicable': 'is not judged',
  unsolved: 'could not be solved',
};
const MOST_NAMED = 4;
const MOST_STRETCHES = 6;
/** An input that explains less of the variance may lead by chance. */
const CLEAR_LEAD = 0.2;

/** Never "0 %" or "100 %" for what is only close to it. */
export function chanceText(share: number): string {
  const digits = share > 0.99 ? 2 + Math.floor(-Math.log10(Math.max(1 - share, 1e-6)) - 1) : 2;
  return `${formatSignificant(100 * share, digits)} %`;
}

export function intervalText({ low, high }: Probability): string {
  return `${chanceText(low).replace(' %', '')} to ${chanceText(high)}`;
}

export function quotedCriteria(reading: Reading, ids: readonly string[]): string {
  return listOf(ids.map((id) => `“${titleIn(reading, id)}”`));
}

/** It needs at least one result. */
export function studyAnswer(reading: Reading): StudyAnswer {
  const { table, criterion } = reading;
  const { pass, fail, unsolved } = table.tally(criterion);
  const status = pass === table.size ? 'pass' : fail + unsolved === table.size ? 'fail' : 'watch';
  const [finding, ...details] = sentencesOf(reading).filter(Boolean);
  const headline = criterion ? `Judged by ${titleIn(reading, criterion)} alone, ${finding}` : upperFirst(finding);
  return { status, headline, detail: details.join(' '), sentence: [headline, ...details].join(' ') };
}

/** For a reader who judges by one criterion, and must not take its pass for a safe wall. */
export function overallText(reading: Reading): string | undefined {
  if (!reading.criterion) return undefined;
  return `By all criteria together, ${sentencesOf({ ...reading, criterion: undefined })[0]}`;
}

/** The first lacks its capital, so that it can follow the name of the criterion. */
function sentencesOf(reading: Reading): string[] {
  const { study, table } = reading;
  const [{ values = [] }, second] = study.vary;
  if (table.tally().unsolved === table.size) return ['no variant could be solved.'];
  if (kindOf(study) === 'samples') return riskSentences(reading);
  if (isSearched(reading)) return limitSentences(reading);
  const isNumeric = !second && values.every((value) => typeof value === 'number');
  const stretches = isNumeric ? stretchesIn(reading) : [];
  const fewStretches = stretches.length > 1 && stretches.length <= MOST_STRETCHES;
  return [`${theWall(reading)} ${fewStretches ? stretchesText(reading, stretches) : countsText(reading)}.`];
}

const theWall = ({ wall }: Reading): string => `the ${elementName(wall.outside)}`;

const textOf = ({ study, wall, units }: Reading, value: unknown): string =>
  valueText(study.vary[0], value, wall, units);

function stretchesText({ study, wall, units }: Reading, stretches: Stretch[]): string {
  const rising = isShownReversed(study.vary[0], wall, units) ? stretches.toReversed() : stretches;
  const parts = rising
    .slice(0, MOST_STRETCHES)
    .map(({ ending, from, to }) => `${VERBS[ending]} ${spanText(study.vary[0], [from, to], wall, units)}`);
  return listOf(stretches.length > parts.length ? [...parts, 'changes again after that'] : parts);
}

function countsText(reading: Reading): string {
  const { study, plan, table, criterion } = reading;
  const tally = table.tally(criterion);
  const present = ENDINGS.filter((ending) => tally[ending] > 0);
  if (present.length === 1)
    return `${VERBS[present[0]]} in ${table.size === 1 ? 'the one variant' : `all ${table.size} variants`}`;
  const parts = present.map((ending) => {
    if (study.vary.length > 1 || table.size > 3 * MOST_NAMED || tally[ending] > MOST_NAMED)
      return `${VERBS[ending]} in ${tally[ending]} of ${table.size} variants`;
    const alike = table.indices().filter((index) => table.ending(index, criterion) === ending);
    return `${VERBS[ending]} with ${listOf(alike.map((index) => textOf(reading, plan.valuesAt(index)[0])))}`;
  });
  return parts.some((part) => part.includes(' and ')) ? parts.join('; it ') : listOf(parts);
}

function limitSentences(reading: Reading): string[] {
  const stretches = stretchesIn(reading);
  const course = `${upperFirst(theWall(reading))} ${stretchesText(reading, stretches)}.`;
  const passing = stretches.filter(({ ending }) => ending === 'pass');
  if (passing.length === 0) return ['no value in this range passes.', course];
  if (stretches.length === 1) return ['every value in this range passes.', course];

  const limit = limitOf(reading);
  const limiting = limitingCriteria(reading);
  return [
    limit ? limitText(reading, limit) : passingText(reading, passing),
    course,
    limiting.length > 0 ? `The limit is set by ${quotedCriteria(reading, limiting)}.` : '',
    roundingText(reading),
  ];
}

function limitText(reading: Reading, { value, passes, rounded = value }: Limit): string {
  const { study, wall, units } = reading;
  const layer = thicknessLayer(study.vary[0]);
  const named = textOf(reading, rounded);
  const isHighest = (passes === 'at-most') !== isShownReversed(study.vary[0], wall, units);
  if (layer === undefined) return `the ${isHighest ? 'highest' : 'lowest'} value that passes is ${named}.`;
  const material = materialLabel(wall.layers[layer].material, units);
  return `${theWall(reading)} passes with ${isHighest ? 'up to' : 'at least'} ${named} of ${material}.`;
}

/** For a wall that passes only in the middle of the range, or in several parts of it. */
function passingText(reading: Reading, passing: Stretch[]): string {
  const spans = passing.slice(0, MOST_NAMED).map(({ from, to }) => {
    const inner = [roundedLimit(reading, from, 'up') ?? from, roundedLimit(reading, to, 'down') ?? to];
    return spanText(reading.study.vary[0], inner, reading.wall, reading.units);
  });
  return `${theWall(reading)} passes ${listOf(passing.length > spans.length ? [...spans, 'elsewhere'] : spans)}.`;
}

function roundingText(reading: Reading): string {
  const { study, units } = reading;
  if (thicknessLayer(study.vary[0]) === undefined) return '';
  const step = formatQuantity(THICKNESS_STEPS[units], 'thickness', units);
  return edgesOf(reading).every(({ inside, direction }) => roundedLimit(reading, inside.value, direction))
    ? `The answer is rounded to the safe side in steps of ${step}, and the rounded thickness was simulated.`
    : `Where no nearby multiple of ${step} was simulated and passed, the thickness is not rounded.`;
}

function riskSentences(reading: Reading): string[] {
  const { study, wall, table, criterion, units } = reading;
  const risk = riskOf(table, criterion);
  if (!risk) return [];
  const watched = risk.watched > 0 ? `, and needs a closer look in ${chanceText(risk.watched)}` : '';
  const column = plottedColumn(reading);
  const leader = column && study.vary.length > 1 ? rankingOf(reading, column).at(0) : undefined;
  const interval = `95 % confidence: ${intervalText(risk.failing)}`;
  return [
    `${theWall(reading)} fails in ${chanceText(risk.failing.estimate)} of the samples (${interval})${watched}.`,
    column && leader && leader.share >= CLEAR_LEAD
      ? `The input that matters most for ${quotedCriteria(reading, [column.id])}: ${nameOf(study.vary[leader.input], wall, units).label}.`
      : '',
  ];
}
