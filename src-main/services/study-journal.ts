import { appendFileSync, createReadStream, existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { variantResultSchema, type VariantResult } from '../../solver/study/result.ts';
import type { StudyBase } from '../../solver/study/schema.ts';
import { makeFolder } from '../store/disk.ts';
import { contentHash, pack } from '../store/packing.ts';
import { explainStorageError } from '../store/storage-error.ts';
import { CURRENT_VERSIONS } from '../store/versions.ts';
import type { Shard } from './solve-study.ts';

const FOLDER = 'journal';

/** Changes with anything that a result depends on, so that a changed study never finds an earlier one's journal. */
export function studyKey({ study, input }: StudyBase, versions = CURRENT_VERSIONS): string {
  const files = [...input.attachments].map(([name, attachment]) => [name, contentHash(pack(attachment))]);
  return contentHash(JSON.stringify([versions, study, input.case, files])).slice(0, 24);
}

/** The journals in a folder of results: this study's, and how many are of others. */
export function journalsIn(out: string, key: string): { paths: string[]; others: number } {
  const folder = join(out, FOLDER);
  try {
    const entries = existsSync(folder) ? readdirSync(folder, { withFileTypes: true }) : [];
    const names = entries.flatMap((entry) => (entry.isFile() && entry.name.endsWith('.jsonl') ? entry.name : []));
    const own = names.filter((name) => name.startsWith(key));
    return { paths: own.map((name) => join(folder, name)), others: names.length - own.length };
  } catch (error) {
    throw explainStorageError(error, folder);
  }
}

/** A line that a crash cut short is no result; its variant is solved again. */
export function parseJournalLine(line: string): VariantResult | undefined {
  try {
    return variantResultSchema.safeParse(JSON.parse(line)).data;
  } catch {
    return undefined;
  }
}

export async function* readJournal(path: string): AsyncGenerator<VariantResult> {
  try {
    for await (const line of createInterface({ input: createReadStream(path), crlfDelay: Infinity })) {
      const result = line === '' ? undefined : parseJournalLine(line);
      if (result) yield result;
    }
  } catch (error) {
    throw explainStorageError(error, path);
  }
}

/** Returns the function that appends a result. Each shard has a file of its own, so that they may share a folder. */
export function journalWriter(out: string, key: string, shard?: Shard): (result: VariantResult) => void {
  const folder = join(out, FOLDER);
  const path = join(folder, `${key}${shard ? `-${shard.part}-of-${shard.of}` : ''}.jsonl`);
  let isOpen = false;
  return (result) => {
    try {
      if (!isOpen) makeFolder(folder);
      // The first line of a sitting must not continue one that was cut short.
      appendFileSync(path, `${isOpen ? '' : '\n'}${JSON.stringify(result)}\n`);
      isOpen = true;
    } catch (error) {
      throw explainStorageError(error, path);
    }
  };
}
