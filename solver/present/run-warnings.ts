import type { RunInput } from '../case/input.ts';
import { REANALYSIS_NOTE } from '../climate/reanalysis.ts';
import type { UnitSystem } from '../core/units.ts';
import { warningsOnScreen } from './input-messages.ts';

export interface SortedWarnings {
  /** Those that call for attention. */
  warnings: string[];
  /** That the weather is generated. It holds for most runs, and as a warning it would blunt the others. */
  generatedWeather?: string;
  /** That it is downloaded reanalysis, likewise. */
  reanalysis?: string;
}

/** A run keeps its weather, and generated weather says so in the first of its own warnings, whatever release worded it. */
export function sortWarnings(input: RunInput, warnings: readonly string[], units: UnitSystem = 'si'): SortedWarnings {
  const { case: wall, attachments } = input;
  const weather = attachments.get(wall.outside.weather ?? '');
  const notice = weather?.kind === 'weather' && weather.generated ? weather.warnings.at(0) : undefined;
  const generatedWeather = warnings.find((warning) => notice !== undefined && warning.endsWith(notice));
  const reanalysis = warnings.find((warning) => warning.endsWith(REANALYSIS_NOTE));
  const others = warnings.filter((warning) => warning !== generatedWeather && warning !== reanalysis);
  return { warnings: warningsOnScreen(input, others, units), generatedWeather, reanalysis };
}
