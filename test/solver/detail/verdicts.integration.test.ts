import { describe, expect, test } from 'vitest';
import { previewDetail } from '../../../solver/assess/detail/steady-figures.ts';
import { uValue } from '../../../solver/case/steady/u-value.ts';
import { hoursOf } from '../../../solver/solution/sample.ts';
import { solveAndJudgeDetail, type JudgedDetail } from '../../../solver/variants/solve-detail.ts';
import { assessCase } from '../../../solver/variants/solve.ts';
import { edge, inputOf, MATERIALS, moistSlab, region } from './details.ts';
import { plainWall, stripOf } from './junction-details.ts';

const YEAR = 8760;
const solved = (json, settings = {}) => solveAndJudgeDetail(inputOf(json), settings) as JudgedDetail;
const verdictOf = ({ assessment }, id) => assessment.verdicts.find((verdict) => verdict.id === id);
function judgedWall(wall) {
  const outcome = assessCase({ case: wall, attachments: new Map() });
  if (outcome.kind !== 'finished') throw new Error(outcome.kind);
  return outcome;
}
const standings = ({ assessment: { answer, verdicts } }) => [
  answer.kind,
  ...verdicts.filter(({ id }) => !id.startsWith('glaser')).map(({ id, status, reason }) => `${id} ${status} ${reason}`),
];

describe('a detail of plain layers', () => {
  test.each([
    'timber-frame-rendered',
    'timber-frame-no-retarder',
    'cavity-wall',
    'brick-wool-inside',
    'tropical-vinyl',
    'warm-timber-flat-roof',
    'chiller-partition',
  ])('gets the verdicts of its wall: %s', (id) => {
    const wall = plainWall(id, YEAR);
    const [own, expected] = [solved(stripOf(wall)), judgedWall(wall)];
    expect(standings(own)).toEqual(standings(expected));
    for (const criterion of ['mould', 'wood-moisture', 'condensate', 'temperature-factor', 'u-value']) {
      const [value, exact] = [own, expected].map((run) => verdictOf(run, criterion).value ?? 0);
      expect(Math.abs(value - exact), criterion).toBeLessThanOrEqual(0.01 + 0.06 * exact);
    }
  });

  test('settles after as many years as its wall', () => {
    const wall = { ...plainWall('timber-frame-rendered', YEAR), untilSettled: true };
    const [own, expected] = [solved(stripOf(wall)), judgedWall(wall)];
    expect(hoursOf(own.solution)).toBe(expected.hours);
    expect(standings(own)).toEqual(standings(expected));
  });

  test.each([0, 4, 50])('has the U-value of its wall with %d air changes in its cavity', (airChanges) => {
    const wall = plainWall('timber-frame-ventilated', YEAR);
    wall.layers[1].airChanges = airChanges;
    const { bay, couplings } = previewDetail(inputOf(stripOf(wall))).figures;
    expect(bay!.uValue).toBeCloseTo(uValue(wall)!.value, 6);
    expect(couplings[0].psi!.external).toBeCloseTo(0, 6);
  });
});

describe('where the plain wall passes', () => {
  const winter = { outside: { temperature: -10, rh: 0.8 }, inside: { temperature: 20, rh: 0.55 } };

  test('a cold steel stud fails, on the lining over it', () => {
    const layers = [region('board', [0, 0.012], [0, 0.3]), region('wool', [0.012, 0.112], [0, 0.3])];
    const lining = [region('retarder', [0.112, 0.113], [0, 0.3]), region('board', [0.113, 0.125], [0, 0.3])];
    const stud = [
      [0.012, 0.112, 0.002],
      [0.012, 0.014, 0.04],
      [0.11, 0.112, 0.04],
    ].map(([from, to, top]) => region('steel', [from, to], [0, top]));
    const edges = [edge('outside', [0, 0], [0, 0.3]), edge('inside', [0.125, 0], [0.125, 0.3])];
    const bay = (more) =>
      solved(moistSlab({ durationHours: 240, regions: [...layers, ...lining, ...more], sides: winter, edges }));
    const [plain, framed] = [bay([]), bay(stud)];
    for (const id of ['surface-condensation', 'temperature-factor']) {
      expect([plain, framed].map((run) => verdictOf(run, id).status)).toEqual(['pass', 'fail']);
      expect(verdictOf(framed, id).place).toMatchObject({ x: 0.125, y: expect.closeTo(0, 1), layer: 3 });
    }
    expect(verdictOf(framed, 'corrosion').place.label).toContain('steel');
    expect(framed.assessment.steady.bay!.uValue).toBeGreaterThan(1.5 * plain.assessment.steady.bay!.uValue);
  });

  test('a beam end in wet masonry fails, at its tip', () => {
    const timber = {
      density: 450,
      heatCapacity: 1500,
      conductivity: 0.13,
      waterContent: '25 * rh / (1.1 - rh)',
      vapourResistance: 4,
    };
    const wall = {
      durationHours: 150 * 24,
      materials: { ...MATERIALS, timber },
      sides: { outside: { temperature: 12, rh: 0.95, rain: 0.03 }, inside: { temperature: 20, rh: 0.5 } },
      initial: { temperature: 15, rh: 0.7 },
    };
    const brick = region('brick', [0, 0.24], [0, 0.3]);
    const outside = edge('outside', [0, 0], [0, 0.3]);
    const beam = solved(
      moistSlab({
        ...wall,
        regions: [brick, region('timber', [0.1, 0.5], [0, 0.08])],
        edges: [outside, edge('inside', [0.24, 0.08], [0.24, 0.3]), edge('inside', [0.24, 0.08], [0.5, 0.08])],
      }),
      { accuracy: 'draft' },
    );
    const plain = solved(
      moistSlab({ ...wall, regions: [brick], edges: [outside, edge('inside', [0.24, 0], [0.24, 0.3])] }),
    );
    expect(verdictOf(plain, 'wood-moisture').status).toBe('not-applicable');
    expect(verdictOf(plain, 'mould').status).not.toBe('fail');
    expect(verdictOf(beam, 'wood-moisture')).toMatchObject({ status: 'fail', place: { layer: 1, x: 0.105 } });
    expect(verdictOf(beam, 'mould')).toMatchObject({ status: 'fail', place: { x: expect.closeTo(0.1, 1) } });
    expect(beam.assessment.steady.couplings[0].flanks[0].lengths).toEqual({
      internal: 0.22,
      overall: 0.3,
      external: 0.3,
    });
  });
});

test('a check measures the error at the places of the verdicts, and the assessment is plain JSON', () => {
  const { assessment, summary } = solved(moistSlab(), { verify: true });
  expect(assessment.check!.temperature_C.error).toBeGreaterThan(0);
  expect(assessment.check!.temperature_C.error).toBeLessThan(0.1);
  expect(assessment.check!.rh.place).toContain('brick (region 1)');
  expect(summary.estimatedError).toBeDefined();
  expect(JSON.parse(JSON.stringify(assessment))).toEqual(assessment);
});

test('a detail that lacks its wall’s leaks is not called safe', () => {
  const strip = stripOf(plainWall('chiller-partition', YEAR));
  const [plain, leaking] = [strip, { ...strip, leaksLeftOut: true }].map((each) => solved(each).assessment.answer);
  expect(plain.status).toBe('pass');
  expect(leaking).toMatchObject({ kind: 'doubtful', reason: expect.stringContaining('without the leaks') });
});

test('a run can be cancelled', () => {
  expect(solveAndJudgeDetail(inputOf(moistSlab()), {}, () => 'cancel').kind).toBe('cancelled');
});
