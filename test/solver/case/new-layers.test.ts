import { expect, test } from 'vitest';
import { blankWall } from '../../../solver/case/blank-wall.ts';
import { swapLayer } from '../../../solver/case/layer-edits.ts';
import { followingColour } from '../../../solver/case/outer-colour.ts';
import { uValue } from '../../../solver/case/steady/u-value.ts';
import { COMMON_STUDS, sizedStuds, studWidth } from '../../../solver/case/studs.ts';
import { firstWall } from '../../../solver/case/templates.ts';
import { usualThickness } from '../../../solver/materials/figures.ts';
import { builtinMaterial, builtinMaterials } from '../../../solver/materials/library.ts';
import { inputEntries } from '../../../solver/present/input-text.ts';

const library = builtinMaterials();

function swap(wall, index: number, id: string) {
  const { name, material } = builtinMaterial(id);
  swapLayer(wall, index, name, material, usualThickness(library.find((entry) => entry.id === id).figures));
}

test.each([
  ['solid-clay-brick-1600', 240, 'plasterboard-700', 12.5],
  ['solid-clay-brick-1600', 240, 'wood-fibre-insulation-board', 60],
  ['solid-clay-brick-1600', 240, 'slate', 8],
  ['solid-clay-brick-1600', 240, 'sandstone', 240],
  ['osb-650', 18, 'plywood-500', 18],
  ['osb-650', 18, 'stone-wool-batt-37', 160],
  ['stone-wool-batt-37', 100, 'calcium-silicate-board-270', 100],
  ['stone-wool-batt-37', 100, 'retarder-variable', 0.3],
  ['air-layer', 20, 'stone-wool-batt-37', 20],
  ['lime-plaster', 20, 'clay-plaster-1514', 20],
])('%s of %d mm, swapped for %s, is %d mm thick', (from, before, to, after) => {
  const wall = blankWall();
  swap(wall, 0, from);
  wall.layers[0].thickness = before / 1000;
  swap(wall, 0, to);
  expect(1000 * wall.layers[0].thickness).toBeCloseTo(after, 9);
});

test('a blank wall has the colour of its brick, and a round thickness in either system', () => {
  expect(blankWall()).toMatchObject({ outside: { solarAbsorptance: 0.68 }, layers: [{ thickness: 0.24 }] });
  expect(blankWall('ip').layers[0].thickness).toBeCloseTo(8 * 0.0254, 12);
});

test.each([
  ['bitumen-roofing-membrane', 0.92],
  ['lime-cement-render', 0.4],
  ['clay-facing-brick-red', undefined],
  ['stone-wool-board', undefined],
])('with %s in place of brick that the user made 0.5, the absorptance becomes %s', (id, colour) => {
  const wall = blankWall();
  wall.outside.solarAbsorptance = 0.5;
  expect(followingColour(wall, () => swap(wall, 0, id))).toBe(colour);
  expect(wall.outside.solarAbsorptance).toBe(colour ?? 0.5);
});

test('studs count by their share alone, and their width follows from it', () => {
  const wall = firstWall();
  const withStuds = (studs) => uValue({ ...wall, layers: wall.layers.with(2, { ...wall.layers[2], studs }) }).value;
  const { material } = wall.layers[2].studs;
  const sized = sizedStuds(material, { width: 0.045, spacing: 0.6 });
  expect(sized).toEqual({ material, fraction: 0.075, spacing: 0.6 });
  expect(withStuds(sized)).toBe(withStuds({ material, fraction: 0.075 }));
  expect([sized, { ...sized, fraction: 0.1 }, { material, fraction: 0.1 }].map(studWidth)).toEqual([
    0.045,
    0.06,
    undefined,
  ]);
});

test('a roof lists its rafters by size and spacing', () => {
  const input = { case: { ...firstWall(), outside: { inclination: 30 } }, attachments: new Map() };
  const entries = inputEntries({ studs: sizedStuds('Spruce', COMMON_STUDS.ip[0]) }, [], input, 'ip');
  expect(entries.map(({ label, text }) => `${label}: ${text}`)).toEqual([
    'Rafters: Spruce',
    'Rafter width: 1.5 in',
    'Rafter spacing: 16 in',
    'Share of rafters: 9.375 %',
  ]);
});
