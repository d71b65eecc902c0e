import { InputError } from '../../../solver/core/input-error.ts';
import { LIMITS } from '../../../solver/core/limits.ts';
import type { MaterialFigures } from '../../../solver/materials/figures.ts';

export interface FoundMaterial {
  name: string;
  figures: MaterialFigures;
  /** What the reader had to assume or leave out. */
  warnings: string[];
  /** What the file calls its kind, where that is none of ours. */
  kindHint?: string;
  /** Where it stands in the file, for messages. */
  line?: number;
}

export interface FoundConstruction {
  name: string;
  /** Names of materials of the same file, outside first. */
  layers: string[];
  /** m, where a layer's is not that of its material. */
  thicknesses?: (number | undefined)[];
  use: 'wall' | 'roof' | 'ceiling' | 'ground floor' | 'inner floor' | 'exposed floor';
  solarAbsorptance?: number;
}

/** What the reader of one format returns. */
export interface Found {
  materials: FoundMaterial[];
  constructions?: FoundConstruction[];
  warnings?: string[];
}

/** Call it before reading the entries one by one, so that a huge file is refused at once. */
export function checkCount(count: number, what: string, fileName: string): void {
  if (count > LIMITS.materials)
    throw new InputError(`${fileName} has ${count} ${what}; the limit is ${LIMITS.materials}.`);
}

/** Runs `read`, and puts the place before the message of an `InputError`. */
export function at<Result>(place: string, read: () => Result): Result {
  try {
    return read();
  } catch (error) {
    throw error instanceof InputError ? new InputError(`${place}: ${error.message}`) : error;
  }
}
