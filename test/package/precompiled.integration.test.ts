import { execFileSync } from 'node:child_process';
import { cpSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { version } from '../../package.json';
import { temporaryFolder } from '../support/cli.ts';

const root = join(import.meta.dirname, '../..');
const node = (...args: string[]) => execFileSync(process.execPath, args, { cwd: root, encoding: 'utf8' }).trim();

test('the Node that made the build takes its bytecode', () => {
  const script = `
    const { compileChunk } = await import('./dist/precompiled.js');
    console.log(compileChunk('cli.cjs').cachedDataRejected);`;
  expect(node('--input-type=module', '--eval', script)).toBe('false');
});

test('the command also starts with bytecode that does not fit, and with none', () => {
  const folder = temporaryFolder();
  const files = readdirSync(join(root, 'dist')).filter((name) => /\.c?js$|^bytecode$/.test(name));
  for (const path of ['package.json', ...files.map((name) => `dist/${name}`)]) {
    cpSync(join(root, path), join(folder, path), { recursive: true });
  }
  const bytecode = join(folder, 'dist/bytecode');
  writeFileSync(join(bytecode, readdirSync(bytecode)[0], 'cli.cjs.bin'), 'made for another processor');
  expect(node(join(folder, 'dist/cli.js'), '--version')).toBe(version);
  rmSync(bytecode, { recursive: true });
  expect(node(join(folder, 'dist/cli.js'), '--version')).toBe(version);
});
