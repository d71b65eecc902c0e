import { describe, expect, test } from 'vitest';
import { keptWater } from '../../../solver/case/kept-state.ts';
import { insertLayer, moveLayer, removeLayer, setThickness, swapLayer } from '../../../solver/case/layer-edits.ts';
import { parseCase } from '../../../solver/case/parse.ts';
import { resolveCase } from '../../../solver/case/resolve.ts';
import type { Case } from '../../../solver/case/schema.ts';
import { builtinWeather } from '../../../solver/climate/builtin.ts';
import { signalAt } from '../../../solver/core/signal.ts';
import { runCase } from '../../../solver/engine/run.ts';
import { builtinMaterial } from '../../../solver/materials/library.ts';
import { caseDifferences } from '../../../solver/present/case-diff.ts';
import { layerSeries, layerWaterIn, profileAt, seriesAt } from '../../../solver/solution/sample.ts';
import { variantCase } from '../../../solver/study/variant.ts';
import { continueCase, continuedWall } from '../../../solver/variants/continue.ts';
import { startWet } from '../../../solver/variants/harder-loads.ts';
import { editedCase, solveAndJudge } from '../../../solver/variants/solve.ts';
import { setUpBy } from '../../../solver/variants/standards.ts';
import { libraryWall } from '../../support/library-walls.ts';
import { air, slowBoard } from '../../support/slow-board.ts';
import { smallCase } from '../../support/small-case.ts';

const YEAR = 8760;
const inputOf = (wall: Case, attachments = new Map()) => ({ case: wall, attachments });
const warningsOf = (wall: Case) => resolveCase(inputOf(wall)).warnings.join('\n');

function solved(wall: Case, attachments = new Map()) {
  const input = inputOf(wall, attachments);
  const outcome = solveAndJudge(input);
  if (outcome.kind !== 'finished') throw new Error(outcome.kind);
  return { ...outcome, input, name: 'Old wall' };
}

const continued = (wall: Case) => continuedWall(wall, solved(wall));
const rms = (a: Float64Array, b: Float64Array) =>
  Math.sqrt(a.reduce((sum, value, at) => sum + (value - b[at]) ** 2, 0) / a.length);

/** The first frame of a run. */
function startOf(wall: Case, accuracy = 'normal') {
  const { solution } = runCase(inputOf({ ...wall, durationHours: 1, untilSettled: false }), { accuracy });
  return solution;
}

const BRICK = ['solid-clay-brick-1600', 0.24];
const PLASTER = ['lime-plaster', 0.015];
const WOOL = ['stone-wool-batt-37', 0.1];
const RAIN_SIDE = { weather: 'builtin:Hamburg', azimuth: 250 };

const HOURS = 120 * 24;

/** A wall's first winter, its layers' water at the end of that, and the wall that goes on for a year from there. */
function afterWinter(layers) {
  const wall = libraryWall(layers, RAIN_SIDE, { durationHours: YEAR });
  const first = solved({ ...wall, durationHours: HOURS });
  return { wall, first, atEnd: layerWaterIn(first.solution, HOURS), next: continuedWall(wall, first) };
}
const WET_BRICK = afterWinter([BRICK, PLASTER]);
const COLD_FOIL = afterWinter([['barrier-sd-100-m', 0.0002], WOOL, ['plasterboard-700', 0.0125]]);

describe.each([
  ['brick in driving rain', WET_BRICK],
  ['wool with condensate on a cold foil', COLD_FOIL],
])('%s', (_, { wall, atEnd, next }) => {
  test('goes on for a year as one longer run does, within the bounds of normal accuracy', () => {
    const [longer, second] = [solved({ ...wall, durationHours: HOURS + YEAR }).solution, solved(next).solution];
    expect(next.start).toBe('01-29');
    for (const x of resolveCase(inputOf(wall)).output.positions) {
      const gap = (field) => rms(seriesAt(second, x, field), seriesAt(longer, x, field).subarray(HOURS));
      expect(gap('temperature')).toBeLessThan(0.1);
      expect(gap('rh')).toBeLessThan(0.01);
    }
    atEnd.forEach((water, layer) => {
      const gap = rms(layerSeries(second, layer), layerSeries(longer, layer).subarray(HOURS));
      expect(gap).toBeLessThan(0.02 * Math.max(water, 0.5));
    });
  });

  test.each(['draft', 'normal', 'fine'])(
    'at %s accuracy, each layer starts within 0.5 percent or 2 g/m² of its water',
    (accuracy) => {
      const atStart = layerWaterIn(startOf(next, accuracy), 0);
      atEnd.forEach((water, layer) => {
        const { initial, thickness } = next.layers[layer];
        const allowed = Math.max(0.005 * water, 0.002);
        expect(Math.abs(keptWater(initial.kept, thickness).water - water)).toBeLessThan(allowed / 5);
        expect(Math.abs(atStart[layer] - water)).toBeLessThan(allowed);
      });
    },
  );
});

