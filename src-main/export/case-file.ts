import type { Attachment, RunInput } from '../../solver/case/input.ts';
import type { Case } from '../../solver/case/schema.ts';
import { isBuiltin } from '../../solver/climate/builtin-name.ts';
import { inertText } from '../../solver/core/spreadsheet.ts';
import type { NamedContent } from './atomic-write.ts';
import { attachmentText } from './attachment-text.ts';
import { fileNameFor } from './file-name.ts';
import { zipChunks } from './zip.ts';

const EXTENSIONS: Record<Attachment['kind'], string> = { table: '.csv', weather: '.weather.json' };

/** A spreadsheet that saved the table again would drop an apostrophe, and the case would miss its column. */
const inert = (column: string): string => inertText(column, '_');

/** The case with its files called by their new names. */
function pointedAt(wall: Case, newNames: Map<string, string>): Case {
  const rename = (name: string): string => newNames.get(name) ?? name;
  const copy: Case = JSON.parse(JSON.stringify(wall), (key, value) =>
    key !== 'estimated' && typeof value?.file === 'string' && typeof value.column === 'string'
      ? { ...value, file: rename(value.file), column: inert(value.column) }
      : value,
  );
  if (copy.outside.weather !== undefined) copy.outside.weather = rename(copy.outside.weather);
  for (const room of [copy.inside, copy.outside]) if (room.file !== undefined) room.file = rename(room.file);
  return copy;
}

/** Indented, but with each short list of numbers, such as a curve's point, on one line. */
function caseText(wall: Case): string {
  const text = JSON.stringify(wall, null, 2);
  return `${text.replace(/\[\n\s+([-\d.e+]+),\n\s+([-\d.e+]+)\n\s+\]/g, '[$1, $2]')}\n`;
}

/** The case file first, then its tables and weather under plain names that keep them beside it. */
export function caseFiles({ case: wall, attachments }: RunInput): NamedContent[] {
  const caseName = fileNameFor(wall.name ?? 'wall', '.json');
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
export function caseFileOf(input: RunInput): File {
  const files = caseFiles(input);
  const [{ name, content }] = files;
  if (files.length === 1 && typeof content === 'string') return new File([content], name, { type: 'application/json' });
  return new File([...zipChunks(files)], name.replace(/\.json$/, '.zip'), { type: 'application/zip' });
}
