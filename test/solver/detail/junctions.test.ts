import { describe, expect, test } from 'vitest';
import { previewDetail } from '../../../solver/assess/detail/steady-figures.ts';
import { lengthOf, paint, regionAt } from '../../../solver/case/detail/geometry.ts';
import { buildJunction, junctionForm, junctionRefusal } from '../../../solver/case/detail/junctions/build.ts';
import { JUNCTION_IDS } from '../../../solver/case/detail/junctions/recipe.ts';
import { isFlatRoof } from '../../../solver/case/detail/junctions/roof-of-wall.ts';
import { parseDetail } from '../../../solver/case/detail/parse.ts';
import { resolveDetail } from '../../../solver/case/detail/resolve.ts';
import { stretchesOf } from '../../../solver/case/detail/side-edits.ts';
import { uValue } from '../../../solver/case/steady/u-value.ts';
import { wallTemplates } from '../../../solver/case/templates.ts';
import { InputError } from '../../../solver/core/input-error.ts';
import { steady } from './details.ts';

const TEMPLATES = wallTemplates();
const ROOFS = TEMPLATES.filter((template) => isFlatRoof(template.case)).map(({ id }) => id);

const wallOf = (id, changes = {}) => ({
  case: { ...structuredClone(TEMPLATES.find((template) => template.id === id)!.case), ...changes },
  attachments: new Map(),
});
const build = (kind, id, parameters = {}, roof = 'warm-flat-roof') =>
  buildJunction({ kind, parameters }, { wall: typeof id === 'string' ? wallOf(id) : id, roof: wallOf(roof) });
const materialAt = (detail, x, y) => detail.regions[regionAt(paint(detail), [x, y])]?.material;

/** L2D between the rooms and everything else. */
function couplingOf(detail, accuracy = 'normal') {
  const { coupling_W_mK } = steady(detail, { accuracy }).summary;
  const pairs = Object.entries(coupling_W_mK).filter(([side]) => side.startsWith('inside'));
  return pairs
    .flatMap(([, others]) => Object.entries(others).filter(([side]) => side.startsWith('outside')))
    .reduce((sum, [, value]) => sum + value, 0);
}

function seeded(seed) {
  return () => (seed = (seed * 16807) % 2147483647) / 2147483647;
}

describe.each(JUNCTION_IDS)('%s', (kind) => {
  const suited = TEMPLATES.filter(({ id }) => !junctionRefusal({ kind, parameters: {} }, wallOf(id)));

  test('is valid for every template that suits it, and has sides everywhere but on its cuts', () => {
    expect(suited.length).toBeGreaterThan(5);
    for (const [index, { id }] of suited.entries()) {
      const roof = ROOFS[index % ROOFS.length];
      const { detail } = build(kind, id, { overTime: false }, roof);
      expect(steady(detail, { accuracy: 'draft' }).summary.warnings, id).toEqual([]);
      const overTime = build(kind, id, { overTime: true }, roof);
      const brief = parseDetail({ ...overTime.detail, durationHours: 24 });
      if (index % 5 === 0) expect(resolveDetail({ ...overTime, detail: brief }).kind).toBe('transient');
      for (const drawn of [detail, overTime.detail]) {
        const { x, y } = paint(drawn);
        const isOnBorder = ({ from, to }) =>
          [x, y].some((lines, axis) => from[axis] === to[axis] && [lines[0], lines.at(-1)].includes(from[axis]));
        const cuts = stretchesOf(drawn).filter(({ side }) => !side);
        expect(cuts.every(isOnBorder), id).toBe(true);
        expect(cuts.length, id).toBe(['floor-slab', 'balcony', 'beam-end'].includes(kind) ? 3 : 2);
      }
    }
  });

  test('draws any values in their ranges, or says what is wrong', () => {
    const random = seeded(17);
    let drawn = 0;
    for (const { id } of suited) {
      const walls = { wall: wallOf(id), roof: wallOf(ROOFS[Math.floor(random() * ROOFS.length)]) };
      const parameters = { overTime: random() < 0.5 };
      for (const field of junctionForm({ kind, parameters }, walls))
        if (field.type === 'number')
          parameters[field.key] = field.low + Math.floor(1000 * (field.high - field.low) * random() ** 2) / 1000;
      try {
        buildJunction({ kind, parameters }, walls);
        drawn++;
      } catch (error) {
        expect((error as InputError).path?.[0], `${id}: ${error}`).toBe('parameters');
      }
    }
    expect(drawn).toBeGreaterThan(suited.length / 2);
  });
});

