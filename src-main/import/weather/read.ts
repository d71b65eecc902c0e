import type { Weather } from '../../../solver/climate/weather.ts';
import { readSavedWeather } from './saved.ts';
import { decodeText } from '../text.ts';

/** The weather in a file of any known format. */
export async function readWeather(bytes: Uint8Array, fileName: string): Promise<Weather> {
  return readSavedWeather((await decodeText(bytes, fileName)).text, fileName);
}
