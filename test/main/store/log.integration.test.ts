import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test, vi } from 'vitest';
import { keepLog, readLog } from '../../../src-main/store/log.ts';
import { openTestWall, slowCase } from '../../support/app.ts';
import { CLI, startProcess, temporaryFolder } from '../../support/cli.ts';
import { childWith, script } from '../jobs/faulty-child.ts';

function openLogging(childCode: string) {
  const opened = openTestWall(slowCase(), { childPath: childWith(`console.error = () => {}; ${childCode}`) });
  keepLog(opened.app.dataDir);
  return { ...opened, logged: () => readLog(opened.app.dataDir) };
}

test.each([
  [
    'a crash',
    "setTimeout(function faulty() { throw new Error('Broken'); }); return",
    /Caused by Error: Broken\n.*faulty/,
  ],
  ['a death', "process.kill(process.pid, 'SIGKILL')", /ended unexpectedly/],
  ['a bug in a task', "Object.defineProperty(request.payload, 'input', { value: null })", /TypeError/],
])('%s in a child process is logged once', async (_, fault, text) => {
  const { api, wallId, logged } = openLogging(`
    const emit = process.emit;
    process.emit = function (name, request) {
      if (name === 'message') { ${fault} }
      return emit.apply(this, arguments);
    };`);
  await api.runs.wait(await api.runs.start({ wallId }));
  expect(logged().match(/in the \w+ process/g)).toEqual(['in the child process']);
  expect(logged()).toMatch(text);
});

test('a bug in a route is logged, but no refusal, cancellation or closing', async () => {
  const { app, api, wallId, logged } = openLogging('');
  await expect(api.runs.get({ id: 'absent' })).rejects.toThrow();
  await api.runs.cancel(await api.runs.start({ wallId }));
  vi.spyOn(console, 'error').mockReturnValueOnce();
  vi.spyOn(app.store.projects, 'list').mockImplementation(() => JSON.parse('{'));
  await expect(api.projects.list()).rejects.toThrow('met a fault');
  await api.runs.start({ wallId });
  await app.close();
  expect(logged().match(/in the \w+ process.*\n {2}\w+/g)).toEqual([expect.stringMatching(/main.*SyntaxError/s)]);
});

test('the server logs the error that ends it', async () => {
  const data = join(temporaryFolder(), 'data');
  const fault = script("process.stdin.on('data', () => Promise.reject(new Error('Broken on purpose')));");
  const serve = ['serve', '--no-open', '--port', '0', '--data', data];
  const { child, output, ended } = startProcess(process.execPath, [
    '--import',
    pathToFileURL(fault).href,
    CLI,
    ...serve,
  ]);
  await expect.poll(() => output.stdout).toContain('http');
  child.stdin!.write('now');
  expect((await ended).status).toBe(1);
  expect(readLog(data)).toMatch(/in the main process.*\n {2}Error: Broken on purpose/);
});
