import { resolve } from 'node:path';
import { Jobs } from '../jobs/jobs.ts';
import { Pool, type PoolOptions } from '../jobs/pool.ts';
import type { Fetch } from '../network/get-json.ts';
import { isDamage } from '../store/damage.ts';
import { defaultDataDir } from '../store/data-dir.ts';
import { markSuspect, openDatabase } from '../store/database.ts';
import { Recovery } from '../store/recovery.ts';
import type { Database } from '../store/sqlite.ts';
import { explainStorageError } from '../store/storage-error.ts';
import { Store } from '../store/store.ts';
import { Advisor } from './advisor.ts';
import { DetailResults } from './detail-results.ts';
import { DetailRunner } from './detail-runner.ts';
import { Downloads } from './downloads.ts';
import { Events } from './events.ts';
import type { Parts } from './parts.ts';
import { Previews } from './previews.ts';
import { Reserves } from './reserves.ts';
import { Results } from './results.ts';
import { Runner } from './runner.ts';
import { Studies } from './studies.ts';
import { seedExample, startUpkeep } from './upkeep.ts';

export { defaultDataDir };

export interface AppOptions extends PoolOptions {
  /** The folder that holds the database; by default the user's own. */
  dataDir?: string;
  /** Whether the very first start makes an example wall and runs it; it does by default. */
  example?: boolean;
  /** What downloads go through; by default Node's own. */
  fetch?: Fetch;
}

/** The application that every host shows. */
export interface App extends Parts {
  dataDir: string;
  db: Database;
  runner: Runner;
  detailRunner: DetailRunner;
  reserves: Reserves;
  advisor: Advisor;
  previews: Previews;
  studies: Studies;
  downloads: Downloads;
  recovery: Recovery;
  /** Puts a refusal by the disk or the database into words. Any other error comes back as it is. */
  explain: (error: unknown) => unknown;
  /** Leaves unfinished runs and studies as interrupted, ends every child and closes the database. */
  close: () => Promise<void>;
}

/** Throws an `InputError` that says why, if the folder or its database cannot be used. */
export function openApp(options: AppOptions = {}): App {
  const dataDir = resolve(options.dataDir ?? defaultDataDir());
  const explain = (error: unknown): unknown => {
    if (isDamage(error)) markSuspect(dataDir);
    return explainStorageError(error, dataDir);
  };
  try {
    return assemble(dataDir, explain, options);
  } catch (error) {
    throw explain(error);
  }
}

function assemble(dataDir: string, explain: App['explain'], options: AppOptions): App {
  const { db, setAside } = openDatabase(dataDir);
  const store = new Store(db, dataDir);
  const pool = new Pool(options);
  const events = new Events();
  const results = new Results(store);
  const jobs = new Jobs(explain);
  const parts = { store, pool, jobs, results, detailResults: new DetailResults(store), events };
  const reserves = new Reserves(parts);
  const services = {
    runner: new Runner(parts, reserves),
    detailRunner: new DetailRunner(parts),
    reserves,
    advisor: new Advisor(parts),
    previews: new Previews(parts),
    studies: new Studies(parts),
    downloads: new Downloads(parts, dataDir, options.fetch),
  };
  const recovery = new Recovery(db, store, dataDir, setAside);

  let closed: Promise<void> | undefined;
  const shutDown = async (): Promise<void> => {
    stopUpkeep();
    await jobs.close();
    await pool.close();
    events.close();
    store.owners.close();
    db.close();
  };
  const close = (): Promise<void> => (closed ??= shutDown());
  const app = { dataDir, db, ...parts, ...services, recovery, explain, close };

  store.runs.markInterrupted();
  if (options.example ?? true) seedExample(app);
  const stopUpkeep = startUpkeep(app);
  return app;
}
