import type { Database } from './sqlite.ts';

/** Small JSON values by key. */
export class SettingStore {
  constructor(private readonly db: Database) {}

  get(key: string): unknown {
    const json = this.db.prepare<[string], string>('SELECT value FROM settings WHERE key = ?').pluck().get(key);
    return json === undefined ? undefined : JSON.parse(json);
  }

  /** The settings whose keys start with the prefix, which is left off. */
  under(prefix: string): Record<string, unknown> {
    const rows = this.db
      .prepare<[string], { key: string; value: string }>('SELECT key, value FROM settings WHERE instr(key, ?) = 1')
      .all(prefix);
    return Object.fromEntries(rows.map(({ key, value }) => [key.slice(prefix.length), JSON.parse(value)]));
  }

  /** Null or undefined removes the key. */
  set(key: string, value: unknown): void {
    if (value === undefined || value === null) this.db.prepare('DELETE FROM settings WHERE key = ?').run(key);
    else this.db.prepare('INSERT OR REPLACE INTO settings (key, value) VALUES (?, ?)').run(key, JSON.stringify(value));
  }
}
