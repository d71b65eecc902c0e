import { describe, expect, test } from 'vitest';
import { previewDetail } from '../../../solver/assess/detail/steady-figures.ts';
import { solveAndJudgeDetail, type JudgedDetail } from '../../../solver/variants/solve-detail.ts';
import { edge, inputOf, region, slab } from './details.ts';
import { corner, floorSlab, roofPanel } from './junction-details.ts';

const figuresOf = (json) => previewDetail(inputOf(json)).figures;
const judged = (json, settings = {}) => (solveAndJudgeDetail(inputOf(json), settings) as JudgedDetail).assessment;
const verdictOf = (assessment, id) => assessment.verdicts.find((verdict) => verdict.id === id);
const lengthsOf = ({ flanks }) => flanks.map(({ lengths }) => Object.values(lengths));

describe('ψ', () => {
  // The conformal map of a square corner gives 1 − (2/π) ln 2 beyond its inner lengths.
  const CORNER = 1 - (2 / Math.PI) * Math.LN2;

  test('of a corner between fixed temperatures is the exact one in each system', () => {
    const { couplings, warnings, bay } = figuresOf(corner(1e7, 1e7));
    expect(lengthsOf(couplings[0])).toEqual([
      [1, 1, 1.2],
      [1, 1, 1.2],
    ]);
    expect(couplings[0].psi!.internal).toBeCloseTo(CORNER, 2);
    expect(couplings[0].psi!.external).toBeCloseTo(CORNER - 2, 2);
    expect([warnings, bay]).toEqual([[], null]);
  });

  test('of a re-entrant corner has the two systems exchanged', () => {
    const drawn = corner(1e7, 1e7);
    const edges = drawn.edges.map((each) => ({ ...each, side: each.side === 'inside' ? 'outside' : 'inside' }));
    const [{ psi }] = figuresOf({ ...drawn, edges }).couplings;
    expect(psi!.external).toBeCloseTo(CORNER, 2);
    expect(psi!.internal).toBeCloseTo(CORNER - 2, 2);
  });

  test('of case 2 of ISO 10211 is the published one, with its U-value and temperature factor', () => {
    const { couplings, bay, temperatureFactor, warnings } = figuresOf(roofPanel());
    expect(couplings[0].value).toBeCloseTo(0.475, 2);
    expect(couplings[0].psi!.external).toBeCloseTo(0.153, 2);
    expect(bay!.plainUValue).toBeCloseTo(0.643, 3);
    expect(bay!.uValue).toBeCloseTo(0.95, 2);
    expect(temperatureFactor!.withOwnResistance).toBeCloseTo(0.838, 2);
    expect(temperatureFactor!.value).toBeLessThan(0.8);
    expect(temperatureFactor!.place).toMatchObject({ y: 0, label: expect.stringContaining('room side of aluminium') });
    expect(warnings).toEqual([]);
  });

  test('of plain layers is 0', () => {
    const { couplings, bay, temperatureFactor } = figuresOf(slab());
    expect(couplings[0].psi!.internal).toBeCloseTo(0, 6);
    expect(bay!.uValue).toBeCloseTo(1 / (0.04 + 0.2 + 0.125), 6);
    expect(temperatureFactor!.value).toBeCloseTo(1 - 0.25 / (0.04 + 0.2 + 0.25), 5);
  });

  test('at a floor leaves its thickness out of the internal lengths alone', () => {
    const { couplings, bay } = figuresOf(floorSlab());
    expect(lengthsOf(couplings[0])).toEqual([
      [1, 1.1, 1.1],
      [1, 1.1, 1.1],
    ]);
    expect(bay).toBeNull();
  });

  test('of a floor with the room’s air at its far end is that of no bay, and gets a warning', () => {
    const drawn = floorSlab();
    const { bay, warnings } = figuresOf({ ...drawn, edges: [...drawn.edges, edge('inside', [1.3, 1], [1.3, 1.2])] });
    expect(bay).toBeNull();
    expect(warnings).toEqual([expect.stringMatching(/ends at x = 1,?300 mm with a side on it/)]);
    expect(figuresOf(drawn).warnings).toEqual([]);
  });

  test('between three air temperatures comes with an L2D for each pair', () => {
    const detail = floorSlab({ temperature: 5, heatTransfer: 8, space: 'unheated' });
    const { spaces, couplings } = figuresOf(detail);
    expect(spaces.map(({ name }) => name)).toEqual(['inside', 'below', 'outside']);
    expect(couplings.map(lengthsOf)).toEqual([[[1, 1, 1.3]], [[1, 1, 1.2]], [[1, 1, 1]]]);
    const { summary } = solveAndJudgeDetail(inputOf(detail)) as JudgedDetail & { kind: 'steady' };
    expect(15 * couplings[0].value + 20 * couplings[1].value).toBeCloseTo(summary.heatFlow_W_m.inside, 6);
  });

  test('at a window measures the wall to its reveals, past a trim that projects', () => {
    const materials = { wall: { conductivity: 0.2 }, frame: { conductivity: 0.1 } };
    const regions = [
      region('wall', [0, 0.3], [0, 1]),
      region('wall', [0, 0.1], [1, 1.03]),
      region('frame', [0.1, 0.17], [1, 2.03]),
      region('frame', [-0.02, 0], [0.95, 1.03]),
    ];
    const edges = [
      edge('outside', [0, 0], [0, 0.95]),
      edge('outside', [-0.02, 0.95], [0, 0.95]),
      edge('outside', [-0.02, 0.95], [-0.02, 1.03]),
      edge('outside', [-0.02, 1.03], [0.1, 1.03]),
      edge('outside', [0.1, 1.03], [0.1, 2.03]),
      edge('inside', [0.3, 0], [0.3, 1]),
      edge('inside', [0.17, 1], [0.3, 1]),
      edge('inside', [0.17, 1], [0.17, 2.03]),
    ];
    expect(lengthsOf(figuresOf(slab({ materials, regions, edges })).couplings[0])).toEqual([
      [1, 1, 1.03],
      [1.03, 1.03, 1],
    ]);
  });

  test('takes two exposures of the outdoors as one space', () => {
    const drawn = corner();
    const sides = { ...drawn.sides, north: { temperature: 0, heatTransfer: 25 } };
    const { couplings } = figuresOf({
      ...drawn,
      sides,
      edges: drawn.edges.with(0, { ...drawn.edges[0], side: 'north' }),
    });
    expect(couplings).toHaveLength(1);
    expect(couplings[0].psi!.internal).toBeCloseTo(figuresOf(drawn).couplings[0].psi!.internal, 3);
  });

  test('warns of a short flank, and is withheld where there is none', () => {
    expect(figuresOf(corner(25, 8, 0.7)).warnings[0]).toMatch(/plain for only 0.5 m, and ISO 10211 asks for 1 m/);
    const closed = [...slab().edges, edge('outside', [0, 0], [0.2, 0]), edge('outside', [0, 1], [0.2, 1])];
    expect(figuresOf(slab({ edges: closed })).couplings[0]).toMatchObject({
      psi: null,
      noPsi: expect.stringMatching(/No cut plane/),
    });
  });
});

