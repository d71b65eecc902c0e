import type { Weather } from './weather.ts';

/** Remembers what follows from the weather alone, because live edits and studies ask for it with every wall. */
export function perWeather<Result>(compute: (weather: Weather) => Result): (weather: Weather) => Result {
  const known = new WeakMap<Weather, Result>();
  return (weather) => {
    const result = known.get(weather) ?? compute(weather);
    known.set(weather, result);
    return result;
  };
}
