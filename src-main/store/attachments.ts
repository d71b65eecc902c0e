import { filesOfDetail, type DetailInput } from '../../solver/case/detail/input.ts';
import { referencedFiles, type Attachment, type NamedFile, type RunInput } from '../../solver/case/input.ts';
import { isBuiltin } from '../../solver/climate/builtin-name.ts';
import { builtinWeather } from '../../solver/climate/builtin.ts';
import { InputError } from '../../solver/core/input-error.ts';
import { Recent } from '../../solver/core/recent.ts';
import type { DetailDraft } from './detail-records.ts';
import { contentHash, pack, unpack } from './packing.ts';
import type { WallDraft } from './records.ts';
import type { Database } from './sqlite.ts';

const CACHED_ATTACHMENTS = 24;

/** Weather and tables, each stored once under the SHA-256 of its bytes. What comes out is shared: don't change it. */
export class AttachmentStore {
  private readonly cache = new Recent<Attachment>(CACHED_ATTACHMENTS);

  constructor(private readonly db: Database) {}

  /** Returns the id. */
  put(attachment: Attachment): string {
    const data = pack(attachment);
    const id = contentHash(data);
    if (!this.has(id)) this.db.prepare('INSERT OR IGNORE INTO attachments (id, data) VALUES (?, ?)').run(id, data);
    return id;
  }

  private has(id: string): boolean {
    return this.db.prepare('SELECT 1 FROM attachments WHERE id = ?').get(id) !== undefined;
  }

  get(id: string): Attachment {
    return this.cache.get(id) ?? this.cache.set(id, unpack(this.packed(id)) as Attachment);
  }

  private packed(id: string): Buffer {
    const data = this.db.prepare<[string], Buffer>('SELECT data FROM attachments WHERE id = ?').pluck().get(id);
    if (!data) throw new InputError('A weather file or table of this wall is not in the database. Import it again.');
    return data;
  }

  /** Everything that a run of the wall depends on, generated weather included. */
  inputOf({ case: wall, files }: WallDraft): RunInput {
    return { case: wall, attachments: this.named(referencedFiles(wall), files, 'wall') };
  }

  detailInputOf({ detail, files }: DetailDraft): DetailInput {
    return { detail, attachments: this.named(filesOfDetail(detail), files, 'detail') };
  }

  /** Adds the generated weather among `named`, so that a later release's generator cannot change a run. */
  withGenerated(attachments: RunInput['attachments'], named: NamedFile[]): RunInput['attachments'] {
    const lacking = named.filter(({ name }) => !attachments.has(name));
    return new Map([...attachments, ...lacking.map(({ name }) => [name, this.generated(name)] as const)]);
  }

  /** Stores the input's attachments; the reverse of `inputOf`. */
  draftOf(input: RunInput): WallDraft {
    return { case: input.case, files: this.idsOf(input) };
  }

  /** Stores them, and gives the id for each name. */
  idsOf({ attachments }: Pick<RunInput, 'attachments'>): WallDraft['files'] {
    return Object.fromEntries([...attachments].map(([name, attachment]) => [name, this.put(attachment)]));
  }

  private named(named: NamedFile[], ids: WallDraft['files'], subject: string): Map<string, Attachment> {
    const find = (name: string): Attachment => {
      if (Object.hasOwn(ids, name)) return this.get(ids[name]);
      if (isBuiltin(name)) return this.generated(name);
      throw new InputError(`The ${subject} needs the file "${name}", which it does not have. Choose that file again.`);
    };
    return new Map(named.map(({ name }) => [name, find(name)]));
  }

  private generated(name: string): Attachment {
    return this.cache.get(name) ?? this.cache.set(name, builtinWeather(name));
  }
}
