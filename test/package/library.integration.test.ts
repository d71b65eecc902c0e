import { execFileSync } from 'node:child_process';
import { cpSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { build } from '../support/build.ts';
import { slowBoard } from '../support/slow-board.ts';

const root = join(import.meta.dirname, '../..');
/** A project that has Dewline and no other package. */
const consumer = mkdtempSync(join(tmpdir(), 'dewline-consumer-'));
const installed = join(consumer, 'node_modules/dewline');
const node = (...args: string[]) => execFileSync(process.execPath, args, { cwd: consumer, encoding: 'utf8' });

beforeAll(() => {
  build('types');
  const chunks = readdirSync(join(root, 'dist')).filter((name) => name.endsWith('.js'));
  for (const path of ['package.json', 'dist/types', ...chunks.map((name) => `dist/${name}`)]) {
    cpSync(join(root, path), join(installed, path), { recursive: true });
  }
});
afterAll(() => rmSync(consumer, { recursive: true }));

test("the manual's example type-checks, and gives the steady surface temperature", () => {
  const example = /```ts\n(.*?)```/s.exec(readFileSync(join(root, 'docs/install.md'), 'utf8'))![1];
  const mistakes = `
    // @ts-expect-error
    wall.layers[0].thickness = 'thick';
    // @ts-expect-error
    () => runCase({ case: wall, attachments: new Map() }, { accuracy: 'best' });`;
  writeFileSync(join(consumer, 'example.mts'), example + mistakes);
  const options = ['--strict', '--module', 'nodenext', '--target', 'es2022', '--skipDefaultLibCheck'];
  node(join(root, 'node_modules/typescript/bin/tsc'), ...options, 'example.mts');

  const surface = Number(/Inner surface: ([\d.]+) °C/.exec(node('example.mjs'))![1]);
  expect(Math.abs(surface - (20 - 20 / 8 / (1 / 25 + 0.36 / 0.6 + 1 / 8)))).toBeLessThan(0.1);
});

test('runCase goes on until moisture settles, if the case asks for that', () => {
  const script = `
    import { layerSeries, parseCase, runCase } from 'dewline';
    const { solution } = runCase({ case: parseCase(JSON.parse(process.argv[1])), attachments: new Map() });
    console.log(JSON.stringify([solution.timesHours.at(-1), layerSeries(solution, 1).at(-1)]));`;
  const end = (untilSettled: boolean) =>
    JSON.parse(node('--input-type=module', '--eval', script, JSON.stringify(slowBoard({ untilSettled }))));
  expect(end(false)[0]).toBe(8760);
  const [hours, water] = end(true);
  expect(hours).toBeGreaterThan(2 * 8760);
  expect(water).toBeCloseTo(0.01 * 120 * 0.7, 1);
});

test('the library exports what the manual names, and no more', () => {
  const names = node('--input-type=module', '--eval', "console.log(Object.keys(await import('dewline')).join(' '))");
  expect(names.trim()).toBe(
    'DrawingError ENGINE_VERSION InputError adviseCase assessCase assessDetail causeSentences condensateAt fieldMap fieldSeries layerSeries outputSeries parseCase parseDetail previewDetail profileAt regionSeries remedyTitle runCase runDetail seriesAt',
  );
});
