import { filesOfDetail, loadsOfDetail, type DetailInput } from '../../solver/case/detail/input.ts';
import { parseDetail } from '../../solver/case/detail/parse.ts';
import type { Detail } from '../../solver/case/detail/schema.ts';
import { readJsonFile, readSideFiles, sideFilesOf } from './case-file.ts';

/** Reads the files that the detail names, but for generated weather. The dates of a logger's file go into `detail`. */
export async function withDetailFiles(detail: Detail, bytesOf: (name: string) => Uint8Array): Promise<DetailInput> {
  const users = { faces: Object.values(detail.sides), loads: loadsOfDetail(detail) };
  return { detail, attachments: await readSideFiles(filesOfDetail(detail), users, bytesOf) };
}

/** A detail's file with its tables and weather. `json` is its content, if that has been read already. */
export async function readDetailFile(path: string, json?: unknown): Promise<DetailInput> {
  return withDetailFiles(parseDetail(json ?? (await readJsonFile(path))), sideFilesOf(path));
}
