import { describe, expect, test } from 'vitest';
import { buildUpOf } from '../../../solver/advice/build-up.ts';
import { changedBy, changedLayers, respectsLocks, unchanged } from '../../../solver/advice/changed-wall.ts';
import { Experiments } from '../../../solver/advice/experiment.ts';
import { bestFirst } from '../../../solver/advice/remedy.ts';
import { RULES } from '../../../solver/advice/rules/all.ts';
import { suits } from '../../../solver/advice/rules/rule.ts';
import { RemedyTrials } from '../../../solver/advice/try-remedy.ts';
import { changeTitle } from '../../../solver/advice/wording.ts';
import { resolveCase } from '../../../solver/case/resolve.ts';
import { wallTemplates } from '../../../solver/case/templates.ts';
import { INCH } from '../../../solver/core/quantities.ts';
import { everydayWalls } from '../../support/everyday-walls.ts';
import { libraryWall } from '../../support/library-walls.ts';
import { smallCase } from '../../support/small-case.ts';
import { CASEBOOK } from '../../validation/casebook.ts';
import { brickWithWoodFibre, inputOf } from './walls.ts';

const FOIL_ON_COLD_SIDE = libraryWall(
  [
    ['fibre-cement-board', 0.008],
    ['air-layer', 0.03, { airChanges: 50 }],
    ['barrier-sd-100-m', 0.0002],
    ['glass-wool-batt-22', 0.16],
    ['plasterboard-700', 0.0125],
  ],
  { weather: 'builtin:Oslo' },
);
const byWater = smallCase({ initial: { temperature: 15, waterContent: 15 }, criteria: { mouldIndex: 1 } });
const WALLS = [
  ...[...CASEBOOK, ...wallTemplates()].map((entry) => entry.case),
  ...everydayWalls(4, 20),
  FOIL_ON_COLD_SIDE,
  byWater,
];

const proposals = (wall, units = 'si') =>
  RULES.filter((rule) => suits(rule, buildUpOf(wall, units))).flatMap((rule) =>
    rule.propose(buildUpOf(wall, units)).map((change) => ({ rule, change })),
  );
const applied = (wall, id, size = 0) =>
  changedBy(unchanged(wall), proposals(wall).filter(({ rule }) => rule.id === id)[size].change.edit);
const leaksIn = ({ layers }) => layers.flatMap(({ sources = [] }) => sources.map(({ kind }) => kind)).sort();
const entry = (name) => CASEBOOK.find((each) => each.name === name).case;

test('every rule suits some wall, and none touches the limits, the weather, the orientation or a leak unasked', () => {
  const used = new Set();
  for (const wall of WALLS) {
    for (const { rule, change } of proposals(wall)) {
      const { case: changed } = changedBy(unchanged(wall), change.edit);
      const about = `${rule.id} on ${wall.layers.map(({ material }) => material)}`;
      used.add(rule.id);
      expect(changed, about).not.toEqual(wall);
      expect([changed.criteria, changed.outside], about).toEqual([wall.criteria, wall.outside]);
      if (!rule.changesUse)
        expect({ ...changed.inside, coatingSd: 0 }, about).toEqual({ ...wall.inside, coatingSd: 0 });
      if (!['mended-leak', 'airtightness'].includes(rule.id)) expect(leaksIn(changed), about).toEqual(leaksIn(wall));
    }
  }
  expect(RULES.map(({ id }) => id).filter((id) => !used.has(id))).toEqual([]);
}, 60_000);

test('new layers get a start of their own where the wall’s is a water content', () => {
  for (const { change } of proposals(byWater))
    expect(resolveCase(inputOf(changedBy(unchanged(byWater), change.edit).case)).layers).not.toEqual([]);
  expect(applied(byWater, 'rain-screen').case.layers[0].initial).toEqual({ rh: 0.8 });
});

test.each([
  ['si', 0.0025],
  ['ip', INCH / 8],
])('sizes in %s are whole steps of the trade', (units, step) => {
  const sizes = WALLS.flatMap((wall) => proposals(wall, units)).filter(
    ({ change }) => change.size?.quantity === 'thickness',
  );
  expect(sizes.length).toBeGreaterThan(100);
  for (const { change } of sizes) expect(change.size.value / step).toBeCloseTo(Math.round(change.size.value / step), 6);
  expect(changeTitle(sizes[0].change, units)).toMatch(units === 'si' ? /\d mm/ : /\d in/);
});

