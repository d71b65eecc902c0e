import { existsSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { backUpBeforeMigration, listBackups, timeStamp } from './backups.ts';
import { damage, isDamage, isSound } from './damage.ts';
import { discardFile, makeFolder, moveFile, pause } from './disk.ts';
import { checkedVersion, migrate } from './migrate.ts';
import { MIGRATIONS } from './migrations/index.ts';
import { openSqlite, type Database } from './sqlite.ts';
import { errorCode } from './storage-error.ts';

export const DATABASE_FILE = 'dewline.db';
const SUSPECT_FILE = 'check-database';
const LOCK_WAIT_MS = 30_000;
const KEPT_LOG_BYTES = 32 * 2 ** 20;
/** Every start reads the newest row of these. Reading all would make it slower with every run. */
const PROBED_TABLES = ['settings', 'projects', 'walls', 'runs'];

/** Makes the next start check every page. */
export function markSuspect(dataDir: string): void {
  try {
    writeFileSync(join(dataDir, SUSPECT_FILE), '');
  } catch {
    // The damage is reported either way, and will be again.
  }
}

/** Opens or creates the database and brings it up to date. `setAside` is where a damaged one was moved. */
export function openDatabase(dataDir: string, migrations = MIGRATIONS): { db: Database; setAside?: string } {
  makeFolder(dataDir);
  const path = join(dataDir, DATABASE_FILE);
  try {
    // SQLite takes an emptied file for a new one, and backups of that would soon replace those of the user's work.
    if (statSync(path, { throwIfNoEntry: false })?.size === 0 && listBackups(dataDir).length > 0) {
      throw damage('The database file is empty.');
    }
    refuseUnlessOurs(path, migrations);
    return { db: openChecked(dataDir, migrations) };
  } catch (error) {
    if (!isDamage(error)) throw error;
    const setAside = join(dataDir, `damaged-${timeStamp()}.db`);
    for (const suffix of ['-wal', '-shm', ''])
      if (existsSync(path + suffix)) moveFile(path + suffix, setAside + suffix, path);
    return { db: openChecked(dataDir, migrations), setAside };
  }
}

function refuseUnlessOurs(path: string, migrations: readonly string[]): void {
  // Closing a connection that may write would fold a waiting log into the file.
  const db = openSqlite(path, { readonly: existsSync(path) && existsSync(`${path}-wal`), timeout: LOCK_WAIT_MS });
  try {
    checkedVersion(db, migrations);
  } finally {
    db.close();
  }
}

function openChecked(dataDir: string, migrations: readonly string[]): Database {
  const db = openSqlite(join(dataDir, DATABASE_FILE), { timeout: LOCK_WAIT_MS });
  try {
    const version = checkedVersion(db, migrations);
    const suspect = existsSync(join(dataDir, SUSPECT_FILE));
    if (suspect && !isSound(db)) throw damage('The database failed its check.');
    if (version > 0) for (const table of PROBED_TABLES) db.exec(`SELECT * FROM ${table} ORDER BY rowid DESC LIMIT 1`);
    if (suspect) discardFile(join(dataDir, SUSPECT_FILE));
    useWriteAheadLog(db);
    db.exec(`PRAGMA synchronous = FULL; PRAGMA foreign_keys = ON; PRAGMA journal_size_limit = ${KEPT_LOG_BYTES}`);
    if (version < migrations.length) {
      if (version > 0) backUpBeforeMigration(db, dataDir, version);
      migrate(db, migrations);
    }
    return db;
  } catch (error) {
    db.close();
    throw error;
  }
}

/** SQLite does not wait for the lock that this switch needs, which two first starts at once compete for. */
function useWriteAheadLog(db: Database): void {
  const deadline = Date.now() + LOCK_WAIT_MS;
  for (;;) {
    try {
      db.pragma('journal_mode = WAL');
      return;
    } catch (error) {
      if (!errorCode(error).startsWith('SQLITE_BUSY') || Date.now() > deadline) throw error;
      pause(10);
    }
  }
}
