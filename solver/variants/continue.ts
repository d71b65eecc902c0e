// Starts a wall from the state that an earlier run reached.
import type { Assessment } from '../assess/assess.ts';
import { calendarOf, type RunInput } from '../case/input.ts';
import { keepStates, remainsOf } from '../case/kept-edits.ts';
import type { KeptState } from '../case/layer-schema.ts';
import { layerMaterial } from '../case/resolve-layer.ts';
import type { Case } from '../case/schema.ts';
import { weatherOf } from '../case/weather-of.ts';
import { timelineOf } from '../climate/timeline.ts';
import { weatherLabel } from '../climate/weather.ts';
import { calendarFor, formatStart, parseStart } from '../core/calendar.ts';
import { HOURS_PER_YEAR } from '../core/constants.ts';
import { InputError, message } from '../core/input-error.ts';
import { listOf } from '../core/prose.ts';
import { quote } from '../core/wording.ts';
import { beginsRun } from '../solution/blocks.ts';
import type { Recording } from '../solution/outcome.ts';
import type { Solution } from '../solution/solution.ts';
import { layerState } from './end-state.ts';
import { assessCase, editedCase } from './solve.ts';

export interface EarlierRun {
  /** What the new wall and its reports call it. */
  name: string;
  input: RunInput;
  /** All of it, or the block that holds the frame to start from. */
  solution: Solution;
  assessment: Pick<Assessment, 'yearlyWater'>;
}

/** The `start` that carries a run on from the midnight nearest to a time of it. Weather of several years goes on in turn. */
function startAfter(input: RunInput, hours: number): string {
  const weather = weatherOf(input);
  let [calendar, since] = [calendarOf(input), hours];
  const hasYears = weather?.year !== undefined && weather.temperature.length > HOURS_PER_YEAR;
  if (hasYears) {
    const { firstRow, grid } = timelineOf(weather, calendar, hours, ['outside', 'weather']);
    [calendar, since] = [calendarFor(undefined, weather), (firstRow + hours) % (grid.repeatHours ?? Infinity)];
  }
  const dated = hasYears || calendarFor(input.case.start).year !== undefined;
  return formatStart(dated ? calendar : { startHour: calendar.startHour }, since + 12);
}

/** Each layer's state in a frame of the solution; by default, its last. */
function statesOf(
  { name, input, solution, assessment }: EarlierRun,
  frame = solution.timesHours.length - 1,
): KeptState[] {
  const weather = weatherOf(input);
  const origin = {
    from: name,
    ...(weather && { weather: weatherLabel(weather) }),
    day: startAfter(input, solution.timesHours[frame]),
    settled: assessment.yearlyWater.repeats,
  };
  return input.case.layers.map(({ thickness }, layer) => ({
    ...origin,
    thickness,
    ...layerState(solution, frame, layer, thickness, layerMaterial(input.case, layer).waterContent(1)),
  }));
}

/** The run's own wall, going on from where the run ended. `wall` is its case as the user gave it. */
export function continuedWall(wall: Case, run: EarlierRun): Case {
  const states = statesOf(run);
  return editedCase(wall, (copy) => {
    copy.start = states[0].day;
    copy.layers.forEach((layer, index) => (layer.initial = { kept: states[index] }));
  });
}

/**
 * Solves a wall for its layers' states when it last passes the day `start`, or else at its end. With `untilSettled` it
 * goes on while a layer still dries, which no verdict would wait for.
 */
function solveForStates(
  input: RunInput,
  name: string,
  start?: string,
  onProgress?: Recording['onProgress'],
): KeptState[] {
  const offset = start === undefined ? NaN : calendarOf(input).startHour - parseStart(start).startHour;
  const isOnDay = (hours: number): boolean => hours > 0 && (offset + hours) % HOURS_PER_YEAR === 0;
  let found: { solution: Solution; frame?: number } | undefined;
  const onFrames = (solution: Solution): void => {
    const frame = solution.timesHours.findLastIndex(isOnDay);
    if (frame >= 0) found = { solution, frame };
    else if (found?.frame === undefined || beginsRun(solution)) found = { solution };
  };
  const outcome = assessCase(input, {}, { onFrames, onProgress, goal: input.case.untilSettled ? 'steady' : undefined });
  if (outcome.kind !== 'finished' || !found)
    throw new InputError(outcome.kind === 'stalled' ? outcome.message : 'Its run was cancelled.');
  return statesOf({ name, input, solution: found.solution, assessment: outcome.assessment }, found.frame);
}

/**
 * Solves the old wall that a case names in `continueFrom`, and returns the case with that wall's state in the layers
 * that remain. If the old wall names one in turn, that follows it in the list. They are solved at normal accuracy, so
 * that every command starts alike. Throws an `InputError`.
 */
export function continueCase(wall: Case, [old, ...older]: RunInput[], onProgress?: Recording['onProgress']): Case {
  const { continueFrom: file = 'the old wall', ...rest } = wall;
  if (!remainsOf(old.case.layers, wall.layers)) {
    const materials = [...new Set(old.case.layers.map(({ material }) => quote(material)))];
    throw new InputError(
      message`${['continueFrom']} is ${quote(file)}, but no layer remains of that wall. A layer remains if it has the same material (${listOf(materials, 'or')}) and no starting moisture of its own.`,
    );
  }
  // A fault in the new start is not the old wall's.
  if (wall.start !== undefined) parseStart(wall.start);
  let states: KeptState[];
  try {
    const input = older.length > 0 ? { ...old, case: continueCase(old.case, older, onProgress) } : old;
    states = solveForStates(input, old.case.name?.trim() || file, wall.start, onProgress);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new InputError(message`${['continueFrom']} is ${quote(file)}, which cannot be solved: ${error.message}`);
  }
  return editedCase(rest, (copy) => {
    copy.start ??= states[0].day;
    keepStates(old.case.layers, states, copy.layers);
  });
}
