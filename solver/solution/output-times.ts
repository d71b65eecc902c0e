import type { Model } from '../case/model.ts';
import { InputError, message, phrase } from '../core/input-error.ts';
import { LIMITS } from '../core/limits.ts';
import { quote } from '../core/wording.ts';

/** h: times this close count as the same. */
export const SAME_TIME = 1e-7;

type Recorded = Pick<Model, 'durationHours' | 'output' | 'layers'>;
type Timed = { durationHours: number; output: { intervalHours: number } };

export function frameCount({ durationHours, output: { intervalHours } }: Timed, hourly: boolean): number {
  return Math.ceil(durationHours / (hourly ? Math.min(intervalHours, 1) : intervalHours));
}

function checkRows(model: Recorded): void {
  const { intervalHours, positions } = model.output;
  const rows = frameCount(model, false) * positions.length;
  if (rows <= LIMITS.outputRows) return;
  throw new InputError(
    message`${['output', 'intervalHours']} is ${quote(intervalHours)}, which gives ${rows} rows; the limit is ${LIMITS.outputRows}. Use a longer interval or fewer positions.`,
  );
}

function checkFrames(model: Recorded, hourly: boolean, limit: number): void {
  const { durationHours, layers } = model;
  const frames = frameCount(model, hourly);
  if (frames * layers.length <= limit) return;
  const orElse = hourly ? '' : phrase` or lengthen ${['output', 'intervalHours']}`;
  throw new InputError(
    message`${['durationHours']} is ${durationHours}: ${frames} recorded times in ${layers.length} layers pass the limit of ${limit} for their product. Shorten the run${orElse}.`,
  );
}

/**
 * The times [h] at which a run records a frame: 0, every output interval, the end, and with `hourly` every whole hour.
 * Unless its frames are `kept`, a run may be far larger.
 */
export function recordingTimes(model: Recorded, hourly = false, kept = true): Float64Array {
  // The times themselves are always kept, so an interval far too short is refused either way.
  if (kept || frameCount(model, false) > LIMITS.layerFrames) checkRows(model);
  checkFrames(model, hourly, kept ? LIMITS.layerFrames : LIMITS.judgedLayerFrames);
  return frameTimes(model, hourly);
}

/** The same, with no look at the limits. */
export function frameTimes(model: Timed, hourly: boolean): Float64Array {
  const { durationHours } = model;
  const { intervalHours } = model.output;
  const wholeHours = hourly && intervalHours !== 1 ? Math.ceil(durationHours) : 0;
  const times = new Float64Array(frameCount(model, false) + wholeHours + 2);
  let last = 0;
  let nextHour = hourly ? 1 : Infinity;
  for (let count = 1; times[last] < durationHours;) {
    // Rounded, so that the third interval of 0.1 h ends at 0.3 h.
    const nextOutput = Math.round(count * intervalHours * 1e9) / 1e9;
    const time = Math.min(nextOutput, nextHour);
    if (nextOutput < time + SAME_TIME) count++;
    if (nextHour < time + SAME_TIME) nextHour++;
    times[++last] = time > durationHours - SAME_TIME ? durationHours : time;
  }
  return times.subarray(0, last + 1);
}
