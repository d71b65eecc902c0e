import type * as z from 'zod';
import type { DetailAssessment } from '../../solver/assess/detail/assessment.ts';
import { parseDetail } from '../../solver/case/detail/parse.ts';
import type { Attachment } from '../../solver/case/input.ts';
import { parseCase } from '../../solver/case/parse.ts';
import { InputError } from '../../solver/core/input-error.ts';
import type { SteadySummary } from '../../solver/solution/detail/outcome.ts';
import { hoursOf } from '../../solver/solution/sample.ts';
import { checkStudy } from '../../solver/study/check.ts';
import { variantResultSchema } from '../../solver/study/result.ts';
import { kindOf, parseStoredStudy } from '../../solver/study/schema.ts';
import { unpackDetailSolution } from '../store/detail-packing.ts';
import type { DetailDraft } from '../store/detail-records.ts';
import { arrayBytes, contentHash, type PackedSolution } from '../store/packing.ts';
import type { Project, RunRecord, WallDraft } from '../store/records.ts';
import { INTERRUPTED, type Unfinished } from '../store/run-table.ts';
import { unpackSolution } from '../store/solution-packing.ts';
import type { Store } from '../store/store.ts';
import type { StoredAssessment } from '../store/stored-assessment.ts';
import {
  ARCHIVE_BYTES,
  ARCHIVE_FORMAT,
  archivedDraftSchema,
  assessmentSchema,
  FORMAT_WITH_DETAILS,
  MANIFEST,
  manifestSchema,
  solutionSchema,
  type Manifest,
} from './archive-schema.ts';
import { detailSolutionSchema } from './archived-details.ts';
import { readAttachment } from './case-file.ts';
import { parseJson } from './json.ts';
import { checkSize } from './read-file.ts';
import { ZipReader } from './zip.ts';

const LINE_FEED = 10;

/** Room for an archive that was compressed on its way, but not for one made to fill the memory. */
const unpackedLimit = (bytes: number): number => 4 * bytes + 64 * 2 ** 20;

class Archive {
  private readonly zip: ZipReader;

  constructor(
    bytes: Uint8Array,
    private readonly name: string,
  ) {
    checkSize(name, bytes.length, ARCHIVE_BYTES);
    this.zip = new ZipReader(bytes, name, unpackedLimit(bytes.length));
  }

  manifest(): Manifest {
    if (!this.zip.names.includes(MANIFEST)) throw new InputError(`${this.name} is not a Dewline project file.`);
    const json = this.json(this.zip.read(MANIFEST));
    const { format } = Object(json);
    if (
      typeof format === 'string' &&
      format.startsWith('dewline-project/') &&
      ![ARCHIVE_FORMAT, FORMAT_WITH_DETAILS].includes(format)
    ) {
      throw new InputError(`${this.name} is from a newer release. Update Dewline to open it.`);
    }
    return this.checked(manifestSchema, json);
  }

  part(hash: string): Uint8Array {
    const bytes = this.zip.read(`data/${hash}`);
    if (contentHash(bytes) !== hash)
      throw new InputError(`${this.name} is damaged: a part of it has changed since the export.`);
    return bytes;
  }

  json(bytes: Uint8Array): unknown {
    return parseJson(new TextDecoder().decode(bytes), this.name);
  }

  checked<Output>(schema: z.ZodType<Output>, value: unknown): Output {
    const { success, data, error } = schema.safeParse(value);
    if (success) return data;
    throw new InputError(
      `${this.name} is damaged. ${[error.issues[0].path.join('.'), error.issues[0].message].filter(Boolean).join(': ')}.`,
    );
  }

  /** It is opened only to be checked. Its bytes are stored as they are, so that nothing is rounded twice. */
  solution(
    hash: string,
    schema: z.ZodType<{ timesHours: Float64Array }>,
    open: (bytes: Uint8Array) => unknown,
  ): PackedSolution {
    const bytes = this.part(hash);
    const solution = this.checked(schema, open(bytes));
    return { bytes, hours: hoursOf(solution), openBytes: arrayBytes(solution) };
  }

  assessment(hash: string): unknown {
    return this.checked(assessmentSchema, this.json(this.part(hash)));
  }

  /** `ids` gives the stored attachment for each part. */
  draft(hash: string, ids: Map<string, string>): WallDraft {
    const { case: wall, files } = this.anyDraft(hash, ids);
    return { case: parseCase(wall), files };
  }

  detailDraft(hash: string, ids: Map<string, string>): DetailDraft {
    const { detail, files, omissions } = this.anyDraft(hash, ids);
    return { detail: parseDetail(detail), files, omissions };
  }

  private anyDraft(hash: string, ids: Map<string, string>): z.infer<typeof archivedDraftSchema> {
    const draft = this.checked(archivedDraftSchema, this.json(this.part(hash)));
    const files = Object.entries(draft.files).map(([file, part]) => {
      if (!ids.has(part)) throw new InputError(`${this.name} is incomplete: it lacks ${file}.`);
      return [file, ids.get(part)];
    });
    return { ...draft, files: Object.fromEntries(files) };
  }
}

