import { expect, test } from 'vitest';
import { blankDetail } from '../../../solver/case/detail/blank-detail.ts';
import * as regions from '../../../solver/case/detail/region-edits.ts';
import * as sides from '../../../solver/case/detail/side-edits.ts';
import { snappedShift, snappedSpot } from '../../../solver/case/detail/snapping.ts';
import { makeSteady, takeClimateOf } from '../../../solver/case/detail/time-edits.ts';
import { firstWall } from '../../../solver/case/templates.ts';
import { edge, inputOf, MATERIALS, modelOf, slab } from './details.ts';

const drawing = (changes = {}) => inputOf(slab(changes)).detail;
const add = (detail, x, y) => regions.addRegion(detail, { x, y }, 'wool', MATERIALS.wool);
const edgesOf = ({ edges }) => edges.map(({ side, from, to }) => `${side} ${from} ${to}`).sort();

test('a blank detail is steady and has nothing to warn of', () => {
  for (const units of ['si', 'ip'] as const)
    expect(modelOf(blankDetail(units))).toMatchObject({ kind: 'steady', warnings: [] });
});

test('sides follow a rectangle that is moved or sized, and its cuts stay cuts', () => {
  const detail = drawing();
  regions.moveRegion(detail, 0, [0.1, 2]);
  expect(edgesOf(detail)).toEqual(['inside 0.3,2 0.3,3', 'outside 0.1,2 0.1,3']);
  regions.setRegionBox(detail, 0, { x: [0.5, 0.1], y: [0, 3] });
  expect(edgesOf(detail)).toEqual(['inside 0.5,0 0.5,3', 'outside 0.1,0 0.1,3']);
});

test('a new layer takes the side that it covers, and gives it back when it is removed', () => {
  const detail = drawing();
  const index = add(detail, [-0.1, 0], [0, 1]);
  expect(edgesOf(detail)).toEqual(['inside 0.2,0 0.2,1', 'outside -0.1,0 -0.1,1']);
  regions.removeRegion(detail, index);
  expect([edgesOf(detail), detail.materials]).toEqual([edgesOf(slab()), slab().materials]);
  regions.duplicateRegion(detail, 0);
  expect(edgesOf(detail)).toEqual(['inside 0.4,0 0.4,1', 'outside 0,0 0,1']);
});

test('a rectangle that sticks out has the air on all its faces', () => {
  const detail = drawing();
  add(detail, [-1, 0.1], [0.4, 0.6]);
  expect(sides.stretchesOf(detail).filter(({ side }) => side === 'outside')).toHaveLength(5);
  expect(sides.stretchesOf(detail).filter(({ side }) => !side)).toHaveLength(2);
  expect(modelOf(detail).warnings).toEqual([]);
});

test('a floor that is drawn out into the room ends at a cut, and a pier does not', () => {
  const [floor, pier] = [drawing(), drawing()];
  add(floor, [0.1, 1.2], [0.4, 0.6]);
  add(pier, [0.1, 0.5], [0.4, 0.6]);
  expect(sides.stretchesOf(floor)).toContainEqual({ from: [1.2, 0.4], to: [1.2, 0.6] });
  expect(edgesOf(pier)).toContain('inside 0.5,0.4 0.5,0.6');
});

test('a hole gets no side', () => {
  const detail = drawing();
  add(detail, [0.2, 0.3], [0, 0.4]);
  add(detail, [0.2, 0.3], [0.6, 1]);
  const filling = add(detail, [0.2, 0.3], [0.4, 0.6]);
  add(detail, [0.3, 0.4], [0, 1]);
  regions.removeRegion(detail, filling);
  expect(edgesOf(detail)).toEqual(['inside 0.4,0 0.4,1', 'outside 0,0 0,1']);
});

test('a side is assigned to part of a face, renamed and removed', () => {
  const detail = drawing();
  const name = sides.addSide(detail, 'unheated');
  sides.assignSide(detail, edge('', [0, 0.25], [0, -1]), name);
  sides.renameSide(detail, name, 'cellar');
  expect(edgesOf(detail)).toEqual(['cellar 0,0 0,0.25', 'inside 0.2,0 0.2,1', 'outside 0,0.25 0,1']);
  expect(modelOf(detail).sides[2]).toMatchObject({ space: 'unheated', temperature: 7.5 });
  expect(() => sides.renameSide(detail, 'cellar', 'inside')).toThrow(/name of its own/);
  sides.removeSide(detail, 'cellar');
  sides.assignSide(detail, edge('', [0, 0], [1, 1]));
  expect(() => modelOf(detail)).toThrow(/edges is empty/);
});

test('materials, order and output points', () => {
  const detail = drawing();
  add(detail, [0, 0.1], [0, 1]);
  regions.reorderRegion(detail, 1, 0);
  regions.setRegionMaterial(detail, 0, 'wool', MATERIALS.board);
  expect(detail.materials).toEqual({ ...slab().materials, wool: MATERIALS.board });
  regions.addOutputPoint(detail, [0.1, 0.5]);
  expect(modelOf(detail).output.points).toEqual([[0.1, 0.5]]);
  expect(() => regions.addOutputPoint(detail, [1, 1])).toThrow(/outside/);
  regions.removeOutputPoint(detail, 0);
  expect(detail.output).toEqual({});
});

test('a line snaps to another rectangle within reach, and otherwise to the step', () => {
  const snapping = {
    others: drawing({ regions: [{ material: 'solid', x: [0, 0.2125], y: [0, 1] }] }).regions,
    reach: 0.01,
    step: 0.005,
  };
  expect(snappedSpot([0.219, 0.5031], snapping)).toEqual([0.2125, 0.505]);
  expect(snappedShift({ x: [0.3, 0.4], y: [0.5, 0.6] }, [-0.083, 0.396], snapping)).toEqual([-0.0875, 0.4]);
});

test('a detail goes over to a wall’s climate and back', () => {
  const detail = blankDetail();
  takeClimateOf(detail, { ...firstWall(), durationHours: 48 });
  expect(detail.sides.outside.weather).toBe('builtin:Berlin');
  expect(modelOf(detail).kind).toBe('transient');
  expect(makeSteady(detail)).toEqual([]);
  expect(detail).toMatchObject(blankDetail());
  expect(modelOf(detail).kind).toBe('steady');
});
