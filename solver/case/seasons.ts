// Which of a model's two airs brings the seasons, and which is the colder.
import { HOURS_PER_YEAR } from '../core/constants.ts';
import { sampled, type Signal } from '../core/signal.ts';
import { mean } from '../core/statistics.ts';
import type { Model, Side } from './model.ts';

/** The outdoor air's temperature; in any other space, that of the side which takes longer to repeat. */
export function seasonalAir({ space, outside, inside }: Model): Signal {
  const period = (signal: Signal): number =>
    signal.kind === 'function' ? 1 : signal.values.length === 1 ? 0 : (signal.repeatHours ?? Infinity);
  const isInside = space !== 'outdoors' && period(inside.temperature) > period(outside.temperature);
  return (isInside ? inside : outside).temperature;
}

/** On average over the first year: the inside of a cold store, or of a cooled building in the tropics. */
export function colderSide({ outside, inside, durationHours }: Model): Side {
  const hours = Math.min(HOURS_PER_YEAR, Math.ceil(durationHours));
  const [beyond, room] = [outside, inside].map(({ temperature }) => mean(sampled(temperature, 0, hours)));
  return room < beyond ? 'inside' : 'outside';
}
