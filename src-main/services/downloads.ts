import type { Weather } from '../../solver/climate/weather.ts';
import type { Job, JobContext } from '../jobs/job.ts';
import type { Fetch } from '../network/get-json.ts';
import { downloadYears, planDownload, type DownloadProgress, type DownloadRequest } from '../network/power/download.ts';
import type { Parts } from './parts.ts';

/** Weather from NASA POWER. Requests leave from this process, since only here can Electron lend the system's proxy. */
export class Downloads {
  constructor(
    private readonly parts: Parts,
    private readonly dataDir: string,
    private readonly fetch?: Fetch,
  ) {}

  plan(request: DownloadRequest): ReturnType<typeof planDownload> {
    return planDownload(this.dataDir, request);
  }

  /** Aborting `signal` cancels it. */
  start(request: DownloadRequest, signal?: AbortSignal): Job<Weather, DownloadProgress> {
    const { jobs, pool } = this.parts;
    return jobs.start({
      kind: 'download',
      signal,
      work: async (context: JobContext<DownloadProgress>) => {
        const years = await downloadYears(this.dataDir, request, { ...context, fetch: this.fetch });
        return pool.run('powerWeather', { request, years }, { signal: context.signal, priority: 'reading' });
      },
    });
  }
}
