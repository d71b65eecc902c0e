import { expect, onTestFinished, test } from 'vitest';
import { openApp } from '../../src-main/services/app.ts';
import { logoBytes } from '../main/export/report/logo.ts';
import { textOf } from '../main/export/report/read-back.ts';
import { CHILD, smallCase } from '../support/app.ts';
import { startApp } from './harness.ts';
import { button, field } from './workspace-page.ts';

async function storeRuns(dataDir: string) {
  const app = openApp({ dataDir, childPath: CHILD, example: false });
  const projectId = app.store.projects.create({ name: 'House' }).id;
  const wallId = app.store.walls.create(projectId, { case: smallCase(), files: {} }).id;
  for (const [name, wall] of [
    ['Damp', smallCase({ initial: { temperature: 15, rh: 0.9 } })],
    ['Dry', smallCase()],
  ] as const) {
    const input = { case: wall, attachments: new Map() };
    await app.runner.estimate(app.runner.start({ input, settings: {}, projectId, wallId, name }).id);
  }
  await app.close();
}

test('an engineer saves a report, and finds the choices again for a comparison after a restart', async () => {
  const app = await startApp(storeRuns);
  onTestFinished(() => app.close());
  const save = () => app.download(() => button(app.page, 'Save report…').click());
  const choice = (name: string) => app.page.getByRole('combobox', { name, exact: true });

  await app.page.getByLabel('Compare Dry').waitFor();
  await app.page.keyboard.press('ControlOrMeta+p');
  await field(app.page, 'Client').fill('Δήμος <Αθηναίων>');
  await field(app.page, 'Comments').fill('Tape the joints.');
  await choice('Paper size').selectOption({ label: 'Letter' });
  await app.upload(() => button(app.page, 'Add a logo…').click(), { name: 'logo.png', content: logoBytes() });
  await app.page.getByRole('img', { name: 'The logo' }).waitFor();
  const pages = app.page.getByRole('region', { name: 'Preview' }).getByRole('img');
  await expect.poll(() => pages.count()).toBeGreaterThan(4);
  await choice('Length').selectOption('short');
  await app.page.getByRole('checkbox', { name: 'Charts' }).uncheck();
  await field(app.page, 'Recommendation').fill('Build it \u{3FFF0}');
  await app.page.getByText('No font on this computer can print').waitFor();
  await app.screenshot('report-dialog-warning');
  await field(app.page, 'Recommendation').fill('Build it as drawn.');
  await app.page.getByText('No font on this computer can print').waitFor({ state: 'detached' });
  await expect.poll(() => pages.count()).toBe(2);
  await expect.poll(() => pages.first().evaluate((page: HTMLImageElement) => page.naturalWidth)).toBe(612);
  await app.checkAccessibility();
  await app.screenshot('report-dialog');
  const report = await save();
  expect(report.name).toBe('Small wall.pdf');
  expect(await textOf(report.bytes, 'pdf')).toMatch(
    /Project House.*Δήμος <Αθηναίων>.*Build it as drawn\. Prepared by.*Tape the joints\./,
  );

  await app.restart();
  await app.page.getByLabel('Compare Dry').check();
  await app.page.getByLabel('Compare Damp').check();
  await button(app.page, 'Compare 2 runs').click();
  await app.page.getByRole('button', { name: /^Report/ }).click();
  expect(await field(app.page, 'Client').inputValue()).toBe('Δήμος <Αθηναίων>');
  expect(await choice('Paper size').inputValue()).toBe('letter');
  expect(await choice('Length').inputValue()).toBe('short');
  expect(await app.page.getByRole('checkbox', { name: 'Charts' }).isChecked()).toBe(false);
  await choice('Format').selectOption('docx');
  const text = await textOf((await save()).bytes, 'docx');
  expect(text).toMatch(/A: Small wall, Dry.*B: Small wall, Damp.*starting humidity: 90 % instead of 60 %/);
}, 300_000);
