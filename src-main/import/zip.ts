import { unzipSync, type UnzipFileInfo } from 'fflate';
import { InputError } from '../../solver/case/input-error.ts';
import { checkSize } from './read-file.ts';

const MOST_ENTRIES = 65_535;

/** A zip in memory. Entries are only ever looked up by name, never written to the disk. */
export class ZipReader {
  readonly names: string[] = [];

  /** `limit` bounds the unpacked size of all entries together. */
  constructor(
    private readonly bytes: Uint8Array,
    private readonly name: string,
    limit: number,
  ) {
    let total = 0;
    this.unzip((entry) => {
      checkSize(`${name}, once unpacked,`, (total += Math.max(entry.size, entry.originalSize)), limit);
      if (this.names.push(entry.name) > MOST_ENTRIES)
        throw new InputError(`${name} has more than ${MOST_ENTRIES} entries.`);
      return false;
    });
  }

  read(entryName: string): Uint8Array {
    const bytes = Object.values(this.unzip((entry) => entry.name === entryName)).at(0);
    if (!bytes) throw new InputError(`${this.name} is incomplete: it lacks ${entryName}.`);
    return bytes;
  }

  private unzip(filter: (entry: UnzipFileInfo) => boolean): Record<string, Uint8Array> {
    try {
      return unzipSync(this.bytes, { filter });
    } catch (error) {
      if (error instanceof InputError) throw error;
      throw new InputError(`${this.name} is damaged, cut short or not a file of this kind.`, { cause: error });
    }
  }
}
