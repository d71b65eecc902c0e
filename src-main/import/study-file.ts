import { existsSync } from 'node:fs';
import type { Attachment } from '../../solver/case/input.ts';
import { LIMITS } from '../../solver/core/limits.ts';
import { checkStudy, refuseLastingFault } from '../../solver/study/check.ts';
import { parseStudyFile, type StudyBase } from '../../solver/study/schema.ts';
import { studyFiles } from '../../solver/study/variant.ts';
import { readAttachment, readCase, sideFilePath, withFileName, withOldWallSolved } from './case-file.ts';
import { readJson } from './json.ts';
import { checkSize, readFileWithin } from './read-file.ts';

/** Of all the files that a study names: room for some 150 years of weather. Every child holds them as numbers. */
const STUDY_FILES_BYTES = 4 * LIMITS.dataFileBytes;

/** A study file with its case and every file that a variant names. Those lie beside the case, or else the study. */
export async function readStudyFile(path: string): Promise<StudyBase & { name?: string }> {
  const {
    name: title,
    caseFile,
    study,
  } = parseStudyFile(await readJson(readFileWithin(path, LIMITS.caseFileBytes), path));
  const casePath = sideFilePath(path, caseFile);
  const wall = await readCase(readFileWithin(casePath, LIMITS.caseFileBytes), casePath).catch((error: unknown) => {
    throw withFileName(error, casePath, `In ${casePath}`);
  });
  checkStudy(wall, study);

  const attachments = new Map<string, Attachment>();
  let total = 0;
  for (const [name, kind] of studyFiles(wall, study)) {
    const places = [casePath, path].map((naming) => sideFilePath(naming, name));
    const bytes = readFileWithin(places.find((place) => existsSync(place)) ?? places[0], LIMITS.dataFileBytes);
    checkSize('The set of files that the study names', (total += bytes.length), STUDY_FILES_BYTES);
    attachments.set(name, await readAttachment(kind, bytes, name));
  }
  const input = { case: await withOldWallSolved(wall, casePath), attachments };
  refuseLastingFault(input, study);
  return { name: title, study, input };
}
