// The units that weather files and tables of signals state, in the ways that stations and loggers spell them.
import { KELVIN, SECONDS_PER_HOUR } from './constants.ts';

export interface FileUnit {
  label: string;
  /** Its spellings, in lower case and without blanks, brackets, powers and marks beyond ASCII. */
  pattern: RegExp;
  /** The stored value = (as written + offset) × scale. */
  scale: number;
  offset?: number;
  /** Whether it is a sum over the row rather than a rate. */
  summed?: boolean;
}

export const TEMPERATURE: FileUnit[] = [
  { label: '°C', pattern: /^(deg(rees?)?|grad(en)?|o)?c(elsius|entigrade)?$/, scale: 1 },
  { label: '°F', pattern: /^(deg(rees?)?|o)?f(ahrenheit)?$/, scale: 5 / 9, offset: -32 },
  { label: 'K', pattern: /^(deg)?k(elvin)?$/, scale: 1, offset: -KELVIN },
];
export const PERCENT: FileUnit = { label: '%', pattern: /^(%(rh|rf|hr)?|(rh|rf)%|percent|pct|prozent)$/, scale: 0.01 };
export const FRACTION: FileUnit = { label: '0 to 1', pattern: /^(-+|1|0-1|fraction)$/, scale: 1 };
export const RADIATION: FileUnit[] = [
  { label: 'W/m²', pattern: /^w(atts?)?\/?(m-?2?|sqm)$/, scale: 1 },
  { label: 'kW/m²', pattern: /^kw\/?m-?2?$/, scale: 1000 },
  { label: 'Wh/m² per row', pattern: /^wh\/?m-?2?$/, scale: 1, summed: true },
  { label: 'kWh/m² per row', pattern: /^kw-?hr?\/?m-?2?$/, scale: 1000, summed: true },
  { label: 'J/m² per row', pattern: /^j\/?m-?2?$/, scale: 1 / SECONDS_PER_HOUR, summed: true },
  { label: 'kJ/m² per row', pattern: /^kj\/?m-?2?$/, scale: 1e3 / SECONDS_PER_HOUR, summed: true },
  { label: 'MJ/m² per row', pattern: /^mj\/?m-?2?$/, scale: 1e6 / SECONDS_PER_HOUR, summed: true },
  { label: 'J/cm² per row', pattern: /^j\/?cm-?2?$/, scale: 1e4 / SECONDS_PER_HOUR, summed: true },
  { label: 'MJ/m² per hour', pattern: /^mj\/?(m-?2?\/?)?h(r|our|-1)?$/, scale: 1e6 / SECONDS_PER_HOUR },
  { label: 'MJ/m² per day', pattern: /^mj\/?m-?2?\/?d(ay)?(-1)?$/, scale: 1e6 / SECONDS_PER_HOUR / 24 },
  { label: 'kWh/m² per day', pattern: /^kw-?hr?\/?m-?2?\/?d(ay)?(-1)?$/, scale: 1000 / 24 },
  { label: 'Btu/(h ft²)', pattern: /^btu\/?(hr?[/-]?ft2?|ft2?[/-]?hr?)$/, scale: 3.154591 },
  {
    label: 'langleys per row',
    pattern: /^(ly|langleys?|cal\/?cm-?2?)$/,
    scale: 41_840 / SECONDS_PER_HOUR,
    summed: true,
  },
];
export const PRESSURE: FileUnit[] = [
  { label: 'Pa', pattern: /^pa$/, scale: 1 },
  { label: 'hPa', pattern: /^(hpa|mb(ar)?)$/, scale: 100 },
  { label: 'kPa', pattern: /^kpa$/, scale: 1000 },
];
export const RAIN: FileUnit[] = [
  { label: 'mm per row', pattern: /^(mm|millimet(er|re)s?|(l|kg)\/?m-?2?)$/, scale: 1, summed: true },
  { label: 'mm/h', pattern: /^(mm|(l|ltr|kg)\/?m-?2?)(\/|per)?h(r|our)?(-1)?$/, scale: 1 },
  { label: 'mm/min', pattern: /^mm\/?min$/, scale: 60 },
  { label: 'mm/day', pattern: /^(mm|(l|kg)\/?m-?2?)(\/|per)?d(ay)?(-1)?$/, scale: 1 / 24 },
  { label: 'kg/(m² s)', pattern: /^(mm\/?s(-1)?|(l|kg)\/?m-?2?\/?s(-1)?)$/, scale: SECONDS_PER_HOUR },
  { label: 'in per row', pattern: /^in(ch(es)?)?$/, scale: 25.4, summed: true },
  { label: 'in/h', pattern: /^in(ch(es)?)?(\/|per)?h(r|our)?$/, scale: 25.4 },
];

/** Stations that store whole numbers state a part of a unit: "0.1 °C", "1/10 mm", "tenths of mm" or "m/s × 10". */
const PARTS: [RegExp, number][] = [
  [/^(?:0[.,]1(?!\d)|1\/10(?!\d)|tenths?(?: of(?: an?)?)?)[\s_]*(.+)$|^(.+?)\s*[x×*]\s*10$/i, 0.1],
  [/^(?:0[.,]01(?!\d)|1\/100(?!\d)|hundredths?(?: of(?: an?)?)?)[\s_]*(.+)$|^(.+?)\s*[x×*]\s*100$/i, 0.01],
];

function wholeUnitAmong(units: readonly FileUnit[], written: string): FileUnit | undefined {
  const plain = written.toLowerCase().replace(/[^a-z0-9%/-]/g, '');
  return units.find(({ label, pattern }) => label === written || pattern.test(plain));
}

/** The one of `units` that has this label or spelling, or a tenth or hundredth of one. */
export function unitAmong(units: readonly FileUnit[], written: string): FileUnit | undefined {
  for (const [pattern, part] of PARTS) {
    const [, after, before] = pattern.exec(written) ?? [];
    const whole = (after ?? before) && wholeUnitAmong(units, after ?? before);
    if (whole)
      return {
        ...whole,
        label: `${part} ${whole.label}`,
        scale: whole.scale * part,
        offset: whole.offset && whole.offset / part,
      };
  }
  return wholeUnitAmong(units, written);
}
