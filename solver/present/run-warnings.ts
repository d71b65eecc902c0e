import type { RunInput } from '../case/input.ts';

export interface SortedWarnings {
  /** Those that call for attention. */
  warnings: string[];
  /** That the weather is generated. It holds for most runs, and as a warning it would blunt the others. */
  generatedWeather?: string;
}

/** A run keeps its weather, and generated weather says so in the first of its own warnings, whatever release worded it. */
export function sortWarnings({ case: wall, attachments }: RunInput, warnings: readonly string[]): SortedWarnings {
  const weather = attachments.get(wall.outside.weather ?? '');
  const notice = weather?.kind === 'weather' && weather.generated ? weather.warnings.at(0) : undefined;
  const generatedWeather = warnings.find((warning) => notice !== undefined && warning.endsWith(notice));
  return { warnings: warnings.filter((warning) => warning !== generatedWeather), generatedWeather };
}