test('condensate is kept as kg/m², and not as an impossible water content', () => {
  const { wall, first, next } = COLD_FOIL;
  const condensate = layerSeries(first.solution, 1, 'condensate')[HOURS];
  const { kept } = next.layers[1].initial;
  expect(condensate).toBeGreaterThan(0.5);
  expect(keptWater(kept, 0.1).condensate / condensate).toBeCloseTo(1, 2);
  expect(layerSeries(startOf(next), 1, 'condensate')[0] / condensate).toBeCloseTo(1, 1);
  const saturation = resolveCase(inputOf(wall)).layers[1].material.waterContent(1);
  expect(Math.max(...kept.waterContent.points.map(([, water]) => water))).toBeLessThan(1.00001 * saturation);
});

test('the paper’s methods refuse kept condensate', () => {
  const { layers, materials } = COLD_FOIL.next;
  const wall = smallCase({ isothermal: 20, layers, materials });
  expect(() => runCase(inputOf(wall), { method: { name: 'tau', modes: 8 } })).toThrow('kept holds condensate');
});

test('a wet old brick wall that is insulated inside starts wetter than by default', () => {
  const { wall, atEnd, next } = WET_BRICK;
  const insulate = (copy: Case) => {
    copy.materials.wool = builtinMaterial(WOOL[0]).material;
    insertLayer(copy, 2, { material: 'wool', thickness: 0.1 });
  };
  const [kept, fresh] = [next, wall].map((each) => layerWaterIn(startOf(editedCase(each, insulate)), 0));
  expect(kept[0]).toBeGreaterThan(2 * fresh[0]);
  expect(kept[0] / atEnd[0]).toBeCloseTo(1, 2);
  expect(kept[2]).toBeCloseTo(fresh[2], 2);
});

/** w = 20·rh kg/m³ in the brick, and rh runs straight from 0.9 to 0.3 through it. No water has time to move. */
const OLD = smallCase({
  name: 'Old wall',
  durationHours: 1e-5,
  isothermal: 20,
  layers: [{ material: 'brick', thickness: 0.2 }],
  initial: { rh: '0.9 - 3*x' },
  outside: air(20, 0.9),
  inside: air(20, 0.3),
});
const [brick, board] = [
  (thickness = 0.2) => ({ material: 'brick', thickness }),
  { material: 'board', thickness: 0.05 },
];
const retrofit = (layers, more = {}, old = OLD) =>
  continueCase(parseCase({ ...OLD, initial: { rh: 0.5 }, layers, continueFrom: 'old.json', ...more }), [inputOf(old)]);
const keptIn = ({ layers }: Case) => layers.flatMap(({ initial }, index) => (initial?.kept ? index : []));

/** The starting water at a quarter and three quarters of a layer's thickness. */
function expectWater(wall: Case, layer: number, expected: number[]) {
  const start = startOf(wall);
  const xs = [0.25, 0.75].map((share) => start.faces[layer] + share * wall.layers[layer].thickness);
  expect([...profileAt(start, 0, xs, 'water')]).toEqual(expected.map((water) => expect.closeTo(water, 2)));
}