/** Release 1.0.0 knew an automatic run only by its name, and kept one that was pinned or had a note. */
function isAutomatic({ automatic, name, wallId, pinned, note }: Omit<Manifest['runs'][number], 'output'>): boolean {
  return automatic ?? (name === 'Automatic run' && wallId !== null && !pinned && note === '');
}

/** A run counts as interrupted until its results have been added. */
function endingOf({ status }: Pick<RunRecord, 'status'>): Partial<Unfinished> {
  return status === 'running' || status === 'finished' ? { status: 'interrupted', message: INTERRUPTED } : {};
}

/** The new ids of the project, and of its attachments and walls. */
interface NewIds {
  projectId: string;
  files: Map<string, string>;
  walls: Map<string | null, string>;
}

/** A junction whose wall is not in the file becomes a free drawing. */
function addDetails(store: Store, archive: Archive, manifest: Manifest, { projectId, files, walls }: NewIds): void {
  const detailIds = new Map<string | null, string>();
  for (const { id, recipe, builtFrom, draft } of manifest.details ?? []) {
    const [wallId, roofId] = [recipe?.wallId, recipe?.roofId].map((old) => walls.get(old ?? null));
    const follows = recipe && wallId && (roofId || !recipe.roofId);
    const junction = follows ? { recipe: { ...recipe, wallId, roofId }, builtFrom } : null;
    detailIds.set(id, store.details.create(projectId, { draft: archive.detailDraft(draft, files), junction }).id);
  }
  for (const { output, automatic = false, ...run } of manifest.detailRuns ?? []) {
    const row = { ...run, ...endingOf(run), automatic, projectId, detailId: detailIds.get(run.detailId) ?? null };
    const id = store.detailRuns.insert(row, archive.detailDraft(run.draft, files));
    if (!output) continue;
    store.detailRuns.storeOutput(id, {
      summary: output.summary as unknown as SteadySummary,
      assessment: archive.assessment(output.assessment) as DetailAssessment,
      solution: archive.solution(output.solution, detailSolutionSchema, unpackDetailSolution),
    });
  }
}

function addProject(store: Store, archive: Archive, manifest: Manifest, attachments: Map<string, Attachment>): Project {
  const ids = new Map([...attachments].map(([part, attachment]) => [part, store.attachments.put(attachment)]));
  const taken = store.projects.list().some(({ name }) => name === manifest.project.name);
  const project = store.projects.create({
    ...manifest.project,
    name: manifest.project.name + (taken ? ' (imported)' : ''),
  });

  const wallIds = new Map<string | null, string>();
  for (const wall of manifest.walls.toSorted((a, b) => Number(a.variantOf !== null) - Number(b.variantOf !== null))) {
    wallIds.set(
      wall.id,
      store.walls.create(project.id, archive.draft(wall.draft, ids), wallIds.get(wall.variantOf)).id,
    );
  }
  store.walls.reorder(
    project.id,
    manifest.walls.flatMap(({ id }) => wallIds.get(id) ?? []),
  );

  for (const { output, ...run } of manifest.runs) {
    const draft = archive.draft(run.draft, ids);
    const id = store.runs.insert(
      {
        ...run,
        ...endingOf(run),
        automatic: isAutomatic(run),
        projectId: project.id,
        wallId: wallIds.get(run.wallId) ?? null,
      },
      draft,
    );
    if (!output) continue;
    store.runs.finish(id, {
      summary: output.summary,
      assessment: archive.assessment(output.assessment) as StoredAssessment,
      solution: archive.solution(output.solution, solutionSchema, unpackSolution),
    });
    if (output.reserve) store.runs.setReserve(id, output.reserve);
  }
  for (const { definition, results, status, ...about } of manifest.studies) {
    const [study, draft] = [parseStoredStudy(archive.json(archive.part(definition))), archive.draft(about.draft, ids)];
    checkStudy(draft.case, study);
    const place = { projectId: project.id, wallId: wallIds.get(about.wallId) ?? null };
    const id = store.studies.insert(
      { ...about, ...place, kind: kindOf(study), status, message: null },
      { study, draft },
    );
    const lines = archive.part(results);
    for (let start = 0, end; (end = lines.indexOf(LINE_FEED, start)) >= 0; start = end + 1) {
      const result = archive.json(lines.subarray(start, end));
      const { index } = archive.checked(variantResultSchema, result);
      store.studies.addResult(id, Object.assign({ index }, result));
    }
  }
  addDetails(store, archive, manifest, { projectId: project.id, files: ids, walls: wallIds });
  return project;
}

/** Adds the project of a `.dewline` file as a new one: all of it, or nothing. `name` is for messages. */
export async function importProject(store: Store, bytes: Uint8Array, name: string): Promise<Project> {
  const archive = new Archive(bytes, name);
  const manifest = archive.manifest();
  const attachments = new Map<string, Attachment>();
  for (const { kind, data } of manifest.attachments) {
    if (!attachments.has(data))
      attachments.set(data, await readAttachment(kind, archive.part(data), `A ${kind} file in ${name}`));
  }
  return store.transaction(() => addProject(store, archive, manifest, attachments));
}
