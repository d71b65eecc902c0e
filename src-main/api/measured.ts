import type { LoggerPeriod } from '../../solver/case/logger-edits.ts';
import type { ChartSpec } from '../../solver/core/chart-spec.ts';
import { counted } from '../../solver/core/prose.ts';
import { formatQuantity } from '../../solver/core/units.ts';
import { measuredChart } from '../../solver/present/chart-measured.ts';
import { describeDepth, type ChartOptions, type SolvedRun } from '../../solver/present/chart-run.ts';
import { messageOnScreen } from '../../solver/present/input-messages.ts';
import { measurementFit } from '../../solver/present/measurement-fit.ts';
import { errorsText, fitNotes, fitWarnings, measurementLabel } from '../../solver/present/measurement-text.ts';

/** What the window shows of one measurement. */
export interface MeasuredView {
  /** Of all the measurements, and the number of this one among them. */
  labels: string[];
  index: number;
  /** None, if it cannot be compared. */
  charts: ChartSpec[];
  /** Bias and RMS error, and what is left of the chart's note beside them. */
  errors?: string;
  place?: string;
  warnings: string[];
  notes: string[];
  /** Why it cannot, and the period over which a run would meet the readings. */
  problem?: string;
  period?: LoggerPeriod;
}

export function measuredView(run: SolvedRun, asked: number, options: ChartOptions): MeasuredView {
  const { units = 'si' } = options;
  const labels = (run.input.case.measurements ?? []).map((measurement) => {
    const { depth } = measurement;
    return (
      measurementLabel(measurement) + (depth === undefined ? '' : ` at ${formatQuantity(depth, 'thickness', units)}`)
    );
  });
  const index = Math.min(asked, labels.length - 1);
  const view = { labels, index, charts: [], warnings: [], notes: [] };
  if (index < 0) return view;
  const fit = measurementFit(run, index);
  if (fit.kind === 'none') return { ...view, problem: messageOnScreen(fit.reason, units), period: fit.period };
  return {
    ...view,
    charts: [measuredChart(run, fit, options)],
    errors: errorsText(fit, units),
    place: `${describeDepth(run, fit.depth, units)}. ${counted(fit.hours.length, 'reading')}`,
    warnings: fitWarnings(fit, units),
    notes: fitNotes(fit),
  };
}
