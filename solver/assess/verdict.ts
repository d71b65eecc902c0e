import { elementName, type ElementName } from '../climate/surface.ts';
import { descending } from '../core/statistics.ts';

/** The criteria under their stable ids, in the order in which they are listed, with their titles. */
export const CRITERIA = {
  drying: 'Drying from year to year',
  mould: 'Mould inside the wall',
  'surface-mould': 'Mould on the room side',
  'mould-ashrae': 'Mould by ASHRAE 160',
  'wood-moisture': 'Wood moisture',
  'fibre-moisture': 'Plant-fibre insulation',
  'wood-decay': 'Wood decay',
  'vtt-decay': 'Rot by the VTT model',
  condensate: 'Condensate',
  'interior-insulation': 'Behind interior insulation',
  'rain-penetration': 'Rain penetration',
  corrosion: 'Corrosion',
  frost: 'Freeze–thaw',
  'surface-condensation': 'Surface condensation',
  'temperature-factor': 'Temperature factor',
  'drying-time': 'Drying time',
  'u-value': 'U-value',
  'glaser-monthly': 'Glaser by ISO 13788',
  'glaser-period': 'Glaser by DIN 4108-3',
} as const;
export type CriterionId = keyof typeof CRITERIA;

const STEADY = ['u-value', 'glaser-monthly', 'glaser-period'] as const;
export type SimulatedId = Exclude<CriterionId, (typeof STEADY)[number]>;

export function isSimulated(id: string): id is SimulatedId {
  return Object.hasOwn(CRITERIA, id) && STEADY.every((other) => other !== id);
}

/** What a text calls its subject: a construction, if it is about walls, roofs and floors together. */
export type ElementWord = ElementName | 'construction' | 'detail';

export function sharedElement(walls: readonly { outside: { inclination?: number } }[]): ElementWord {
  const names = new Set(walls.map(({ outside }) => elementName(outside)));
  return names.size === 1 ? [...names][0] : 'construction';
}

export function titleOf(id: CriterionId, element: ElementWord = 'wall'): string {
  return id === 'mould' ? `Mould inside the ${element}` : CRITERIA[id];
}

/** Worst first. */
export const STATUSES = ['fail', 'watch', 'pass', 'not-applicable'] as const;
export type Status = (typeof STATUSES)[number];

/** What a value measures, with the SI unit in which it is held. A `share` is a fraction, shown in percent. */
export const MEASURE_UNITS = {
  number: '',
  share: '',
  sharePerYear: '1/year',
  cyclesPerYear: '1/year',
  daysPerYear: 'days/year',
  hoursPerYear: 'h/year',
  duration: 'h',
  waterPerArea: 'kg/m²',
  temperatureDifference: 'K',
  uValue: 'W/(m² K)',
} as const;
export type Measure = keyof typeof MEASURE_UNITS;

export interface Place {
  /** m: from a wall's outside face, or in a detail's drawing. */
  x: number;
  /** Only in a detail. */
  y?: number;
  /** Counted from 0, outside first. In a detail it is the region. */
  layer: number;
  /** Fits into a sentence: "in OSB (layer 3)". */
  label: string;
}

/** A finding with the place that it is about, where one is the worst. */
export type Located<Found> = Found & { place?: Place };

/** A further figure behind a verdict. */
export interface Figure {
  label: string;
  value: number;
  measure: Measure;
}

/** One criterion's judgement of one run. Plain JSON. */
export interface Verdict {
  id: CriterionId;
  title: string;
  status: Status;
  /** Why, as one of the criterion's own keys. Runs of release 1.0.0 have none. */
  reason?: string;
  /** One plain sentence. It names no unit but percent, so that it holds in any system of units. */
  sentence: string;
  /** What `value` is: "Highest mould index". */
  valueLabel: string;
  /** Follows the inputs continuously where it can, so studies may plot it. Null where the criterion does not apply. */
  value: number | null;
  limit: number | null;
  /** The side of the limit on which the value should stay. */
  bound: 'at-most' | 'at-least';
  measure: Measure;
  unit: string;
  /** Without units too. */
  source: string;
  /** The limit is a convention, or was not found in a source. Meeting it is no conformity with a standard. */
  unconfirmed: boolean;
  /** Reported, but the overall answer does not rest on it: the drying time, the U-value, and the steady Glaser screens. */
  advisory: boolean;
  /** The status is `watch` because the run is too short to tell; a longer one may settle it. */
  needsLongerRun: boolean;
  place: Place | null;
  /** When it is worst, in hours from the start of the run. */
  atHours: number | null;
  figures: Figure[];
}

/** Failing first; within a status, those that decide the answer before the advisory ones. */
export function worstFirst(verdicts: readonly Verdict[]): Verdict[] {
  return verdicts.toSorted(
    descending(
      ({ status }) => -STATUSES.indexOf(status),
      ({ advisory }) => Number(!advisory),
    ),
  );
}
