import type { Answer } from '../answer.ts';
import type { YearlyWater } from '../drying.ts';
import type { AccuracyCheck, CheckedSummary } from '../uncertainty.ts';
import type { SimulatedId, Verdict } from '../verdict.ts';
import type { SteadyFigures } from './steady-figures.ts';
import type { Trace } from './traces.ts';

/** All that is concluded from one run of a detail. Plain JSON. */
export interface DetailAssessment {
  answer: Answer;
  /** One for each of `CRITERIA`, in that order. A place has `x`, `y`, and its region as `layer`. */
  verdicts: Verdict[];
  steady: SteadyFigures;
  /** For the charts of the verdicts. Empty for a steady detail. */
  traces: Partial<Record<SimulatedId, Trace>>;
  /** For each region, per m² of its face. Null for a steady detail. */
  yearlyWater: YearlyWater | null;
  /** What the verdicts take for granted, as sentences. */
  assumptions: string[];
  /** Once it has been held against a finer run. `coupling_W_mK` is the largest difference in L2D, and so in ψ. */
  check?: AccuracyCheck & { coupling_W_mK: number; temperatureFactor: number };
}

/** The check in the shape of a wall's, for the code that words it. */
export function asChecked({ check }: Pick<DetailAssessment, 'check'>): CheckedSummary {
  if (!check) return {};
  const { temperature_C, rh, water_kg_m2 } = check;
  return {
    estimatedError: { temperature_C: temperature_C.error, rh: rh.error, water_kg_m2: water_kg_m2.error, check },
  };
}
