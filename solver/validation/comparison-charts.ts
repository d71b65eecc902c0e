import { type Axis, type ChartSpec, DEPTH_AXIS, type LineSeries } from '../core/chart-spec.ts';
import { METHOD_NAMES, type PaperMethod } from '../engine/paper/settings.ts';
import { FOLLOWED_MODES } from './coefficient-history.ts';
import type { Comparison, Trial } from './compare-methods.ts';

const COLOURS: Record<PaperMethod['name'], number> = { tau: 0, 'crank-nicolson': 1, euler: 2 };
/** Solutions are stored to about seven digits, and a logarithmic axis has no place for zero. */
const SMALLEST_ERROR = 1e-9;
const WORST_ERROR: Axis = { label: 'Error ε∞', scale: 'log' };

export function describeSettings(method: PaperMethod): string {
  if (method.name !== 'tau') return `${method.cells} cells, steps of ${method.stepHours} h`;
  return `${method.modes} modes${method.quadrature ? `, ${method.quadrature} points` : ''}`;
}

function line({ name }: PaperMethod, x: number[], errors: number[]): LineSeries {
  const y = errors.map((error) => Math.max(error, SMALLEST_ERROR));
  return { kind: 'line', label: METHOD_NAMES[name], colour: COLOURS[name], x, y };
}

const worstErrors = (trials: Trial[]): number[] => trials.map(({ error }) => error);

export function errorByDepthChart({ depths, faces, results }: Comparison): ChartSpec {
  return {
    title: 'Error through the wall',
    note: 'Root mean square over time',
    x: DEPTH_AXIS,
    y: { label: 'Error ε₂', scale: 'log' },
    series: results.flatMap(({ method, chosen }) =>
      typeof chosen === 'string' ? [] : [line(method, depths, chosen.errors)],
    ),
    marks: faces.slice(1, -1).map((value) => ({ kind: 'line', axis: 'x', value, colour: 'neutral' })),
  };
}

/** The other methods stand as level lines, at the error of their chosen settings. */
export function errorByModesChart({ results }: Comparison): ChartSpec | undefined {
  const tau = results.find(({ method }) => method.name === 'tau');
  if (!tau || tau.ladder.length === 0) return undefined;
  const modes = tau.ladder.map(({ method }) => (method.name === 'tau' ? method.modes : 0));
  const ends = [modes[0], modes[modes.length - 1]];
  const levels = results.flatMap(({ method, chosen }) =>
    method.name === 'tau' || typeof chosen === 'string'
      ? []
      : [{ ...line(method, ends, [chosen.error, chosen.error]), dashed: true }],
  );
  return {
    title: 'Error against modes',
    note: 'At the worst depth',
    x: { label: 'Modes per layer' },
    y: WORST_ERROR,
    series: [{ ...line(tau.method, modes, worstErrors(tau.ladder)), dots: true }, ...levels],
  };
}

export function errorByTimeChart({ results }: Comparison): ChartSpec {
  return {
    title: 'Error against CPU time',
    note: 'Coarse to fine; lower left is better',
    x: { label: 'CPU time', unit: 'ms', scale: 'log' },
    y: WORST_ERROR,
    series: results.map(({ method, ladder }) => ({
      ...line(
        method,
        ladder.map(({ seconds }) => 1000 * seconds),
        worstErrors(ladder),
      ),
      dots: true,
    })),
  };
}

export function coefficientChart(
  { results }: Comparison,
  layer: number,
  which: 'first' | 'last',
): ChartSpec | undefined {
  const histories = results.flatMap(({ coefficients }) => coefficients).filter((history) => history.layer === layer);
  if (histories.length === 0) return undefined;
  const shown = which === 'first' ? histories.slice(0, FOLLOWED_MODES) : histories.slice(-FOLLOWED_MODES);
  return {
    title: 'Coefficients over time',
    x: { label: 'Time', quantity: 'hours' },
    y: { label: 'Coefficient of u' },
    series: shown.map(({ mode, hours, values }) => ({
      kind: 'line',
      label: `a${subscript(mode)}`,
      x: hours,
      y: values,
    })),
  };
}

function subscript(count: number): string {
  return String(count).replace(/\d/g, (digit) => '₀₁₂₃₄₅₆₇₈₉'[Number(digit)]);
}
