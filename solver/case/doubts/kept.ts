import { formatDay } from '../../core/calendar.ts';
import { unlessRefused, type Message } from '../../core/input-error.ts';
import { calendarOf, type RunInput } from '../input.ts';
import { keptDay, keptLayers } from '../kept-state.ts';
import { doubt } from './doubt.ts';

/** What makes the state of an earlier run a poor start. Each is said once, for the first layer that it concerns. */
export function keptDoubts(input: RunInput): Message[] {
  const layers = keptLayers(input.case);
  const unsettled = layers.find(({ kept }) => !kept.settled);
  const start = unlessRefused(() => formatDay(calendarOf(input)));
  const untimely = layers.find(({ kept }) => start && keptDay(kept) !== start);
  return [
    ...(unsettled
      ? doubt(
          ['layers', unsettled.index, 'initial', 'kept'],
          `The moisture of “${unsettled.kept.from}” had not settled, so the layers kept from it may start too wet or too dry. For a wall that has stood for years, run it for longer and start from that run.`,
        )
      : []),
    ...(untimely
      ? doubt(
          ['start'],
          `The run starts on ${start}, but the kept layers hold their moisture of ${keptDay(untimely.kept)}. Start on that day, or from a run that ends on ${start}.`,
        )
      : []),
  ];
}
