import { highestBy } from '../core/statistics.ts';

/** The states of one place in a block of whole hours: °C, rh from 0 to 1, and kg/m³. Shared, so never changed. */
export interface Hourly {
  /** The hour of the first entry. The first block of a run begins with hour 0, the starting state. */
  readonly firstHour: number;
  readonly temperature: Float64Array;
  readonly rh: Float64Array;
  readonly water: Float64Array;
}

type State = Exclude<keyof Hourly, 'firstHour'>;

/** Reads each state when it is first asked for. */
export function lazyHourly(firstHour: number, seriesOf: (state: State) => Float64Array): Hourly {
  const known: Partial<Record<State, Float64Array>> = {};
  const read = (state: State): Float64Array => (known[state] ??= seriesOf(state));
  return {
    firstHour,
    get temperature() {
      return read('temperature');
    },
    get rh() {
      return read('rh');
    },
    get water() {
      return read('water');
    },
  };
}

/** Best first. `too-early` means that more years could still make it a failure. */
const GRADES = ['pass', 'watch', 'too-early', 'fail'] as const;
export type Grade = (typeof GRADES)[number];

/** What a criterion makes of one place. It holds no words: the sentence is chosen by `reason`. */
export interface Finding<Reason extends string = string, Figure extends string = string> {
  grade: Grade;
  reason: Reason;
  /** In SI. Null where the run is too short to give one. */
  value: number | null;
  /** Infinite for a figure that is only reported. */
  limit: number;
  /** When it is worst. */
  atHours: number | null;
  figures: Partial<Record<Figure, number>>;
}

/** `reasons` lists all that a criterion can find, each with its grade. */
export function findingFor<Reason extends string, Figure extends string = never>(
  reasons: Record<Reason, Grade>,
  reason: NoInfer<Reason>,
  facts: Pick<Finding, 'value' | 'limit'> & Partial<Pick<Finding<Reason, Figure>, 'atHours' | 'figures'>>,
): Finding<Reason, Figure> {
  const { value, limit, atHours = null, figures = {} } = facts;
  return { grade: reasons[reason], reason, value, limit, atHours, figures };
}

function closeness({ value, limit }: Finding): number {
  return value === null ? -Infinity : limit > 0 ? value / limit : value;
}

/** The finding with the worst grade, and of those the one furthest towards or beyond its limit. */
export function worstFinding<Found extends Finding>(
  findings: readonly Found[],
  ...tieBreaks: ((finding: Found) => number)[]
): Found | undefined {
  return highestBy(findings, ({ grade }) => GRADES.indexOf(grade), closeness, ...tieBreaks);
}

/** The same for a value that must stay above its limit. */
export function lowestFinding<Found extends Finding>(findings: readonly Found[]): Found | undefined {
  return highestBy(
    findings,
    ({ grade }) => GRADES.indexOf(grade),
    ({ value, limit }) => limit - (value ?? limit),
  );
}
