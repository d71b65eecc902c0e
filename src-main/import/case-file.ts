import { existsSync, readdirSync } from 'node:fs';
import { basename, dirname, isAbsolute, join } from 'node:path';
import { isDetail } from '../../solver/case/detail/format.ts';
import { referencedFiles, type Attachment, type NamedFile, type RunInput } from '../../solver/case/input.ts';
import { parseCase } from '../../solver/case/parse.ts';
import type { Case } from '../../solver/case/schema.ts';
import { isBuiltin } from '../../solver/climate/builtin-name.ts';
import { InputError, message } from '../../solver/core/input-error.ts';
import { LIMITS } from '../../solver/core/limits.ts';
import type { TableUsers } from './case-logger.ts';
import { readJson } from './json.ts';
import { checkSize, readFileWithin } from './read-file.ts';
import { respellNames } from './respell-names.ts';
import { readTable } from './table.ts';

/** Of all the files that one case names. */
export const SIDE_FILES_BYTES = 2 * LIMITS.dataFileBytes;
const MOST_OLD_WALLS = 10;

export async function readAttachment(kind: Attachment['kind'], bytes: Uint8Array, name: string): Promise<Attachment> {
  checkSize(name, bytes.length, LIMITS.dataFileBytes);
  return kind === 'table' ? readTable(bytes, name) : (await import('./weather/read.ts')).readWeather(bytes, name);
}

/** The content of a wall's or a detail's file. */
export async function readCaseJson(bytes: Uint8Array, name: string): Promise<unknown> {
  checkSize(name, bytes.length, LIMITS.caseFileBytes);
  const json = await readJson(bytes, name);
  respellNames(json);
  return json;
}

function wallIn(json: unknown, name: string): Case {
  if (!isDetail(json)) return parseCase(json);
  throw new InputError(`${name} is a detail, but the case file of a wall is needed here.`, { file: name });
}

export async function readCase(bytes: Uint8Array, name: string): Promise<Case> {
  return wallIn(await readCaseJson(bytes, name), name);
}

/** Reads the files that the case names, but for generated weather. The dates of a logger's file go into `wall`. */
export async function withSideFiles(wall: Case, bytesOf: (name: string) => Uint8Array): Promise<RunInput> {
  const users = { faces: [wall.outside, wall.inside], measurements: wall.measurements, loads: wall };
  return { case: wall, attachments: await readSideFiles(referencedFiles(wall), users, bytesOf) };
}

export async function readSideFiles(
  named: NamedFile[],
  users: TableUsers,
  bytesOf: (name: string) => Uint8Array,
): Promise<RunInput['attachments']> {
  let total = 0;
  const files = named
    .filter(({ name, kind }) => kind === 'table' || !isBuiltin(name))
    .map((file) => {
      const bytes = bytesOf(file.name);
      checkSize('The set of files that the case names', (total += bytes.length), SIDE_FILES_BYTES);
      return { ...file, bytes };
    });
  const attachments = new Map<string, Attachment>();
  for (const { name, kind, bytes } of files) {
    const attachment = await readAttachment(kind, bytes, name).catch(async (fault: unknown) => {
      if (kind !== 'table' || bytes.length > LIMITS.dataFileBytes) throw fault;
      return (await import('./case-logger.ts')).readDatedTable(users, bytes, name, fault);
    });
    attachments.set(name, attachment);
  }
  return attachments;
}

/**
 * The old wall that a case continues from, the one that this continues from, and so on. `locate` finds the file that a
 * name in another stands for, and `read` reads it.
 */
export async function readOldWalls(
  wall: Case,
  file: string,
  locate: (namingFile: string, name: string) => string,
  read: (file: string) => Promise<RunInput>,
): Promise<RunInput[]> {
  const [files, olds]: [string[], RunInput[]] = [[file], []];
  for (let name = wall.continueFrom; name !== undefined; name = olds[olds.length - 1].case.continueFrom) {
    const next = locate(files[files.length - 1], name);
    if (files.includes(next))
      throw new InputError(message`${['continueFrom']} leads in a circle: ${[...files, next].join(' → ')}.`);
    if (olds.length === MOST_OLD_WALLS)
      throw new InputError(message`${['continueFrom']} leads through more than ${MOST_OLD_WALLS} old walls.`);
    files.push(next);
    olds.push(
      await read(next).catch((error: unknown) => {
        throw withFileName(error, next, `In ${next}`);
      }),
    );
  }
  return olds;
}

export async function readJsonFile(path: string): Promise<unknown> {
  return readCaseJson(readFileWithin(path, LIMITS.caseFileBytes), path);
}

/** Reads the files that the one at `path` names. */
export function sideFilesOf(path: string): (name: string) => Uint8Array {
  return (name) => readFileWithin(sideFilePath(path, name), LIMITS.dataFileBytes);
}

async function readAsWritten(path: string, json?: unknown): Promise<RunInput> {
  return withSideFiles(wallIn(json ?? (await readJsonFile(path)), path), sideFilesOf(path));
}

/** The case of the file at `path` with the state of its old wall, if it names one. That is solved in this process. */
export async function withOldWallSolved(wall: Case, path: string): Promise<Case> {
  if (wall.continueFrom === undefined) return wall;
  const olds = await readOldWalls(wall, path, sideFilePath, readAsWritten);
  return (await import('../../solver/variants/continue.ts')).continueCase(wall, olds);
}

/** A case file with its tables and weather, and the state of its old wall. `json` is its content, if that has been read already. */
export async function readCaseFile(path: string, json?: unknown): Promise<RunInput> {
  const input = await readAsWritten(path, json);
  return { ...input, case: await withOldWallSolved(input.case, path) };
}

/** The error with `lead` before it, unless it names the file at `path` already. Among several files, one must. */
export function withFileName(error: unknown, path: string, lead = path): unknown {
  if (!(error instanceof InputError) || error.file === path) return error;
  return new InputError(message`${lead}: ${error}`, { cause: error, file: path });
}

/**
 * Where a file that another names is. It may lie in any folder, as a shared one of weather does: it is only ever read
 * as numbers or as a case. A case written on Windows may use backslashes and another letter case.
 */
export function sideFilePath(namingFile: string, name: string): string {
  const slashed = name.replaceAll('\\', '/');
  // Merely looking at such a path makes Windows sign in to the computer that it names.
  if (/^\/(\/|\?\?\/)/.test(slashed)) {
    throw new InputError(`${namingFile} names the network path ${name}. Copy that file beside it and name it there.`, {
      file: namingFile,
    });
  }
  const path = isAbsolute(slashed) ? slashed : join(dirname(namingFile), slashed);
  if (existsSync(path)) return path;
  const alike = namesIn(dirname(path)).filter((other) => other.toLowerCase() === basename(path).toLowerCase());
  return alike.length === 1 ? join(dirname(path), alike[0]) : path;
}

function namesIn(folder: string): string[] {
  try {
    return readdirSync(folder);
  } catch {
    return [];
  }
}
