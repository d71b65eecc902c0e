import { Linter } from 'eslint';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript-eslint';
import { describe, expect, test } from 'vitest';
import { FOLDER_ORDER, importOrder } from '../../.config/import-order.js';

const root = join(import.meta.dirname, '../..');
const linter = new Linter({ cwd: root });
const config = {
  files: ['**/*.ts'],
  languageOptions: { parser: ts.parser },
  plugins: { dewline: { rules: { 'import-order': importOrder } } },
  rules: { 'dewline/import-order': 'error' as const },
};
const complaints = (file: string, code: string) =>
  linter.verify(code, config, join(root, file)).map(({ message }) => message);

describe.each([
  "import { a } from 'PATH';",
  "import 'PATH';",
  "import type { A } from 'PATH';",
  "type A = import('PATH').A;",
  "await import('PATH');",
  'await import(`PATH/${name}.ts`);',
  "export { a } from 'PATH';",
  "export type { A } from 'PATH';",
  "export * from 'PATH';",
])('%s', (form) => {
  const importing = (path: string) => complaints('solver/case/a.ts', form.replace('PATH', path));

  test('may not reach a later folder', () => {
    expect(importing('../engine/wall/b')).toEqual([
      expect.stringContaining('solver/case may not import solver/engine'),
    ]);
  });

  test.each(['../core/b', './b', 'engine/b'])('may reach %s', (path) => expect(importing(path)).toEqual([]));
});

test('a subfolder has the place of its folder', () => {
  expect(complaints('solver/engine/wall/a.ts', "import '../run.ts';")).toEqual([]);
  expect(complaints('solver/engine/wall/a.ts', "import '../../assess/b.ts';")).toHaveLength(1);
});

test("a tree's own files import any folder, and no folder imports them", () => {
  expect(complaints('solver/index.ts', "import './validation/a.ts';")).toEqual([]);
  expect(complaints('solver/validation/a.ts', "import '../index.ts';")).toHaveLength(1);
});

test('the order of one tree does not bear on another', () => {
  expect(complaints('src-main/store/a.ts', "import '../../solver/validation/b.ts';")).toEqual([]);
});

test('a folder that is not listed is refused, even if it imports nothing', () => {
  expect(complaints('solver/unlisted/a.ts', 'export const a = 1;')).toEqual([
    expect.stringContaining('Give solver/unlisted its place'),
  ]);
});

test.each(Object.entries(FOLDER_ORDER))('the list for %s names just the folders that are there', (tree, listed) => {
  const folders = readdirSync(join(root, tree), { withFileTypes: true }).filter((entry) => entry.isDirectory());
  expect(listed.toSorted()).toEqual(folders.map(({ name }) => name).toSorted());
});
