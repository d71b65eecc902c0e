import { csvRow, oneLine, type SheetCell } from '../../solver/core/spreadsheet.ts';
import { inCriteriaOrder } from '../../solver/present/criteria-lists.ts';
import { studyAnswer } from '../../solver/study/answer.ts';
import { isSearched, limitOf, stretchesIn } from '../../solver/study/limit.ts';
import { variantNumbers } from '../../solver/study/numbering.ts';
import { settledHours, type Reading } from '../../solver/study/reading.ts';
import { CRITERION_IDS, DEFAULT_SEED, kindOf } from '../../solver/study/schema.ts';
import { cautionsOf } from '../../solver/study/sentences.ts';
import { PERCENTILES, rankingOf, riskOf, spreadOf, waterBands } from '../../solver/study/uncertainty.ts';
import { CURRENT_VERSIONS } from '../store/versions.ts';

const CHUNK_LENGTH = 2 ** 16;

/**
 * The variants in SI, headings first. The columns are the same for every shard of a study. A criterion that the study's
 * rules lacked has no status.
 */
export function* variantsTable(reading: Reading): Generator<SheetCell[]> {
  const { study, plan, table } = reading;
  const ids = inCriteriaOrder([...CRITERION_IDS, ...table.assessed]);
  const criteria = ids.flatMap((id) => [`${id}.status`, `${id}.value`]);
  const paths = study.vary.map(({ path }) => path);
  yield ['variant', 'status', ...paths, 'answer', ...criteria, 'message', 'warnings', 'years'];
  for (const [index, number] of variantNumbers(reading)) {
    const solved = table.ending(index) !== 'unsolved';
    const ending = (id?: string): SheetCell =>
      solved && (id === undefined || table.assessed.has(id)) ? (table.ending(index, id) ?? null) : null;
    const values = plan
      .valuesAt(index)
      .map((value) => (typeof value === 'number' || typeof value === 'string' ? value : JSON.stringify(value)));
    const verdicts = ids.flatMap((id) => [ending(id), table.value(index, id)]);
    const { message, warnings } = table.remarks(index);
    yield [
      number,
      solved ? 'finished' : 'failed',
      ...values,
      ending(),
      ...verdicts,
      message,
      warnings,
      table.years(index),
    ];
  }
}

/** `variants.csv`, in pieces. */
export function* variantsCsv(reading: Reading): Generator<string> {
  let chunk = '';
  for (const row of variantsTable(reading)) {
    chunk += `${csvRow(row.map((cell) => (typeof cell === 'string' ? oneLine(cell) : cell)))}\n`;
    if (chunk.length < CHUNK_LENGTH) continue;
    yield chunk;
    chunk = '';
  }
  yield chunk;
}

/** The content of `summary.json`. */
export function studySummary(reading: Reading, complete: boolean): object {
  const { study, table } = reading;
  const kind = kindOf(study);
  const { unsolved } = table.tally();
  const counts = (criterion?: string): object => {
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
    ...CURRENT_VERSIONS,
    accuracy: study.accuracy ?? 'normal',
    untilSettled: settledHours(reading) !== undefined,
    finished: table.size - unsolved,
    failed: unsolved,
    answer: table.size > 0 ? studyAnswer(reading).sentence : null,
    cautions: cautionsOf(reading),
    overall: counts(),
    criteria,
    ...(kind === 'samples' && { seed: study.seed ?? DEFAULT_SEED, percentileShares: PERCENTILES }),
    ...(water && { water: { time_h: water.hours, percentiles_kg_m2: water.bands } }),
    ...(stretches && {
      limit: limitOf(reading) ?? null,
      stretches: stretches.map(({ ending, ...range }) => ({ ...range, status: ending })),
    }),
  };
}
