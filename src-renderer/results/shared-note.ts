import type { ChartSpec } from '../../solver/core/chart-spec.ts';

const SENTENCE_END = '. ';

/** The sentence with which the notes of several charts open, mostly their place. It is then said once, above them. */
export function sharedNote(charts: ChartSpec[]): string | undefined {
  const [first, ...others] = charts.map(({ note }) => note?.split(SENTENCE_END)[0]);
  return others.includes(first) ? first : undefined;
}

/** What is left of a chart's note once that has been said. */
export function ownNote({ note = '' }: ChartSpec, said?: string): string {
  const [opening, ...rest] = note.split(SENTENCE_END);
  return opening === said ? rest.join(SENTENCE_END) : note;
}
