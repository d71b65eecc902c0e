import { leadingVerdict } from '../../assess/nearest-limit.ts';
import { worstFirst, type Verdict } from '../../assess/verdict.ts';
import { listOf } from '../../core/prose.ts';
import type { PlaceMark } from './annotations.ts';

/** More would crowd the picture. */
const MOST_MARKS = 5;
/** m: a slice of wood and the joint beside it are one place to a reader. */
const NEAR = 0.012;

export interface WorstPlace extends PlaceMark {
  /** Those that are worst there, the worst first. */
  verdicts: Verdict[];
}

/** Where verdicts do not pass or, if all do, where the one nearest its limit is; and the coldest place of the room side. */
export function worstPlaces(verdicts: readonly Verdict[]): WorstPlace[] {
  const telling = [
    ...worstFirst(verdicts).filter(({ status, advisory }) => !advisory && (status === 'fail' || status === 'watch')),
    leadingVerdict(verdicts),
    verdicts.find(({ id }) => id === 'temperature-factor'),
  ];
  const places: WorstPlace[] = [];
  for (const verdict of new Set(telling)) {
    if (!verdict?.place) continue;
    const { x, y = 0 } = verdict.place;
    const same = places.find(({ spot }) => Math.hypot(spot[0] - x, spot[1] - y) < NEAR);
    if (same) same.verdicts.push(verdict);
    else
      places.push({ spot: [x, y], label: 'abcde'.charAt(places.length), status: verdict.status, verdicts: [verdict] });
  }
  return places.slice(0, MOST_MARKS);
}

/** "(a) Wood moisture and Wood decay; (b) Temperature factor". */
export function placesKey(places: WorstPlace[]): string {
  return places.map(({ label, verdicts }) => `(${label}) ${listOf(verdicts.map(({ title }) => title))}`).join('; ');
}
