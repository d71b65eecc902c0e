import { isBuiltin } from '../climate/builtin-name.ts';
import { builtinWeather } from '../climate/builtin.ts';
import type { Weather } from '../climate/weather.ts';
import { InputError, message, type KeyPath } from '../core/input-error.ts';
import type { RunInput } from './input.ts';

export const WEATHER_KEY = ['outside', 'weather'];

/** `key` is where the case names it. */
export function weatherNamed({ attachments }: RunInput, name: string, key: KeyPath): Weather {
  const weather = attachments.get(name) ?? (isBuiltin(name) ? builtinAt(name, key) : undefined);
  if (weather?.kind === 'weather') return weather;
  throw new InputError(message`${key} is "${name}", but no weather file of that name came with the case.`);
}

function builtinAt(name: string, path: KeyPath): Weather {
  try {
    return builtinWeather(name);
  } catch (error) {
    throw error instanceof InputError ? new InputError([{ words: error.message, path }]) : error;
  }
}

/** The weather of a case's site, if any. */
export function weatherOf(input: RunInput): Weather | undefined {
  const name = input.case.outside.weather;
  return name === undefined ? undefined : weatherNamed(input, name, WEATHER_KEY);
}
