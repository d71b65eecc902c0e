import { zipSync, type Zippable } from 'fflate';
import { truncateSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { constants, deflateRawSync } from 'node:zlib';
import { LIMITS } from '../../solver/core/limits.ts';
import { changedCase } from './changed-case.ts';

/** A file's content, or the length of a file of zeros. */
type Files = Record<string, string | Uint8Array | number>;

export interface PastLimit {
  name: string;
  files: () => Files;
  /** Each is run in the folder of the files. */
  commands: string[];
  message: string;
}

const RUN = 'run case.json --out out';
const CASE_READERS = [RUN, `${RUN} --save`, 'assess case.json', 'report case.json --out out/r.html'];
const STUDY = 'study study.json --out out --jobs 1';
const list = <Item>(length: number, item: (index: number) => Item) => Array.from({ length }, (_, index) => item(index));
const caseFile = (changes: Record<string, unknown>) => ({ 'case.json': JSON.stringify(changedCase(changes)) });
const studyFile = (keys: object) => ({
  'study.json': JSON.stringify({ format: 'dewline-study/1', case: 'case.json', ...keys }),
});
const layer = { material: 'brick', thickness: 0.01 };

function pastInCase(name: string, message: string, changes: () => Record<string, unknown>): PastLimit {
  const study = studyFile({ vary: [{ path: 'initial.rh', values: [0.5] }] });
  return { name, message, files: () => ({ ...caseFile(changes()), ...study }), commands: [...CASE_READERS, STUDY] };
}

function pastInJson(name: string, message: string, content: () => Files[string]): PastLimit {
  const commands = [...CASE_READERS, 'study case.json --out out', 'materials import case.json'];
  return { name, message, files: () => ({ 'case.json': content() }), commands };
}

function pastInTable(name: string, message: string, content: () => Files[string]): PastLimit {
  const files = () => ({ ...caseFile({ 'inside.temperature': { file: 'table', column: 'T' } }), table: content() });
  return { name, message, files, commands: [...CASE_READERS, 'weather table'] };
}

function pastInWorkbook(name: string, message: string, content: () => Uint8Array): PastLimit {
  const past = pastInTable(name, message, content);
  return { ...past, commands: [...past.commands, 'materials import table'] };
}

function pastInFlags(flags: string, message: string): PastLimit {
  return { name: flags, message, files: () => caseFile({ isothermal: 20 }), commands: [`${RUN} --method ${flags}`] };
}

/** A workbook with one sheet of these rows. */
export function workbook(rows: string, more: Zippable = {}) {
  const type = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships';
  return zipSync({
    'xl/worksheets/sheet1.xml': Buffer.from(`<worksheet><sheetData>${rows}</sheetData></worksheet>`),
    'xl/workbook.xml': Buffer.from(
      `<workbook xmlns:r="${type}"><sheets><sheet name="A" sheetId="1" r:id="a"/></sheets></workbook>`,
    ),
    'xl/_rels/workbook.xml.rels': Buffer.from(
      `<Relationships><Relationship Id="a" Type="${type}/worksheet" Target="worksheets/sheet1.xml"/></Relationships>`,
    ),
    ...more,
  });
}

/** A zip of a few megabytes whose one entry unpacks to 4 GB, and declares `size` bytes. */
function bomb(entry: string, size: number) {
  const megabyte = deflateRawSync(Buffer.alloc(2 ** 20, ' '), { finishFlush: constants.Z_FULL_FLUSH });
  const stream = Buffer.concat([...list(4000, () => megabyte), deflateRawSync('')]);
  const zip = Buffer.from(zipSync({ [entry]: stream }, { level: 0 }));
  for (const method of [8, zip.lastIndexOf('PK\x01\x02') + 10]) {
    zip.writeUInt16LE(8, method);
    zip.writeUInt32LE(size, method + 14);
  }
  return zip;
}

const formulaSources = list(LIMITS.sourcesPerLayer, () => ({ kind: 'heat', rate: 'sin(t)' }));

/** One input past each limit, with every command that reads it. */
export const PAST_LIMITS: PastLimit[] = [
  pastInJson('a case file of 2 GB', 'the limit for such a file is 16 MB', () => 2e9),
  pastInJson('JSON nested 8 million deep', 'nested more than 64 deep', () => '['.repeat(8e6)),
  pastInJson('5 million JSON values', 'more than 2000000 values', () => `[${'[],'.repeat(5e6)}1]`),
  pastInCase('100,000 layers', 'the limit is 200', () => ({ layers: list(1e5, () => layer) })),
  pastInCase('100,000 materials', 'the limit is 1000', () => ({
    materials: Object.fromEntries(list(1e5, (index) => [index, {}])),
  })),
  pastInCase('21 sources in a layer', 'the limit is 20', () => ({ 'layers.0.sources': list(21, () => 0) })),
  pastInCase('a layer of 240 m', 'not millimetres', () => ({ 'layers.0.thickness': 240 })),
  pastInCase('201 years', 'between 0.000001 and 1752000 h', () => ({ durationHours: 201 * 8760 })),
  pastInCase('a million output positions', 'the limit is 10000', () => ({ output: { positions: list(1e6, () => 0) } })),
  {
    name: '44 million output rows',
    message: 'the limit is 20000000',
    files: () => caseFile({ durationHours: 8760, output: { intervalHours: 0.001 } }),
    commands: CASE_READERS,
  },
  {
    name: '200 layers for 3 years, hourly and kept',
    message: 'the limit of 5000000 ',
    files: () => caseFile({ durationHours: 3 * 8760, layers: list(200, () => layer), output: { positions: [0] } }),
    commands: [RUN, `${RUN} --save`],
  },
  pastInCase('200 layers for 30 years, hourly', 'layers pass the limit of', () => ({
    durationHours: 30 * 8760,
    layers: list(200, () => layer),
    output: { positions: [0] },
  })),
  pastInCase('a curve of 500,000 points', 'the limit is 20000', () => ({
    'materials.brick.waterContent': { of: 'rh', points: list(5e5, () => [0, 0]) },
  })),
  pastInCase('a signal of 500,000 points', 'the limit is 200000', () => ({
    'inside.rh': { points: list(5e5, () => [0, 0]) },
  })),
  pastInCase('200,000 points that are not numbers', 'two numbers', () => ({
    'inside.rh': { points: list(2e5, () => ['a', 'b']) },
  })),
  pastInCase('a formula of 10 MB', 'the limit is 2000', () => ({ 'inside.rh': '1*'.repeat(5e6) })),
  pastInCase('a formula nested 900 deep', 'the limit of 50', () => ({ 'inside.rh': '('.repeat(900) })),
  pastInCase('a formula that oscillates wildly', 'changes too fast', () => ({
    'inside.temperature': `${'sin(1e9*t)+'.repeat(90)}0`,
  })),
  pastInCase('4,000 formulas for a year', 'rows in all', () => ({
    durationHours: 8760,
    layers: list(200, () => ({ ...layer, sources: formulaSources })),
  })),
  pastInCase('repeatHours of 1e-9', 'the limit of 50000000', () => ({
    'inside.rh': { points: [[0, 0.5]], repeatHours: 1e-9 },
  })),
  pastInTable('a table of 2 GB', 'the limit for such a file is 64 MB', () => 2e9),
  pastInTable('a table of 15 million lines', 'more than 600000 lines', () => `time_h,T\n${'1,2\n'.repeat(15e6)}`),
  pastInTable('a table of 30 million cells', 'more than 10000000 cells', () => `${'1,'.repeat(99)}1\n`.repeat(3e5)),
  pastInTable('a table with a line of 60 MB', 'longer than 20000', () => `time_h,${'a,'.repeat(3e7)}T\n1,2\n`),
  {
    name: 'saved weather of 20 million lists',
    message: 'more than 2000000 values',
    files: () => ({ ...caseFile({ outside: { weather: 'w.json' } }), 'w.json': `{"rh": [${'[],'.repeat(2e7)}1]}` }),
    commands: [...CASE_READERS, 'weather w.json'],
  },
  pastInWorkbook('an XLSX file that unpacks to 4 GB', 'once unpacked', () => bomb('xl/worksheets/sheet1.xml', 4e9)),
  pastInWorkbook('the same, declaring 1 kB', 'damaged', () => bomb('xl/worksheets/sheet1.xml', 1000)),
  pastInWorkbook('an XLSX file with its last cell filled', 'cells', () =>
    workbook('<row r="1048576"><c r="XFD1048576"><v>1</v></c></row>'),
  ),
  ...[4e9, 1000].map((size) => ({
    name: `a project file that unpacks to 4 GB, declaring ${size} bytes`,
    message: size > 1000 ? 'once unpacked' : 'damaged',
    files: () => ({ 'p.dewline': bomb('project.json', size) }),
    commands: ['project import p.dewline'],
  })),
  ...Object.entries({
    'a sweep of a billion variants': {
      vary: ['initial.rh', 'inside.rh', 'outside.rh'].map((path) => ({ path, values: list(1000, (at) => at / 1e3) })),
    },
    'a billion samples': { samples: 1e9, vary: [{ path: 'initial.rh', uniform: [0, 1] }] },
  }).map(([name, keys]) => ({
    name,
    message: String(LIMITS.variants),
    files: () => ({ ...caseFile({}), ...studyFile(keys) }),
    commands: [STUDY],
  })),
  pastInFlags('tau --modes 1000000', 'between 3 and 64'),
  pastInFlags('tau --modes 9 --quadrature 1000000', 'between 2 and 512'),
  pastInFlags('euler --cells 100000000 --step 1', 'between 2 and 10000'),
  pastInFlags('crank-nicolson --cells 100 --step 1e-12', 'too short'),
];

export function writeFiles(folder: string, files: Files) {
  for (const [name, content] of Object.entries(files)) {
    writeFileSync(join(folder, name), typeof content === 'number' ? '' : content);
    if (typeof content === 'number') truncateSync(join(folder, name), content);
  }
}
