import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { coldConcrete } from '../../../solver/advice/walls.ts';
import { dewline, temporaryFolder, writeCase } from '../../../support/cli.ts';

const DRAFT = ['--accuracy', 'draft'];

test('`advise --json` lists causes and remedies, each a whole case that passes by itself', async () => {
  const outside = { temperature: { file: 'air.csv', column: 'air_C', repeatHours: 8760 }, rh: 0.8 };
  const path = writeCase(coldConcrete({ outside }), { 'air.csv': 'time_h,air_C\n0,-5\n4380,5\n' });
  const out = join(temporaryFolder(), 'remedies');
  const { status, stdout, stderr } = await dewline('advise', path, '--out', out, '--json', ...DRAFT);
  expect(status, stderr).toBe(0);
  const { causes, remedies } = JSON.parse(stdout);
  expect(causes[0]).toMatchObject({ id: 'indoor-vapour', sentence: expect.stringContaining('too cold') });
  expect(remedies[0]).toMatchObject({
    title: expect.stringMatching(/\d+ mm/),
    file: join(out, 'remedy-1.json'),
    status: 'pass',
  });
  const afresh = await dewline('assess', remedies[0].file, '--json', '--until-repeat', '--reserve', ...DRAFT);
  expect(JSON.parse(afresh.stdout).answer.status).toBe('pass');
});

test('as text, with a lock and in inches, it says what came closest', async () => {
  const path = writeCase(coldConcrete());
  const advise = (...flags) => dewline('advise', path, '--out', temporaryFolder(), ...DRAFT, ...flags);
  expect((await advise('--lock', '1')).stdout).toMatch(/^Not safe.*Why.*too cold.*What fixes it.*came closest/s);
  expect((await advise('--units', 'ip')).stdout).toMatch(/1\. Add [\d.]+ in of/);
});

test('a lock on a missing layer is refused before anything is written', async () => {
  const path = writeCase(coldConcrete());
  const out = join(dirname(path), 'out');
  const { status, stderr } = await dewline('advise', path, '--out', out, '--lock', '1,3');
  expect([status, existsSync(out)]).toEqual([2, false]);
  expect(stderr).toContain('--lock names layer 3, but the wall has 1.');
});

test('`report` gives the cause, and with --remedies what fixes it', async () => {
  const path = writeCase(coldConcrete());
  const report = async (...flags) => {
    const folder = temporaryFolder();
    await dewline('report', path, '--out', join(folder, 'report.html'), ...DRAFT, ...flags);
    return readFileSync(join(folder, readdirSync(folder)[0]), 'utf8');
  };
  const [plain, remedied] = await Promise.all([report(), report('--remedies')]);
  expect(plain).toContain('The inside surface is too cold');
  expect(plain).not.toContain('Remedies');
  expect(remedied).toMatch(/Remedies.*rendered stone wool/s);
});
