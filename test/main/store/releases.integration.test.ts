import { unzipSync } from 'fflate';
import { copyFileSync, existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { version } from '../../../package.json';
import { RULES_VERSION } from '../../../solver/criteria/version.ts';
import { ENGINE_VERSION } from '../../../solver/engine/version.ts';
import { DATABASE_FILE } from '../../../src-main/store/database.ts';
import { openSqlite } from '../../../src-main/store/sqlite.ts';
import { openTestApp } from '../../support/app.ts';
import { dewline, resultsOf, tablesIn, temporaryFolder } from '../../support/cli.ts';
import { detailReadings, wallReadings } from './release-readings.ts';

const RELEASES = join(import.meta.dirname, '../../fixtures/releases');
const releases = existsSync(RELEASES) ? readdirSync(RELEASES) : [];

/** Later releases may add columns, so only the six and three of the first release are compared. */
const firstColumns = (folder: string) =>
  tablesIn(folder).map((text, file) => text.split(/\r?\n/).map((line) => line.split(',').slice(0, [6, 3][file])));

/** The first run in a project file, and its assessment as text. */
function archivedRun(bytes: Uint8Array) {
  const entries = unzipSync(bytes);
  const text = (name: string) => Buffer.from(entries[name]).toString();
  const [run] = JSON.parse(text('project.json')).runs;
  return { run, assessment: text(`data/${run.output.assessment}`) };
}

function copyOfDatabase(release: string) {
  const dataDir = temporaryFolder();
  copyFileSync(join(RELEASES, release, DATABASE_FILE), join(dataDir, DATABASE_FILE));
  return dataDir;
}

function storedAssessment(dataDir: string) {
  const db = openSqlite(join(dataDir, DATABASE_FILE));
  const text = db.prepare('SELECT assessment FROM run_results ORDER BY rowid').pluck().get() as string;
  db.close();
  return text;
}

test('this release has its fixture, made by test/main/store/make-release-fixture.ts', () => {
  expect(releases).toContain(version);
});

test('the verdicts of 1.0.0 read as it stored them', async () => {
  const { api } = openTestApp({ dataDir: copyOfDatabase('1.0.0') });
  const { answer, verdicts } = await api.assess.verdicts((await api.runs.list())[0]);
  expect(answer).toMatchObject({ status: 'watch', headline: 'Too early to tell' });
  expect(verdicts.find(({ id }) => id === 'wood-moisture')).toMatchObject({
    status: 'pass',
    value: 0.11527066386312035,
    sentence: 'The wood stays dry enough, at 11.5\u00a0% by mass or less.',
  });
});

describe.each(releases)('release %s', (release) => {
  const folder = join(RELEASES, release);

  const archive = readFileSync(join(folder, 'project.dewline'));

  /** `stored` is the assessment as that release wrote it, read without the application. Today's rules play no part. */
  async function expectWhole({ app, api }: ReturnType<typeof openTestApp>, stored: string) {
    const [run] = await api.runs.list();
    const { engineVersion, rulesVersion = '1.0.0' } = archivedRun(archive).run;
    const outdated = engineVersion !== ENGINE_VERSION || rulesVersion !== RULES_VERSION;
    const { answer, verdicts } = JSON.parse(stored);
    expect(verdicts.length).toBeGreaterThanOrEqual(15);
    expect(run).toMatchObject({ engineVersion, rulesVersion, outdated, automatic: false, verdict: answer.status });
    const shown = await api.assess.verdicts(run);
    expect(shown).toMatchObject({ answer, verdicts });
    const { criteria } = await api.results.charts({ id: run.id, view: { name: 'verdict' } });
    for (const { id: criterion } of criteria) {
      const { charts } = await api.results.charts({ id: run.id, view: { name: 'verdict', criterion } });
      expect(charts[0].series.flatMap((series) => series['y']).some(Number.isNaN), criterion).toBe(false);
    }
    expect(shown.answer).toMatchObject({ kind: 'too-early', reason: shown.verdicts[0].sentence });
    const exported = await api.projects.export({ id: run.projectId! });
    expect(JSON.parse(archivedRun(new Uint8Array(await exported.arrayBuffer())).assessment)).toEqual(
      JSON.parse(stored),
    );
    expect(JSON.parse(storedAssessment(app.dataDir))).toEqual(JSON.parse(stored));

    const out = temporaryFolder();
    await dewline('runs', 'export', run.id, '--out', out, '--data', app.dataDir);
    expect(firstColumns(out)).toEqual(firstColumns(join(folder, 'results')));
    const walls = await api.walls.list();
    expect(walls.map(({ variantOf }) => variantOf)).toEqual([null, walls[0].id]);
    for (const { id } of walls)
      expect((await api.runs.wait(await api.runs.start({ wallId: id }))).status).toBe('finished');
  }

  test('its database opens, with the same results and verdicts, and walls that run', async () => {
    const dataDir = copyOfDatabase(release);
    const stored = storedAssessment(dataDir);
    await expectWhole(openTestApp({ dataDir }), stored);
  });

  test('its project file imports', async () => {
    const opened = openTestApp();
    await opened.api.projects.import({ file: new File([archive], 'project.dewline') });
    await expectWhole(opened, archivedRun(archive).assessment);
  });

  const sample = join(folder, 'sample');
  const readings = JSON.parse(readFileSync(join(sample, 'readings.json'), 'utf8'));
  const readingsIn = async (api) => ({ ...(await wallReadings(api)), ...(await detailReadings(api)) });

  test('its sample project reads as it did then, from the database and from the project file', async () => {
    expect(await readingsIn(openTestApp({ dataDir: copyOfDatabase(join(release, 'sample')) }).api)).toMatchObject(
      readings,
    );
    const { api } = openTestApp();
    await api.projects.import({ file: new File([readFileSync(join(sample, 'project.dewline'))], 'project.dewline') });
    expect(await readingsIn(api)).toMatchObject(readings);
  });

  test('its study file runs', async () => {
    const out = temporaryFolder();
    await dewline('study', join(sample, 'study.json'), '--out', out);
    expect(readFileSync(join(out, 'variants.csv'), 'utf8').trim().split('\n')).toHaveLength(1 + 2);
  });

  test.runIf(readings.details)('its detail file runs', async () => {
    const { stdout } = await dewline('assess', join(sample, 'detail.json'), '--json');
    expect(JSON.parse(stdout).couplings[0].psi_W_mK.external).toBeCloseTo(0, 6);
  });

  test.each(readdirSync(join(folder, 'cases')).filter((name) => name.endsWith('.json')))(
    'its case %s runs',
    async (name) => {
      expect(tablesIn(await resultsOf(join(folder, 'cases', name)))[1]).toContain('\n24,1,');
    },
  );
});
