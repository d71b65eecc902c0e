import { statSync, writeFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { join } from 'node:path';
import { beforeEach, expect, test } from 'vitest';
import { version } from '../../../package.json';
import { InputError } from '../../../solver/core/input-error.ts';
import { keepLog, logError, logPath, MOST_LOG_BYTES, readLog } from '../../../src-main/store/log.ts';
import { explainStorageError } from '../../../src-main/store/storage-error.ts';
import { temporaryFolder } from '../../support/cli.ts';

let folder: string;
beforeEach(() => keepLog((folder = join(temporaryFolder(), 'data'))));

test("an entry has the versions, the stack and the cause, but neither the user's name nor their data", () => {
  const cause = Object.assign(new Error(`ENOSPC: ${join(homedir(), 'a.pdf')}`), {
    code: 'ENOSPC',
    client: 'Ms Secret',
  });
  logError('main process', explainStorageError(cause, 'a.pdf'));
  const text = readLog(folder);
  expect(text).toContain(`in the main process (Dewline ${version}, Node ${process.versions.node}, ${process.platform}`);
  expect(text).toMatch(/no room left.*\n +at .*Caused by Error: ENOSPC: ~.a\.pdf/s);
  expect(text).not.toContain('Secret');
});

test('bad input and a cancellation are not logged, and a fault that recurs only once', () => {
  logError('main process', new InputError('A thickness must be above 0.'));
  logError('main process', new DOMException('Stopped', 'AbortError'));
  expect(readLog(folder)).toBe('');
  const fault = new Error('recurring');
  for (const source of ['child process', 'main process'] as const) logError(source, fault);
  expect(readLog(folder).match(/recurring/g)).toHaveLength(1);
});

test('the log stays small, and keeps its newest entries whole', () => {
  for (let count = 1; count <= 200; count++) {
    logError('window', `Fault ${count}\n${'ä line\n'.repeat(5000)}`);
    expect(statSync(logPath(folder)).size).toBeLessThanOrEqual(MOST_LOG_BYTES);
  }
  expect(readLog(folder)).toMatch(/^\d{4}-.* in the window .*\n {2}Fault \d+\n/);
  expect(readLog(folder)).toContain('Fault 200\n');
});

test('a log that cannot be written is no further fault', () => {
  writeFileSync(folder, '');
  expect(() => logError('window', 'lost')).not.toThrow();
});
