import { answerWithReserve, type Trial } from '../../solver/assess/reserve.ts';
import { layerMaterial } from '../../solver/case/resolve-layer.ts';
import type { Case } from '../../solver/case/schema.ts';
import { InputError } from '../../solver/core/input-error.ts';
import { LIMITS } from '../../solver/core/limits.ts';
import type { RunSettings } from '../../solver/engine/run-settings.ts';
import type { Summary } from '../../solver/solution/outcome.ts';
import type { Solution } from '../../solver/solution/solution.ts';
import { fingerprint, wallName } from './drafts.ts';
import type { Owners } from './owners.ts';
import type { RunOutput, RunRecord, RunStatus, WallDraft } from './records.ts';
import { found, inTransaction, newId, now } from './rows.ts';
import { packSolution, unpackSolution, type PackedSolution } from './solution-packing.ts';
import type { Database } from './sqlite.ts';
import { StorageError } from './storage-error.ts';
import { completed, type StoredAssessment } from './stored-assessment.ts';
import { CURRENT_VERSIONS, isOutdated } from './versions.ts';

type Row = Omit<RunRecord, 'pinned' | 'automatic' | 'outdated' | 'settings' | 'summary' | 'reserve'> & {
  pinned: number;
  automatic: number;
  settings: string;
  summary: string | null;
  reserve: string | null;
};

/** What does not follow from a run's draft or its results. */
type RunRow = Omit<RunRecord, 'id' | 'outdated' | 'fingerprint' | 'durationHours' | 'summary' | 'verdict' | 'reserve'>;

interface StoredOutput<Stored> {
  summary: Summary;
  assessment: StoredAssessment;
  solution: Stored;
}

export interface RunFilter {
  projectId?: string;
  wallId?: string;
  status?: RunStatus;
  /** Words that must all occur in the name, the note or the wall's name, in any letter case. */
  search?: string;
  limit?: number;
  offset?: number;
}

