import { AdviceStore } from './advice.ts';
import { AttachmentStore } from './attachments.ts';
import { DetailRunStore } from './detail-runs.ts';
import { DetailStore } from './details.ts';
import { Owners } from './owners.ts';
import { ProjectStore } from './projects.ts';
import { inTransaction } from './rows.ts';
import { RunStore } from './runs.ts';
import { SettingStore } from './settings.ts';
import type { Database } from './sqlite.ts';
import { StudyStore } from './studies.ts';
import { WallStore } from './walls.ts';

const KEEP_DELETED_MS = 30 * 24 * 3600 * 1000;

export class Store {
  readonly owners: Owners;
  readonly settings: SettingStore;
  readonly attachments: AttachmentStore;
  readonly projects: ProjectStore;
  readonly walls: WallStore;
  readonly runs: RunStore;
  readonly details: DetailStore;
  readonly detailRuns: DetailRunStore;
  readonly advice: AdviceStore;
  readonly studies: StudyStore;

  constructor(
    readonly db: Database,
    dataDir: string,
  ) {
    this.owners = new Owners(dataDir);
    this.settings = new SettingStore(db);
    this.attachments = new AttachmentStore(db);
    this.projects = new ProjectStore(db);
    this.walls = new WallStore(db);
    this.runs = new RunStore(db, this.owners);
    this.details = new DetailStore(db);
    this.detailRuns = new DetailRunStore(db, this.owners);
    this.advice = new AdviceStore(db);
    this.studies = new StudyStore(db, this.owners);
  }

  /** All of `work` is saved, or none of it. */
  transaction<T>(work: () => T): T {
    return inTransaction(this.db, work);
  }

  /** Whether the wall or the detail with this id was deleted at that time (ISO 8601) or later. */
  isDeletedSince(id: string, time: string): boolean {
    const isIn = (table: string): unknown =>
      this.db.prepare(`SELECT 1 FROM ${table} WHERE id = ? AND deleted_at >= ?`).get(id, time);
    return ['walls', 'details'].some(isIn);
  }

  /** Erases what was deleted more than 30 days ago. */
  purgeDeleted(): void {
    const before = new Date(Date.now() - KEEP_DELETED_MS).toISOString();
    for (const table of ['studies', 'runs', 'details', 'walls', 'projects'])
      this.db.prepare(`DELETE FROM ${table} WHERE deleted_at < ?`).run(before);
  }
}
