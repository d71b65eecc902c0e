import type { Place } from '../../../solver/climate/weather.ts';
import type { WeatherQuantity } from './quantities.ts';

/** When each row was taken. */
export interface Stamps {
  /** Since 1 January of the first year, 00:00, in years of 365 days. NaN on 29 February. */
  hours: Float64Array;
  /** The first year, unless the rows are of a typical one. */
  year?: number;
}

/** One file's rows as they stand, whatever its format. */
export interface Readings extends Stamps {
  /** Of the place, or else of the file. */
  name: string;
  /** The format and the file, in words fit for a report. */
  source: string;
  /** As much as the file tells. */
  place: Partial<Place>;
  /** In the units of `Weather`; NaN where a cell holds no number. */
  columns: Partial<Record<WeatherQuantity, Float64Array>>;
  /** Quantities that are sums over a row (mm, Wh/m²) rather than rates (mm/h, W/m²). */
  summed: WeatherQuantity[];
  /** Where in the interval of its rain and radiation a row is stamped, if not at the end. */
  stamp?: 'start' | 'middle';
  repairs: string[];
  warnings: string[];
}