export interface NewRun {
  /** With generated weather among its files. */
  draft: WallDraft;
  settings: RunSettings;
  projectId?: string;
  wallId?: string;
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

/** A run follows its wall's name. The stored one is for a run without a wall. */
const WALL_NAME = 'coalesce((SELECT name FROM walls WHERE walls.id = runs.wall_id), wall_name)';

const SELECT = `SELECT id, project_id AS projectId, wall_id AS wallId, ${WALL_NAME} AS wallName, name, note, pinned,
    automatic, status, message, created_at AS createdAt, engine_version AS engineVersion, rules_version AS rulesVersion,
    fingerprint, duration_hours AS durationHours, settings, summary, verdict, reserve
  FROM runs WHERE deleted_at IS NULL
    AND NOT EXISTS (SELECT 1 FROM projects WHERE id = runs.project_id AND deleted_at IS NOT NULL)`;

function toRecord(row: Row): RunRecord {
  return {
    ...row,
    pinned: row.pinned === 1,
    automatic: row.automatic === 1,
    outdated: isOutdated(row),
    settings: JSON.parse(row.settings),
    summary: JSON.parse(row.summary ?? 'null'),
    reserve: JSON.parse(row.reserve ?? 'null'),
  };
}

/** For the runs of earlier releases, whose solutions lack it. They stay readable even if a material is refused today. */
function saturationsOfCase(wall: Case): number[] | undefined {
  try {
    return wall.layers.map((_, layer) => layerMaterial(wall, layer).waterContent(1));
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

/** A stored run is opened whole, so the limit is on the memory that it then takes. On disk it is several times smaller. */
export function checkStoredSize(openBytes: number): void {
  if (openBytes <= LIMITS.storedRunBytes) return;
  throw new StorageError(
    `The run's hourly results need about ${Math.ceil(openBytes / 2 ** 20)} MB of memory to open; the limit for a stored run is ` +
      `${LIMITS.storedRunBytes / 2 ** 20} MB. Shorten the run, or solve it by "dewline run" without --save.`,
  );
}

export class RunStore {
  constructor(
    private readonly db: Database,
    private readonly owners: Owners,
  ) {
    // SQLite's own LIKE and lower() know only ASCII letters.
    db.function('has_words', { deterministic: true }, (text: string, search: string) => {
      const words = search.toLowerCase().split(/\s+/);
      return Number(words.every((word) => text.toLowerCase().includes(word)));
    });
  }

  /** Pinned first, then newest first. */
  list(filter: RunFilter = {}): RunRecord[] {
    const conditions = [
      filter.projectId && 'AND project_id = @projectId',
      filter.wallId && 'AND wall_id = @wallId',
      filter.status && 'AND status = @status',
      filter.search && `AND has_words(name || ' ' || note || ' ' || ${WALL_NAME}, @search)`,
    ];
    const order = 'ORDER BY pinned DESC, created_at DESC, rowid DESC LIMIT @limit OFFSET @offset';
    return this.db
      .prepare<[RunFilter], Row>(`${SELECT} ${conditions.filter(Boolean).join(' ')} ${order}`)
      .all({ ...filter, limit: filter.limit ?? -1, offset: filter.offset ?? 0 })
      .map(toRecord);
  }

  find(id: string): RunRecord | undefined {
    const row = this.db.prepare<[string], Row>(`${SELECT} AND id = ?`).get(id);
    return row && toRecord(row);
  }

  get(id: string): RunRecord {
    return found(this.find(id), 'run', id);
  }

  /** The finished run of the same wall that was started last before this one. */
  previous(id: string): RunRecord | undefined {
    const sql = `${SELECT} AND status = 'finished' AND wall_id = (SELECT wall_id FROM runs WHERE id = @id)
      AND (created_at, rowid) < (SELECT created_at, rowid FROM runs WHERE id = @id)
      ORDER BY created_at DESC, rowid DESC LIMIT 1`;
    const row = this.db.prepare<[{ id: string }], Row>(sql).get({ id });
    return row && toRecord(row);
  }

  /** The wall as it was when the run started, with generated weather among its files. */
  draft(id: string): WallDraft {
    const json = this.db.prepare<[string], string>('SELECT draft FROM run_drafts WHERE run_id = ?').pluck().get(id);
    return JSON.parse(found(json, 'run', id));
  }

  /** Its assessment is that of the wall as drawn, without the reserve. */
  output(id: string): RunOutput {
    const stored = this.storedOutput(id);
    const solution = unpackSolution(stored.solution);
    solution.saturation ??= saturationsOfCase(this.draft(id).case);
    return { ...stored, solution, assessment: completed(stored.assessment) };
  }

  /** Exactly as the release that made it stored it. */
  storedOutput(id: string): StoredOutput<Uint8Array> {
    const { summary, name, status } = this.get(id);
    if (!summary) throw new InputError(`The run "${name}" has no results: its status is ${status}.`);
    const sql = 'SELECT assessment, solution FROM run_results WHERE run_id = ?';
    const row = found(this.db.prepare<[string], { assessment: string; solution: Buffer }>(sql).get(id), 'run', id);
    const partsSql = 'SELECT bytes FROM solution_parts WHERE run_id = ? ORDER BY position';
    const parts = this.db.prepare<[string], Buffer>(partsSql).pluck().all(id);
    return { summary, assessment: JSON.parse(row.assessment), solution: Buffer.concat([row.solution, ...parts]) };
  }

  /** Records that this process is solving the run. If it dies first, the run shows as interrupted. */
  begin({ draft, settings, projectId, wallId, name, automatic = false }: NewRun): RunRecord {
    const run: Omit<RunRow, 'name'> = {
      projectId: projectId ?? null,
      wallId: wallId ?? null,
      wallName: wallName(draft),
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
  insert(run: RunRow, draft: WallDraft): string {
    const id = newId();
    this.db
      .prepare(
        `INSERT INTO runs (id, project_id, wall_id, wall_name, name, note, pinned, automatic, status, message, owner,
           created_at, engine_version, rules_version, fingerprint, duration_hours, settings)
         VALUES (@id, @projectId, @wallId, @wallName, @name, @note, @pinned, @automatic, @status, @message, @owner,
           @createdAt, @engineVersion, @rulesVersion, @fingerprint, @durationHours, @settings)`,
      )
      .run({
        ...run,
        id,
        pinned: Number(run.pinned),
        automatic: Number(run.automatic),
        owner: run.status === 'running' ? this.owners.self() : null,
        fingerprint: fingerprint(draft),
        durationHours: draft.case.durationHours,
        settings: JSON.stringify(run.settings),
      });
    this.db.prepare('INSERT INTO run_drafts (run_id, draft) VALUES (?, ?)').run(id, JSON.stringify(draft));
    return id;
  }

  /** The status and the results change together or not at all. */
  finish(id: string, { solution, summary, assessment }: StoredOutput<Solution | PackedSolution>): void {
    const { bytes, hours, openBytes } = 'bytes' in solution ? solution : packSolution(solution);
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

  /** Marks the runs whose process is gone, and returns their ids. */
  markInterrupted(): string[] {
    const going = this.db.prepare<[], { id: string; owner: string }>(
      "SELECT id, owner FROM runs WHERE status = 'running'",
    );
    const ids = going.all().flatMap(({ id, owner }) => (this.owners.isAlive(owner) ? [] : id));
    for (const id of ids) this.abandon(id, 'interrupted', INTERRUPTED);
    return ids;
  }

  setEstimate(id: string, estimate: Summary['estimatedError']): void {
    this.db
      .prepare("UPDATE runs SET summary = json_set(summary, '$.estimatedError', json(?)) WHERE id = ?")
      .run(JSON.stringify(estimate), id);
  }

  /** The run's verdict follows, while its assessment stays as it is. Does nothing for a run that has been erased. */
  setReserve(id: string, trials: Trial[]): void {
    const sql = 'SELECT assessment FROM run_results WHERE run_id = ?';
    const json = this.db.prepare<[string], string>(sql).pluck().get(id);
    if (json === undefined) return;
    const { status } = answerWithReserve(completed(JSON.parse(json)).answer, trials);
    this.db.prepare('UPDATE runs SET reserve = ?, verdict = ? WHERE id = ?').run(JSON.stringify(trials), status, id);
  }

  /** A name, a note, a pin or `automatic: false` keeps an automatic run for good, and numbers it if it has no name. */
  update(id: string, changes: RunChanges): RunRecord {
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

  restore(ids: string[]): RunRecord[] {
    this.setDeletedAt(ids, null);
    return ids.map((id) => this.get(id));
  }

  /** Erases them at once, without undo. */
  discard(ids: string[]): void {
    this.db.prepare('DELETE FROM runs WHERE id IN (SELECT value FROM json_each(?))').run(JSON.stringify(ids));
  }

  private nextName({ wallId, wallName }: Pick<RunRecord, 'wallId' | 'wallName'>): string {
    if (!wallId) return wallName;
    const sql = `SELECT max(count(*) FILTER (WHERE NOT automatic),
        coalesce(max(CAST(substr(name, 5) AS INTEGER)) FILTER (WHERE name GLOB 'Run [0-9]*'), 0))
      FROM runs WHERE wall_id = ?`;
    return `Run ${Number(this.db.prepare(sql).pluck().get(wallId)) + 1}`;
  }

  private setDeletedAt(ids: string[], time: string | null): void {
    this.db
      .prepare('UPDATE runs SET deleted_at = ? WHERE id IN (SELECT value FROM json_each(?))')
      .run(time, JSON.stringify(ids));
  }
}
