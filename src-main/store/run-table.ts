// What the runs of walls and of details share.
import { InputError } from '../../solver/core/input-error.ts';
import { LIMITS } from '../../solver/core/limits.ts';
import type { RunSettings } from '../../solver/engine/run-settings.ts';
import type { Owners } from './owners.ts';
import type { PackedSolution } from './packing.ts';
import type { RunRecord, RunStatus } from './records.ts';
import { found, inTransaction, newId, now } from './rows.ts';
import type { Database } from './sqlite.ts';
import { StorageError } from './storage-error.ts';
import { CURRENT_VERSIONS, isOutdated, type Versions } from './versions.ts';

export interface RunKind<Draft> {
  /** It names a table and a column, and two keys of the record: `wallId` and `wallName`. */
  subject: 'wall' | 'detail';
  about: (draft: Draft) => { name: string; fingerprint: string; durationHours: number };
}

type Shared = Omit<RunRecord, 'wallId' | 'wallName' | 'summary' | 'verdict' | 'reserve'>;
type Subject = Partial<Record<`${RunKind<never>['subject']}${'Id' | 'Name'}`, string | null>>;
type AnyRun = Shared & Subject & { summary: object | null };

type Row = Versions & { pinned: number; automatic: number; settings: string } & {
  summary: string | null;
  reserve?: string | null;
};

/** What does not follow from a run's draft or its results. */
type RunRow = Omit<Shared, 'id' | 'outdated' | 'fingerprint' | 'durationHours'> & Subject;

export interface StoredOutput<Run extends AnyRun, Assessment, Stored> {
  summary: NonNullable<Run['summary']>;
  assessment: Assessment;
  solution: Stored;
}

export interface RunFilter {
  projectId?: string;
  wallId?: string;
  detailId?: string;
  status?: RunStatus;
  /** Words that must all occur in the name, the note or the wall's name, in any letter case. */
  search?: string;
  limit?: number;
  offset?: number;
}

export interface NewRun<Draft> {
  /** With generated weather among its files. */
  draft: Draft;
  settings: RunSettings;
  projectId?: string;
  wallId?: string;
  detailId?: string;
  name?: string;
  automatic?: boolean;
}

export interface RunChanges {
  name?: string;
  note?: string;
  pinned?: boolean;
  automatic?: false;
}

/** How a run without results ended. */
export interface Unfinished {
  status: 'stalled' | 'cancelled' | 'interrupted';
  message: string | null;
}

/** What an automatic run is called until it is kept. */
const AUTOMATIC_NAME = 'Automatic run';

/** Of a solution in one row. A usual run takes less. */
const PART_BYTES = 2 ** 23;

export const INTERRUPTED = 'Dewline was closed before this run ended. Run it again.';

/** A stored run is opened whole, so the limit is on the memory that it then takes. On disk it is several times smaller. */
export function checkStoredSize(openBytes: number): void {
  if (openBytes <= LIMITS.storedRunBytes) return;
  throw new StorageError(
    `The run's hourly results need about ${Math.ceil(openBytes / 2 ** 20)} MB of memory to open; the limit for a stored run is ` +
      `${LIMITS.storedRunBytes / 2 ** 20} MB. Shorten the run, or solve it by "dewline run" without --save.`,
  );
}

export abstract class RunTable<Run extends AnyRun, Draft, Assessment extends { answer: { status: string } }> {
  protected abstract readonly kind: RunKind<Draft>;

  constructor(
    protected readonly db: Database,
    private readonly owners: Owners,
  ) {
    // SQLite's own LIKE and lower() know only ASCII letters.
    db.function('has_words', { deterministic: true }, (text: string, search: string) => {
      const words = search.toLowerCase().split(/\s+/);
      return Number(words.every((word) => text.toLowerCase().includes(word)));
    });
  }

  /** Pinned first, then newest first. */
  list(filter: RunFilter = {}): Run[] {
    const conditions = [
      filter.projectId && 'AND project_id = @projectId',
      filter.wallId && 'AND wall_id = @wallId',
      filter.detailId && 'AND detail_id = @detailId',
      filter.status && 'AND status = @status',
      filter.search && `AND has_words(name || ' ' || note || ' ' || ${this.subjectName()}, @search)`,
    ];
    const order = 'ORDER BY pinned DESC, created_at DESC, rowid DESC LIMIT @limit OFFSET @offset';
    const page = { limit: filter.limit ?? -1, offset: filter.offset ?? 0 };
    return this.select(`${conditions.filter(Boolean).join(' ')} ${order}`, { ...filter, ...page });
  }

