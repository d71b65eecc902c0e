import type { RunInput } from '../../solver/case/input.ts';
import { resolveCase } from '../../solver/case/resolve.ts';
import { InputError } from '../../solver/core/input-error.ts';
import { Recent } from '../../solver/core/recent.ts';
import { checkStudy } from '../../solver/study/check.ts';
import { studiedCase } from '../../solver/study/length.ts';
import { planOf, type Plan } from '../../solver/study/plan.ts';
import type { VariantResult } from '../../solver/study/result.ts';
import { kindOf } from '../../solver/study/schema.ts';
import { ResultTable } from '../../solver/study/table.ts';
import { studyFiles, variantCase } from '../../solver/study/variant.ts';
import type { Ending, JobContext } from '../jobs/job.ts';
import { wallName } from '../store/drafts.ts';
import { now } from '../store/rows.ts';
import type { StudyRecord, StudySnapshot } from '../store/studies.ts';
import { CURRENT_VERSIONS } from '../store/versions.ts';
import type { Parts } from './parts.ts';
import { solveStudy, type StudyProgress } from './solve-study.ts';

/** A stored study with its results so far. */
export interface OpenStudy extends StudySnapshot {
  plan: Plan;
  table: ResultTable;
}

/** `progress` is there while this process works on the study. */
export type StudyEntry = StudyRecord & { progress?: StudyProgress };

/** The window draws the charts again after each report of progress. */
const PROGRESS_INTERVAL_MS = 500;

function stateAfter(ending: Ending): Pick<StudyRecord, 'status' | 'message'> {
  return ending.kind === 'failed'
    ? { status: 'interrupted', message: ending.error.message }
    : { status: ending.kind, message: null };
}

/** The application's studies. Every result is stored as it comes, so a study can go on after any kind of stop. */
export class Studies {
  /** Of the studies under way, whose tables grow as the results come. */
  private readonly filling = new Map<string, OpenStudy>();
  private readonly recent = new Recent<OpenStudy>(3);

  constructor(private readonly parts: Parts) {}

  list(): StudyEntry[] {
    return this.parts.store.studies.list().map((record) => this.entryOf(record));
  }

  get(id: string): StudyEntry {
    return this.entryOf(this.parts.store.studies.get(id));
  }

  open(id: string): OpenStudy {
    const { done } = this.parts.store.studies.get(id);
    const known = this.filling.get(id) ?? this.recent.get(id);
    if (known && known.table.size >= done) return known;
    const snapshot = this.parts.store.studies.snapshot(id);
    const plan = planOf(snapshot.study);
    const table = new ResultTable(plan.count);
    for (const result of this.parts.store.studies.results(id)) table.add(result);
    return this.recent.set(id, { ...snapshot, plan, table });
  }

  /** Returns at once. A study that cannot be run throws and leaves nothing behind. */
  start({ study, draft, ...place }: StudySnapshot & Pick<StudyRecord, 'projectId' | 'wallId' | 'name'>): StudyEntry {
    const { attachments, studies } = this.parts.store;
    checkStudy(draft.case, study);
    resolveCase(attachments.inputOf(draft));
    const files = [...studyFiles(draft.case, study).keys()].map((file) => {
      if (Object.hasOwn(draft.files, file)) return [file, draft.files[file]];
      throw new InputError(`The study needs the file "${file}", which the wall does not have.`);
    });
    const about = { ...place, wallName: wallName(draft), kind: kindOf(study), createdAt: now() };
    const state = { status: 'interrupted', message: null, ...CURRENT_VERSIONS } as const;
    return this.resume(
      studies.insert({ ...about, ...state }, { study, draft: { ...draft, files: Object.fromEntries(files) } }),
    );
  }

  /** Solves the variants that have no result yet. */
  resume(id: string): StudyEntry {
    const { store, pool, jobs, events } = this.parts;
    if (this.filling.has(id)) return this.get(id);
    jobs.recordEndings();
    const open = this.open(id);
    const { study, draft, plan, table } = open;
    const files = Object.entries(draft.files).map(([name, file]) => [name, store.attachments.get(file)] as const);
    const base = { study, input: { case: draft.case, attachments: new Map(files) } };
    const { projectId, wallId } = this.claim(id);
    const save = (result: VariantResult): void => store.studies.addResult(id, result);
    jobs.start({
      kind: 'study',
      owner: { projectId, wallId, studyId: id },
      work: (context: JobContext<StudyProgress>) => solveStudy({ pool, key: id, base, plan, table, save, ...context }),
      onProgress: (progress) => events.publish({ kind: 'study-progress', studyId: id, progress }),
      progressIntervalMs: PROGRESS_INTERVAL_MS,
      record: (ending) => {
        const { status, message } = stateAfter(ending);
        store.studies.setStatus(id, status, message);
      },
      onEnd: () => {
        this.filling.delete(id);
        events.publish({ kind: 'studies-changed' });
      },
    });
    this.filling.set(id, open);
    events.publish({ kind: 'studies-changed' });
    return this.get(id);
  }

  /** The study once this process has stopped working on it. */
  async wait(id: string): Promise<StudyEntry> {
    await this.parts.jobs.wait({ kind: 'study', studyId: id });
    return this.get(id);
  }

  /** All that a run of one variant depends on. */
  variantInput(id: string, index: number): RunInput {
    const { study, draft, plan } = this.open(id);
    if (index >= plan.count) throw new InputError(`The study has only ${plan.count} variants.`);
    return this.parts.store.attachments.inputOf({
      ...draft,
      case: variantCase(studiedCase(draft.case, study), study.vary, plan.valuesAt(index)),
    });
  }

  /** Marks the study as this process's to work on. */
  private claim(id: string): StudyRecord {
    const { store } = this.parts;
    return store.transaction(() => {
      const record = store.studies.get(id);
      if (record.status === 'running') throw new InputError('Another Dewline process is working on this study.');
      if (record.outdated)
        throw new InputError(
          'Another release of Dewline started this study, so its results may differ. Run the study again.',
        );
      store.studies.setStatus(id, 'running');
      return record;
    });
  }

  private entryOf(record: StudyRecord): StudyEntry {
    const { jobs } = this.parts;
    const own = { kind: 'study', studyId: record.id } as const;
    const ending = jobs.unrecordedEnding(own);
    const progress = jobs.list(own).at(0)?.progress as StudyProgress | undefined;
    return { ...record, ...(ending && stateAfter(ending)), progress };
  }
}
