import type { Detail } from '../../solver/case/detail/schema.ts';
import type { Attachment, RunInput } from '../../solver/case/input.ts';
import type { Case } from '../../solver/case/schema.ts';
import { isBuiltin } from '../../solver/climate/builtin-name.ts';
import { inertText } from '../../solver/core/spreadsheet.ts';
import type { NamedContent } from './atomic-write.ts';
import { attachmentText } from './attachment-text.ts';
import { fileNameFor } from './file-name.ts';
import { zipChunks } from './zip.ts';

/** A wall's case or a detail, with the files that it names. */
type Content = Pick<RunInput, 'attachments'> & { case: Case | Detail };

const EXTENSIONS: Record<Attachment['kind'], string> = { table: '.csv', weather: '.weather.json' };

/** A spreadsheet that saved the table again would drop an apostrophe, and the case would miss its column. */
const inert = (column: string): string => inertText(column, '_');

/** The case with its files called by their new names. */
function pointedAt(wall: Case | Detail, newNames: Map<string, string>): Case | Detail {
  const rename = (name: string): string => newNames.get(name) ?? name;
  const copy: Case | Detail = JSON.parse(JSON.stringify(wall), (key, value) =>
    key !== 'estimated' && typeof value?.file === 'string' && typeof value.column === 'string'
      ? { ...value, file: rename(value.file), column: inert(value.column) }
      : value,
  );
  const faces: Case['outside'][] = 'sides' in copy ? Object.values(copy.sides) : [copy.inside, copy.outside];
  for (const face of faces) {
    if (face.weather !== undefined) face.weather = rename(face.weather);
    if (face.file !== undefined) face.file = rename(face.file);
  }
  return copy;
}

/** Indented, but with each short list of numbers, such as a curve's point, on one line. */
function caseText(wall: Case | Detail): string {
  const text = JSON.stringify(wall, null, 2);
  return `${text.replace(/\[\n\s+([-\d.e+]+),\n\s+([-\d.e+]+)\n\s+\]/g, '[$1, $2]')}\n`;
}

/** The case file first, then its tables and weather under plain names that keep them beside it. */
export function caseFiles({ case: wall, attachments }: Content): NamedContent[] {
  const caseName = fileNameFor(wall.name ?? ('sides' in wall ? 'detail' : 'wall'), '.json');
  const taken = new Set([caseName.toLowerCase()]);
  const newNames = new Map<string, string>();
  const sideFiles = [...attachments]
    .filter(([oldName]) => !isBuiltin(oldName))
    .map(([oldName, attachment]) => {
      const stem = fileNameFor(oldName.replace(/^.*[/\\]/s, '').replace(/(\.weather)?\.[^.]*$/, ''), '');
      let name = stem + EXTENSIONS[attachment.kind];
      for (let count = 2; taken.has(name.toLowerCase()); count++)
        name = `${stem}-${count}${EXTENSIONS[attachment.kind]}`;
      taken.add(name.toLowerCase());
      newNames.set(oldName, name);
      const saved = attachment.kind === 'table' ? { ...attachment, names: attachment.names.map(inert) } : attachment;
      return { name, content: attachmentText(saved) };
    });
  return [{ name: caseName, content: caseText(pointedAt(wall, newNames)) }, ...sideFiles];
}

/** One file to save: the case file, or a zip of it and its side files. */
export function caseFileOf(input: Content): File {
  const files = caseFiles(input);
  const [{ name, content }] = files;
  if (files.length === 1 && typeof content === 'string') return new File([content], name, { type: 'application/json' });
  return new File([...zipChunks(files)], name.replace(/\.json$/, '.zip'), { type: 'application/zip' });
}