  find(id: string): Run | undefined {
    return this.select('AND id = @id', { id }).at(0);
  }

  get(id: string): Run {
    return found(this.find(id), 'run', id);
  }

  /** The wall or the detail as it was when the run started, with generated weather among its files. */
  draft(id: string): Draft {
    const json = this.db.prepare<[string], string>('SELECT draft FROM run_drafts WHERE run_id = ?').pluck().get(id);
    return JSON.parse(found(json, 'run', id));
  }

  /** Exactly as the release that made it stored it. */
  storedOutput(id: string): StoredOutput<Run, Assessment, Uint8Array> {
    const { summary, name, status } = this.get(id);
    if (!summary) throw new InputError(`The run "${name}" has no results: its status is ${status}.`);
    const sql = 'SELECT assessment, solution FROM run_results WHERE run_id = ?';
    const row = found(this.db.prepare<[string], { assessment: string; solution: Buffer }>(sql).get(id), 'run', id);
    const partsSql = 'SELECT bytes FROM solution_parts WHERE run_id = ? ORDER BY position';
    const parts = this.db.prepare<[string], Buffer>(partsSql).pluck().all(id);
    return { summary, assessment: JSON.parse(row.assessment), solution: Buffer.concat([row.solution, ...parts]) };
  }

  /** Records that this process is solving the run. If it dies first, the run shows as interrupted. */
  begin({ draft, settings, projectId, name, automatic = false, ...place }: NewRun<Draft>): Run {
    const { subject, about } = this.kind;
    const run: Omit<RunRow, 'name'> = {
      projectId: projectId ?? null,
      [`${subject}Id`]: place[`${subject}Id`] ?? null,
      [`${subject}Name`]: about(draft).name,
      note: '',
      pinned: false,
      automatic,
      status: 'running',
      message: null,
      createdAt: now(),
      ...CURRENT_VERSIONS,
      settings,
    };
    return inTransaction(this.db, () => {
      const fallback = automatic ? AUTOMATIC_NAME : this.nextName(run);
      return this.get(this.insert({ ...run, name: name ?? fallback }, draft));
    });
  }

  /** Adds a run under a new id, which it returns. Call it within a transaction. */
  insert(run: RunRow, draft: Draft): string {
    const [id, { subject, about }] = [newId(), this.kind];
    this.db
      .prepare(
        `INSERT INTO runs (id, kind, project_id, ${subject}_id, wall_name, name, note, pinned, automatic, status, message, owner,
           created_at, engine_version, rules_version, fingerprint, duration_hours, settings)
         VALUES (@id, '${subject}', @projectId, @${subject}Id, @${subject}Name, @name, @note, @pinned, @automatic, @status, @message, @owner,
           @createdAt, @engineVersion, @rulesVersion, @fingerprint, @durationHours, @settings)`,
      )
      .run({
        ...about(draft),
        ...run,
        id,
        pinned: Number(run.pinned),
        automatic: Number(run.automatic),
        owner: run.status === 'running' ? this.owners.self() : null,
        settings: JSON.stringify(run.settings),
      });
    this.db.prepare('INSERT INTO run_drafts (run_id, draft) VALUES (?, ?)').run(id, JSON.stringify(draft));
    return id;
  }

  /** The status and the results change together or not at all. */
  storeOutput(id: string, { solution, summary, assessment }: StoredOutput<Run, Assessment, PackedSolution>): void {
    const { bytes, hours, openBytes } = solution;
    checkStoredSize(openBytes);
    inTransaction(this.db, () => {
      this.db
        .prepare('INSERT INTO run_results (run_id, assessment, solution) VALUES (?, ?, ?)')
        .run(id, JSON.stringify(assessment), bytes.subarray(0, PART_BYTES));
      const addPart = this.db.prepare('INSERT INTO solution_parts (run_id, position, bytes) VALUES (?, ?, ?)');
      for (let position = PART_BYTES; position < bytes.length; position += PART_BYTES)
        addPart.run(id, position, bytes.subarray(position, position + PART_BYTES));
      this.db
        .prepare(
          `UPDATE runs SET status = 'finished', message = NULL, owner = NULL, summary = ?, verdict = ?,
             duration_hours = max(duration_hours, ?) WHERE id = ?`,
        )
        .run(JSON.stringify(summary), assessment.answer.status, hours, id);
    });
  }

