import { expect, test } from 'vitest';
import { assessRun, type Assessment } from '../../../solver/assess/assess.ts';
import { asRun } from '../../../solver/case/input.ts';
import { firstWall, wallTemplates } from '../../../solver/case/templates.ts';
import { HOURS_PER_YEAR } from '../../../solver/core/constants.ts';
import { tryReserve } from '../../../solver/variants/reserve.ts';
import { solveAndJudge } from '../../../solver/variants/solve.ts';
import { packSolution, unpackSolution } from '../../../src-main/store/solution-packing.ts';
import { inputOf } from '../assess/walls.ts';

/** What each faulty template's description claims: the criterion that fails, and where. */
const FAULTS: Record<string, Record<string, RegExp>> = {
  'brick-wool-inside': { mould: /between Lime plaster and Stone wool/ },
  'timber-frame-no-retarder': { mould: /between OSB and Glass wool/, 'wood-moisture': /OSB/ },
  'eifs-leak': { drying: /OSB/, 'wood-moisture': /outer side of OSB/ },
  'tropical-vinyl': { mould: /Plasterboard/ },
  'sealed-flat-roof': { drying: /OSB/ },
};

/** The same for sound templates: the criteria that must have been judged, and passed. */
const PASSES: Record<string, string[]> = {
  'us-2x6': ['drying', 'mould', 'wood-moisture'],
  'brick-wood-fibre': ['drying', 'mould', 'fibre-moisture', 'interior-insulation', 'frost'],
  'stone-wall': ['drying', 'surface-mould', 'frost'],
  'chiller-partition': ['surface-mould', 'surface-condensation', 'corrosion'],
  'loft-ceiling': ['drying', 'mould'],
  'warm-timber-flat-roof': ['drying', 'mould', 'wood-moisture'],
};

const templates = wallTemplates();

test('there are at least twelve, and the first wall is a sound one', () => {
  expect(templates.length).toBeGreaterThanOrEqual(12);
  expect(templates.filter(({ sound }) => !sound).map(({ id }) => id)).toEqual(Object.keys(FAULTS));
  expect(templates.map(({ id }) => id)).toEqual(expect.arrayContaining(Object.keys(PASSES)));
  expect(templates[0]).toMatchObject({ sound: true, case: firstWall() });
});

test('the US wall is in round inches', () => {
  const { layers } = templates.find(({ id }) => id === 'us-2x6')!.case;
  const inches = (metres: number) => Number((metres / 0.0254).toPrecision(10));
  expect(layers.map(({ thickness }) => inches(thickness))).toEqual([5 / 16, 3 / 4, 0.008, 7 / 16, 5.5, 0.012, 1 / 2]);
  expect([inches(layers[4].studs.spacing), layers[4].studs.fraction]).toEqual([16, 1.5 / 16]);
});

test.each(templates)('$id behaves as its description says', ({ id, sound, case: wall }) => {
  const outcome = solveAndJudge(inputOf(wall));
  if (outcome.kind !== 'finished') return expect.fail(JSON.stringify(outcome));
  expect(outcome.summary.rain_kg_m2 > 0).toBe(wall.outside.space === undefined);
  expect(outcome.assessment.answer.status).toBe(sound ? 'pass' : 'fail');
  const verdicts = outcome.assessment.verdicts.filter(({ advisory }) => !advisory);
  const failed = Object.fromEntries(
    verdicts.filter(({ status }) => status === 'fail').map((one) => [one.id, one.sentence]),
  );
  if (sound) expect(failed).toEqual({});
  else for (const [criterion, place] of Object.entries(FAULTS[id])) expect(failed[criterion]).toMatch(place);
  const passed = verdicts.filter(({ status }) => status === 'pass').map((one) => one.id);
  expect(passed).toEqual(expect.arrayContaining(PASSES[id] ?? []));
  expect(outcome.summary.warnings.join()).not.toContain('than its pores can');

  // Solving takes most of the time, so the stored run is checked here too.
  const { bytes, hours } = packSolution(outcome.solution);
  expect((3 * HOURS_PER_YEAR * bytes.length) / hours).toBeLessThan(6e6);
  const again = assessRun(asRun(inputOf(wall), hours), unpackSolution(bytes));
  const statusesOf = ({ answer, verdicts }: Assessment) => [answer, ...verdicts].map(({ status }) => status);
  expect(statusesOf(again)).toEqual(statusesOf(outcome.assessment));
});

test('the first start’s example keeps its wood fibre under 18 %, and passes every trial of the reserve', () => {
  const input = inputOf(firstWall());
  const { answer, verdicts } = solveAndJudge(input).assessment;
  expect(verdicts.find(({ id }) => id === 'fibre-moisture')).toMatchObject({ reason: 'within', limit: 0.18 });
  expect(tryReserve(input, answer).map(({ id, status }) => [id, status])).toEqual(
    ['orientation', 'rain-leak', 'air-leak', 'damp-room', 'wet-start'].map((id) => [id, 'pass']),
  );
});
