import { expect, test } from 'vitest';
import { jointSentence, shortfall } from '../../../solver/advice/wording.ts';
import { wallTemplates } from '../../../solver/case/templates.ts';
import { adviseCase, assessCase, causeSentences, remedyTitle } from '../../../solver/index.ts';
import { diagnose } from '../../../solver/advice/causes.ts';
import { tightFlatRoof } from '../../support/library-walls.ts';
import { CASEBOOK } from '../../validation/casebook.ts';
import { brickWithWoodFibre, coldConcrete, inputOf } from './walls.ts';

const DRAFT = { accuracy: 'draft' };

function diagnosisOf(wall) {
  const { hours, assessment } = assessCase(inputOf(wall), { ...DRAFT, untilSettled: true, reserve: 'if-safe' });
  return diagnose(inputOf(wall), hours, assessment, DRAFT);
}

test('brick with wood fibre inside fails by rain, and a water-repellent render is the first remedy', () => {
  const wall = brickWithWoodFibre({ notes: 'It will go mouldy.' });
  const [lists, shares] = [[], []];
  const advice = adviseCase(inputOf(wall), {
    ...DRAFT,
    onFound: (list) => lists.push(list),
    onProgress: (share) => void shares.push(share),
  });
  expect(advice.causes.map(({ id }) => id)).toEqual(['rain']);
  expect(causeSentences(advice)[0]).toMatch(
    /^Driving rain soaks the solid-clay-brick-1600, and the insulation keeps it too cold to dry\. Without rain the mould index falls from \d\.\d to \d\.\d\.$/,
  );
  expect(advice.causes[0].way).toEqual({ liquid: true, from: 'outside', to: 0.255, barriers: [] });

  // The experiment is the one that a user would make.
  const { hours } = assessCase(inputOf(wall), { ...DRAFT, untilSettled: true });
  const dry = { ...wall, durationHours: hours, outside: { ...wall.outside, rainExposure: 'none' } };
  const mould = assessCase(inputOf(dry), DRAFT).assessment.verdicts.find(({ id }) => id === 'mould');
  expect(advice.causes[0].figure.after).toBeCloseTo(mould.value, 1);

  const [first] = advice.remedies;
  expect(remedyTitle(first)).toBe('Add 15 mm of water-repellent render');
  expect(first.case.notes).toBeUndefined();
  expect(first.figure.before).toBeGreaterThan(3);
  expect(first.figure.after).toBeLessThan(2);
  for (const remedy of advice.remedies) {
    const afresh = assessCase(inputOf(JSON.parse(JSON.stringify(remedy.case))), { ...DRAFT, reserve: true }).assessment;
    expect([afresh.answer, afresh.reserve]).toEqual([remedy.answer, remedy.reserve]);
  }
  expect(lists[0].map(({ reserve }) => reserve)).toEqual([null]);
  expect(lists.at(-1)).toEqual(advice.remedies);
  expect(shares).toEqual(shares.toSorted((a, b) => a - b));
});

test('a sound wall gets neither a cause nor a remedy', () => {
  expect(adviseCase(inputOf(wallTemplates()[0].case), DRAFT)).toMatchObject({ causes: [], remedies: [] });
});

test('causes that each do the harm by themselves are found together, and it takes two changes to cure them', () => {
  const { case: wall } = CASEBOOK.find(({ name }) => name === 'vinyl-hotel-tampa');
  let first;
  const diagnosis = diagnosisOf(wall);
  expect(diagnosis.causes.map(({ id, cures }) => [id, cures]).sort()).toEqual([
    ['outdoor-vapour', false],
    ['rain', false],
  ]);
  expect(diagnosis.together.after).toBeLessThan(3);
  expect(jointSentence(diagnosis)).toMatch(/^With both of these gone, the mould index falls/);

  const outcome = adviseCase(inputOf(wall), {
    ...DRAFT,
    onFound: ([remedy]) => (first = remedy),
    onProgress: () => first && 'cancel',
  });
  expect(outcome.kind).toBe('cancelled');
  expect(first.changes.map(({ rule }) => rule).sort()).toEqual(['open-finish', 'repellent-render']);
});

test('an air leak is blamed rather than the room’s vapour that it carries, and the tight layers are named', () => {
  const { causes } = diagnosisOf(
    tightFlatRoof('builtin:Munich', true, {
      outside: { weather: 'builtin:Munich', inclination: 2, solarAbsorptance: 0.3 },
    }),
  );
  expect(causes[0]).toMatchObject({ id: 'air-leak', way: { from: 'inside', barriers: [0, 3] } });
});

test('a wall that is safe only without faults is explained with the fault that fails it', () => {
  const diagnosis = diagnosisOf(CASEBOOK.find(({ name }) => name === 'basement-batts-poly').case);
  expect(causeSentences(diagnosis)[0]).toMatch(/^With a wet start: water is built in with the concrete/);
});

test('where the locks leave nothing that works, it says so and gives what came closest', () => {
  const advice = adviseCase(inputOf(coldConcrete()), { ...DRAFT, locked: [0] });
  expect(advice.causes[0]).toMatchObject({
    id: 'indoor-vapour',
    mechanism: 'The inside surface is too cold for the room’s humidity.',
  });
  expect(advice.remedies.map(({ changes, passesAsDrawn }) => [changes[0].rule, passesAsDrawn])).toEqual([
    ['drier-room', false],
  ]);
  expect(shortfall(advice.remedies)).toMatch(/These came closest/);
});