test.each(['timber-frame-rendered', 'timber-frame-ventilated', 'us-2x6', 'pitched-roof', 'loft-ceiling', 'eifs-leak'])(
  'the U-value of the timber bay of %s lies between the bounds of ISO 6946',
  (id) => {
    const { detail } = build('stud-bay', id, { overTime: false });
    const { upperResistance, lowerResistance } = uValue(wallOf(id).case)!;
    const resistance = lengthOf(detail.regions[0], 'y') / couplingOf(detail);
    expect(resistance).toBeGreaterThan(lowerResistance);
    expect(resistance).toBeLessThan(upperResistance);
  },
);

test('a steel stud is a C profile of its gauge in a whole bay', () => {
  const { detail, omissions } = build('stud-bay', 'steel-frame');
  const steel = detail.regions.filter(({ material }) => /steel/i.test(material));
  const area = steel.reduce((sum, box) => sum + lengthOf(box, 'x') * lengthOf(box, 'y'), 0);
  expect(area).toBeCloseTo(0.0012 * (0.1 + 2 * 0.05 + 2 * 0.01 - 4 * 0.0012), 10);
  expect(detail.regions[0].y).toEqual([-0.3, 0.3]);
  expect(omissions).toEqual([expect.stringContaining('correction for fixings')]);
});

test('a second layer of studs lies behind the first or between them, which loses less heat', () => {
  const wall = wallOf('timber-frame-rendered');
  const framed = wall.case.layers[2];
  wall.case.layers.splice(4, 0, { ...framed, thickness: 0.06 });
  const [inLine, staggered] = [false, true].map((each) =>
    build('stud-bay', wall, { staggered: each, overTime: false }),
  );
  expect([inLine, staggered].map(({ detail }) => detail.regions.at(-1)!.y)).toEqual([
    [0, 0.03],
    [0.27, 0.3],
  ]);
  expect(couplingOf(staggered.detail)).toBeLessThan(couplingOf(inLine.detail));
});

test.each(['outer-corner', 'inner-corner'])('the %s of one material has the exact shape factor', (kind) => {
  const wall = wallOf('stone-wall', { layers: [{ material: 'Stone', thickness: 0.25 }] });
  wall.case.materials = {
    Stone: { ...wallOf('stone-wall').case.materials[wallOf('stone-wall').case.layers[1].material], conductivity: 1 },
  };
  const { detail } = build(kind, wall);
  for (const side of Object.values(detail.sides)) side.heatTransfer = 1e7;
  expect(couplingOf(detail)).toBeCloseTo((2 * 1.1) / 0.25 + 1 - (2 / Math.PI) * Math.LN2, 1);
});

test.each([
  ['concrete-etics', /concrete/i],
  ['cavity-wall', /aerated/i],
  ['brick-wool-inside', /brick/i],
  ['us-2x6', /batt/i],
  ['clt-wool', /CLT|laminated/i],
])('the structural layer of %s is found', (id, name) => {
  expect(junctionForm({ kind: 'floor-slab', parameters: {} }, { wall: wallOf(id) })[0].default).toMatch(name);
});

test('a slab cuts inside insulation, but not outside insulation, unless that is chosen as the structure', () => {
  const { layers } = wallOf('concrete-etics').case;
  expect(materialAt(build('floor-slab', 'brick-wool-inside').detail, 0.3, 0.1)).toMatch(/concrete/i);
  expect(materialAt(build('floor-slab', 'concrete-etics').detail, 0.1, 0.1)).toBe(layers[1].material);
  const { detail } = build('floor-slab', 'concrete-etics', { structure: layers[1].material });
  expect(materialAt(detail, 0.1, 0.1)).toMatch(/reinforced/i);
  expect(() => build('floor-slab', 'concrete-etics', { structure: 'Gone' })).toThrow(/Structural layer is “Gone”/);
});

test.each(['floor-slab', 'window-reveal', 'wall-to-roof'])(
  'the flanks of a timber frame’s %s are long enough',
  (kind) => {
    expect(previewDetail(build(kind, 'timber-frame-ventilated'), 'draft').figures.warnings).toEqual([]);
  },
);

