import type { Weather } from '../climate/weather.ts';
import type { Case } from './schema.ts';

/** Columns of numbers that signals refer to by name; one of them is `time_h`. */
export interface Table {
  kind: 'table';
  names: string[];
  columns: Float64Array[];
}

export type Attachment = Table | Weather;

/** All that a run depends on. It survives a structured clone, so it can be sent to a child process or stored. */
export interface RunInput {
  case: Case;
  /** What the case's file names stand for. `builtin:` weather is generated where it is absent. */
  attachments: Map<string, Attachment>;
}
