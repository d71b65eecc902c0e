import { spawn, type SpawnOptions } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { expect, inject, onTestFinished } from 'vitest';

export const CLI = resolve(import.meta.dirname, '../../dist/cli.js');

/** Nothing is built for unit tests, so one that used dist would test whatever an earlier build left there. */
export function expectBuild() {
  if (!inject('built')) throw new Error('This test uses the build. End the name of its file in .integration.test.ts.');
}

/** A folder that is removed when the present test ends. */
export function temporaryFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'dewline-'));
  onTestFinished(() => {
    try {
      rmSync(folder, { recursive: true, force: true, maxRetries: 3 });
    } catch (error) {
      // Windows keeps a folder in which a file is still open, or in which a killed process has yet to end.
      if (process.platform !== 'win32') throw error;
    }
  });
  return folder;
}

/** Starts a process that ends with the present test at the latest. It never sees the user's own data folder. */
export function startProcess(command: string, args: string[], options: SpawnOptions = {}) {
  expectBuild();
  const env = { ...process.env, DEWLINE_DATA: temporaryFolder(), ...options.env };
  const child = spawn(command, args, { ...options, env });
  const output = { stdout: '', stderr: '' };
  child.stdout!.setEncoding('utf8').on('data', (text) => (output.stdout += text));
  child.stderr!.setEncoding('utf8').on('data', (text) => (output.stderr += text));
  const ended = new Promise<{ status: number | null; stdout: string; stderr: string }>((resolve, reject) => {
    child.on('error', reject).on('close', (status) => resolve({ status, ...output }));
  });
  onTestFinished(() => void child.kill('SIGKILL'));
  return { child, output, ended };
}

/** Runs the built command to its end. */
export function dewline(...args: string[]) {
  return startProcess(process.execPath, [CLI, ...args]).ended;
}

/** Writes a case into a new folder, with any side files, and returns its path. */
export function writeCase(wall: unknown, sideFiles: Record<string, string | Uint8Array> = {}) {
  const folder = temporaryFolder();
  for (const [name, content] of Object.entries({ 'case.json': JSON.stringify(wall), ...sideFiles })) {
    writeFileSync(join(folder, name), content);
  }
  return join(folder, 'case.json');
}

/** The two tables that a run wrote, as text. */
export function tablesIn(folder: string) {
  return ['series.csv', 'layers.csv'].map((name) => readFileSync(join(folder, name), 'utf8'));
}

/** Runs a case, which must succeed, and returns the folder of its results. */
export async function resultsOf(casePath: string, ...flags: string[]) {
  const out = temporaryFolder();
  const { status, stderr } = await dewline('run', casePath, '--out', out, ...flags);
  expect(status, stderr).toBe(0);
  return out;
}