describe('a kept layer', () => {
  const wall = retrofit([brick(), board]);

  test('keeps its profile when layers are added, moved and removed, and it is scaled with its thickness', () => {
    const edits = [
      (copy) => insertLayer(copy, 0, { ...board }),
      (copy) => moveLayer(copy, 1, 2),
      (copy) => setThickness(copy, 2, 0.4),
      (copy) => removeLayer(copy, 0),
    ];
    let edited = wall;
    for (const edit of edits) {
      edited = editedCase(edited, edit);
      expectWater(edited, keptIn(edited)[0], [15, 9]);
    }
    expect(keptWater(edited.layers[1].initial.kept, 0.4).water).toBeCloseTo(12 * 0.4, 3);
    expectWater(edited, 0, [15, 15]);
  });

  test('is new once it has another material, or a study gives it a humidity', () => {
    expect(
      editedCase(wall, (copy) => swapLayer(copy, 0, 'board', copy.materials.board)).layers[0].initial,
    ).toBeUndefined();
    expectWater(variantCase(wall, [{ path: 'layers.0.initial.rh' }], [0.4]), 0, [8, 8]);
  });

  test('stays kept when a study lists the layers anew', () => {
    expectWater(variantCase(wall, [{ path: 'layers' }], [[board, brick(), board]]), 1, [15, 9]);
    expectWater(variantCase(wall, [{ path: 'layers.0' }], [brick(0.3)]), 0, [15, 9]);
  });

  test('is left alone by the wet start and by the standards, which keep its day', () => {
    const masonry = { ...wall.materials.brick, category: 'masonry' };
    const outdoors = {
      ...retrofit([brick(), board, { material: 'block', thickness: 0.1 }], {
        materials: { ...wall.materials, brick: masonry, block: masonry },
      }),
      isothermal: undefined,
      outside: RAIN_SIDE,
      initial: { temperature: 15, rh: 0.5 },
    };
    const setUps = ['ashrae160', 'din4108'].map((standard) => setUpBy(standard, inputOf(outdoors)));
    const walls = [editedCase(outdoors, startWet), ...setUps.map((setUp) => setUp.case)];
    for (const each of walls) expect([each.start, each.layers[0]]).toEqual(['01-01', outdoors.layers[0]]);
    expectWater(walls[0], 2, [18, 18]);
    expectWater(walls[2], 2, [16, 16]);
    for (const { assumptions } of setUps) expect(assumptions[0]).toContain('kept from an earlier run');
  });

  test('is named in the assumptions and in comparisons', () => {
    const { assumptions } = solved({ ...retrofit([board, brick(0.3)]), durationHours: 1 }).assessment;
    expect(assumptions[0]).toMatch(/starts from an earlier run.* layer 2 are those of “Old wall” on 1 Jan/);
    expect(assumptions[1]).toContain('thickness of layer 2 has changed');
    const rows = caseDifferences(
      [wall, { ...wall, layers: [brick(), board] }].map((each) => ({ input: inputOf(each) })),
    );
    expect(rows).toMatchObject([{ label: 'Starts from an earlier run', cells: [{ text: '“Old wall” on 1 Jan' }, {}] }]);
  });

  test.each([
    [{ rh: 0.5 }, {}, 'layers.0.initial has both kept and'],
    [{}, { day: 'spring' }, 'layers.0.initial.kept.day is "spring"'],
    [{}, { thickness: 0.1 }, 'The depth in layers.0.initial.kept.temperature.points'],
    [{}, { condensate: { points: [[0, -1]] } }, 'layers.0.initial.kept.condensate.points.0 is -1'],
  ])('with %j and %j is refused', (own, changes, words) => {
    const initial = { ...own, kept: { ...wall.layers[0].initial.kept, ...changes } };
    expect(() => warningsOf({ ...wall, layers: [{ ...brick(), initial }] })).toThrow(words);
  });
});