  /** Ends a run that has no results. */
  abandon(id: string, status: Unfinished['status'], message: string | null): void {
    this.db
      .prepare("UPDATE runs SET status = ?, message = ?, owner = NULL WHERE id = ? AND status = 'running'")
      .run(status, message, id);
  }

  /** Marks the runs of either kind whose process is gone, and returns their ids. */
  markInterrupted(): string[] {
    const going = this.db.prepare<[], { id: string; owner: string }>(
      "SELECT id, owner FROM runs WHERE status = 'running'",
    );
    const ids = going.all().flatMap(({ id, owner }) => (this.owners.isAlive(owner) ? [] : id));
    for (const id of ids) this.abandon(id, 'interrupted', INTERRUPTED);
    return ids;
  }

  /** A name, a note, a pin or `automatic: false` keeps an automatic run for good, and numbers it if it has no name. */
  update(id: string, changes: RunChanges): Run {
    return inTransaction(this.db, () => {
      const run = this.get(id);
      const { name = run.name, note = run.note, pinned = run.pinned } = changes;
      const keeps = run.automatic && (changes.automatic === false || name !== run.name || note !== '' || pinned);
      const newName = keeps && name === AUTOMATIC_NAME ? this.nextName(run) : name;
      this.db
        .prepare('UPDATE runs SET name = ?, note = ?, pinned = ?, automatic = ? WHERE id = ?')
        .run(newName, note, Number(pinned), Number(run.automatic && !keeps), id);
      return this.get(id);
    });
  }

  /** Hides them until `restore`. */
  remove(ids: string[]): void {
    this.setDeletedAt(ids, now());
  }

  restore(ids: string[]): Run[] {
    this.setDeletedAt(ids, null);
    return ids.map((id) => this.get(id));
  }

  /** Erases them at once, without undo. */
  discard(ids: string[]): void {
    this.db
      .prepare('DELETE FROM runs WHERE kind = ? AND id IN (SELECT value FROM json_each(?))')
      .run(this.kind.subject, JSON.stringify(ids));
  }

  /** The runs of this kind that are not deleted. `rest` goes on from "WHERE … ". */
  protected select(rest: string, values: object): Run[] {
    const { subject } = this.kind;
    const sql = `SELECT id, project_id AS projectId, ${subject}_id AS ${subject}Id, ${this.subjectName()} AS ${subject}Name,
        name, note, pinned, automatic, status, message, created_at AS createdAt, engine_version AS engineVersion,
        rules_version AS rulesVersion, fingerprint, duration_hours AS durationHours, settings, summary, verdict
        ${subject === 'wall' ? ', reserve' : ''}
      FROM runs WHERE kind = '${subject}' AND deleted_at IS NULL
        AND NOT EXISTS (SELECT 1 FROM projects WHERE id = runs.project_id AND deleted_at IS NOT NULL) ${rest}`;
    const toRecord = (row: Row): object => ({
      ...row,
      pinned: row.pinned === 1,
      automatic: row.automatic === 1,
      outdated: isOutdated(row),
      settings: JSON.parse(row.settings),
      summary: JSON.parse(row.summary ?? 'null'),
      ...('reserve' in row && { reserve: JSON.parse(row.reserve ?? 'null') }),
    });
    return this.db.prepare<[object], Row>(sql).all(values).map(toRecord) as Run[];
  }

  /** A run follows the name of its wall or detail. The stored one is for a run without either. */
  private subjectName(): string {
    const { subject } = this.kind;
    return `coalesce((SELECT name FROM ${subject}s WHERE ${subject}s.id = runs.${subject}_id), wall_name)`;
  }

  private nextName(run: Subject): string {
    const { subject } = this.kind;
    const id = run[`${subject}Id`];
    if (!id) return run[`${subject}Name`] ?? '';
    const sql = `SELECT max(count(*) FILTER (WHERE NOT automatic),
        coalesce(max(CAST(substr(name, 5) AS INTEGER)) FILTER (WHERE name GLOB 'Run [0-9]*'), 0))
      FROM runs WHERE ${subject}_id = ?`;
    return `Run ${Number(this.db.prepare(sql).pluck().get(id)) + 1}`;
  }

  private setDeletedAt(ids: string[], time: string | null): void {
    this.db
      .prepare('UPDATE runs SET deleted_at = ? WHERE kind = ? AND id IN (SELECT value FROM json_each(?))')
      .run(time, this.kind.subject, JSON.stringify(ids));
  }
}
