import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync, gzipSync } from 'node:zlib';
import type { Coordinates } from '../../../solver/climate/site.ts';
import { writeWhole } from '../../export/atomic-write.ts';
import { pack, unpack } from '../../store/packing.ts';
import type { PowerYear } from './year.ts';

/** The finished years of one site, a file each, so that none is asked for twice. Each host's are kept apart. */
export class KeptYears {
  readonly folder: string;

  constructor(dataDir: string, origin: string, { latitude, longitude }: Coordinates) {
    const host = new URL(origin).host.replace(/[^\w.-]/g, '_');
    this.folder = join(dataDir, 'downloads', host, `${latitude}_${longitude}`);
  }

  has(year: number): boolean {
    return existsSync(this.pathOf(year));
  }

  /** A damaged file counts as none, and its year is downloaded again. */
  get(year: number): PowerYear | undefined {
    try {
      return unpack(gunzipSync(readFileSync(this.pathOf(year)))) as PowerYear;
    } catch {
      return undefined;
    }
  }

  put(year: PowerYear): void {
    writeWhole(this.pathOf(year.year), gzipSync(pack(year)));
  }

  private pathOf(year: number): string {
    return join(this.folder, `${year}.gz`);
  }
}