describe('continueFrom', () => {
  const coat = { ...board, thickness: 0.02 };
  const fresh = { ...coat, initial: { rh: 0.95 } };

  test.each([
    ['the old coat under a new one', [coat, brick()], [coat, board, coat, brick()], [2, 3]],
    ['the old coat behind a lining', [brick(), coat], [brick(), coat, board, coat], [0, 1]],
    ['no coat that has changed sides', [coat, brick()], [brick(), coat], [0]],
    ['no coat with a start of its own', [brick(), coat], [brick(), fresh], [0]],
    ['a coat whose start was copied with it', [brick(), fresh], [brick(), fresh], [0, 1]],
  ])('keeps %s', (_, olds, layers, expected) => {
    expect(keptIn(retrofit(layers, {}, { ...OLD, initial: { rh: 0.6 }, layers: olds }))).toEqual(expected);
  });

  test('shares a layer that was split among its parts', () => {
    const wall = retrofit([brick(0.04), brick(0.16)]);
    expectWater(wall, 0, [17.4, 16.2]);
    expectWater(wall, 1, [13.2, 8.4]);
  });

  test('is refused if nothing remains, if the old wall has a fault, or if it was never solved', () => {
    expect(() => retrofit([board])).toThrow('continueFrom is "old.json", but no layer remains');
    expect(() => retrofit([brick()], {}, { ...OLD, initial: {} })).toThrow(
      /"old.json", which cannot be solved: initial needs/,
    );
    expect(() => warningsOf({ ...OLD, continueFrom: 'old.json' })).toThrow('has not been solved');
  });

  test('follows an old wall that continues from another', () => {
    const layers = [{ ...brick(), initial: OLD.initial }];
    const [newest, middle] = ['middle.json', 'old.json'].map((continueFrom) => ({ ...OLD, layers, continueFrom }));
    const wall = continueCase(newest, [inputOf({ ...middle, name: 'Middle' }), inputOf({ ...OLD, layers })]);
    expect(wall.layers[0].initial.kept.from).toBe('Middle');
    expectWater(wall, 0, [15, 9]);
  });

  test('warns of an old wall that had not settled, and settles one that asks for it', () => {
    const from = (old: Case) => continueCase({ ...slowBoard(), continueFrom: 'old.json' }, [inputOf(old)]);
    expect(warningsOf(from(slowBoard()))).toContain('had not settled');
    const settled = from(slowBoard({ untilSettled: true }));
    expect(warningsOf(settled)).toBe('');
    const [, { material }] = resolveCase(inputOf(settled)).layers;
    expect(keptWater(settled.layers[1].initial.kept, 0.01).water / (0.01 * material.waterContent(0.7))).toBeCloseTo(
      1,
      1,
    );
  });

  test('takes the old wall’s state on the new start, or says that it could not', () => {
    const old = smallCase({ start: '12-30', durationHours: 124 * 24, initial: { temperature: 15, rh: 0.95 } });
    const from = (start?: string) => continueCase(smallCase({ start, continueFrom: 'old.json' }), [inputOf(old)]);
    const { solution } = solved(old);
    for (const [start, day, hour] of [
      [undefined, '05-03', 124 * 24],
      ['01-01', '01-01', 48],
    ]) {
      const wall = from(start);
      expect(wall.start).toBe(day);
      expect(keptWater(wall.layers[1].initial.kept, 0.05).water).toBeCloseTo(layerWaterIn(solution, hour)[1], 4);
      expect(wall.layers[1].initial.kept.temperature.points[0][1]).toBeCloseTo(
        seriesAt(solution, 0.1, 'temperature')[hour],
        3,
      );
      expect(warningsOf(wall)).not.toContain('starts on');
    }
    expect(warningsOf(from('06-01'))).toContain('starts on 1 Jun, but the kept layers hold their moisture of 3 May');
  });
});

test('other weather than that of the earlier run gets a warning', () => {
  const wall = continued(smallCase({ outside: RAIN_SIDE }));
  expect(warningsOf(wall)).not.toContain('moisture from');
  expect(warningsOf({ ...wall, outside: { weather: 'builtin:London' } })).toMatch(/moisture from Hamburg/);
});

test('weather of several years goes on in the year that the run had reached', () => {
  const year = builtinWeather('builtin:Hamburg');
  const twice = Object.entries(year).map(([key, value]) => [
    key,
    value instanceof Float64Array
      ? Float64Array.from([...value, ...value.map((each) => (key === 'temperature' ? each + 3 : each))])
      : value,
  ]);
  const attachments = new Map([['two.epw', { ...Object.fromEntries(twice), year: 2021 }]]);
  for (const [start, next] of [
    ['2021-12-31', '2022-01-02'],
    ['2022-12-31', '2021-01-02'],
  ]) {
    const wall = smallCase({ start, outside: { weather: 'two.epw' } });
    const goingOn = continuedWall(wall, solved(wall, attachments));
    const airAt = (each: Case, hours: number) =>
      signalAt(resolveCase(inputOf(each, attachments)).outside.temperature, hours);
    expect(goingOn.start).toBe(next);
    expect(airAt(goingOn, 5)).toBe(airAt(wall, 48 + 5));
  }
});
