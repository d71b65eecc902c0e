import { Worker } from 'node:worker_threads';

// Source text, so that the thread needs no file of its own in the bundle or in Electron's archive.
const WATCHER = `
const { readSync } = require('node:fs');
const { workerData: cancelledJob } = require('node:worker_threads');
const job = new Int32Array(1);
for (;;) {
  try {
    if (readSync(0, job) === 0) break;
    Atomics.store(cancelledJob, 0, job[0]);
  } catch (error) {
    if (error.code !== 'EAGAIN' && error.code !== 'EINTR') break;
    Atomics.wait(cancelledJob, 1, 0, 20);
  }
}
process.kill(process.pid, 'SIGKILL');
`;

/**
 * A solve is synchronous, so the child hears no message while it lasts. A thread therefore reads standard input: the
 * parent writes there the number of a job to cancel, and the system closes it when the parent dies, however that
 * happens, which ends this process. Returns the test of whether a job is cancelled.
 */
export function startWatchdog(): (job: number) => boolean {
  const cancelledJob = new Int32Array(new SharedArrayBuffer(2 * Int32Array.BYTES_PER_ELEMENT));
  new Worker(WATCHER, { eval: true, workerData: cancelledJob });
  return (job) => Atomics.load(cancelledJob, 0) === job;
}
