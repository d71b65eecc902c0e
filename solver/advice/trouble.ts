// What is wrong with a wall, and how badly: the one measure by which experiments and remedies are compared.
import { decidingVerdict } from '../assess/answer.ts';
import type { CriterionId, Measure, Verdict } from '../assess/verdict.ts';
import { sum } from '../core/statistics.ts';

/** How far from its limit a value is harmless, where that is not the limit itself. */
const HARMLESS_SPAN: Partial<Record<CriterionId, number>> = {
  'wood-moisture': 0.08,
  'fibre-moisture': 0.08,
  'wood-decay': 0.2,
  'interior-insulation': 0.2,
  'surface-condensation': 4,
  'temperature-factor': 0.3,
};

/** 0 for a harmless value, 1 at the limit, and more beyond it. */
export function shareOfLimit({ id, value, limit, bound }: Verdict): number {
  if (value === null || limit === null) return 0;
  const beyond = bound === 'at-most' ? value - limit : limit - value;
  return Math.max(0, 1 + beyond / (HARMLESS_SPAN[id] ?? (limit || 1)));
}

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