test('a cavity goes behind the cladding and before the paper, and a roof keeps its waterproofing on top', () => {
  const kinds = ({ case: wall }) => wall.layers.map(({ material }) => wall.materials[material].category);
  expect(kinds(applied(entry('stucco-leaky-condo'), 'ventilated-cavity')).slice(0, 4)).toEqual([
    'plaster',
    'air',
    'membrane',
    'wood-board',
  ]);
  expect(kinds(applied(entry('cool-roof-wood-deck'), 'insulation-outside')).slice(0, 4)).toEqual([
    'membrane',
    'foam-insulation',
    'membrane',
    'wood-board',
  ]);
});

test('a layer that starts with a wet profile can be left to dry', () => {
  const wall = smallCase({ initial: { temperature: 15, rh: '0.95 - 2*x' } });
  expect(applied(wall, 'dry-before-closing').case.layers.map(({ initial }) => initial?.rh)).toEqual([0.8, undefined]);
});

describe('the changes that a search may try', () => {
  function allowed(wall, id) {
    const trials = new RemedyTrials(new Experiments({}), inputOf(wall), { verdicts: [], thermal: null }, []);
    const rule = RULES.find((each) => each.id === id);
    return rule.propose(buildUpOf(wall, 'si', trials.loads)).filter((change) => trials.changed(rule, change));
  }

  test('include a drier warm room on whichever side of a partition it lies', () => {
    const [warm, cold] = [20, 2].map((temperature) => ({ temperature, rh: 0.7 }));
    for (const [outside, inside] of [
      [warm, cold],
      [cold, warm],
    ])
      expect(allowed(smallCase({ outside: { space: 'room', ...outside }, inside }), 'drier-room')).toHaveLength(2);
  });

  test.each([
    [10, 1e-10, 'Add an air barrier'],
    [10, undefined, 'Build it airtight'],
    [0, 1e-10, 'Build it airtight'],
  ])('against an air leak at %d Pa, with an air permeability of %s: %s', (pressure, airPermeability, words) => {
    const wall = smallCase({ airPressureDifference: pressure });
    for (const [name, own] of Object.entries(wall.materials)) wall.materials[name] = { ...own, airPermeability };
    wall.layers[1].sources = [{ kind: 'air-leak' }];
    expect(allowed(wall, 'airtightness')).toMatchObject([{ words: expect.stringContaining(words) }]);
  });
});

test('new, altered and moved layers are marked, and no others', () => {
  const brick = brickWithWoodFibre();
  expect(changedLayers(brick, applied(brick, 'repellent-render'))).toEqual([0]);
  expect(changedLayers(brick, applied(brick, 'thinner-inside'))).toEqual([2]);
  expect(changedLayers(FOIL_ON_COLD_SIDE, applied(FOIL_ON_COLD_SIDE, 'retarder-to-room-side'))).toEqual([3]);
});

test('a locked façade is neither changed nor covered, and a locked layer is neither thinned nor removed', () => {
  const brick = brickWithWoodFibre();
  const allowed = (locked) =>
    proposals(brick)
      .filter(({ change }) => respectsLocks(brick, changedBy(unchanged(brick), change.edit), locked))
      .map(({ rule }) => rule.id);
  expect(allowed([])).toEqual(
    expect.arrayContaining(['repellent-render', 'impregnation', 'rain-screen', 'thinner-inside']),
  );
  expect(allowed([0])).toEqual(expect.arrayContaining(['thinner-inside', 'capillary-active']));
  expect(allowed([0]).filter((id) => /render|impregnation|screen|outside/.test(id))).toEqual([]);
  expect(allowed([2]).filter((id) => /inside|capillary|moved/.test(id))).toEqual([]);
});

test('remedies rank by their answer, then construction before use, then by effort, margin, heat loss and thickness', () => {
  const base = {
    answer: { status: 'pass' },
    passesAsDrawn: true,
    changesUse: false,
    effort: 1,
    shareOfLimit: 0.2,
    uValue: { before: 0.3, after: 0.3 },
    addedThickness: 0,
  };
  const better = (first, second) =>
    bestFirst([
      { ...base, ...second },
      { ...base, ...first, isFirst: true },
    ])[0].isFirst;
  expect(better({ effort: 4 }, { answer: { status: 'watch' } })).toBe(true);
  expect(better({ effort: 4 }, { changesUse: true })).toBe(true);
  for (const worse of [
    { effort: 2 },
    { shareOfLimit: 0.9 },
    { uValue: { before: 0.3, after: 0.4 } },
    { addedThickness: 0.05 },
  ])
    expect(better({}, worse)).toBe(true);
});
