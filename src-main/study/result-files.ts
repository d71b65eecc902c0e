import type { CriterionId } from '../../solver/assess/verdict.ts';
import type { Reading } from '../../solver/study/reading.ts';
import { CRITERION_IDS, DEFAULT_SEED, kindOf } from '../../solver/study/schema.ts';
import { thresholdOf } from '../../solver/study/search.ts';
import { answerOf, cautionsOf, isSearched, stretchesIn } from '../../solver/study/sentences.ts';
import { PERCENTILES, rankingOf, riskOf, spreadOf, waterBands } from '../../solver/study/uncertainty.ts';
import { ENGINE_VERSION } from '../../solver/version.ts';

const ROWS_PER_CHUNK = 200;

/** Text that a spreadsheet would take for a formula gets an apostrophe; semicolons and tabs are quoted too. */
function cell(value: unknown): string {
  if (value === null || value === undefined) return '';
  if (typeof value === 'number') return String(value);
  const text = (typeof value === 'string' ? value : JSON.stringify(value))
    .replace(/[\r\n]+/g, ' ')
    .replace(/(^|[;\t])(?=[\s"]*[=+\-@])/g, "$1'");
  return /[",;\t]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

function line(cells: unknown[]): string {
  return `${cells.map(cell).join(',')}\n`;
}

/** `variants.csv`, in pieces. The columns are the same for every shard of a study. */
export function* variantsCsv({ study, plan, table }: Reading): Generator<string> {
  const criteria = CRITERION_IDS.flatMap((id) => [`${id}.status`, `${id}.value`]);
  yield line(['variant', 'status', ...study.vary.map(({ path }) => path), 'answer', ...criteria, 'message', 'warnings']);
  const row = (index: number): string => {
    const answer = table.ending(index);
    const solved = answer !== 'unsolved';
    const verdicts = CRITERION_IDS.flatMap((id) => [solved ? table.ending(index, id) : null, table.value(index, id)]);
    const { message, warnings } = table.remarks(index);
    const start = [index + 1, solved ? 'finished' : 'failed', ...plan.valuesAt(index)];
    return line([...start, solved ? answer : null, ...verdicts, message, warnings]);
  };
  const indices = table.indices();
  for (let from = 0; from < indices.length; from += ROWS_PER_CHUNK)
    yield indices.slice(from, from + ROWS_PER_CHUNK).map(row).join('');
}

/** The content of `summary.json`. */
export function studySummary(reading: Reading, complete: boolean): object {
  const { study, table } = reading;
  const kind = kindOf(study);
  const { unsolved } = table.tally();
  const counts = (criterion?: CriterionId): object => {
    const { pass, watch, fail } = table.tally(criterion);
    return { pass, watch, fail, ...(kind === 'samples' && { failureProbability: riskOf(table, criterion)?.failing }) };
  };
  const criteria = table.columns().map((column) => {
    const { id, valueLabel, limit, advisory } = column;
    const about = { id, valueLabel, limit, advisory, ...counts(id) };
    if (kind !== 'samples') return about;
    const ranking = rankingOf(reading, column).map(({ input, share }) => ({ path: study.vary[input].path, share }));
    return { ...about, percentiles: spreadOf(column) ?? null, ranking };
  });
  const water = waterBands(reading);
  const stretches = isSearched(reading) ? stretchesIn(reading) : undefined;
  return {
    kind,
    complete,
    engineVersion: ENGINE_VERSION,
    accuracy: study.accuracy ?? 'normal',
    finished: table.size - unsolved,
    failed: unsolved,
    answer: table.size > 0 ? answerOf(reading) : null,
    cautions: cautionsOf(reading),
    overall: counts(),
    criteria,
    ...(kind === 'samples' && { seed: study.seed ?? DEFAULT_SEED, percentileShares: PERCENTILES }),
    ...(water && { water: { time_h: water.hours, percentiles_kg_m2: water.bands } }),
    ...(stretches && {
      limit: thresholdOf(stretches) ?? null,
      stretches: stretches.map(({ ending, ...range }) => ({ ...range, status: ending })),
    }),
  };
}
