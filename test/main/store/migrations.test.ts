import { copyFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { blankDetail } from '../../../solver/case/detail/blank-detail.ts';
import { DATABASE_FILE, openDatabase } from '../../../src-main/store/database.ts';
import { openSqlite } from '../../../src-main/store/sqlite.ts';
import { Store } from '../../../src-main/store/store.ts';
import { temporaryFolder } from '../../support/cli.ts';

/** The database of release 1.0.0 with more runs of its first wall, and a study, opened by this release. */
function upgraded(runs: [id: string, name: string, note: string, pinned: number][]) {
  const folder = temporaryFolder();
  copyFileSync(join(import.meta.dirname, '../../fixtures/releases/1.0.0', DATABASE_FILE), join(folder, DATABASE_FILE));
  const old = openSqlite(join(folder, DATABASE_FILE));
  expect(old.pragma('user_version', { simple: true })).toBe(4);
  const copy = old.prepare(`INSERT INTO runs SELECT ?, project_id, wall_id, wall_name, ?, ?, ?, status, message, owner,
    created_at, deleted_at, engine_version, fingerprint, duration_hours, settings, summary, verdict FROM runs LIMIT 1`);
  for (const run of runs) copy.run(...run);
  old.exec(`INSERT INTO studies SELECT 'study', project_id, wall_id, wall_name, 'Study', 'sweep', 'finished', NULL, NULL,
    created_at, NULL, engine_version, '{}', '{}' FROM runs LIMIT 1`);
  old.close();
  const { db } = openDatabase(folder);
  onTestFinished(() => void db.close());
  return new Store(db, folder);
}

test('from schema 4, walls start at revision 1, and runs and studies have the rules of 1.0.0', () => {
  const { walls, runs, studies } = upgraded([]);
  expect(walls.list().map(({ revision }) => revision)).toEqual([1, 1]);
  expect([...runs.list(), ...studies.list()].map(({ rulesVersion }) => rulesVersion)).toEqual(['1.0.0', '1.0.0']);
});

test('from schema 4, a run named as automatic is marked so, unless it is pinned or has a note', () => {
  const { runs } = upgraded([
    ['plain', 'Automatic run', '', 0],
    ['pinned', 'Automatic run', '', 1],
    ['noted', 'Automatic run', 'Signed', 0],
  ]);
  expect(runs.list().flatMap(({ id, automatic }) => (automatic ? id : []))).toEqual(['plain']);
  expect(runs.list()).toHaveLength(4);
});

test.each([
  [{ automatic: false as const }, { automatic: false, name: 'Run 2' }],
  [{ pinned: true }, { automatic: false, name: 'Run 2' }],
  [
    { name: 'Automatic run', note: 'Signed' },
    { automatic: false, name: 'Run 2' },
  ],
  [{ name: 'Mine' }, { automatic: false, name: 'Mine' }],
  [
    { pinned: false, note: '' },
    { automatic: true, name: 'Automatic run' },
  ],
])('an automatic run that is given %o becomes %o', (changes, expected) => {
  const { runs } = upgraded([['plain', 'Automatic run', '', 0]]);
  expect(runs.update('plain', changes)).toMatchObject(expected);
  expect(runs.update('plain', { name: 'Automatic run', pinned: false, note: '' }).automatic).toBe(expected.automatic);
});

test('from schema 4, all runs are those of walls, and a project can take details', () => {
  const { runs, detailRuns, details, projects } = upgraded([]);
  expect([runs.list().length, detailRuns.list(), details.list()]).toEqual([1, [], []]);
  const { id } = details.create(projects.list()[0].id, { draft: { detail: blankDetail(), files: {} }, junction: null });
  expect(details.get(id)).toMatchObject({ revision: 1, draft: { detail: blankDetail() } });
});
