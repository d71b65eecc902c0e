import { hasFraming } from '../case/steady/u-value.ts';
import { MONTH_NAMES } from '../core/calendar.ts';
import { type Axis, type ChartSpec, DEPTH_AXIS, type Mark, type Series } from '../core/chart-spec.ts';
import { HOURS_PER_YEAR } from '../core/constants.ts';
import { formatSignificant } from '../core/units.ts';
import type { ThermalFigures } from './assess.ts';
import type { YearlyWater } from './drying.ts';
import type { GlaserMonthly } from './steady/glaser-monthly.ts';
import type { GlaserNode, GlaserProfile } from './steady/glaser.ts';
import type { SimulatedMonth } from './steady/simulated-months.ts';

const PRESSURE: Axis = { label: 'Vapour pressure', quantity: 'vapourPressure', min: 0 };

function pressureLines(
  x: number[],
  { saturation, pressure }: Pick<GlaserProfile, 'saturation' | 'pressure'>,
): Series[] {
  return [
    { kind: 'line', label: 'Saturation', x, y: saturation, colour: 'temperature', dashed: true },
    { kind: 'line', label: 'Vapour pressure', x, y: pressure, colour: 'water' },
  ];
}

const interfaceMarks = (positions: number[]): Mark[] =>
  positions.map((value) => ({ kind: 'line', axis: 'x', value, colour: 'neutral' }));

/** Glaser's diagram: over s_d, where the vapour pressure runs straight, or over depth, to set beside a simulation. */
export function glaserChart(
  title: string,
  nodes: GlaserNode[],
  profile: GlaserProfile,
  over: 'sd' | 'x' = 'sd',
): ChartSpec {
  const x = nodes.map((node) => node[over]);
  const wet = [...nodes.keys()].filter((node) => profile.rates[node] > 0);
  const points = { x: wet.map((node) => x[node]), y: wet.map((node) => profile.pressure[node]) };
  const condensing: Series[] =
    wet.length > 0 ? [{ kind: 'points', label: 'Condensation', ...points, colour: 'ink', radius: 4 }] : [];
  return {
    title,
    x: {
      ...(over === 'x' ? DEPTH_AXIS : { label: 'Vapour resistance from outside', quantity: 'sdSum' }),
      min: 0,
      max: x.at(-1),
    },
    y: PRESSURE,
    series: [...pressureLines(x, profile), ...condensing],
    marks: interfaceMarks(x.filter((_, node) => nodes[node].outer !== nodes[node].inner)),
  };
}

/** The simulation's counterpart of Glaser's diagram. `faces` are those of the layers, m. */
export function simulatedPressureChart(month: SimulatedMonth, faces: number[]): ChartSpec {
  return {
    title: `Simulation, mean of ${MONTH_NAMES[month.month]}`,
    x: { ...DEPTH_AXIS, min: 0, max: faces.at(-1) },
    y: PRESSURE,
    series: pressureLines(month.x, month),
    marks: interfaceMarks(faces.slice(1, -1)),
  };
}

/** Glaser's condensate at each month's end, against the simulated wall's water above its driest month. */
export function glaserYearChart({ months }: GlaserMonthly, simulated: SimulatedMonth[]): ChartSpec {
  const x = [...months.keys()];
  const driest = Math.min(...simulated.map(({ water }) => water));
  const held = months.map(({ month }) => simulated.find((each) => each.month === month)?.water);
  return {
    title: 'Water at the end of each month',
    x: { label: 'Month', categories: months.map(({ month }) => MONTH_NAMES[month]) },
    y: { label: 'Water', quantity: 'massPerArea', min: 0 },
    series: [
      { kind: 'bars', label: 'Condensate by ISO 13788', x, y: months.map(({ stored }) => stored), colour: 'water' },
      {
        kind: 'line',
        label: 'Simulated water above the driest month',
        x,
        y: held.map((water) => (water === undefined ? null : water - driest)),
        colour: 'ink',
        dots: true,
      },
    ],
  };
}

export function transientUValueChart({ monthly, uValue }: ThermalFigures): ChartSpec {
  const x = [...MONTH_NAMES.keys()];
  const y = x.map((month) => monthly.find((each) => each.month === month)?.value ?? null);
  return {
    title: 'Transient U-value by month',
    note: 'Mild months are left out',
    x: { label: 'Month', categories: MONTH_NAMES },
    y: { label: 'U-value', quantity: 'transmittance', include: [0, 1.1 * uValue.betweenStuds] },
    series: [
      { kind: 'bars', label: 'Simulated', x, y, colour: 'water' },
      {
        kind: 'line',
        label: `Steady${hasFraming(uValue) ? ', between the studs' : uValue.corrections?.length ? ', of the plain layers' : ''}`,
        x,
        y: x.map(() => uValue.betweenStuds),
        colour: 'ink',
        dashed: true,
      },
    ],
  };
}

/** `names` are those of the layers, outside first. */
export function yearlyWaterChart({ hours, layers }: YearlyWater, names: string[]): ChartSpec {
  const x = [...hours.keys()];
  const categories = hours.map((hour) => formatSignificant(hour / HOURS_PER_YEAR));
  return {
    title: 'Water on the same day of each year',
    x: { label: 'Years from the start', categories },
    y: { label: 'Water', quantity: 'massPerArea', min: 0 },
    series: names.map((name, layer) => ({
      kind: 'line',
      label: `${layer + 1} ${name}`,
      x,
      y: layers.map((year) => year[layer]),
      dots: true,
    })),
  };
}
