import type { Table } from '../../solver/case/input.ts';

/** A table with the column `T`, from rows of time and value. */
export function tableOf(rows: number[][]): Table {
  const column = (index: number) => Float64Array.from(rows, (row) => row[index]);
  return { kind: 'table', names: ['time_h', 'T'], columns: [column(0), column(1)] };
}

export const hoursFrom = (from: number, to: number, step = 1) =>
  Array.from({ length: Math.round((to - from) / step) + 1 }, (_, index) => from + index * step);

/** A logger's file with ISO dates, in real time from `first` on. */
export function loggerText(headings: string, first: string, hours: number[], cells: (hours: number) => unknown[]) {
  const date = (time: number) => new Date(Date.parse(`${first}Z`) + time * 3.6e6).toISOString().slice(0, 16);
  return [`Date,${headings}`, ...hours.map((time) => [date(time).replace('T', ' '), ...cells(time)])].join('\n');
}
