import { copyFileSync, existsSync, readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { damage, isSound, isSoundFile } from './damage.ts';
import { discardFile, makeFolder, moveFile } from './disk.ts';
import { migrate } from './migrate.ts';
import { MIGRATIONS } from './migrations/index.ts';
import { inTransaction, newId, now } from './rows.ts';
import { openSqlite, type Database } from './sqlite.ts';
import { StorageError } from './storage-error.ts';

export interface Backup {
  path: string;
  /** ISO 8601. */
  madeAt: string;
}

const ROUTINE = 'routine';
const ROUTINE_BACKUPS_KEPT = 2;
const DAY_MS = 24 * 3600 * 1000;
const UNFINISHED = '.part';

const folderOf = (dataDir: string): string => join(dataDir, 'backups');

/** The present time as every file system can spell it. */
export function timeStamp(): string {
  return now().replace(/[:.]/g, '-');
}

/** Newest first. */
export function listBackups(dataDir: string): Backup[] {
  const folder = folderOf(dataDir);
  return (existsSync(folder) ? readdirSync(folder) : [])
    .filter((name) => name.endsWith('.db'))
    .map((name) => ({ path: join(folder, name), madeAt: statSync(join(folder, name)).mtime.toISOString() }))
    .sort((a, b) => (a.madeAt + a.path < b.madeAt + b.path ? 1 : -1));
}

/** A backup gets its name only when it is whole. */
function newPaths(dataDir: string, label: string): { unfinished: string; path: string } {
  const folder = folderOf(dataDir);
  makeFolder(folder);
  return { unfinished: join(folder, newId() + UNFINISHED), path: join(folder, `${timeStamp()}-${label}.db`) };
}

export function backUpBeforeMigration(db: Database, dataDir: string, version: number): void {
  const { unfinished, path } = newPaths(dataDir, `format-${version}`);
  try {
    db.prepare('VACUUM INTO ?').run(unfinished);
    moveFile(unfinished, path);
  } finally {
    discardFile(unfinished);
  }
}

export function isBackupDue(dataDir: string): boolean {
  return !listBackups(dataDir).some(({ madeAt }) => Date.now() - Date.parse(madeAt) < DAY_MS);
}

/**
 * Copies a few pages at a time, so that the application keeps answering. Older routine backups make way, but only for
 * a sound copy: damage that nobody has read yet would otherwise replace every good one.
 */
export async function backUp(
  db: Database,
  dataDir: string,
  check: (path: string) => boolean | Promise<boolean> = isSoundFile,
): Promise<string> {
  const { unfinished, path } = newPaths(dataDir, ROUTINE);
  try {
    await db.backup(unfinished);
    if (!(await check(unfinished))) throw damage('The copy of the database is damaged.');
    moveFile(unfinished, path);
  } finally {
    discardFile(unfinished);
  }
  const routine = listBackups(dataDir).filter((backup) => backup.path.endsWith(`-${ROUTINE}.db`));
  for (const old of routine.slice(ROUTINE_BACKUPS_KEPT)) discardFile(old.path);
  for (const name of readdirSync(folderOf(dataDir)).filter((name) => name.includes(UNFINISHED))) {
    const leftover = join(folderOf(dataDir), name);
    if (Date.now() - statSync(leftover).mtimeMs > DAY_MS) discardFile(leftover);
  }
  return path;
}

/** Adds every row of the backup that the database lacks. Work done since stays, and the backup is not changed. */
export function restoreBackup(db: Database, dataDir: string, backupPath: string): void {
  const copyPath = newPaths(dataDir, ROUTINE).unfinished;
  try {
    copyFileSync(backupPath, copyPath);
    upgradeCopy(copyPath, backupPath);
    db.prepare('ATTACH ? AS backup').run(copyPath);
    try {
      inTransaction(db, () => copyMissingRows(db));
    } finally {
      db.exec('DETACH backup');
    }
  } finally {
    discardFile(copyPath);
  }
}

function upgradeCopy(copyPath: string, backupPath: string): void {
  const copy = openSqlite(copyPath);
  try {
    if (!isSound(copy)) throw new StorageError(`The backup ${backupPath} is damaged. Try an older one.`);
    migrate(copy, MIGRATIONS);
  } finally {
    copy.close();
  }
}

function copyMissingRows(db: Database): void {
  db.pragma('defer_foreign_keys = ON');
  const tables = db.prepare<[], string>(
    "SELECT name FROM main.sqlite_schema WHERE type = 'table' AND name NOT LIKE 'sqlite%'",
  );
  for (const table of tables.pluck().all())
    db.exec(`INSERT OR IGNORE INTO main."${table}" SELECT * FROM backup."${table}"`);
}
