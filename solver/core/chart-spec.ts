import type { Calendar } from './calendar.ts';
import type { Colour, ColourScale } from './palette.ts';
import type { Quantity } from './units.ts';

/** Values on an axis are SI; `quantity` turns them into the reader's units when the chart is drawn. */
export interface Axis {
  /** Without the unit, which is added. */
  label: string;
  quantity?: Quantity;
  /** For values that are shown as they are in either unit system. */
  unit?: string;
  /** `linear` by default. A `date` axis counts hours from the start of `calendar`. */
  scale?: 'linear' | 'log' | 'date';
  /** By default, a typical year from 1 January. */
  calendar?: Calendar;
  /** Names for the values 0, 1, 2 and so on. */
  categories?: string[];
  min?: number;
  max?: number;
  /** Values that the axis reaches even where the data do not. */
  include?: number[];
  reverse?: boolean;
}

export const DEPTH_AXIS = { label: 'Depth from outside', quantity: 'thickness' } as const satisfies Axis;

/** `null` leaves a gap. */
export type Values = (number | null)[];

interface SeriesBase {
  label: string;
  x: number[];
  /** By default, the palette's colour for the series' place in the list. */
  colour?: Colour;
  /** Read against the right-hand axis, `y2`. */
  right?: boolean;
  /** Left out of the legend. */
  unlisted?: boolean;
}

export interface LineSeries extends SeriesBase {
  kind: 'line';
  y: Values;
  dashed?: boolean;
  /** To set the line that matters off from one that gives its background. */
  weight?: 'bold' | 'faint';
  /** Each value holds until the next x. */
  stepped?: boolean;
  /** Set by `decimate`: there were values between these points. */
  thinned?: boolean;
  /** Mark the points too. */
  dots?: boolean;
}

export interface PointSeries extends SeriesBase {
  kind: 'points';
  y: Values;
  shape?: 'circle' | 'square' | 'triangle' | 'cross';
  /** Pixels. */
  radius?: number;
}

export interface BandSeries extends SeriesBase {
  kind: 'band';
  low: Values;
  high: Values;
}

export interface BarSeries extends SeriesBase {
  kind: 'bars';
  y: Values;
  /** The bars grow along x; `y` then holds their places. */
  horizontal?: boolean;
}

export type Series = LineSeries | PointSeries | BandSeries | BarSeries;

/** A line, a shaded stretch or a spot that belongs to no series: a limit, a layer, the worst hour. */
export type Mark = { label?: string; colour?: Colour } & (
  | { kind: 'line'; axis: 'x' | 'y' | 'y2'; value: number }
  | { kind: 'span'; axis: 'x' | 'y' | 'y2'; from: number; to: number }
  | { kind: 'point'; x: number; y: number }
);

/** Coloured cells under the series. */
export interface HeatMap {
  /** The cells' edges, rising: one more than there are columns, and rows. */
  x: number[];
  y: number[];
  /** `[row][column]`, in one list. */
  values: Values;
  /** What the colours stand for. With `categories`, the values 0, 1, 2 and so on take the `colours` in turn. */
  value: Axis;
  colours: ColourScale | Colour[];
}

/** A chart as plain JSON, which the window and the reports draw alike. */
export interface ChartSpec {
  title: string;
  /** A sentence on how to read it. */
  note?: string;
  x: Axis;
  y: Axis;
  y2?: Axis;
  series: Series[];
  marks?: Mark[];
  heatMap?: HeatMap;
}

/** A stretch of an axis, in SI. */
export interface Range {
  from: number;
  to: number;
}

/** A single series is named by the chart's title, unless that names the coloured cells. */
export function needsLegend({ series, heatMap }: ChartSpec): boolean {
  return series.filter(({ unlisted }) => !unlisted).length > (heatMap ? 0 : 1);
}
