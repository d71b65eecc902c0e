import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import SLIPS from '../../../fixtures/slips/slips.json';
import WALL from '../../../fixtures/slips/wall.json';
import { changedCase } from '../../../support/changed-case.ts';
import { dewline, resultsOf, tablesIn, temporaryFolder, writeCase } from '../../../support/cli.ts';

/** In the fixture, null removes a key. */
function wallWith(change: object) {
  return changedCase(
    Object.fromEntries(Object.entries(change).map(([path, value]) => [path, value ?? undefined])),
    WALL,
  );
}

test.each(SLIPS.filter((slip) => slip.sameAs))('a table with $name gives the right results', async (slip) => {
  const slipped = await resultsOf(writeCase(wallWith(slip.change), { 'table.csv': slip.table! }));
  const right = await resultsOf(writeCase(wallWith(slip.sameAs!)));
  const [found, expected] = [slipped, right].map((out) =>
    tablesIn(out)[0]
      .trim()
      .split('\n')
      .slice(1)
      .map((line) => line.split(',').map(Number)),
  );
  expect(found.length).toBe(expected.length);
  for (const [row, [, , celsius, rh]] of expected.entries()) {
    expect(found[row][2]).toBeCloseTo(celsius, 1);
    expect(found[row][3]).toBeCloseTo(rh, 2);
  }
});

test.each(SLIPS.filter((slip) => slip.says))('$name is named in the summary, or refused', async ({ change, says }) => {
  const out = temporaryFolder();
  const { status, stderr } = await dewline('run', writeCase(wallWith(change)), '--out', out);
  expect([0, 2]).toContain(status);
  const said = status === 0 ? JSON.parse(readFileSync(join(out, 'summary.json'), 'utf8')).warnings.join(' ') : stderr;
  expect(said).toMatch(new RegExp(says!, 'i'));
});

const STUDY = { format: 'dewline-study/1', case: 'case.json', vary: [{ path: 'layers.3.thickness', values: [0.1] }] };
const WARNING = /^warning: .*Layer 5 \(retarder\) is 1.5 m thick/gm;

function commandsFor(change: object) {
  const path = writeCase(wallWith({ 'layers.4.thickness': 1.5, ...change }), { 'study.json': JSON.stringify(STUDY) });
  const beside = (name: string) => join(dirname(path), name);
  return {
    run: ['run', path, '--out', beside('run')],
    assess: ['assess', path],
    report: ['report', path, '--out', beside('report.html')],
    study: ['study', beside('study.json'), '--out', beside('study')],
  };
}

test.each(['run', 'assess', 'report', 'study'] as const)('%s warns once, and before it solves', async (name) => {
  const command = commandsFor({})[name];
  const solved = await dewline(...command);
  expect([solved.status, solved.stderr.match(WARNING)?.length]).toEqual([0, 1]);
  if (name === 'report') expect(readFileSync(command[3], 'utf8')).toContain('is 1500 mm thick');

  // Only the engine finds that this start is drier than the isotherm, so the warning cannot come from its results.
  const tooDry = { 'materials.wool.waterContent': '0.5 + rh', 'layers.3.initial': { waterContent: 0.1 } };
  const unsolved = await dewline(...commandsFor(tooDry)[name]);
  expect([unsolved.status, unsolved.stderr.match(WARNING)?.length]).toEqual([2, 1]);
});
