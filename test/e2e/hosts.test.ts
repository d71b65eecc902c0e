import { existsSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { RunningApp, startApp } from './harness.ts';
import { serve, stopProcess } from './hosts.ts';

test.skipIf(process.platform === 'win32').each(['SIGINT', 'SIGTERM'] as const)(
  'dewline serve closes its database on %s',
  async (signal) => {
    const folder = mkdtempSync(join(tmpdir(), 'dewline-serve-'));
    const { child, url } = await serve(folder);
    onTestFinished(async () => {
      await stopProcess(child, 'SIGKILL');
      rmSync(folder, { recursive: true });
    });
    expect(url).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/[\w-]{32}\/$/);
    expect((await fetch(url)).status).toBe(200);
    expect(existsSync(join(folder, 'dewline.db-wal'))).toBe(true);
    await stopProcess(child, signal);
    expect(child.exitCode).toBe(0);
    expect(existsSync(join(folder, 'dewline.db-wal'))).toBe(false);
  },
);

test.skipIf(RunningApp.host === 'electron')(
  'the page says when its server is gone, and a new start has the data',
  async () => {
    const app = await startApp();
    onTestFinished(() => app.close());
    await app.page.getByText('Example project').first().waitFor();
    // Killed while it still loads its code, the page would have other things to complain of.
    await app.page.locator('canvas').first().waitFor({ timeout: 90_000 });
    await app.page.waitForLoadState('networkidle');
    await app.stop('SIGKILL');
    await app.page.getByRole('alert').filter({ hasText: 'changes are not being saved' }).waitFor();
    expect(await app.page.getByText('AsyncIdQueue').count()).toBe(0);
    await app.screenshot('connection-lost');
    await app.checkAccessibility();
    await app.start();
    await app.page.getByText('Example project').first().waitFor();
    expect(await app.page.getByText('changes are not being saved').count()).toBe(0);
  },
);
