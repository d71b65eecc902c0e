// Starts a wall from the state that an earlier run reached.
import type { Assessment } from '../assess/assess.ts';
import { weatherOf } from '../case/climate-loads.ts';
import { calendarOf, type RunInput } from '../case/input.ts';
import { keepStates, remainsOf } from '../case/kept-edits.ts';
import type { KeptState } from '../case/layer-schema.ts';
import { layerMaterial } from '../case/resolve-layer.ts';
import type { Case } from '../case/schema.ts';
import { timelineOf } from '../climate/timeline.ts';
import { weatherLabel } from '../climate/weather.ts';
import { calendarFor, dateAt, parseStart } from '../core/calendar.ts';
import { HOURS_PER_YEAR } from '../core/constants.ts';
import { InputError, message } from '../core/input-error.ts';
import { listOf } from '../core/prose.ts';
import { lastAtOrBelow } from '../core/signal.ts';
import { quote } from '../core/wording.ts';
import type { Recording } from '../solution/outcome.ts';
import { SAME_TIME } from '../solution/output-times.ts';
import { hoursOf } from '../solution/sample.ts';
import type { Solution } from '../solution/solution.ts';
import { layerState } from './end-state.ts';
import { editedCase, solveAndJudge } from './solve.ts';

export interface EarlierRun {
  /** What the new wall and its reports call it. */
  name: string;
  input: RunInput;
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
  const { year, month, day } = dateAt(calendar, since + 12);
  const dated = hasYears || calendarFor(input.case.start).year !== undefined;
  return [...(dated ? [year] : []), month, day].map((part) => String(part).padStart(2, '0')).join('-');
}

function statesAt({ name, input, solution, assessment }: EarlierRun, hours: number): KeptState[] {
  const frame = lastAtOrBelow(solution.timesHours, hours + SAME_TIME);
  const weather = weatherOf(input);
  const origin = {
    from: name,
    ...(weather && { weather: weatherLabel(weather) }),
    day: startAfter(input, hours),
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
  const states = statesAt(run, hoursOf(run.solution));
  return editedCase(wall, (copy) => {
    copy.start = states[0].day;
    copy.layers.forEach((layer, index) => (layer.initial = { kept: states[index] }));
  });
}

/** The last time at which a run passed a day of the year; its end, if it never did. */
function lastPassing({ input, solution }: EarlierRun, day: string): number {
  const end = hoursOf(solution);
  const since = (calendarOf(input).startHour + end - parseStart(day).startHour + HOURS_PER_YEAR) % HOURS_PER_YEAR;
  return since < end ? end - since : end;
}

/** With `untilSettled` it goes on while a layer still dries, which no verdict would wait for. */
function solveOld(input: RunInput, file: string, onProgress?: Recording['onProgress']): EarlierRun {
  try {
    const outcome = solveAndJudge(input, {}, onProgress, input.case.untilSettled ? 'steady' : undefined);
    if (outcome.kind === 'finished') return { ...outcome, input, name: input.case.name?.trim() || file };
    throw new InputError(outcome.kind === 'stalled' ? outcome.message : 'Its run was cancelled.');
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new InputError(message`${['continueFrom']} is ${quote(file)}, which cannot be solved: ${error.message}`);
  }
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
  const input = older.length > 0 ? { ...old, case: continueCase(old.case, older, onProgress) } : old;
  const run = solveOld(input, file, onProgress);
  const states = statesAt(run, wall.start === undefined ? hoursOf(run.solution) : lastPassing(run, wall.start));
  return editedCase(rest, (copy) => {
    copy.start ??= states[0].day;
    keepStates(old.case.layers, states, copy.layers);
  });
}
