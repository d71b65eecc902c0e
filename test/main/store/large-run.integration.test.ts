import { Command } from 'commander';
import { readdirSync } from 'node:fs';
import { expect, onTestFinished, test, vi } from 'vitest';
import { resolveCase } from '../../../solver/case/resolve.ts';
import { HOURS_PER_YEAR } from '../../../solver/core/constants.ts';
import { LIMITS } from '../../../solver/core/limits.ts';
import { solveAndJudge } from '../../../solver/variants/solve.ts';
import { runCaseFile } from '../../../src-main/hosts/cli/run-case.ts';
import { leastStoredBytes } from '../../../src-main/services/storable.ts';
import { packSolution } from '../../../src-main/store/solution-packing.ts';
import { isothermalCase, openTestApp, openTestWall, smallCase } from '../../support/app.ts';
import { dewline, resultsOf, tablesIn, temporaryFolder, writeCase } from '../../support/cli.ts';

const inputOf = (wall = smallCase()) => ({ case: wall, attachments: new Map() });

test.each([
  [smallCase(), { accuracy: 'draft' as const }],
  [smallCase(), { accuracy: 'fine' as const }],
  [isothermalCase(), { method: { name: 'euler' as const, cells: 2, stepHours: 0.01 } }],
])('the foreseen size is never above the real one (%#)', (wall, settings) => {
  const outcome = solveAndJudge(inputOf(wall), settings);
  if (outcome.kind !== 'finished') throw new Error('The small wall did not finish.');
  expect(leastStoredBytes(resolveCase(inputOf(wall)), settings)).toBeLessThanOrEqual(
    packSolution(outcome.solution).openBytes,
  );
});

test('a run that is sure to be too large is refused before it is solved, by the app and by --save', async () => {
  const wall = smallCase({ durationHours: 200 * HOURS_PER_YEAR, output: { intervalHours: HOURS_PER_YEAR } });
  wall.layers = wall.layers.map((layer) => ({ ...layer, thickness: 1 }));
  const { app, api, wallId } = openTestWall(wall);
  const limit = 'the limit for a stored run is 500 MB';
  await expect(api.runs.start({ wallId })).rejects.toThrow(limit);
  const out = temporaryFolder();
  const { status, stderr } = await dewline('run', writeCase(wall), '--out', out, '--save', '--data', app.dataDir);
  expect([status, stderr]).toEqual([2, expect.stringContaining(limit)]);
  expect([await api.runs.list(), readdirSync(out)]).toEqual([[], []]);
});

test('a --save that proves too large only after the solve still writes the result files', async () => {
  const [path, out, data] = [writeCase(smallCase()), temporaryFolder(), temporaryFolder()];
  const { storedRunBytes } = LIMITS;
  Object.assign(LIMITS, { storedRunBytes: leastStoredBytes(resolveCase(inputOf()), {}) });
  const stderr = vi.spyOn(process.stderr, 'write').mockReturnValue(true);
  onTestFinished(() => {
    Object.assign(LIMITS, { storedRunBytes });
    stderr.mockRestore();
  });
  const command = new Command().setOptionValue('data', data);
  await expect(runCaseFile(path, { out, save: true }, command)).rejects.toThrow('the limit for a stored run');
  expect(stderr.mock.calls.join('')).toContain('the run was not stored');
  expect(tablesIn(out)).toEqual(tablesIn(await resultsOf(path, '--save')));
  expect(await openTestApp({ dataDir: data }).api.runs.list()).toEqual([]);
});

test('a solution that takes several rows comes back whole, and is erased with its run', () => {
  const { db, runs } = openTestApp().app.store;
  const outcome = solveAndJudge(inputOf());
  if (outcome.kind !== 'finished') throw new Error('The small wall did not finish.');
  const { id } = runs.begin({ draft: { case: smallCase(), files: {} }, settings: {} });
  const bytes = Buffer.alloc(20e6, 'seven b');
  runs.finish(id, { ...outcome, solution: { bytes, hours: 1, openBytes: bytes.length } });
  const partCount = () => db.prepare('SELECT count(*) FROM solution_parts').pluck().get();
  expect([bytes.equals(runs.storedOutput(id).solution), partCount()]).toEqual([true, 2]);
  runs.discard([id]);
  expect(partCount()).toBe(0);
});
