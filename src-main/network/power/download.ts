import { eachYear, type Years } from '../../../solver/climate/reanalysis.ts';
import type { Site } from '../../../solver/climate/site.ts';
import { checkWritable } from '../../export/atomic-write.ts';
import type { Connection } from '../get-json.ts';
import { KeptYears } from './kept-years.ts';
import { powerOrigin } from './service.ts';
import { fetchYear, type PowerYear } from './year.ts';

export interface DownloadRequest {
  site: Site;
  years: Years;
  /** Whole hours by which the weather's clock is to be ahead of UTC; by default those of the longitude. */
  timeZone?: number;
}

export interface DownloadProgress {
  /** The one that is being asked for. */
  year: number;
  /** Of the years that are finished, 0 to 1. */
  share: number;
  /** The pause before the next try, if the last one failed. */
  waitSeconds?: number;
}

/** Where a download would go, and which of its years are there already. It does not go online. */
export function planDownload(dataDir: string, { site, years }: DownloadRequest): { host: string; kept: number[] } {
  const origin = powerOrigin();
  const kept = new KeptYears(dataDir, origin, site);
  return { host: new URL(origin).host, kept: eachYear(years).filter((year) => kept.has(year)) };
}

/** Asks for the years that are not kept yet, and keeps each as it comes. Throws a `DownloadError`, or the signal's reason. */
export async function downloadYears(
  dataDir: string,
  { site, years }: DownloadRequest,
  {
    onProgress,
    ...connection
  }: Omit<Connection, 'onWait'> & { onProgress?: (progress: DownloadProgress) => void } = {},
): Promise<PowerYear[]> {
  const origin = powerOrigin();
  const kept = new KeptYears(dataDir, origin, site);
  const wanted = eachYear(years);
  const finished: PowerYear[] = [];
  for (const year of wanted) {
    let one = kept.get(year);
    if (!one) {
      checkWritable(kept.folder);
      const progress = { year, share: finished.length / wanted.length };
      onProgress?.(progress);
      const onWait = (waitSeconds: number): void => onProgress?.({ ...progress, waitSeconds });
      one = await fetchYear(origin, site, year, { ...connection, onWait });
      kept.put(one);
    }
    finished.push(one);
  }
  return finished;
}
