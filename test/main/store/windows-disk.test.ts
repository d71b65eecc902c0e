// Real files, behind a `node:fs` that refuses what Windows refuses.
import { chmodSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { afterEach, beforeEach, expect, onTestFinished, test, vi } from 'vitest';
import { writeTogether, writeWhole } from '../../../src-main/export/atomic-write.ts';
import { journalWriter } from '../../../src-main/services/study-journal.ts';
import { backUp, listBackups } from '../../../src-main/store/backups.ts';
import { DATABASE_FILE, openDatabase } from '../../../src-main/store/database.ts';
import { temporaryFolder } from '../../support/cli.ts';

/** `root` stands for `E:\`. `isHeld` tells whether another program has a file open just now. */
const drive = vi.hoisted(() => ({ root: '', isHeld: (path: string): boolean => path === '' }));

vi.mock('node:fs', async (original) => {
  const fs = await original<typeof import('node:fs')>();
  const refuse = (code: string) => {
    throw Object.assign(new Error(code), { code });
  };
  const refusals: Partial<typeof fs> = {
    mkdirSync: (path, options) => (path === drive.root ? refuse('EPERM') : fs.mkdirSync(path, options)) as undefined,
    renameSync(from, to) {
      if (drive.isHeld(String(from))) refuse('EBUSY');
      if (fs.existsSync(to) && drive.isHeld(String(to))) refuse('EPERM');
      fs.renameSync(from, to);
    },
    unlinkSync: (path) => (fs.existsSync(path) && drive.isHeld(String(path)) ? refuse('EBUSY') : fs.unlinkSync(path)),
    // The read-only mark also binds an administrator.
    accessSync: (path) => void (fs.statSync(path).mode & 0o200 || refuse('EPERM')),
  };
  return { ...fs, ...refusals };
});

const { platform } = process;
const inRoot = (name: string) => join(drive.root, name);
const contents = () => readdirSync(drive.root).map((name) => `${name}: ${readFileSync(inRoot(name), 'utf8')}`);
const HELD = 'another program, such as Excel or a virus scanner, has it open. Close it there and try again.';

function database() {
  const { db } = openDatabase(drive.root);
  onTestFinished(() => void db.close());
  return db;
}

// The driver picks its binary by the real platform, when it is first used.
beforeEach(() => {
  openDatabase(temporaryFolder()).db.close();
  Object.assign(drive, { root: temporaryFolder(), isHeld: () => false });
  Object.defineProperty(process, 'platform', { value: 'win32' });
});
afterEach(() => void Object.defineProperty(process, 'platform', { value: platform }));

test("a drive's root takes a file, a study's journal and a database", () => {
  writeWhole(inRoot('report.pdf'), 'report');
  journalWriter(drive.root, 'key')({} as never);
  database();
  expect(readdirSync(drive.root)).toEqual(expect.arrayContaining(['report.pdf', 'journal', DATABASE_FILE]));
});

test('a file that a virus scanner holds for a moment is replaced', () => {
  writeWhole(inRoot('a.csv'), 'earlier');
  let refusalsLeft = 3;
  drive.isHeld = (path) => path.endsWith('.part') && refusalsLeft-- > 0;
  writeWhole(inRoot('a.csv'), 'later');
  expect([contents(), refusalsLeft]).toEqual([['a.csv: later'], -1]);
});

test('a table that is open in Excel is named, and none that belongs with it is replaced', () => {
  const tables = (content: string) => ['a.csv', 'b.csv'].map((name) => ({ name, content }));
  writeTogether(drive.root, tables('earlier'));
  drive.isHeld = (path) => basename(path) === 'b.csv';
  expect(() => writeTogether(drive.root, tables('later'))).toThrow(`Cannot save to ${inRoot('b.csv')}: ${HELD}`);
  expect(contents()).toEqual(['a.csv: earlier', 'b.csv: earlier']);
});

test('a read-only file is not said to be open', () => {
  writeWhole(inRoot('a.csv'), 'earlier');
  chmodSync(inRoot('a.csv'), 0o444);
  expect(() => writeWhole(inRoot('a.csv'), 'later')).toThrow('it is read-only');
  expect(contents()).toEqual(['a.csv: earlier']);
});

test('a backup waits for a scanner, is made though an old one cannot go, and explains a file that stays held', async () => {
  const db = database();
  const oldest = await backUp(db, drive.root);
  let refusalsLeft = 2;
  drive.isHeld = (path) => path === oldest || refusalsLeft-- > 0;
  await backUp(db, drive.root);
  await backUp(db, drive.root);
  expect(listBackups(drive.root)).toHaveLength(3);
  drive.isHeld = (path) => path.endsWith('.part');
  await expect(backUp(db, drive.root)).rejects.toThrow(HELD);
});

test('a damaged database that is open elsewhere is named, and stays', () => {
  writeFileSync(inRoot(DATABASE_FILE), 'no database'.repeat(100));
  drive.isHeld = (path) => basename(path) === DATABASE_FILE;
  expect(() => openDatabase(drive.root)).toThrow(`${inRoot(DATABASE_FILE)}: ${HELD}`);
  expect(readdirSync(drive.root)).toEqual([DATABASE_FILE]);
});
