import fc from 'fast-check';
import { expect, test } from 'vitest';
import { layerFaces } from '../../../solver/case/faces.ts';
import { duplicateLayer, moveLayer, removeLayer, setThickness } from '../../../solver/case/layer-edits.ts';
import { resolveCase } from '../../../solver/case/resolve.ts';
import type { Case } from '../../../solver/case/schema.ts';
import { WALL } from '../study/studies.ts';

const [brick, board] = WALL.layers;
const PROFILED: Case = {
  ...WALL,
  layers: [
    { ...brick, thickness: 0.1 },
    { ...board, thickness: 0.2, initial: { waterContent: 'exp(x) + sqrt(max(x, 0) - 0.1) + sqrt(0.3 - x)' } },
    {
      ...brick,
      thickness: 0.05,
      initial: {
        temperature: {
          points: [
            [0, 0],
            [0.32, 8],
            [1, 30],
          ],
        },
      },
    },
  ],
  initial: {
    temperature: {
      points: [
        [0.05, -5],
        [0.1, 0],
        [0.1, 4],
        [0.4, 20],
      ],
    },
    rh: '1 - 2*x',
  },
};

/** Each layer's starting temperature and moisture at some shares of its thickness. */
function starts(wall: Case): number[][] {
  const faces = layerFaces(wall.layers);
  return resolveCase({ case: wall, attachments: new Map() }).layers.map(({ initial, thickness }, index) => [
    ...[0.01, 0.3, 0.6, 0.99].flatMap((share) => {
      const x = faces[index] + share * thickness;
      return [initial.temperature(x), initial.moisture.at(x)];
    }),
    initial.moisture.at(faces[index]),
    initial.moisture.at(faces[index + 1]),
  ]);
}
const about = (values: number[]) => values.map((value) => expect.closeTo(value, 5));

test('whatever is resized, moved or removed, every layer starts as it did', () => {
  const step = fc.tuple(fc.nat(3), fc.nat(), fc.nat(), fc.integer({ min: 1, max: 900 }));
  const property = fc.property(fc.array(step, { maxLength: 8 }), (steps) => {
    const wall = structuredClone(PROFILED);
    const own = new Map(starts(wall).map((start, index) => [wall.layers[index], start]));
    for (const [kind, first, second, millimetres] of steps) {
      const [index, other] = [first % wall.layers.length, second % wall.layers.length];
      if (kind < 2) setThickness(wall, index, millimetres / 1000);
      else if (kind === 2) moveLayer(wall, index, other);
      else if (wall.layers.length > 1) removeLayer(wall, index);
    }
    expect(starts(wall)).toEqual(wall.layers.map((layer) => about(own.get(layer)!)));
  });
  fc.assert(property, { seed: 1, numRuns: 100 });
});

test('a duplicate starts with its own profile at its own place', () => {
  const wall = structuredClone(PROFILED);
  duplicateLayer(wall, 1);
  const moisture = (start: number[]) => start.filter((_, at) => at % 2 === 1);
  expect(moisture(starts(wall)[2])).toEqual(about(moisture(starts(PROFILED)[1])));
});

test('profiles do not grow while a thickness is dragged, and a formula comes back as it was typed', () => {
  const wall = structuredClone(PROFILED);
  for (let millimetres = 1; millimetres <= 300; millimetres++) setThickness(wall, 0, millimetres / 1000);
  setThickness(wall, 0, 0.1);
  expect(wall.layers[1].initial).toEqual(PROFILED.layers[1].initial);
  expect(wall.initial?.temperature).toMatchObject({ points: { length: 6 } });
});

test.each([
  ['temperature', '20 * x'],
  ['rh', '0.9 - x'],
])('a layer that is kept from an earlier run stays so when it moves under a shared formula for %s', (key, formula) => {
  const even = (value: number) => ({ points: [[0, value]] });
  const state = { temperature: even(7), waterContent: even(3) };
  const kept = { from: 'Old', day: '01-01', settled: true, thickness: 0.1, ...state };
  const layers = [brick, { ...brick, thickness: 0.1, initial: { kept } }];
  const wall = structuredClone({ ...WALL, layers, initial: { temperature: 15, rh: 0.8, [key]: formula } });
  setThickness(wall, 0, 0.2);
  expect(starts(wall)[1].slice(0, 2)).toEqual([7, 3]);
});
