import { InputError } from '../../solver/core/input-error.ts';
import {
  ARCHIVE_BYTES,
  ARCHIVE_FORMAT,
  FORMAT_WITH_DETAILS,
  MANIFEST,
  type Manifest,
} from '../import/archive-schema.ts';
import { withOwnDetailFiles, type DetailDraft } from '../store/detail-records.ts';
import { withOwnFilesOnly } from '../store/drafts.ts';
import { contentHash } from '../store/packing.ts';
import type { RunRecord, WallDraft } from '../store/records.ts';
import type { Store } from '../store/store.ts';
import type { StudyRecord } from '../store/studies.ts';
import type { NamedContent } from './atomic-write.ts';
import { attachmentText } from './attachment-text.ts';
import { zipChunks } from './zip.ts';

/** Gathers the parts of an archive, each once, until they are taken to be written. */
class Parts {
  readonly attachments = new Map<string, Manifest['attachments'][number]>();
  private readonly seen = new Set<string>();
  private readonly waiting: NamedContent[] = [];

  constructor(private readonly store: Store) {}

  draft({ files, ...content }: WallDraft | DetailDraft): string {
    const parts = Object.entries(files).map(([name, id]) => [name, this.attachment(id)]);
    return this.add(JSON.stringify({ ...content, files: Object.fromEntries(parts) }));
  }

  output({ id, summary, reserve }: RunRecord): Manifest['runs'][number]['output'] {
    if (!summary) return null;
    return { ...this.results(this.store.runs.storedOutput(id)), reserve: reserve ?? undefined };
  }

  results<Summary>(stored: { summary: Summary; assessment: object; solution: Uint8Array }): {
    summary: { [Key in keyof Summary]: Summary[Key] };
    assessment: string;
    solution: string;
  } {
    const { summary, assessment, solution } = stored;
    return { summary, assessment: this.add(JSON.stringify(assessment)), solution: this.add(solution) };
  }

  study(id: string): Pick<Manifest['studies'][number], 'definition' | 'draft' | 'results'> {
    const { study, draft } = this.store.studies.snapshot(id);
    const lines = Array.from(this.store.studies.storedResults(id), (json) => `${json}\n`);
    return { definition: this.add(JSON.stringify(study)), draft: this.draft(draft), results: this.add(lines.join('')) };
  }

  take(): NamedContent[] {
    return this.waiting.splice(0);
  }

  private attachment(id: string): string {
    const attachment = this.store.attachments.get(id);
    const entry = this.attachments.get(id) ?? { kind: attachment.kind, data: this.add(attachmentText(attachment)) };
    this.attachments.set(id, entry);
    return entry.data;
  }

  private add(content: string | Uint8Array): string {
    const hash = contentHash(content);
    if (!this.seen.has(hash)) this.waiting.push({ name: `data/${hash}`, content });
    this.seen.add(hash);
    return hash;
  }
}

type Shared = 'wallId' | 'wallName' | 'name' | 'status' | 'createdAt' | 'engineVersion' | 'rulesVersion';

/** What the manifest says of a run and of a study alike. */
function aboutOf<Item extends RunRecord | StudyRecord>(item: Item): Pick<Item, Shared> {
  const { wallId, wallName, name, status, createdAt, engineVersion, rulesVersion } = item;
  return { wallId, wallName, name, status, createdAt, engineVersion, rulesVersion };
}

/** Returns what the manifest says of the details, which is nothing if the project has none. */
function* detailEntries(store: Store, projectId: string, parts: Parts): Generator<NamedContent, Partial<Manifest>> {
  const details = store.details.list(projectId).map(({ id, junction }) => ({
    id,
    recipe: junction?.recipe ?? null,
    // Without it, the junction is built again, and so finds its fault.
    builtFrom: junction?.fault ? undefined : junction?.builtFrom,
    draft: parts.draft(withOwnDetailFiles(store.details.get(id).draft)),
  }));
  const detailRuns: Manifest['detailRuns'] = [];
  for (const run of store.detailRuns.list({ projectId }).reverse()) {
    const { detailId, detailName, name, note, pinned, automatic, status, message, createdAt, settings } = run;
    const about = { detailId, detailName, name, note, pinned, automatic, status, message, createdAt, settings };
    const versions = { engineVersion: run.engineVersion, rulesVersion: run.rulesVersion };
    const output = run.summary && parts.results(store.detailRuns.storedOutput(run.id));
    detailRuns.push({ ...about, ...versions, draft: parts.draft(store.detailRuns.draft(run.id)), output });
    yield* parts.take();
  }
  return details.length + detailRuns.length === 0 ? {} : { format: FORMAT_WITH_DETAILS, details, detailRuns };
}

function* entries(store: Store, projectId: string): Generator<NamedContent> {
  const { name, details, logo } = store.projects.get(projectId);
  const parts = new Parts(store);
  const walls = store.walls
    .list(projectId)
    .map(({ id, variantOf }) => ({ id, variantOf, draft: parts.draft(withOwnFilesOnly(store.walls.get(id).draft)) }));
  const runs: Manifest['runs'] = [];
  for (const run of store.runs.list({ projectId }).reverse()) {
    const { note, pinned, automatic, message, settings } = run;
    runs.push({
      ...aboutOf(run),
      note,
      pinned,
      automatic,
      message,
      settings,
      draft: parts.draft(store.runs.draft(run.id)),
      output: parts.output(run),
    });
    yield* parts.take();
  }
  const studies = store.studies
    .list()
    .filter((study) => study.projectId === projectId)
    .map((study) => ({ ...aboutOf(study), ...parts.study(study.id) }));
  const ofDetails = yield* detailEntries(store, projectId, parts);
  yield* parts.take();
  const attachments = [...parts.attachments.values()];
  const manifest: Manifest = {
    format: ARCHIVE_FORMAT,
    project: { name, details, logo },
    attachments,
    walls,
    runs,
    studies,
    ...ofDetails,
  };
  yield { name: MANIFEST, content: JSON.stringify(manifest, null, 1) };
}

/** The bytes of a `.dewline` file, made a run at a time. Solutions, which are most of it, are compressed already. */
export function* projectArchive(store: Store, projectId: string): Generator<Uint8Array<ArrayBuffer>> {
  let size = 0;
  for (const chunk of zipChunks(entries(store, projectId), { compress: false })) {
    size += chunk.length;
    if (size > ARCHIVE_BYTES) {
      throw new InputError(
        `A project file may have ${ARCHIVE_BYTES / 2 ** 20} MB at most. Delete some runs and export again.`,
      );
    }
    yield chunk;
  }
}
