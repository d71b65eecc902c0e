import type { Jobs } from '../jobs/jobs.ts';
import type { Pool } from '../jobs/pool.ts';
import type { Store } from '../store/store.ts';
import type { DetailResults } from './detail-results.ts';
import type { Events } from './events.ts';
import type { Results } from './results.ts';

/** What every service is built on. */
export interface Parts {
  store: Store;
  pool: Pool;
  jobs: Jobs;
  results: Results;
  detailResults: DetailResults;
  events: Events;
}
