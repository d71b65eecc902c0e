import { asChecked, type DetailAssessment } from '../../assess/detail/assessment.ts';
import type { UnitSystem } from '../../core/units.ts';
import type { DetailSettings } from '../../engine/detail/run.ts';
import { estimateRows, smallFigure, type AccuracyRow } from '../accuracy-text.ts';
import { closeCallSentence, errorStanding, withCloseCalls } from '../uncertainty-text.ts';

const isSteady = ({ yearlyWater }: DetailAssessment): boolean => yearlyWater === null;

/** How large the numerical error is, and what that means for the verdicts. */
export function detailErrorSentence(
  assessment: DetailAssessment,
  settings: DetailSettings,
  units: UnitSystem = 'si',
): string {
  const [{ check }, summary] = [assessment, asChecked(assessment)];
  if (!check) return 'The numerical error was not estimated.';
  if (!isSteady(assessment)) return errorStanding(summary, settings, units)?.sentence ?? '';
  const size = smallFigure(check.coupling_W_mK, 'linearTransmittance', units, 'about ');
  return `The numerical error of L2D and ψ is ${size}. ${closeCallSentence(summary, settings) || 'It cannot change a verdict.'}`;
}

/** Empty without a check. */
export function detailErrorRows(assessment: DetailAssessment, units: UnitSystem = 'si'): AccuracyRow[] {
  const { check, steady } = assessment;
  if (!check) return [];
  const atPlaces = estimateRows(asChecked(assessment), units);
  return [
    ...(isSteady(assessment) ? atPlaces.slice(0, check.temperature_C.place ? 1 : 0) : atPlaces),
    { label: 'L2D and ψ', value: smallFigure(check.coupling_W_mK, 'linearTransmittance', units, '± ') },
    ...(steady.temperatureFactor
      ? [{ label: 'Temperature factor', value: smallFigure(check.temperatureFactor, 'number', units, '± ') }]
      : []),
  ];
}

/** An assessment whose answer and verdicts say what is too close to call. */
export function withDetailCloseCalls(
  assessment: DetailAssessment,
  settings: DetailSettings,
  units?: UnitSystem,
): DetailAssessment {
  return withCloseCalls({ assessment, summary: asChecked(assessment), settings }, units);
}
