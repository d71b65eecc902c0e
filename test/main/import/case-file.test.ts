import fc from 'fast-check';
import { zipSync } from 'fflate';
import { execFileSync } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { mkdirSync, truncateSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { InputError } from '../../../solver/core/input-error.ts';
import { LIMITS } from '../../../solver/core/limits.ts';
import { readCaseFile } from '../../../src-main/import/case-file.ts';
import { readPickedCase, readPickedDetail } from '../../../src-main/import/picked-case.ts';
import { edge, region, slab } from '../../solver/detail/details.ts';
import { caseWithTable, smallCase, TABLE } from '../../support/app.ts';
import { temporaryFolder, writeCase } from '../../support/cli.ts';

function caseNaming(file: string) {
  const folder = temporaryFolder();
  mkdirSync(join(folder, 'wall'));
  writeFileSync(join(folder, 'Air.csv'), TABLE);
  writeFileSync(join(folder, 'wall/case.json'), JSON.stringify(caseWithTable(file)));
  return { folder, read: () => readCaseFile(join(folder, 'wall/case.json')) };
}

test.each(['../Air.csv', '..\\air.CSV'])('a table is found as %s', async (name) => {
  const { attachments } = await caseNaming(name).read();
  expect(attachments.get(name)).toMatchObject({ names: ['time_h', 'air_C'] });
});

test('a missing table, a folder and an oversized file are refused by name', async () => {
  await expect(caseNaming('gone.csv').read()).rejects.toThrow(/gone.csv: there is no such file/);
  await expect(caseNaming('..').read()).rejects.toThrow('not a file');
  const { folder, read } = caseNaming('../Air.csv');
  truncateSync(join(folder, 'Air.csv'), LIMITS.dataFileBytes + 1);
  await expect(read()).rejects.toThrow('the limit for such a file is 64 MB');
});

test.skipIf(process.platform === 'win32')('a pipe and a network path are refused without being opened', async () => {
  const { folder, read } = caseNaming('../pipe');
  execFileSync('mkfifo', [join(folder, 'pipe')]);
  await expect(read()).rejects.toThrow('not a file');
  await expect(caseNaming(`/${folder}/Air.csv`).read()).rejects.toThrow('network path');
});

test('picked files are matched by their last name, and a missing one is asked for', async () => {
  const wall = new File([Buffer.from(JSON.stringify(caseWithTable('../data/air.csv')), 'utf16le')], 'north.json');
  const { input, title } = await readPickedCase([new File([TABLE], 'AIR.csv'), wall]);
  expect([title, ...input.attachments.keys()]).toEqual(['north', '../data/air.csv']);
  await expect(readPickedCase([wall])).rejects.toThrow('needs the file ../data/air.csv');
  await expect(readPickedCase([wall, wall])).rejects.toThrow('one case file at a time');
});

test('a zip that claims to unpack to a gigabyte is refused before it is unpacked', async () => {
  const zip = Buffer.from(zipSync({ 'case.json': randomBytes(1e6) }));
  zip.writeUInt32LE(1e9, zip.indexOf('PK\x01\x02') + 24);
  await expect(readPickedCase([new File([zip], 'wall.zip')])).rejects.toThrow('once unpacked');
});

test('a damaged case or zip gives a case or an InputError', async () => {
  const json = Buffer.from(JSON.stringify(caseWithTable('air.csv')));
  const files = { 'wall.json': json, 'wall.zip': zipSync({ 'wall.json': json, 'air.csv': Buffer.from(TABLE) }) };
  const edits = fc.array(fc.tuple(fc.nat(2000), fc.nat(255)), { maxLength: 3 });
  await fc.assert(
    fc.asyncProperty(fc.constantFrom(...Object.entries(files)), edits, async ([name, whole], edits) => {
      const bytes = new Uint8Array(whole);
      for (const [at, byte] of edits) bytes[at % bytes.length] = byte;
      await readPickedCase([new File([bytes], name)]).catch((error) => expect(error).toBeInstanceOf(InputError));
    }),
    { seed: 6, numRuns: 600 },
  );
});

test('a detail is refused as such where a wall is needed', async () => {
  await expect(readCaseFile(writeCase(slab()))).rejects.toThrow('is a detail, but the case file of a wall is needed');
});

test('a material or a side is found by either spelling of its accents', async () => {
  const [name, other] = ['Mörtel'.normalize('NFC'), 'Mörtel'.normalize('NFD')];
  const json = slab({
    materials: { [name]: { conductivity: 1 } },
    regions: [region(other, [0, 0.2], [0, 1])],
    sides: { [other]: slab().sides.inside },
    edges: [edge(name, [0, 0], [0, 1])],
  });
  const { detail } = (await readPickedDetail([new File([JSON.stringify(json)], 'a.json')])).input;
  expect([detail.regions[0].material, detail.edges[0].side]).toEqual([name, other]);
  const wall = { ...smallCase(), materials: json.materials, layers: [{ material: other, thickness: 0.1 }] };
  expect((await readCaseFile(writeCase(wall))).case.layers[0].material).toBe(name);
});
