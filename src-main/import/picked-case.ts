import { filesOfDetail, type DetailInput } from '../../solver/case/detail/input.ts';
import { parseDetail } from '../../solver/case/detail/parse.ts';
import { referencedFiles, type RunInput } from '../../solver/case/input.ts';
import { InputError } from '../../solver/core/input-error.ts';
import { LIMITS } from '../../solver/core/limits.ts';
import { sum } from '../../solver/core/statistics.ts';
import { readCase, readCaseJson, readOldWalls, SIDE_FILES_BYTES, withFileName, withSideFiles } from './case-file.ts';
import { withDetailFiles } from './detail-file.ts';
import { baseName, withoutExtension } from './file-names.ts';
import { checkSize } from './read-file.ts';
import { ZipReader } from './zip.ts';

interface Picked {
  name: string;
  bytes: Uint8Array;
}

const MOST_BYTES = LIMITS.caseFileBytes + SIDE_FILES_BYTES;
const MOST_FILES = 1000;

const comparable = (name: string): string => baseName(name).normalize().toLowerCase();

async function contentsOf(files: File[]): Promise<Picked[]> {
  checkSize('What you chose', sum(files.map(({ size }) => size)), MOST_BYTES);
  const picked = await Promise.all(
    files.map(async (file) => ({ name: file.name, bytes: new Uint8Array(await file.arrayBuffer()) })),
  );
  if (picked.length > 1 || !/\.zip$/i.test(picked[0].name)) return picked;
  const zip = new ZipReader(picked[0].bytes, picked[0].name, MOST_BYTES);
  const names = zip.names.filter((name) => !/\/$|^__MACOSX\//.test(name));
  if (names.length > MOST_FILES) throw new InputError(`${picked[0].name} holds more than ${MOST_FILES} files.`);
  return names.map((name) => ({ name, bytes: zip.read(name) }));
}

/** Dropping zero bytes finds the mark in UTF-16 too. */
function hasMark({ bytes }: Picked, mark: string): boolean {
  return bytes.length <= LIMITS.caseFileBytes && Buffer.from(bytes.filter(Boolean)).includes(mark);
}

/** A single file needs no mark. */
function filesMarked(picked: Picked[], mark: string): Picked[] {
  return picked.length === 1 ? picked : picked.filter((file) => hasMark(file, mark));
}

/** The case that is no other's old wall. */
async function caseAmong(picked: Picked[]): Promise<Picked> {
  const cases = filesMarked(picked, 'dewline-case');
  if (cases.length === 1) return cases[0];
  if (cases.length === 0) throw new InputError('None of these files is a case file, with "format": "dewline-case/1".');
  const oldWalls = new Set<string>();
  for (const { name, bytes } of cases) {
    const { continueFrom } = await readCase(bytes, name).catch((error: unknown) => {
      throw withFileName(error, name);
    });
    if (continueFrom !== undefined) oldWalls.add(comparable(continueFrom));
  }
  const newest = cases.filter(({ name }) => !oldWalls.has(comparable(name)));
  if (newest.length === 1) return newest[0];
  throw new InputError(`Open one case file at a time, not ${cases.map(({ name }) => name).join(' and ')}.`);
}

/** The file that a case means by `name`. `named` are all the names that it uses. */
function fileNamed(picked: Picked[], caseName: string, name: string, named: string[] = []): Picked {
  const exact = picked.find((file) => file.name === name);
  if (exact) return exact;
  const alike = picked.filter((file) => comparable(file.name) === comparable(name));
  if (alike.length === 0) {
    throw new InputError(`${caseName} needs the file ${name}. Choose the case and all its files together.`, {
      file: caseName,
    });
  }
  if (alike.length > 1 || named.some((other) => other !== name && comparable(other) === comparable(name))) {
    throw new InputError(
      `More than one file of ${caseName} is called ${baseName(name)}. Give each a name of its own.`,
      { file: caseName },
    );
  }
  return alike[0];
}

/**
 * A case from files that the user chose together, or from a zip of them. Side files and old walls are matched by their
 * last name alone, and nothing else on the disk is read. `title` is the case file's name without its extension. `olds`
 * are what `continueCase` needs, if the case names an old wall.
 */
export async function readPickedCase(files: File[]): Promise<{ input: RunInput; title: string; olds: RunInput[] }> {
  const picked = await contentsOf(files);
  const read = async ({ name: caseName, bytes }: Picked): Promise<RunInput> => {
    const wall = await readCase(bytes, caseName);
    const named = referencedFiles(wall).map(({ name }) => name);
    return withSideFiles(wall, (name) => fileNamed(picked, caseName, name, named).bytes);
  };
  const caseFile = await caseAmong(picked);
  const input = await read(caseFile);
  const olds = await readOldWalls(
    input.case,
    caseFile.name,
    (naming, name) => fileNamed(picked, naming, name).name,
    (name) => read(fileNamed(picked, caseFile.name, name)),
  );
  return { input, title: withoutExtension(caseFile.name), olds };
}

/** Whether the files hold a detail and no wall. */
export async function holdsDetail(files: File[]): Promise<boolean> {
  const picked = await contentsOf(files);
  const isMarked = (mark: string): boolean => picked.some((file) => hasMark(file, mark));
  return isMarked('dewline-detail') && !isMarked('dewline-case');
}

/** As `readPickedCase`, for a detail. */
export async function readPickedDetail(files: File[]): Promise<{ input: DetailInput; title: string }> {
  const picked = await contentsOf(files);
  const marked = filesMarked(picked, 'dewline-detail');
  if (marked.length !== 1)
    throw new InputError(
      'Choose one detail, with "format": "dewline-detail/1", together with the files that it names.',
    );
  const [file] = marked;
  const detail = parseDetail(await readCaseJson(file.bytes, file.name));
  const named = filesOfDetail(detail).map(({ name }) => name);
  const input = await withDetailFiles(detail, (name) => fileNamed(picked, file.name, name, named).bytes);
  return { input, title: withoutExtension(file.name) };
}
