import { expect, test } from 'vitest';
import { adviseCase, causeSentences, layerSeries, remedyTitle } from '../../../solver/index.ts';
import { libraryWall } from '../../support/library-walls.ts';
import { inputOf } from '../assess/walls.ts';
import { element, ELEMENTS, solved } from './elements.ts';

test.each(ELEMENTS)('$name has its U-value and its answer', ({ case: wall, expected }) => {
  const { assessment, solution, summary, of } = solved(wall);
  const { uValue_W_m2K: right, answer = assessment.answer.status, notFailing = [], layerWaterAtMost = {} } = expected;
  expect(Math.abs(assessment.thermal.uValue.value - right)).toBeLessThan(Math.max(0.01 * right, 0.003));
  expect(assessment.answer.status).toBe(answer);
  for (const id of notFailing) expect(of(id).status).not.toBe('fail');
  for (const [layer, most] of Object.entries(layerWaterAtMost))
    expect(Math.max(...layerSeries(solution, Number(layer) - 1))).toBeLessThan(most);
  expect(Math.abs(summary.waterImbalance_kg_m2)).toBeLessThan(1e-6);
});

const advice = (wall) => adviseCase(inputOf(wall), { accuracy: 'draft' });

test('a slab without a membrane fails by the ground’s vapour, and a membrane is the remedy', () => {
  const found = advice(element('slab-without-membrane'));
  expect(found.causes[0].id).toBe('outdoor-vapour');
  expect(causeSentences(found)[0]).toMatch(
    /^Vapour from the ground diffuses into the floor.* in the ground than indoors/,
  );
  const passing = found.remedies.filter(({ passesAsDrawn }) => passesAsDrawn).map((remedy) => remedyTitle(remedy));
  expect(passing.join()).toContain('damp-proof membrane');
});

test.each([
  ['chiller-partition', 'inside'],
  ['chiller-partition-flipped', 'outside'],
])('%s is cured by insulation on its cold side, the %s', (name, side) => {
  const [best] = advice(element(name)).remedies;
  expect([best.passesAsDrawn, remedyTitle(best)]).toEqual([
    true,
    expect.stringContaining(`on the colder side (${side})`),
  ]);
});

test('the rain under a green roof is no leak to be stopped', () => {
  const roof = libraryWall(
    [
      ['green-roof-substrate', 0.08, { drains: true, sources: [{ kind: 'rain-leak', fraction: 0.4, depth: 0.07 }] }],
      ['pvc-roofing-membrane', 0.0015],
      ['osb-650', 0.018, { sources: [{ kind: 'air-leak', depth: 0.018 }] }],
      ['glass-wool-batt-22', 0.24],
      ['retarder-sd-2-m', 0.0002],
      ['plasterboard-700', 0.0125],
    ],
    { weather: 'builtin:Munich', inclination: 2 },
  );
  const { causes, remedies } = advice(roof);
  expect(causes.map(({ id }) => id)).not.toContain('leak');
  expect(remedies.map((remedy) => remedyTitle(remedy)).join()).toContain('PIR on the roof');
  for (const { case: changed } of remedies) expect(changed.layers[0]).toEqual(roof.layers[0]);
});
