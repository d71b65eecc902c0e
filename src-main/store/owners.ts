import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { discardFile, makeFolder } from './disk.ts';
import { newId } from './rows.ts';
import { openSqlite, type Database } from './sqlite.ts';
import { errorCode } from './storage-error.ts';

/**
 * Tells whether the process that began some work is still alive. Each holds a lock on a file of its own, which the
 * system releases however the process ends. A process id would not do: those are used again after a restart.
 */
export class Owners {
  private readonly folder: string;
  private held: { id: string; lock: Database } | undefined;

  constructor(dataDir: string) {
    this.folder = join(dataDir, 'locks');
  }

  /** The id to store with work that this process is doing. */
  self(): string {
    if (!this.held) {
      const id = newId();
      makeFolder(this.folder);
      const lock = openSqlite(join(this.folder, id));
      lock.exec('PRAGMA journal_mode = MEMORY; BEGIN EXCLUSIVE');
      this.held = { id, lock };
    }
    return this.held.id;
  }

  isAlive(id: string): boolean {
    if (id === this.held?.id) return true;
    const path = join(this.folder, id);
    if (!/^[0-9a-f]+$/.test(id) || !existsSync(path)) return false;
    const probe = openSqlite(path, { timeout: 0 });
    try {
      probe.pragma('schema_version');
    } catch (error) {
      if (errorCode(error) === 'SQLITE_BUSY') return true;
    } finally {
      probe.close();
    }
    discardFile(path);
    return false;
  }

  close(): void {
    if (!this.held) return;
    this.held.lock.close();
    discardFile(join(this.folder, this.held.id));
    this.held = undefined;
  }
}
