// What is wrong with a wall, and how badly: the one measure by which experiments and remedies are compared.
import { decidingVerdict } from '../assess/answer.ts';
import { shareOfLimit } from '../assess/nearest-limit.ts';
import type { CriterionId, Measure, Verdict } from '../assess/verdict.ts';
import { sum } from '../core/statistics.ts';

/** The deciding verdict first, then the others that are as bad. None for a wall that passes. */
export function troubleIn(verdicts: readonly Verdict[]): Verdict[] {
  const deciding = decidingVerdict(verdicts);
  if (!deciding) return [];
  const worst = deciding.advisory ? 'watch' : deciding.status;
  return [deciding, ...verdicts.filter((other) => other !== deciding && !other.advisory && other.status === worst)];
}

/** What became of each of the `trouble` among another run's `verdicts`. */
export function counterparts(trouble: readonly Verdict[], verdicts: readonly Verdict[]): Verdict[] {
  return trouble.flatMap(({ id }) => verdicts.find((verdict) => verdict.id === id) ?? []);
}

/** The logarithm keeps a value without a ceiling, such as condensate, from drowning the mould index. */
export function severity(verdicts: readonly Verdict[]): number {
  return sum(verdicts.map((verdict) => Math.log1p(shareOfLimit(verdict))));
}

/** One criterion's value in the wall as drawn and after a change. Null after it if the criterion no longer applies. */
export interface FigureChange {
  id: CriterionId;
  measure: Measure;
  before: number | null;
  after: number | null;
}

export function figureChange(before: Verdict, verdicts: readonly Verdict[]): FigureChange {
  const { id, measure } = before;
  return { id, measure, before: before.value, after: counterparts([before], verdicts).at(0)?.value ?? null };
}
