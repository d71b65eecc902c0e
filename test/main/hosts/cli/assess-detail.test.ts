import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterEach, expect, test, vi } from 'vitest';
import { InputError } from '../../../../solver/core/input-error.ts';
import { assessCaseFile } from '../../../../src-main/hosts/cli/assess-case.ts';
import { reportCaseFiles } from '../../../../src-main/hosts/cli/report-cases.ts';
import { edge, moistSlab, region, slab } from '../../../solver/detail/details.ts';
import { corner, plainWall, stripOf } from '../../../solver/detail/junction-details.ts';
import { temporaryFolder, writeCase } from '../../../support/cli.ts';

afterEach(() => void vi.restoreAllMocks());

async function printed(work: () => Promise<void>) {
  const write = vi.spyOn(process.stdout, 'write').mockReturnValue(true);
  vi.spyOn(process.stderr, 'write').mockReturnValue(true);
  await work();
  return write.mock.calls.map(([text]) => text).join('');
}

async function report(cases: unknown[], ending: string, flags = {}) {
  const out = join(temporaryFolder(), `report.${ending}`);
  await printed(() =>
    reportCaseFiles(
      cases.map((json) => writeCase(json)),
      { out, paper: 'a4', units: 'si', ...flags },
    ),
  );
  return readFileSync(out, 'utf8');
}

test('assess gives a steady detail its ψ in each system, as JSON', async () => {
  const json = JSON.parse(
    await printed(() => assessCaseFile(writeCase(corner(1e7, 1e7)), { json: true, verify: true })),
  );
  expect(json.couplings).toMatchObject([
    { between: ['inside', 'outside'], psi_W_mK: { internal: expect.closeTo(0.559), external: expect.closeTo(-1.441) } },
  ]);
  expect(json.temperatureFactor).toMatchObject({ x_m: 0.2, y_m: 0.2, region: 2 });
  expect(json.numericalError.coupling_W_mK).toBeLessThan(0.01);
});

test('assess words a detail over time', async () => {
  const text = await printed(() => assessCaseFile(writeCase(moistSlab()), {}));
  expect(text).toMatch(/Where: on the room side of brick \(region 1\), x\s=\s200 mm/);
  expect(text).toContain('U-value, 2-D');
});

test('what only walls have is refused by name, and so is a mix of walls and details', async () => {
  await expect(assessCaseFile(writeCase(corner()), { reserve: true })).rejects.toThrow(
    '--reserve is not supported for a detail.',
  );
  const mixed = report([corner(), plainWall('stone-wall', 24)], 'html');
  await expect(mixed).rejects.toThrow(InputError);
  await expect(mixed).rejects.toThrow(/is a detail, and .* is a wall/);
});

test('a report under weather has its maps, its ψ and its climate, with no metric unit in inch-pound mode', async () => {
  const html = await report([stripOf(plainWall('timber-frame-ventilated', 48))], 'html', { units: 'ip' });
  const text = html.replace(/<style.*?<\/style>|<[^>]*>/gs, ' ');
  for (const part of [
    'Relative humidity and water content',
    'Calculation of the U-value and ψ',
    'Stockholm',
    'two-dimensional',
  ])
    expect(text).toContain(part);
  expect(text.match(/.{0,30}(\d\s(mm|m|K)\b|°C|kg\/m|W\/\(m|K\/W|NaN|undefined).{0,10}/g)).toBeNull();
});

test('a large detail gets a close-up only if its coldest place is at a junction', async () => {
  const tall = {
    regions: [region('solid', [0, 0.2], [0, 2])],
    edges: [edge('outside', [0, 0], [0, 2]), edge('inside', [0.2, 0], [0.2, 2])],
  };
  const materials = { ...slab().materials, steel: { conductivity: 50 } };
  const bridged = {
    ...tall,
    materials,
    regions: [...tall.regions, region('solid', [0, 0.1], [0, 2]), region('steel', [0, 0.2], [0.9, 1.1])],
  };
  expect(await report([slab(tall)], 'html')).not.toContain('at the junction');
  expect(await report([slab(bridged)], 'html')).toContain('Steady temperatures at the junction');
});

test('several details make a comparison, also in a spreadsheet', async () => {
  const csv = await report([corner(), { ...corner(), materials: { solid: { conductivity: 0.1 } } }], 'csv');
  expect(csv).toMatch(/thermal conductivity: 0.1 W\/\(m K\) instead of 1 W/);
  expect(csv.match(/"ψ, external",inside to outside/g)).toHaveLength(2);
});

test.each([
  ['pdf', '%PDF'],
  ['docx', 'PK'],
  ['xlsx', 'PK'],
])('a short report is written as %s', async (ending, signature) => {
  expect((await report([corner()], ending, { length: 'short' })).startsWith(signature)).toBe(true);
});

test('a steady report names sides of one climate once, and has no estimate or mark that plays no part', async () => {
  const { sides, edges } = slab();
  const estimated = { conductivity: 'Typical of stone.', waterContent: 'Typical isotherm.' };
  const detail = slab({
    materials: { solid: { conductivity: 1, estimated } },
    sides: { ...sides, top: sides.outside },
    edges: [...edges, edge('top', [0, 1], [0.1, 1])],
  });
  const csv = await report([detail], 'csv');
  expect(csv).toContain('Side “outside” and 1 more');
  expect(csv).toContain('Typical of stone.');
  expect(csv).not.toMatch(/Typical isotherm|†/);
});

test('a conductivity that is no number is named as the fault', async () => {
  const detail = slab({ materials: { solid: { conductivity: 'n/a' } } });
  await expect(assessCaseFile(writeCase(detail), {})).rejects.toThrow('materials.solid.conductivity must be a number');
});

test('the sides of one air go by the name that they share', async () => {
  const { sides, edges } = slab();
  const top = 'outside, top';
  const detail = slab({ sides: { ...sides, [top]: sides.outside }, edges: [...edges, edge(top, [0, 1], [0.1, 1])] });
  const { couplings } = JSON.parse(await printed(() => assessCaseFile(writeCase(detail), { json: true })));
  expect(couplings).toMatchObject([{ between: ['inside', 'outside'] }]);
});

test('a side against the ground needs only its temperature and humidity', async () => {
  const { sides, edges } = moistSlab();
  const soil = { space: 'ground', temperature: 10, rh: 0.99 };
  const below = [edge('soil', [0, 0], [0, 0.5]), edge('outside', [0, 0.5], [0, 1]), edges[1]];
  const html = await report([moistSlab({ durationHours: 6, sides: { ...sides, soil }, edges: below })], 'html');
  expect(html).toContain('No liquid water comes from the soil');
  expect(html).not.toMatch(/NaN|undefined/);
});
