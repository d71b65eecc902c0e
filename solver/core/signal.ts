/** A load over time, as a table. Before the first row the first value holds; after the last, the last. */
export interface Series {
  kind: 'linear' | 'step';
  /** Rising; a time given twice is a jump. */
  hours: Float64Array;
  values: Float64Array;
  /** All rows lie before this time, and from it on they repeat. A linear series runs on into its next first row. */
  repeatHours?: number;
}

/** A load over time that is known as a function. */
export interface Smooth {
  kind: 'function';
  at: (hours: number) => number;
}

export type Signal = Series | Smooth;

export function constantSignal(value: number): Series {
  return { kind: 'step', hours: Float64Array.of(0), values: Float64Array.of(value) };
}

/** The value at a time; at a jump, the value after it. */
export function signalAt(signal: Signal, atHours: number): number {
  if (signal.kind === 'function') return signal.at(atHours);
  const { hours, values, repeatHours } = signal;
  const last = hours.length - 1;
  let time = atHours;
  if (repeatHours !== undefined && time >= hours[0]) time = hours[0] + ((time - hours[0]) % repeatHours);
  if (time < hours[0]) return values[0];
  const row = lastAtOrBelow(hours, time);
  if (signal.kind === 'step' || (row === last && repeatHours === undefined)) return values[row];
  const nextHours = row < last ? hours[row + 1] : hours[0] + (repeatHours ?? 0);
  const nextValue = values[row < last ? row + 1 : 0];
  return values[row] + ((nextValue - values[row]) * (time - hours[row])) / (nextHours - hours[row]);
}

/** A signal at the whole hours from `first` to `last`. */
export function sampled(signal: Signal, first: number, last: number): Float64Array {
  const series = new Float64Array(last - first + 1);
  if (signal.kind === 'function') return series.map((_, row) => signal.at(first + row));
  const { hours, values, repeatHours = Infinity } = signal;
  if (values.length === 1) return series.fill(values[0]);
  let row = 0;
  for (let hour = first; hour <= last; hour++) {
    let time = hour;
    // Quicker than `%`.
    if (time >= hours[0] + repeatHours) time -= repeatHours * Math.floor((time - hours[0]) / repeatHours);
    // In an hourly table, the usual case, the next row is the one.
    row = row + 1 < hours.length && hours[row + 1] === time ? row + 1 : lastAtOrBelow(hours, time);
    const isOnRow = hours[row] === time && (row + 1 === hours.length || hours[row + 1] !== time);
    series[hour - first] = isOnRow ? values[row] : signalAt(signal, hour);
  }
  return series;
}

/** Index of the last entry of a rising list that is at most `value`; 0 if there is none. */
export function lastAtOrBelow(rising: ArrayLike<number>, value: number): number {
  let low = 0;
  let high = rising.length;
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    if (rising[middle] <= value) low = middle;
    else high = middle;
  }
  return low;
}

/** The same signal with `change` applied to its values. */
export function mapSignal(signal: Signal, change: (value: number) => number): Signal {
  if (signal.kind === 'function') return { kind: 'function', at: (hours) => change(signal.at(hours)) };
  return { ...signal, values: signal.values.map(change) };
}

export function isZero(signal: Signal): boolean {
  return signal.kind !== 'function' && signal.values.every((value) => value === 0);
}
