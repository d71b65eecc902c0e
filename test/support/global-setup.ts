import { execFileSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { dirname, join, resolve, sep } from 'node:path';
import type { TestProject } from 'vitest/node';

const tests = join(import.meta.dirname, '..');

/** The text of these test files and of the support files that they import. */
function sourcesOf(paths: string[]): string {
  const files = new Set(paths);
  let text = '';
  for (const file of files) {
    const source = readFileSync(file, 'utf8');
    for (const [, name] of source.matchAll(/from '(\.[^']+\.ts)'/g)) {
      const imported = resolve(dirname(file), name);
      if (imported.startsWith(tests + sep) && existsSync(imported)) files.add(imported);
    }
    text += source;
  }
  return text;
}

/** Brings dist up to date once, and only the parts that the chosen tests mention: unit tests build nothing. */
export default function setup(project: TestProject): void {
  const text = sourcesOf(project.vitest.state.getPaths());
  if (!/\bdist\b/.test(text)) return;
  const parts = ['node', ...['renderer', 'types'].filter((part) => text.includes(`dist/${part}`))];
  execFileSync(process.execPath, [join(tests, '../.config/build.js'), '--if-stale', ...parts], { stdio: 'inherit' });
}
