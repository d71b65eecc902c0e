import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { duplicateLayer, insertLayer, moveLayer, removeLayer, setThickness } from '../../../solver/case/layer-edits.ts';
import { changeMaterial, embedMaterial, swapMaterial } from '../../../solver/case/material-edits.ts';
import type { Case } from '../../../solver/case/schema.ts';
import { mergeDrafts } from '../../../src-renderer/state/merge-drafts.ts';
import { smallCase } from '../../support/small-case.ts';

type Change = (wall: Case) => unknown;

const solid = (density: number) => ({ ...smallCase().materials.brick, density });

function startingWall(): Case {
  return smallCase({
    materials: { render: solid(1500), brick: solid(1700), wool: solid(30), gypsum: solid(850) },
    layers: [
      { material: 'render', thickness: 0.02 },
      { material: 'brick', thickness: 0.2, sources: [{ kind: 'rain-leak', depth: 0.1 }] },
      { material: 'wool', thickness: 0.1 },
      { material: 'gypsum', thickness: 0.0125 },
    ],
    output: { positions: [0.12, 0.27] },
  });
}

function changed(base: Case, ...changes: Change[]): Case {
  const wall = structuredClone(base);
  for (const change of changes) change(wall);
  return JSON.parse(JSON.stringify(wall));
}

const draftOf = (wall: Case) => ({ case: wall, files: {} });
const merge = (mine: Change, theirs: Change, base = startingWall()) =>
  mergeDrafts(draftOf(base), draftOf(changed(base, mine)), draftOf(changed(base, theirs)))?.case;

// Edits find their layer by its material, so that they mean the same before and after any other.
const at = (wall: Case, name: string) => wall.layers.findIndex(({ material }) => material === name);
const resize = (name: string, thickness: number) => (wall: Case) => setThickness(wall, at(wall, name), thickness);
const remove = (name: string) => (wall: Case) => removeLayer(wall, at(wall, name));
const swap = (name: string, to: string) => (wall: Case) => swapMaterial(wall, at(wall, name), to, solid(99));
const move = (name: string, to: number) => (wall: Case) => moveLayer(wall, at(wall, name), to);
const alter = (name: string, values: object) => (wall: Case) => changeMaterial(wall, at(wall, name), values);
const addAfter =
  (name: string, added: string, density = 500) =>
  (wall: Case) =>
    insertLayer(wall, at(wall, name) + 1, { material: embedMaterial(wall, added, solid(density)), thickness: 0.03 });

describe('edits of different things give what one after the other would', () => {
  test.each<[string, Change, Change]>([
    ['two thicknesses', resize('brick', 0.3), resize('wool', 0.16)],
    ['a thickness and a new layer before it', resize('wool', 0.16), addAfter('render', 'foam')],
    ['a thickness and a deleted layer', resize('wool', 0.16), remove('brick')],
    ['a thickness and a move of that layer', resize('wool', 0.16), move('wool', 0)],
    ['a thickness and a swap of that layer', resize('wool', 0.16), swap('wool', 'cork')],
    ['a swap and a move of another layer', swap('render', 'cork'), move('gypsum', 2)],
    ['two new layers', addAfter('render', 'foam'), addAfter('wool', 'foil')],
    ['a new layer and a move of its neighbour', move('render', 3), addAfter('render', 'foam')],
    ['a new layer and the loss of its neighbour', addAfter('brick', 'foam'), remove('brick')],
    ['two deleted layers', remove('render'), remove('wool')],
    ['two values of one material', alter('wool', { density: 40 }), alter('wool', { conductivity: 0.03 })],
    [
      'a new leak and its layer’s thickness',
      (w) => (w.layers[2].sources = [{ kind: 'air-leak', depth: 0.1 }]),
      resize('wool', 0.05),
    ],
    ['a new export depth and a thickness', (w) => w.output!.positions!.push(0.32), resize('brick', 0.1)],
    [
      'studs and the loss of their material’s layer',
      (w) => (w.layers[2].studs = { material: 'render', fraction: 0.1 }),
      remove('render'),
    ],
    ['a name and a thickness', (w) => (w.name = 'North wall'), resize('wool', 0.16)],
    ['two settings of one face', (w) => (w.outside.rh = 0.9), (w) => (w.outside.heatTransfer = 17)],
    ['the interval and a thickness', (w) => (w.output!.intervalHours = 6), resize('brick', 0.1)],
    [
      'a first limit and the duration',
      (w) => (w.criteria = { ...w.criteria, mouldIndex: 2 }),
      (w) => (w.durationHours = 96),
    ],
  ])('%s', (_, first, second) => {
    const expected = changed(startingWall(), first, second);
    expect(merge(first, second)).toEqual(expected);
    expect(merge(second, first)).toEqual(expected);
  });

  test('any edits of different layers', () => {
    const editOf = (name: string) =>
      fc.constantFrom<Change[]>(
        [],
        [resize(name, 0.05)],
        [swap(name, `new ${name}`)],
        [alter(name, { density: 7 })],
        [addAfter(name, `on ${name}`), resize(name, 0.4)],
      );
    const sides = fc.tuple(
      ...['render', 'brick', 'wool', 'gypsum'].map((name) => fc.tuple(editOf(name), fc.boolean())),
    );
    fc.assert(
      fc.property(sides, (edits) => {
        const [mine, theirs] = [true, false].map((side) =>
          edits.flatMap(([changes, owner]) => (owner === side ? changes : [])),
        );
        const all = (changes: Change[]) => (wall: Case) => changes.forEach((change) => change(wall));
        expect(merge(all(mine), all(theirs))).toEqual(changed(startingWall(), ...mine, ...theirs));
      }),
      { seed: 1, numRuns: 300 },
    );
  });
});

