import { createRouterClient } from '@orpc/server';
import { expect, onTestFinished, test } from 'vitest';
import { router } from '../../src-main/api/router.ts';
import { openApp } from '../../src-main/services/app.ts';
import { CHILD } from '../support/app.ts';
import { coldFoil } from '../support/wet-walls.ts';
import { chartValues } from './chart-values.ts';
import { startApp } from './harness.ts';

async function storeRun(dataDir: string): Promise<void> {
  const app = openApp({ dataDir, childPath: CHILD, example: false });
  const api = createRouterClient(router, { context: { app } });
  const project = await api.projects.create({ name: 'House' });
  const { id: wallId } = await api.walls.create({ projectId: project.id, draft: { case: coldFoil(), files: {} } });
  await api.runs.wait(await api.runs.start({ wallId }));
  await app.close();
}

test('dew on a foil shows as a drop on the section and in a chart of its own, beside saturated wool', async () => {
  const app = await startApp(storeRun);
  onTestFinished(() => app.close());
  await app.page.getByRole('tab', { name: 'Over time' }).click();
  await app.page.getByLabel('Depth of the charts').fill('1');
  await app.page.getByRole('img', { name: /Condensate at 1\smm 2\.\d+\skg\/m²/ }).waitFor();
  const highest = async (title: RegExp, series: number) =>
    Math.max(...(await chartValues(app.page, title)).series[series].y.map(Number));
  await expect.poll(() => highest(/^Humidity and water$/, 1)).toBe(2);
  expect(await highest(/^Condensate$/, 0)).toBeCloseTo(2.1, 1);
  expect((await app.page.getByRole('figure', { name: 'Condensate' }).boundingBox())!.width).toBeGreaterThan(280);
  await app.screenshot('condensate');
});
