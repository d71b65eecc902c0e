import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { PAST_LIMITS, writeFiles, type PastLimit } from '../support/past-limits.ts';
import { markdownTable } from '../validation/markdown.ts';

const CLI = join(import.meta.dirname, '../../dist/cli.js');
const ALLOWED = { seconds: 2, megabytes: 500 };
const GIVE_UP_MS = 30_000;
/** Makes the command tell its CPU time and its peak memory. Linux's `maxRSS` starts from that of the parent. */
const REPORTER = `import fs from 'node:fs';
process.on('exit', () => {
  const { userCPUTime, systemCPUTime, maxRSS } = process.resourceUsage();
  const status = fs.existsSync('/proc/self/status') ? fs.readFileSync('/proc/self/status', 'utf8') : '';
  const kilobytes = Number(/VmHWM:\\s*(\\d+)/.exec(status)?.[1] ?? maxRSS);
  fs.writeSync(3, JSON.stringify({ seconds: (userCPUTime + systemCPUTime) / 1e6, megabytes: kilobytes / 1024 }));
});`;

function measure(command: string, cwd: string, message: string) {
  const args = ['--import', `data:text/javascript,${encodeURIComponent(REPORTER)}`, CLI, '--data', 'data'];
  const { status, stderr, output } = spawnSync(process.execPath, [...args, ...command.split(' ')], {
    cwd,
    encoding: 'utf8',
    stdio: ['ignore', 'ignore', 'pipe', 'pipe'],
    timeout: GIVE_UP_MS,
    killSignal: 'SIGKILL',
  });
  const used: typeof ALLOWED = output[3] ? JSON.parse(output[3]) : { seconds: Infinity, megabytes: Infinity };
  const refused = status === 2 && stderr.includes(message) && !/\n\s+at /.test(stderr);
  const within = used.seconds <= ALLOWED.seconds && used.megabytes <= ALLOWED.megabytes;
  return { ...used, fault: refused && within ? [] : [`${command.split(' ')[0]} (exit ${status})`] };
}

function rowOf({ name, files, commands, message }: PastLimit) {
  const folder = mkdtempSync(join(tmpdir(), 'dewline-bench-'));
  try {
    writeFiles(folder, files());
    const tries = commands.map((command) => measure(command, folder, message));
    const worst = (key: keyof typeof ALLOWED) => Math.max(...tries.map((used) => used[key]));
    const faults = tries.flatMap(({ fault }) => fault);
    const verdict = faults.length === 0 ? 'yes' : `NO: ${faults.join(', ')}`;
    return [name, String(commands.length), worst('seconds').toFixed(2), worst('megabytes').toFixed(0), verdict];
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/** What it costs to refuse an input past each limit, at the worst of the commands that read it, as Markdown. */
export function benchRefusals(inputs = PAST_LIMITS) {
  const verdict = `Refused within ${ALLOWED.seconds} s and ${ALLOWED.megabytes} MB`;
  return markdownTable(['Input', 'Commands', 'CPU, s', 'Memory, MB', verdict], inputs.map(rowOf));
}
