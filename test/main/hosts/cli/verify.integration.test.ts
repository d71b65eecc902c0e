import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { dewline, writeCase } from '../../../support/cli.ts';
import { panelWall, wallAtLimit } from '../../../support/close-call.ts';

test('`assess --verify` says where the largest error is, and that no verdict could change', async () => {
  const { status, stdout } = await dewline('assess', writeCase(panelWall()), '--verify');
  expect(status).toBe(0);
  expect(stdout).toMatch(
    /Numerical accuracy\n.*It cannot change a verdict\.\n.*Temperature: .* mm deep\n.*humidity: ± .* mm deep/,
  );
});

test('`assess --verify` gives the verdicts of the refined run, and without the flag nothing is checked', async () => {
  const path = writeCase(wallAtLimit('draft'));
  const json = async (...flags: string[]) => JSON.parse((await dewline('assess', path, '--json', ...flags)).stdout);
  const [{ numericalError, ...verified }, fine] = [
    await json('--verify', '--accuracy', 'draft'),
    await json('--accuracy', 'fine'),
  ];
  expect(numericalError).toMatchObject({ accuracy: 'fine', refined: { from: 'draft', criteria: ['wood-moisture'] } });
  expect(verified).toEqual(fine);
});

test('`report` refines by itself, and marks what is still too close', async () => {
  const path = writeCase(wallAtLimit('fine'));
  const out = join(dirname(path), 'report.html');
  const { status, stderr } = await dewline('report', path, '--out', out);
  expect(status).toBe(0);
  expect(stderr).toMatch(/Dewline refined this run.*there is no finer accuracy/s);
  expect(readFileSync(out, 'utf8')).toMatch(
    /Too close to call: even at.*Wood moisture.*Too close to call.*Fine accuracy/s,
  );
});