test.each<[string, Change, Change]>([
  ['one thickness', resize('wool', 0.16), resize('wool', 0.2)],
  ['a changed layer that is deleted', resize('wool', 0.16), remove('wool')],
  ['a changed material that is deleted', alter('wool', { density: 40 }), remove('wool')],
  ['a changed material that is swapped', alter('wool', { conductivity: 0.03 }), swap('wool', 'cork')],
  ['two swaps', swap('wool', 'foam'), swap('wool', 'cork')],
  ['two orders', move('wool', 0), move('render', 3)],
  ['two new layers in one place', addAfter('wool', 'foam'), addAfter('wool', 'foil')],
  ['a starting profile and a thickness', (w) => (w.initial = { temperature: '20 * x', rh: 0.6 }), resize('brick', 0.1)],
  ['two names', (w) => (w.name = 'North'), (w) => (w.name = 'South')],
  ['two ways to give the rain', (w) => (w.outside.rainFactor = 0.1), (w) => (w.outside.rainExposure = 'severe')],
  ['no layer left', (w) => [remove('render')(w), remove('brick')(w)], (w) => [remove('wool')(w), remove('gypsum')(w)]],
])('a clash: %s', (_, first, second) => {
  expect([merge(first, second), merge(second, first)]).toEqual([undefined, undefined]);
});

test('the same edit on both sides counts once', () => {
  const add = addAfter('wool', 'foil');
  const more = (wall: Case) => [add(wall), resize('brick', 0.3)(wall)];
  expect(merge(add, more)).toEqual(changed(startingWall(), more));
});

test('two new materials of one name both keep their values', () => {
  const { layers, materials } = merge(addAfter('render', 'foam', 20), addAfter('wool', 'foam', 35))!;
  expect(layers.map(({ material }) => materials[material].density)).toEqual([1500, 20, 1700, 30, 35, 850]);
});

describe('with one material in several layers', () => {
  const base = changed(startingWall(), (wall) => duplicateLayer(wall, 3));

  test('each layer keeps its own edit', () => {
    const merged = merge(
      (w) => setThickness(w, 3, 0.02),
      (w) => setThickness(w, 4, 0.025),
      base,
    );
    expect(merged?.layers.slice(3).map(({ thickness }) => thickness)).toEqual([0.02, 0.025]);
  });

  test('an edit never lands on the layer that took its layer’s place', () => {
    const unlike = changed(base, (wall) => setThickness(wall, 4, 0.025));
    const wet = (wall: Case) => (wall.layers[3].initial = { rh: 0.9 });
    const exchange = (wall: Case) => moveLayer(wall, 3, 4);
    expect([undefined, changed(unlike, wet, exchange)]).toContainEqual(merge(wet, exchange, unlike));
  });
});

test('side files of both are kept, and the inputs are left as they were', () => {
  const base = { case: startingWall(), files: {} };
  const withTable = (side: 'outside' | 'inside', file: string) => ({
    case: changed(base.case, (wall) => (wall[side].temperature = { file, column: 'air_C' })),
    files: { [file]: `id of ${file}` },
  });
  const drafts = [base, withTable('outside', 'a.csv'), withTable('inside', 'b.csv')] as const;
  const before = structuredClone(drafts);
  expect(mergeDrafts(...drafts)?.files).toEqual({ 'a.csv': 'id of a.csv', 'b.csv': 'id of b.csv' });
  expect(drafts).toEqual(before);
});

test('a new sensor merges with a new climate, but not with layers that have moved its depth', () => {
  const addSensor = (wall: Case) => (wall.measurements = [{ file: 'a.csv', column: 'T', quantity: 'rh', depth: 0.3 }]);
  expect(merge(addSensor, (wall) => (wall.inside.rh = 0.6))?.measurements).toHaveLength(1);
  expect(merge(addSensor, resize('brick', 0.3))).toBeUndefined();
});
