import * as z from 'zod';
import { BUILTIN_PREFIX, isBuiltin } from '../../solver/climate/builtin-name.ts';
import { builtinWeather } from '../../solver/climate/builtin.ts';
import { stateOf } from '../../solver/climate/place-search.ts';
import { PLACES } from '../../solver/climate/places.ts';
import { exposureOf, summariseWeather } from '../../solver/climate/summary.ts';
import { outsideSchema } from '../../solver/climate/surface-schema.ts';
import { weatherWarnings } from '../../solver/climate/weather-warnings.ts';
import type { Weather } from '../../solver/climate/weather.ts';
import { InputError } from '../../solver/core/input-error.ts';
import { LIMITS } from '../../solver/core/limits.ts';
import { DATE_ORDERS } from '../import/weather/dates.ts';
import { placeSchema } from '../import/weather/quantities.ts';
import { isQuantity, roleLabel, ROLES } from '../import/weather/roles.ts';
import { UNITS } from '../import/weather/units.ts';
import type { TaskResult } from '../jobs/tasks.ts';
import type { App } from '../services/app.ts';
import { ClimateStore, type StoredClimate } from '../store/climates.ts';
import { nameSchema } from '../store/records.ts';
import { base, byId, bytesWithin } from './base.ts';

/** A climate to choose. A built-in one has `builtin:NAME` for both its id and its file name. */
export interface ClimateEntry extends StoredClimate {
  /** "Downloaded", "Imported", or a part of the world. */
  group: string;
  /** Its country, its file or its service. */
  detail: string;
  /** The state or province, where its country has them, or the part of the United Kingdom. */
  state?: string;
}

/** What a case calls downloaded weather. */
export const DOWNLOAD_FILE_NAME = 'nasa-power.weather.json';

/** One for each quantity that DELPHIN keeps in a file of its own. */
const MOST_FILES = 16;

const columnSchema = z.object({ heading: z.string(), role: z.enum(ROLES).optional(), unit: z.string().optional() });
const importSchema = z.object({
  files: z
    .array(z.object({ file: z.file(), columns: z.array(columnSchema).optional() }))
    .min(1)
    .max(MOST_FILES),
  place: placeSchema.partial().optional(),
  dateOrder: z.enum(DATE_ORDERS).optional(),
});
export type ImportRequest = z.infer<typeof importSchema>;

export const libraryOf = (app: App): ClimateStore => new ClimateStore(app.db, app.store);
const weatherOf = (app: App, id: string): Weather => (isBuiltin(id) ? builtinWeather(id) : libraryOf(app).weather(id));
export const entryOf = (stored: StoredClimate): ClimateEntry => ({
  ...stored,
  ...(stored.fileName === DOWNLOAD_FILE_NAME
    ? { group: 'Downloaded', detail: 'NASA POWER' }
    : { group: 'Imported', detail: stored.fileName }),
});

async function read(
  { pool }: App,
  { files, place, dateOrder }: ImportRequest,
  signal?: AbortSignal,
): Promise<TaskResult<'importWeather'>> {
  const loaded = files.map(async ({ file, columns }) => ({
    name: file.name,
    bytes: await bytesWithin(file, LIMITS.dataFileBytes),
    columns,
  }));
  const request = { files: await Promise.all(loaded), options: { place, dateOrder } };
  return pool.run('importWeather', request, { signal, priority: 'reading' });
}

export const climatesRouter = {
  /** The user's own first. */
  list: base.handler(({ context: { app } }): ClimateEntry[] => [
    ...libraryOf(app).list().map(entryOf),
    ...PLACES.toSorted((a, b) => a.name.localeCompare(b.name)).map(({ name, country, region }) => ({
      id: BUILTIN_PREFIX + name,
      fileName: BUILTIN_PREFIX + name,
      name,
      group: region,
      detail: country,
      state: stateOf(name),
      hasRain: true,
      generated: true,
    })),
  ]),

  /** `id` is that of an entry, or of any weather in a draft's `files`. */
  summary: base.input(byId).handler(({ input, context: { app } }) => summariseWeather(weatherOf(app, input.id))),

  /** The sun and rain that a face gets, and the doubts that bear on it. */
  exposure: base.input(byId.extend({ outside: outsideSchema })).handler(({ input: { id, outside }, context }) => {
    const weather = weatherOf(context.app, id);
    return { ...exposureOf(weather, outside), hours: weather.rh.length, warnings: weatherWarnings(weather, outside) };
  }),

  /** Reads files without storing them, to show what `import` would make of them. */
  inspect: base.input(importSchema).handler(async ({ input, context: { app }, signal }) => {
    const { weather, problem, mappings } = await read(app, input, signal);
    return {
      summary: weather && summariseWeather(weather),
      airWarnings: weather?.warnings,
      problem,
      mappings: input.files.map((_, index) => mappings[index] ?? []),
      roles: ROLES.map((role) => ({
        role,
        label: roleLabel(role),
        units: isQuantity(role) ? UNITS[role].map(({ label }) => label) : [],
      })),
    };
  }),

  import: base.input(importSchema.extend({ name: nameSchema.optional() })).handler(async ({ input, context }) => {
    const { weather, problem } = await read(context.app, input);
    if (!weather) throw new InputError(problem);
    const named = { ...weather, name: input.name ?? weather.name };
    return entryOf(libraryOf(context.app).add(named, input.files[0].file.name));
  }),

  /** Takes a climate off the list. Walls and runs that use it keep it. */
  remove: base.input(byId).handler(({ input, context: { app } }) => libraryOf(app).remove(input.id)),

  /** Undoes `remove`. */
  restore: base.input(byId.extend({ fileName: z.string().min(1) })).handler(({ input, context: { app } }) => {
    const library = libraryOf(app);
    return entryOf(library.add(library.weather(input.id), input.fileName));
  }),
};
