import { checkOf } from '../../solver/assess/uncertainty.ts';
import type { UnitSystem } from '../../solver/core/units.ts';
import type { RunSettings } from '../../solver/engine/run-settings.ts';
import { WATER_BALANCE_LIMIT } from '../../solver/present/accuracy-text.ts';
import { errorStanding } from '../../solver/present/uncertainty-text.ts';
import type { Summary } from '../../solver/solution/outcome.ts';
import type { Tone } from '../ui/tone.ts';

export interface AccuracyState {
  tone: Tone;
  sentence: string;
  /** A finer run is called for. */
  refine: boolean;
}

/** What to tell about a run's accuracy. `failure` is why no estimate could be made. */
export function accuracyState(
  { summary, settings, preview }: { summary: Summary; settings: RunSettings; preview: boolean },
  { failure, isRefining, units }: { failure?: string; isRefining?: boolean; units?: UnitSystem } = {},
): AccuracyState {
  if (preview)
    return {
      tone: 'neutral',
      sentence: 'A preview at draft accuracy. The numerical error is estimated after the full run.',
      refine: false,
    };
  if (!(Math.abs(summary.waterImbalance_kg_m2) <= WATER_BALANCE_LIMIT)) {
    return {
      tone: 'watch',
      sentence: 'The water balance does not close: refine the run before you rely on it.',
      refine: true,
    };
  }
  const error = errorStanding(summary, settings, units);
  if (!error) {
    return {
      tone: failure ? 'watch' : 'neutral',
      sentence: failure ?? 'Estimating the numerical error…',
      refine: false,
    };
  }
  const { sentence, isDoubtful } = error;
  if (isDoubtful)
    return { tone: 'watch', sentence: isRefining ? `${sentence} Refining the run…` : sentence, refine: !isRefining };
  return { tone: checkOf(summary) ? 'pass' : 'neutral', sentence, refine: false };
}
