import { compileFormula } from '../../solver/core/formula.ts';
import { unlessRefused } from '../../solver/core/input-error.ts';
import { clamp, significant } from '../../solver/core/statistics.ts';
import type { SignalSpec } from '../../solver/core/value-schema.ts';

/** Not a number for a column of a file, which the window does not have, or for a formula that cannot be read. */
function firstValue(value: SignalSpec, variable: string): number {
  if (typeof value === 'number') return value;
  if (typeof value === 'object') return 'points' in value ? value.points[0][1] : NaN;
  const formula = unlessRefused(() => compileFormula(value, [variable], 'It'));
  return formula ? significant(formula.evaluate([0]), 6) : NaN;
}

/** The number that a value keeps when it is given in another form: its first, or else the field's default. */
export function startOfSignal(
  value: SignalSpec | undefined,
  variable: string,
  { fallback = 0, min = -Infinity, max = Infinity }: { fallback?: number; min?: number; max?: number },
): number {
  const first = value === undefined ? NaN : firstValue(value, variable);
  return clamp(Number.isFinite(first) ? first : fallback, min, max);
}
