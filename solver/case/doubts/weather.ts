// Warnings that need the weather itself, which the editor does not have.
import { weatherLabel, type Weather } from '../../climate/weather.ts';
import { HOURS_PER_YEAR } from '../../core/constants.ts';
import { formatDuration } from '../../core/units.ts';
import type { RunInput } from '../input.ts';
import { keptLayers } from '../kept-state.ts';
import type { Case } from '../schema.ts';
import { weatherOf } from '../weather-of.ts';

/** A run that settles meets every year of its weather, and one of less than a year is not meant to. */
export function unusedYearWarnings(
  { durationHours, untilSettled }: Pick<Case, 'durationHours' | 'untilSettled'>,
  weather: Weather | undefined,
): string[] {
  if (!weather || untilSettled || durationHours < HOURS_PER_YEAR) return [];
  const hours = weather.temperature.length;
  if (hours - durationHours < HOURS_PER_YEAR) return [];
  return [
    `A run of ${formatDuration(durationHours)} uses only part of the ${formatDuration(hours)} in ${weather.name}, and may miss the most severe year. Choose a duration that covers them all.`,
  ];
}

export function otherWeatherWarnings(input: RunInput): string[] {
  const weather = weatherOf(input);
  const name = weather && weatherLabel(weather);
  const other = keptLayers(input.case).find(({ kept }) => kept.weather !== undefined && kept.weather !== name);
  if (!other) return [];
  return [
    `The kept layers start with their moisture from ${other.kept.weather}, which is not the weather of this run.`,
  ];
}
