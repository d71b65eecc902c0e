import { STATUS_LABELS } from '../assess/verdict-text.ts';
import type { CriterionId } from '../assess/verdict.ts';
import type { Case } from '../case/schema.ts';
import { elementName } from '../climate/surface.ts';
import { highestBy } from '../core/statistics.ts';
import type { UnitSystem } from '../core/units.ts';
import { extent } from '../present/chart-axis.ts';
import { criterionTitle } from '../present/criteria-lists.ts';
import { settles } from './length.ts';
import { edgesOf, isSearched } from './limit.ts';
import type { Plan } from './plan.ts';
import type { Ending } from './result.ts';
import type { Study } from './schema.ts';
import type { Column, ResultTable } from './table.ts';

/** A study's results so far, as one reader wants to see them. */
export interface Reading {
  study: Study;
  wall: Case;
  plan: Plan;
  table: ResultTable;
  /** Without it, the overall answer. */
  criterion?: CriterionId;
  units: UnitSystem;
}

export const ENDING_LABELS: Record<Ending, string> = { ...STATUS_LABELS, unsolved: 'Not solved' };

/** A criterion's title for this wall, roof or floor. */
export function titleIn({ wall }: Reading, id: string): string {
  return criterionTitle(id, elementName(wall.outside));
}

/** The shortest and the longest run [h], if the variants ran until moisture settled. Those of release 1.0.0 never did. */
export function settledHours({ study, wall, table }: Reading): ReturnType<typeof extent> {
  return settles(wall, study) ? extent([table.hours]) : undefined;
}

/** Whether a criterion's value differs between any two variants. */
export function varies({ values }: Column): boolean {
  const range = extent([values]);
  return range !== undefined && range.to > range.from;
}

/** The criteria that keep any of these variants from passing overall. */
export function criteriaAgainst(table: ResultTable, indices: readonly number[]): string[] {
  const decides = ({ id, advisory }: Column, index: number): boolean => {
    const [overall, own] = [table.ending(index), table.ending(index, id)];
    // Of the advisory criteria, only this one can raise a doubt.
    if (advisory) return id === 'mould-ashrae' && own === 'fail' && overall === 'watch';
    return own === overall && (own === 'fail' || own === 'watch');
  };
  return table.columns().flatMap((column) => (indices.some((index) => decides(column, index)) ? column.id : []));
}

/** Of a finished search by the overall answer: the criteria that the first values beyond a limit do not meet. */
export function limitingCriteria(reading: Reading): string[] {
  if (reading.criterion || !isSearched(reading)) return [];
  const beyond = edgesOf(reading).map(({ outside }) => outside.index);
  return criteriaAgainst(reading.table, beyond);
}

/** The criterion whose value the charts show. For the overall answer it is the one that does most to decide it. */
export function plottedColumn(reading: Reading): Column | undefined {
  const { table, criterion } = reading;
  const columns = table.columns().filter(({ values }) => extent([values]));
  if (criterion) return columns.find(({ id }) => id === criterion);
  const limiting = limitingCriteria(reading);
  const deciding = columns
    .filter(({ id, advisory }) => !advisory || limiting.includes(id))
    .map((column) => ({ column, ...table.tally(column.id) }));
  return highestBy(
    deciding,
    ({ column }) => Number(limiting.includes(column.id)),
    ({ fail }) => Number(fail > 0),
    // It tells the variants apart.
    ({ pass, watch, fail }) => Number([pass, watch, fail].filter((count) => count > 0).length > 1),
    ({ watch, fail }) => fail + watch / 2,
    ({ column }) => Number(varies(column)),
    // Among criteria that always pass, mould is the one that designers look at first.
    ({ column }) => Number(varies(column) && column.id === 'mould'),
  )?.column;
}
