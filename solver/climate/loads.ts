import type { RunInput } from '../case/input.ts';
import type { Face } from '../case/model.ts';

/** The loads that follow from `outside.weather` and `inside.model`. A case's own signals take their place. */
export interface ClimateLoads {
  outside: Partial<Face>;
  inside: Partial<Face>;
  warnings: string[];
}

/** `given` holds the outside signals that the case states itself, which an indoor model may have to follow. */
export function climateLoads(input: RunInput, given: Partial<Face>): ClimateLoads {
  void [input, given];
  return { outside: {}, inside: {}, warnings: [] };
}
