// Makes test/fixtures/releases/VERSION, which every later release must open. Run it once for each release:
// npm run build && npm run script -- test/main/store/make-release-fixture.ts
import { createRouterClient } from '@orpc/server';
import { copyFileSync, existsSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { version } from '../../../package.json';
import { firstWall } from '../../../solver/case/templates.ts';
import { router } from '../../../src-main/api/router.ts';
import { writeTogether, writeWhole } from '../../../src-main/export/atomic-write.ts';
import { caseFiles } from '../../../src-main/export/case-file.ts';
import { projectArchive } from '../../../src-main/export/project-archive.ts';
import { resultFiles } from '../../../src-main/export/results.ts';
import { readAttachment } from '../../../src-main/import/case-file.ts';
import { openApp, type App } from '../../../src-main/services/app.ts';
import { DATABASE_FILE } from '../../../src-main/store/database.ts';
import { detailReadings, wallReadings } from './release-readings.ts';

const folder = process.argv[2] ?? join(import.meta.dirname, '../../fixtures/releases', version);
if (existsSync(folder)) throw new Error(`${folder} exists. The fixture of a release never changes.`);

const WALL = { ...firstWall(), untilSettled: undefined };

/** Writes the database and the project file of the project that `fill` makes. */
async function keep(place: string, fill: (app: App) => Promise<string>) {
  const dataDir = mkdtempSync(join(tmpdir(), 'dewline-'));
  const app = openApp({ dataDir, example: false, childPath: join(import.meta.dirname, '../../../dist/child.js') });
  const projectId = await fill(app);
  writeWhole(join(place, 'project.dewline'), projectArchive(app.store, projectId));
  app.db.exec('VACUUM');
  await app.close();
  copyFileSync(join(dataDir, DATABASE_FILE), join(place, DATABASE_FILE));
  rmSync(dataDir, { recursive: true });
}

await keep(folder, async (app) => {
  const { projects, walls, attachments } = app.store;

  const table = await readAttachment('table', Buffer.from('time_h,air_C,rh\n0,2,0.8\n12,-6,0.9\n'), 'air.csv');
  const signal = (column: string) => ({ file: 'air.csv', column, repeatHours: 24 });
  const outside = { heatTransfer: 25, vapourTransfer: 1e-7, temperature: signal('air_C'), rh: signal('rh') };
  const project = projects.create({ name: `Release ${version}`, details: { notes: 'Łódź, Αθήνα, Київ' } });
  const wall = walls.create(project.id, {
    case: { ...WALL, name: 'table', durationHours: 24, outside, output: { intervalHours: 6 } },
    files: { 'air.csv': attachments.put(table) },
  });
  const variant = walls.create(
    project.id,
    { case: { ...WALL, name: 'weather', durationHours: 24 }, files: {} },
    wall.id,
  );

  const input = attachments.inputOf(wall.draft);
  const { id } = await app.runner.estimate(
    app.runner.start({ input, settings: {}, projectId: project.id, wallId: wall.id }).id,
  );
  writeTogether(join(folder, 'results'), resultFiles(app.results.get(id)));
  for (const { draft } of [wall, variant]) writeTogether(join(folder, 'cases'), caseFiles(attachments.inputOf(draft)));
  return project.id;
});

// Everything else that can be stored. The runs are just long enough to be rounded.
const sample = join(folder, 'sample');
await keep(sample, async (app) => {
  const api = createRouterClient(router, { context: { app } });
  const { id: projectId } = app.store.projects.create({ name: 'Sample' });
  const outside = { temperature: 0, rh: 0.8 };
  const wallOf = (name: string, durationHours: number) =>
    app.store.walls.create(projectId, {
      case: { ...WALL, name, durationHours, outside },
      files: {},
    }).id;
  const [long, short] = [wallOf('Long', 5000), wallOf('Short', 720)];
  await api.runs.wait(await api.runs.start({ wallId: long }));
  const study = {
    untilSettled: false,
    vary: [{ path: 'layers.2.thickness', values: [0.1, 0.2] }],
  };
  await api.studies.wait(await api.studies.start({ wallId: short, name: 'Insulation', study }));
  const bay = await api.details.createJunction({ kind: 'stud-bay', wallId: short, parameters: { spacing: 0.4 } });
  const blank = await api.details.create({ projectId });
  for (const { id } of [bay, blank]) await api.detailRuns.estimate(await api.detailRuns.start({ detailId: id }));
  const readings = { ...(await wallReadings(api)), ...(await detailReadings(api)) };
  writeTogether(sample, [
    ...caseFiles(app.store.attachments.inputOf(app.store.walls.get(short).draft)),
    {
      name: 'study.json',
      content: JSON.stringify({ format: 'dewline-study/1', case: 'Short.json', ...study }, null, 2),
    },
    { name: 'detail.json', content: await (await api.details.export({ id: blank.id })).text() },
    { name: 'readings.json', content: JSON.stringify(readings, null, 2) },
  ]);
  return projectId;
});
console.log(`Wrote ${folder}`);
