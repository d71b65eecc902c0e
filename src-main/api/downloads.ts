import * as z from 'zod';
import { singleYear } from '../../solver/climate/reanalysis.ts';
import { summariseWeather, type WeatherSummary } from '../../solver/climate/summary.ts';
import { placeSchema } from '../import/weather/quantities.ts';
import type { JobContext } from '../jobs/job.ts';
import { DownloadError, type DownloadFault } from '../network/download-error.ts';
import type { DownloadProgress } from '../network/power/download.ts';
import { base, byId, draftSchema, toApiError, updatesOf } from './base.ts';
import { DOWNLOAD_FILE_NAME, entryOf, libraryOf, type ClimateEntry } from './climates.ts';

export type DownloadUpdate =
  | ({ kind: 'progress' } & DownloadProgress)
  | { kind: 'done'; climate: ClimateEntry; summary: WeatherSummary }
  | { kind: 'failed'; fault: DownloadFault; message: string };

const { latitude, longitude, timeZone } = placeSchema.shape;
const siteName = z.string().min(1).max(150);
const requestSchema = z.object({
  site: z.object({ name: siteName, latitude, longitude }),
  years: z.object({ first: z.int(), last: z.int() }),
  timeZone: timeZone.int().optional(),
});

/** Only `start` goes online. */
export const downloadsRouter = {
  /** The towns that match, or the coordinates that were typed. */
  sites: base
    .input(z.object({ query: z.string().max(200) }))
    .handler(({ input, context: { app }, signal }) =>
      app.pool.run('findSites', input.query, { signal, priority: 'reading' }),
    ),

  /** The host that would be asked, and the years that need not be. */
  plan: base.input(requestSchema).handler(({ input, context: { app } }) => app.downloads.plan(input)),

  /** Adds the whole series to the library. Aborting the call cancels it; finished years are kept however it ends. */
  start: base.input(requestSchema).handler(async function* ({
    input,
    context: { app },
    signal,
  }): AsyncGenerator<DownloadUpdate, void> {
    try {
      const job = app.downloads.start(input, signal);
      for await (const progress of job.progressReports()) yield { kind: 'progress', ...progress };
      const weather = await job.result();
      const climate = entryOf(libraryOf(app).add(weather, DOWNLOAD_FILE_NAME));
      yield { kind: 'done', climate, summary: summariseWeather(weather) };
    } catch (error) {
      if (!(error instanceof DownloadError)) throw toApiError(error, app);
      yield { kind: 'failed', fault: error.fault, message: error.message };
    }
  }),

  /** Simulates the draft under each year of the series `id`. Aborting the call ends the work. */
  severeYear: base.input(byId.extend({ draft: draftSchema })).handler(({ input, context: { app }, signal }) => {
    const payload = { input: app.store.attachments.inputOf(input.draft), series: libraryOf(app).weather(input.id) };
    const job = app.jobs.start({
      kind: 'severe-year',
      signal,
      work: (context: JobContext) => app.pool.run('findSevereYear', payload, context),
    });
    return updatesOf(job, app);
  }),

  /** Adds one year of the series `id` to the library. */
  addYear: base
    .input(byId.extend({ site: siteName, year: z.int(), reason: z.string() }))
    .handler(({ input: { id, site, year, reason }, context: { app } }) => {
      const library = libraryOf(app);
      return entryOf(library.add(singleYear(library.weather(id), site, year, reason), DOWNLOAD_FILE_NAME));
    }),
};