describe('a steady detail', () => {
  const inRoom = (detail, rh) => ({ ...detail, sides: { ...detail.sides, inside: { ...detail.sides.inside, rh } } });
  const insulated = { ...corner(), materials: { solid: { conductivity: 0.1 } } };

  test('fails at a cold inner corner, and says that moisture was not simulated', () => {
    const assessment = judged(inRoom(corner(), 0.6));
    expect(assessment.answer.kind).toBe('unsafe');
    expect(assessment.answer.reason).toContain('Moisture inside the detail was not simulated.');
    expect(verdictOf(assessment, 'surface-condensation')).toMatchObject({
      status: 'fail',
      sentence: 'Condensation forms on the room side of solid (region 2) at the inner corner.',
      place: { x: 0.2, y: 0.2 },
    });
    expect(verdictOf(assessment, 'mould')).toMatchObject({
      status: 'not-applicable',
      sentence: expect.stringMatching(/^Not judged/),
    });
  });

  test('that passes is not called safe, and names what it could not judge', () => {
    const { answer, check } = judged(insulated, { verify: true });
    expect(answer.kind).toBe('surface-passes');
    expect(answer.reason).toMatch(/Without a humidity for "inside".*not simulated/);
    expect(check!.verdicts).toMatchObject([{ id: 'temperature-factor', tooClose: false }]);
    expect(check!.coupling_W_mK).toBeLessThan(1e-3);
  });

  test('follows its own criteria', () => {
    expect(judged({ ...insulated, criteria: { temperatureFactor: 0.95 } }).answer.kind).toBe('doubtful');
  });
});
