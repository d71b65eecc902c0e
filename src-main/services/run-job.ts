import { InputError } from '../../solver/core/input-error.ts';
import type { Ending, JobPlan } from '../jobs/job.ts';
import type { Unfinished } from '../store/run-table.ts';
import type { RunStore } from '../store/runs.ts';
import { StorageError } from '../store/storage-error.ts';
import type { Parts } from './parts.ts';

type Outcome = { kind: 'finished' } | { kind: 'cancelled' } | { kind: 'stalled'; message: string };

/** Nothing for a run that has its results. */
function unfinished(ending: Ending<Outcome>): Unfinished | undefined {
  switch (ending.kind) {
    case 'cancelled':
      return { status: 'cancelled', message: null };
    case 'interrupted':
      return { status: 'interrupted', message: `${ending.reason} before this run ended. Run it again.` };
    case 'failed': {
      const isRefused = ending.error instanceof InputError && !(ending.error instanceof StorageError);
      return { status: isRefused ? 'stalled' : 'interrupted', message: ending.error.message };
    }
    case 'finished': {
      const outcome = ending.result;
      if (outcome.kind === 'finished') return undefined;
      return { status: outcome.kind, message: outcome.kind === 'stalled' ? outcome.message : null };
    }
  }
}

/** The job of a wall's or a detail's run. `work` stores the results; any other ending is stored here. */
export function startRunJob(
  { jobs }: Parts,
  runs: Pick<RunStore, 'abandon'>,
  id: string,
  plan: Pick<JobPlan<Outcome>, 'owner' | 'work' | 'onProgress'> & { onEnd: (state?: Unfinished) => void },
): void {
  jobs.start<Outcome>({
    ...plan,
    kind: 'run',
    record: (ending) => {
      const state = unfinished(ending);
      if (state) runs.abandon(id, state.status, state.message);
    },
    onEnd: (ending) => plan.onEnd(unfinished(ending)),
  });
}
