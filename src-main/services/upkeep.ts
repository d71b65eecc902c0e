import { firstWall } from '../../solver/case/templates.ts';
import { backUp, isBackupDue } from '../store/backups.ts';
import { isDamage } from '../store/damage.ts';
import { logError } from '../store/log.ts';
import type { App } from './app.ts';

const SEEDED = 'seeded';
/** Among the window's settings: the wall for which it says what to do next. */
const FIRST_STEPS = 'window.firstSteps';
const WATCH_INTERVAL_MS = 2000;
const BACKUP_CHECK_INTERVAL_MS = 5 * 60_000;

/** On the very first start, makes a project with an example wall and starts its run. */
export function seedExample({ store, runner }: App): void {
  if (store.settings.get(SEEDED)) return;
  const wall = store.transaction(() => {
    if (store.settings.get(SEEDED)) return undefined;
    store.settings.set(SEEDED, true);
    if (store.projects.list().length > 0) return undefined;
    const project = store.projects.create({ name: 'Example project' });
    const example = store.walls.create(project.id, { case: firstWall(), files: {} });
    store.settings.set(FIRST_STEPS, example.id);
    return example;
  });
  if (!wall) return;
  runner.start({
    input: store.attachments.inputOf(wall.draft),
    settings: {},
    projectId: wall.projectId,
    wallId: wall.id,
  });
}

/** Another process may have deleted what this one is working on. */
function stopJobsOfDeleted({ store, jobs }: App): void {
  for (const job of jobs.list()) {
    const { runId, studyId, wallId, detailId } = job.plan.owner ?? {};
    const subjectId = wallId ?? detailId;
    const isDeleted =
      (runId && !store.runs.find(runId) && !store.detailRuns.find(runId)) ||
      (studyId && !store.studies.find(studyId)) ||
      // Runs outlive their wall or detail, so work that was asked for after its deletion goes on.
      (subjectId && store.isDeletedSince(subjectId, job.startedAt));
    if (isDeleted) job.stop();
  }
}

/** What a long-lived application does by itself: it notices other processes and backs up daily. Returns the stop. */
export function startUpkeep(app: App): () => void {
  const { db, store, pool, jobs, events, dataDir } = app;
  const dataVersion = (): unknown => db.pragma('data_version', { simple: true });
  let seenVersion = dataVersion();

  const watch = (): void => {
    jobs.recordEndings();
    const version = dataVersion();
    if (version !== seenVersion) stopJobsOfDeleted(app);
    if (store.runs.markInterrupted().length > 0 || version !== seenVersion) events.publish({ kind: 'data-changed' });
    seenVersion = version;
  };
  const tidy = async (): Promise<void> => {
    // While a backup is on offer, new ones of the nearly empty database must not push it out.
    if (app.recovery.status()?.backup || !isBackupDue(dataDir)) return;
    await backUp(db, dataDir, (path) => pool.run('checkDatabase', path));
    store.purgeDeleted();
  };
  const every = (milliseconds: number, chore: () => unknown): NodeJS.Timeout => {
    let failed = false;
    const timer = setInterval(async () => {
      try {
        await chore();
      } catch (thrown) {
        if (!failed && db.open) {
          const error = app.explain(thrown);
          console.error(String(error));
          logError('main process', error);
        }
        failed = true;
        // Only the next start can mend damage.
        if (isDamage(thrown)) clearInterval(timer);
      }
    }, milliseconds).unref();
    return timer;
  };

  const timers = [every(WATCH_INTERVAL_MS, watch), every(BACKUP_CHECK_INTERVAL_MS, tidy)];
  return () => timers.forEach(clearInterval);
}