test.each(['outer-corner', 'floor-slab', 'balcony', 'wall-to-roof'])(
  'the %s behind a ventilated cavity has the same ψ, whether it is steady or over time',
  (kind) => {
    for (const id of ['cavity-wall', 'steel-frame']) {
      const [steadily, overTime] = [false, true].map(
        (each) => previewDetail(build(kind, wallOf(id, { durationHours: 48 }), { overTime: each }), 'draft').figures,
      );
      expect(overTime.couplings[0].psi!.external, id).toBeCloseTo(steadily.couplings[0].psi!.external, 2);
    }
  },
);

test('the temperature factor of a reveal is taken on the wall, however poor the window', () => {
  const { figures } = previewDetail(build('window-reveal', 'concrete-etics', { frameU: 4 }), 'draft');
  expect(figures.temperatureFactors).toHaveLength(1);
  // The frame's own face has 1 − U R_si.
  expect(figures.temperatureFactor!.value).toBeGreaterThan(1 - 4 * 0.13 + 0.1);
  expect(figures.temperatureFactor!.place.label).not.toMatch(/^on the room side of Window frame/);
});

test('a beam end stops at planes of symmetry, so its short flank gets no warning', () => {
  const junction = build('beam-end', 'brick-wool-inside', { overTime: false });
  expect(previewDetail(junction, 'draft').figures.warnings).toEqual([]);
  delete junction.detail.repeats;
  expect(previewDetail(junction, 'draft').figures.warnings).toEqual([expect.stringContaining('plain for only')]);
});

test('a thermal break and insulation over a frame each save heat', () => {
  const loss = (kind, parameters) => couplingOf(build(kind, 'concrete-etics', parameters).detail, 'draft');
  expect(loss('balcony', { breakThickness: 0.08 })).toBeLessThan(loss('balcony', {}) - 0.3);
  expect(loss('window-reveal', { overlap: 0.04 })).toBeLessThan(loss('window-reveal', { overlap: 0 }) - 0.05);
});

test('a retarder runs round a corner and into a reveal, and each face has its own weather', () => {
  const retarder = wallOf('timber-frame-ventilated').case.layers[4].material;
  const corner = build('outer-corner', 'timber-frame-ventilated', { overTime: true }).detail;
  expect([materialAt(corner, 0.2781, 1), materialAt(corner, 1, 0.2781)]).toEqual([retarder, retarder]);
  expect([corner.sides.outside.azimuth, corner.sides['outside, second wall'].azimuth]).toEqual([180, 90]);
  expect(corner.regions.filter(({ airChanges }) => airChanges === 50).map(({ across }) => across)).toEqual(['x', 'y']);
  expect(materialAt(build('window-reveal', 'timber-frame-ventilated').detail, 0.2, -0.0001)).toBe(retarder);
  const { sides } = build('wall-to-roof', 'concrete-etics', { overTime: true }).detail;
  expect(sides['outside, roof']).toMatchObject({ weather: 'builtin:Frankfurt', inclination: 2, solarAbsorptance: 0.7 });
});

test('what a detail cannot carry is refused or noted', () => {
  expect(build('stud-bay', 'eifs-leak').omissions).toEqual([expect.stringMatching(/rain leak in “OSB/)]);
  expect(['eifs-leak', 'us-2x6'].map((id) => build('stud-bay', id).detail.leaksLeftOut)).toEqual([true, undefined]);
  expect(build('outer-corner', 'us-2x6').omissions.join()).toMatch(/repeating studs.*ventilated cavity/);
  expect(build('wall-to-roof', 'stone-wall', { overTime: true }, 'green-roof').omissions.join()).toMatch(
    /rain leak.*does not drain.*climate of the wall/,
  );
  const sloping = wallOf('stone-wall', { initial: { temperature: '10 + 10 * x', rh: 0.6 } });
  const { detail, omissions } = build('beam-end', sloping);
  expect(detail.regions[1].initial).toEqual({ temperature: 13 });
  expect(omissions[0]).toMatch(/mean of its starting profile/);
  expect(() => build('outer-corner', 'basement-wall')).toThrow(/against the ground/);
  expect(() => build('stud-bay', 'stone-wall')).toThrow(/no studs/);
  expect(() => build('beam-end', 'clt-wool')).toThrow(/not masonry/);
  expect(() => build('wall-to-roof', 'clt-wool', {}, 'pitched-roof')).toThrow(/not a flat roof/);
  expect(() => build('floor-slab', 'clt-wool', { bearing: 0.5 })).toThrow(InputError);
});
