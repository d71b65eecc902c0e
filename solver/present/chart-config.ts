import type { ChartConfiguration, ChartDataset, Point } from 'chart.js';
import type { AnnotationOptions } from 'chartjs-plugin-annotation';
import type { ChartSpec, Mark, Range, Series, Values } from '../core/chart-spec.ts';
import { CHART_INK, colourOf, type Theme, translucent } from '../core/palette.ts';
import type { UnitSystem } from '../core/units.ts';
import { type AxisView, axisView } from './chart-axis.ts';
import { COLOUR_BAR_WIDTH, heatMapPlugin } from './chart-heat-map.ts';
import { LEAST_AXIS_WIDTH, LETTER_WIDTH, scaleOptions } from './chart-scale.ts';

export interface ChartLook {
  theme: Theme;
  units: UnitSystem;
  fontFamily: string;
  /** Pixels; 11 by default. */
  fontSize?: number;
  /** Whether the picture holds the title, the note and the legend. The window has them outside it. */
  title?: boolean;
  note?: boolean;
  legend?: boolean;
  /** Leaves room for an axis on the right, to line up with a chart above or below that has one. */
  rightAxisRoom?: boolean;
  /** Zoom into these stretches. */
  ranges?: { x?: Range; y?: Range };
}

export type Configuration = ChartConfiguration<'line' | 'bar', Point[]>;
type Dataset = ChartDataset<'line' | 'bar', Point[]>;
type Views = Record<'x' | 'y' | 'y2', AxisView>;

/** What Chart.js needs to draw a chart on any canvas. Its parts are registered by importing `chart-library.ts`. */
export function chartConfiguration(spec: ChartSpec, look: ChartLook): Configuration {
  const ink = CHART_INK[look.theme];
  const font = { family: look.fontFamily, size: look.fontSize ?? 11 };
  const [x, y, y2] = [spec.x, spec.y, spec.y2 ?? spec.y].map((axis) => axisView(axis, look.units));
  const views = { x, y, y2 };
  const horizontal = spec.series.some((series) => series.kind === 'bars' && series.horizontal);
  const listed = spec.series.filter((series) => !series.unlisted);
  const spare = look.rightAxisRoom && !spec.y2 ? LEAST_AXIS_WIDTH * font.size : 0;
  const legend = listed.map((series) => ({
    text: series.label,
    fillStyle: translucent(seriesColour(spec, series, look.theme), series.kind === 'band' ? 0.3 : 1),
    fontColor: ink.text,
    lineWidth: 0,
  }));
  return {
    type: 'line',
    data: {
      datasets: spec.series.flatMap((series, index) =>
        datasets(series, index, seriesColour(spec, series, look.theme), views),
      ),
    },
    plugins: [heatMapPlugin],
    options: {
      responsive: false,
      maintainAspectRatio: false,
      animation: false,
      locale: 'en-GB',
      indexAxis: horizontal ? 'y' : 'x',
      layout: { padding: { top: 6, right: spec.heatMap ? COLOUR_BAR_WIDTH * font.size : 10 + spare } },
      scales: {
        x: scaleOptions('x', spec.x, spec, look, font),
        y: scaleOptions('y', spec.y, spec, look, font),
        ...(spec.y2 && { y2: scaleOptions('y2', spec.y2, spec, look, font) }),
      },
      plugins: {
        title: {
          display: look.title ?? false,
          text: wrapped(spec.title, font.size + 2),
          align: 'start',
          color: ink.text,
          font: { ...font, size: font.size + 2, weight: 'bold' },
          padding: { top: 0, bottom: look.note && spec.note ? 2 : font.size },
        },
        subtitle: {
          display: Boolean(look.note && spec.note),
          text: wrapped(spec.note ?? '', font.size),
          align: 'start',
          color: ink.muted,
          font,
          padding: { bottom: font.size },
        },
        legend: {
          display: (look.legend ?? false) && listed.length > 0,
          position: 'bottom',
          labels: { font, boxWidth: 14, boxHeight: 4, generateLabels: () => legend },
        },
        annotation: { annotations: (spec.marks ?? []).flatMap((mark) => annotations(mark, views, look.theme, font)) },
        heatMap: {
          source: () => spec.heatMap && { map: spec.heatMap, x, y, font, theme: look.theme, units: look.units },
        },
      },
    },
  };
}

/** A heading in as many lines as the chart's width calls for. */
function wrapped(text: string, fontSize: number): string {
  const lines = ({ chart }: { chart: { width: number } }): string[] =>
    brokenInto(text, Math.floor(chart.width / (LETTER_WIDTH * fontSize)));
  // Chart.js calls a function that stands for any option, though its types say so only of some.
  return lines as unknown as string;
}

