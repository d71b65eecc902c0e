import { spawn, type SpawnOptions } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { onTestFinished } from 'vitest';

export const CLI = resolve(import.meta.dirname, '../../dist/cli.js');

/** A folder that is removed when the present test ends. */
export function temporaryFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'dewline-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true, maxRetries: 3 }));
  return folder;
}

/** Starts a process that ends with the present test at the latest. It never sees the user's own data folder. */
export function startProcess(command: string, args: string[], options: SpawnOptions = {}) {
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
