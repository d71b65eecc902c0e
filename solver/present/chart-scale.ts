import type { Scale } from 'chart.js';
import type { Axis, ChartSpec, Range, Series } from '../core/chart-spec.ts';
import { CHART_INK } from '../core/palette.ts';
import { significant } from '../core/statistics.ts';
import { axisView, extent } from './chart-axis.ts';
import type { ChartLook, Configuration } from './chart-config.ts';
import { dateTicks } from './date-ticks.ts';

type AxisId = 'x' | 'y' | 'y2';
type ScaleOptions = NonNullable<NonNullable<Configuration['options']>['scales']>[string];

/** Room for one label on the x axis and on a y axis, in font sizes. */
const TICK_ROOM = { x: 7, y: 2.6 };
/** In font sizes too. */
export const LEAST_AXIS_WIDTH = 4.5;
export const LETTER_WIDTH = 0.58;
/** With room for fewer letters, the names of categories slant instead of breaking. */
const FEWEST_LETTERS = 8;

/** One axis as Chart.js options. */
export function scaleOptions(
  id: AxisId,
  axis: Axis,
  spec: ChartSpec,
  look: ChartLook,
  font: { family: string; size: number },
): ScaleOptions {
  const ink = CHART_INK[look.theme];
  const view = axisView(axis, look.units);
  const { from, to } = bounds(id, axis, spec, look);
  const included = (axis.include ?? []).map(view.show);
  const hasBars = spec.series.some((series) => series.kind === 'bars' && (series.horizontal ? 'y' : 'x') === id);
  const room = font.size * (id === 'x' ? TICK_ROOM.x : TICK_ROOM.y);
  const mostTicks = ({ chart }: Scale): number => Math.max(2, (id === 'x' ? chart.width - 60 : chart.height) / room);
  const common = {
    axis: id === 'x' ? 'x' : 'y',
    position: ({ x: 'bottom', y: 'left', y2: 'right' } as const)[id],
    min: from === undefined ? undefined : view.show(from),
    max: to === undefined ? undefined : view.show(to),
    ...(included.length > 0 && { suggestedMin: Math.min(...included), suggestedMax: Math.max(...included) }),
    reverse: axis.reverse ?? false,
    offset: hasBars && !axis.categories && axis.scale !== 'date',
    title: {
      display: view.title !== '' && axis.scale !== 'date',
      text: view.title,
      color: ink.muted,
      font,
      padding: 2,
    },
    grid: { color: ink.grid, drawOnChartArea: id !== 'y2' && !axis.categories, tickLength: 4, offset: false },
    border: { color: ink.grid },
    // Chart.js widens the range around a constant series, which would show more than saturation.
    afterDataLimits: (scale: Scale): void => {
      if (axis.quantity === 'rh' && scale.min < view.show(1)) scale.max = Math.min(scale.max, view.show(1));
    },
    // Charts above each other line up if their axes are equally wide.
    afterFit: (fitted: Scale): void => {
      if (id !== 'x') fitted.width = Math.max(fitted.width, LEAST_AXIS_WIDTH * font.size);
    },
  } as const;
  const ticks = { color: ink.muted, font, maxRotation: 0, includeBounds: false, autoSkipPadding: 8 };

  if (axis.scale === 'log') {
    const afterBuildTicks = (built: Scale): void => {
      if (built.max > 5 * built.min)
        built.ticks = logTicks(built.min, built.max, mostTicks(built)).map((value) => ({ value }));
    };
    return { ...common, type: 'logarithmic', afterBuildTicks, ticks: { ...ticks, callback: tickText } };
  }
  if (axis.scale !== 'date' && !axis.categories) {
    // Left to itself, Chart.js drops every other tick from the first on, which may lose zero.
    const afterBuildTicks = (built: Scale): void => {
      if (id === 'x' || built.ticks.length < 5 || built.ticks.length <= mostTicks(built)) return;
      const step = built.ticks[1].value - built.ticks[0].value;
      built.ticks = built.ticks.filter(({ value }) => Math.round(value / step) % 2 === 0);
    };
    return {
      ...common,
      type: 'linear',
      afterBuildTicks,
      ticks: { ...ticks, autoSkip: id === 'x', callback: tickText },
    };
  }
  let labels = new Map(axis.categories?.map((name, index) => [index, name]));
  const afterBuildTicks = (built: Scale): void => {
    if (!axis.categories) labels = dateTicks(axis.calendar, { from: built.min, to: built.max }, mostTicks(built));
    built.ticks = [...labels.keys()].filter((at) => at >= built.min && at <= built.max).map((value) => ({ value }));
  };
  function callback(this: Scale, value: number | string): string | string[] {
    const label = labels.get(Number(value)) ?? '';
    if (id !== 'x' || !axis.categories) return label;
    const letters = Math.floor((0.85 * this.chart.width) / (this.max - this.min) / (LETTER_WIDTH * font.size));
    return letters < FEWEST_LETTERS ? shortened(label, 3 * FEWEST_LETTERS) : twoLines(label, letters);
  }
  const turning = axis.categories && { maxRotation: 50, autoSkip: axis.categories.length > 24 };
  return { ...common, type: 'linear', afterBuildTicks, ticks: { ...ticks, ...turning, callback } };
}

/** Powers of ten: with their doubles and halves where there is room, and only some where there is not. */
function logTicks(from: number, to: number, most: number): number[] {
  const decades = Math.log10(to / from);
  const digits = 3 * decades <= most || decades < 2 ? [1, 2, 5] : [1];
  const step = Math.ceil(decades / most);
  const first = step * Math.floor(Math.log10(from) / step);
  return Array.from({ length: Math.ceil(decades / step) + 2 }, (_, index) => first + index * step)
    .flatMap((exponent) => digits.map((digit) => Number(`${digit}e${exponent}`)))
    .filter((value) => value >= from * (1 - 1e-9) && value <= to * (1 + 1e-9));
}

function shortened(text: string, letters: number): string {
  return text.length > letters ? `${text.slice(0, letters - 1)}…` : text;
}

function twoLines(text: string, letters: number): string | string[] {
  const space = text.lastIndexOf(' ', letters);
  if (text.length <= letters || space <= 0) return shortened(text, letters);
  return [text.slice(0, space), shortened(text.slice(space + 1), letters)];
}

/** Curves and cells fill their frame from side to side; Chart.js rounds the other ends by itself. */
function bounds(id: AxisId, axis: Axis, spec: ChartSpec, look: ChartLook): Partial<Range> {
  const zoomed = id === 'y2' ? undefined : look.ranges?.[id];
  if (zoomed) return zoomed;
  let natural: Range | undefined;
  if (axis.categories) natural = { from: -0.5, to: axis.categories.length - 0.5 };
  else if (spec.heatMap && id !== 'y2') natural = extent([spec.heatMap[id]]);
  else if (id === 'x' && !axis.include && axis.scale !== 'log' && spec.series.every(isCurve)) {
    natural = extent(spec.series.map((series) => series.x));
  }
  if (natural?.from === natural?.to) natural = undefined;
  return { from: axis.min ?? natural?.from, to: axis.max ?? natural?.to };
}

function isCurve(series: Series): boolean {
  return series.kind === 'band' || (series.kind === 'line' && !series.dots);
}

function tickText(value: number | string): string {
  const rounded = significant(Number(value), 10);
  const size = Math.abs(rounded);
  return (size !== 0 && (size < 1e-4 || size >= 1e6) ? rounded.toExponential() : String(rounded)).replaceAll('-', '−');
}