function brokenInto(text: string, letters: number): string[] {
  const space = text.lastIndexOf(' ', letters);
  return text.length <= letters || space <= 0
    ? [text]
    : [text.slice(0, space), ...brokenInto(text.slice(space + 1), letters)];
}

function seriesColour(spec: ChartSpec, series: Series, theme: Theme): string {
  return colourOf(series.colour ?? spec.series.indexOf(series), theme);
}

/** Chart.js draws the lowest `order` on top: later lines cover earlier ones, and all cover points, bars and bands. */
function datasets(series: Series, index: number, colour: string, views: Views): Dataset[] {
  const yAxisID = series.right ? 'y2' : 'y';
  const points = (values: Values): Point[] =>
    values.map((y, index) => ({ x: views.x.show(series.x[index]), y: y === null ? NaN : views[yAxisID].show(y) }));
  const common = { label: series.label, yAxisID, borderColor: colour, backgroundColor: colour };
  // Without parsing, Chart.js takes x as sorted and skips what it thinks is out of view.
  const parsing = series.x.every((x, index) => index === 0 || x >= series.x[index - 1]) ? false : undefined;
  const line = { ...common, type: 'line', parsing, pointRadius: 0, borderJoinStyle: 'bevel' } as const;
  switch (series.kind) {
    case 'line':
      return [
        {
          ...line,
          data: points(series.y),
          order: -index,
          borderWidth: series.weight === 'bold' || (series.x.length <= 500 && !series.weight) ? 1.75 : 1,
          borderColor: series.weight === 'faint' ? translucent(colour, 0.55) : colour,
          borderDash: series.dashed ? [5, 4] : [],
          stepped: series.stepped ? 'before' : false,
          pointRadius: series.dots || series.x.length === 1 ? 2.5 : 0,
        },
      ];
    case 'points': {
      const shapes = { circle: 'circle', square: 'rect', triangle: 'triangle', cross: 'crossRot' } as const;
      const pointRadius = series.radius ?? 3;
      return [
        {
          ...line,
          data: points(series.y),
          order: 1,
          showLine: false,
          pointRadius,
          pointStyle: shapes[series.shape ?? 'circle'],
          pointBorderWidth: series.shape === 'cross' ? 1.5 : 0,
          backgroundColor: translucent(colour, series.x.length > 200 ? 0.5 : 1),
        },
      ];
    }
    case 'band': {
      const edge = { ...line, order: 2, borderWidth: 0, backgroundColor: translucent(colour, 0.2) };
      return [
        { ...edge, data: points(series.low) },
        { ...edge, data: points(series.high), fill: '-1' },
      ];
    }
    case 'bars':
      return [{ ...common, type: 'bar', data: points(series.y), order: 1, maxBarThickness: 40 }];
  }
}

function annotations(
  mark: Mark,
  views: Views,
  theme: Theme,
  font: { family: string; size: number },
): AnnotationOptions[] {
  const ink = CHART_INK[theme];
  const colour = colourOf(mark.colour ?? (mark.kind === 'span' ? 'neutral' : 'limit'), theme);
  const label = {
    display: Boolean(mark.label),
    content: mark.label ?? '',
    font: { ...font, weight: 'normal' },
    padding: 2,
  } as const;
  const plate = { ...label, color: ink.text, backgroundColor: translucent(ink.paper, 0.8), borderRadius: 2 };
  switch (mark.kind) {
    case 'line': {
      const value = views[mark.axis].show(mark.value);
      const stroke = { borderColor: colour, borderWidth: 1, borderDash: [5, 4] };
      return [{ type: 'line', scaleID: mark.axis, value, ...stroke, label: { ...plate, position: 'start' } }];
    }
    case 'span': {
      const [from, to] = [mark.from, mark.to].map(views[mark.axis].show);
      return [
        {
          type: 'box',
          ...(mark.axis === 'x' ? { xMin: from, xMax: to } : { yScaleID: mark.axis, yMin: from, yMax: to }),
          drawTime: 'beforeDatasetsDraw',
          adjustScaleRange: false,
          backgroundColor: translucent(colour, 0.12),
          borderWidth: 0,
          label: { ...label, color: ink.muted, position: { x: 'center', y: 'start' } },
        },
      ];
    }
    case 'point': {
      const place = { xValue: views.x.show(mark.x), yValue: views.y.show(mark.y), yScaleID: 'y' };
      return [
        { type: 'point', ...place, radius: 4, backgroundColor: colour, borderColor: ink.paper },
        { type: 'label', ...place, ...plate, yAdjust: -font.size - 3 },
      ];
    }
  }
}
