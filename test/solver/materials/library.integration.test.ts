import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { startingCase } from '../../../solver/case/starting-case.ts';
import { DailyMeans } from '../../../solver/criteria/daily.ts';
import { runCase } from '../../../solver/engine/run.ts';
import { resistanceFactor, usableMaterial } from '../../../solver/materials/check.ts';
import { CURVE_VIEWS, curveChart } from '../../../solver/materials/curve-charts.ts';
import { makeEntry } from '../../../solver/materials/entry.ts';
import { LIBRARY_VERSION } from '../../../solver/materials/library-version.ts';
import { builtinMaterials } from '../../../solver/materials/library.ts';
import { layerSeries } from '../../../solver/solution/sample.ts';
import { describeShared, sharedPath } from '../../support/shared.ts';
import { faultUnderRain, simulatedAbsorption } from './under-rain.ts';

const builtins = builtinMaterials();
const entries = builtins.map(({ name, figures, synonyms }) => makeEntry(name, figures, synonyms));
const digestOf = (text: string) => createHash('sha256').update(text).digest('hex').slice(0, 12);

test('over 100 materials are published ones, and all have a source and a name and id of their own', () => {
  expect(entries.filter(({ material }) => !material.source!.startsWith('Generic')).length).toBeGreaterThan(100);
  expect(new Set(builtins.map(({ id }) => id)).size).toBe(entries.length);
  expect(new Set(entries.map(({ name }) => name)).size).toBe(entries.length);
});

test('the materials of release 1.0.0 keep their ids and names', () => {
  const firstGeneric = builtins.findIndex(({ id }) => id === 'air-layer');
  const released = [...builtins.slice(0, 125), ...builtins.slice(firstGeneric, firstGeneric + 19)];
  expect(
    digestOf(
      released
        .map(({ id, name }) => `${id} ${name}`)
        .sort()
        .join('\n'),
    ),
  ).toBe('c8003f1270c4');
});

test('no built-in value is implausible', () => {
  expect(entries.flatMap(({ name, doubts }) => doubts.map((doubt) => `${name}: ${doubt}`))).toEqual([]);
});

test('whatever differs from the known figures is marked as estimated', () => {
  const withoutOrigin = (value: unknown) => JSON.stringify(value)?.replace('[0,0],', '');
  for (const { name, figures, material } of entries) {
    const { estimated = {}, ...values } = material;
    const changed = Object.keys(values).filter((key) => withoutOrigin(values[key]) !== withoutOrigin(figures[key]));
    expect(Object.keys(estimated), name).toEqual(expect.arrayContaining(changed));
  }
});

test('every material runs under rain and keeps its water balance', () => {
  const faults = entries.map(({ name, material, thickness }) => [name, faultUnderRain(material, thickness)]);
  expect(faults.filter(([, fault]) => fault)).toEqual([]);
});

test('every curve can be plotted', () => {
  for (const { value } of CURVE_VIEWS) {
    const numbers = curveChart(value, entries).series.flatMap((line) => [...line.x, ...(line as { y: number[] }).y]);
    expect(numbers.every((number) => number === null || Number.isFinite(number))).toBe(true);
  }
});

test('a change to the library comes with a new version, so that databases take it up', () => {
  const stored = [builtins, entries.map(({ material }) => material)];
  expect([LIBRARY_VERSION, digestOf(JSON.stringify(stored))]).toEqual([4, 'c27637e756bd']);
});

const entryOf = (id: string) => entries[builtins.findIndex((builtin) => builtin.id === id)];
const physicsOf = (id: string) => usableMaterial(entryOf(id).material, entryOf(id).thickness);

// prettier-ignore
test.each([
  ['epdm-roofing-membrane', { 25: 75 }], ['pvc-roofing-membrane', { 25: 30 }], ['tpo-roofing-membrane', { 25: 225 }],
  ['vinyl-wall-covering', { 25: 10, 90: 10 }], ['vinyl-wallpaper-domestic', { 25: 2 }], ['vinyl-siding', { 25: 0.07 }],
  ['kraft-facing', { 25: 8.5, 50: 3.4, 75: 1.1, 90: 0.34 }], ['latex-paint', { 25: 0.55, 75: 0.2, 90: 0.1 }],
  ['oil-paint', { 25: 3 }], ['limewash', { 25: 0.1 }], ['silicate-paint', { 25: 0.19 }],
  ['polyurethane-lacquer', { 25: 9.7 }], ['retarder-primer', { 25: 6 }], ['asphalt-shingles', { 25: 5 }],
  ['foil-facing', { 25: 50 }], ['pir-foil-faced', { 25: 100 }], ['etics-render-system', { 25: 0.2 }],
  ['retarder-variable', { 60: 4, 70: 2 }], ['intello', { 25: 25, 60: 4, 70: 2, 90: 0.3, 100: 0.25 }],
  ['membrain', { 25: 4.2, 75: 0.28, 95: 0.09 }], ['vario-km-duplex', { 25: 4, 75: 0.6, 90: 0.3 }],
  ['vario-xtra', { 25: 25, 90: 0.4 }], ['majrex', { 25: 21, 75: 2.6 }], ['solitex-mento-1000', { 25: 0.09 }],
  ['tyvek', { 25: 0.06 }], ['zip-system-facing', { 25: 0.25 }],
])('%s has an sd of %j by %% RH, marked as an estimate', (id, stated) => {
  const { thickness, material } = entryOf(id);
  for (const [rh, sd] of Object.entries(stated))
    expect(thickness * resistanceFactor(physicsOf(id), Number(rh) / 100)).toBeCloseTo(sd, 6);
  expect(material.estimated!.sd ?? material.estimated!.vapourResistance).toBeDefined();
});

/** m² K/W per h ft² °F/Btu. */
const R_UNIT = 0.17611;

test.each([
  ...[11, 13, 15, 19, 21, 30, 38].map((label): [string, number] => [`glass-fibre-batt-r${label}`, label * R_UNIT]),
  ['glass-fibre-batt-r19-compressed', 18 * R_UNIT],
  ['vinyl-siding', 0.11],
  ['asphalt-shingles', 0.078],
])('%s has a thermal resistance of %d', (id, resistance) => {
  expect(entryOf(id).thickness / physicsOf(id).conductivity(0.5) / resistance).toBeCloseTo(1, 2);
});

test.each([
  ...['clay-brick-1800', 'cement-mortar', 'concrete-2100', 'aerated-concrete-aac-460', 'impregnated-brick'],
  ...['calcium-silicate-board-225', 'dry-mix-mortar-1655', 'soft-moulded-clay-brick-1643', 'mineral-foam-board'],
  ...['cement-screed', 'hollow-concrete-block-200', 'lime-mortar', 'etics-render-system', 'concrete-roof-tile'],
  'wood-fibre-insulation-board',
])('%s takes up its stated A within a quarter', (id) => {
  const { material } = entryOf(id);
  expect(Math.abs(simulatedAbsorption(material) / material.absorptionCoefficient! - 1)).toBeLessThan(0.25);
});

test.each([
  ['clt', 9.7, 24.4],
  ['mdf', 5.4, 17.4],
  ['wood-wool-cement-board', 7, 24],
])('%s holds %d and %d mass-%% at 50 and 95 %% RH', (id, half, damp) => {
  const { waterContent, density } = physicsOf(id);
  expect([0.5, 0.95].map((rh) => (100 * waterContent(rh)) / density)).toEqual(
    [half, damp].map((u) => expect.closeTo(u, 0)),
  );
});

test('up to its last cup reading, concrete moves water by its μ alone', () => {
  const { redistribution } = physicsOf('concrete-2200');
  expect([0.5, 0.8, 0.949].map(redistribution!)).toEqual([0, 0, 0]);
  expect(redistribution!(0.97)).toBeGreaterThan(0);
});

test.each([
  ['etics-render-system', 17],
  ['mineral-finishing-render-water-repellent', 24],
])('behind %s, the outer 10 mm of wood fibre in Berlin peak at %i mass-%%', (render, peak) => {
  const build = {
    [render]: 0.008,
    'wood-fibre-insulation-board': 0.05,
    'stone-wool-batt-37': 0.16,
    'osb-650': 0.015,
    'plasterboard-700': 0.0125,
  };
  const layers = Object.entries(build).map(([material, thickness]) => ({ material, thickness }));
  const wall = startingCase({
    materials: Object.fromEntries(layers.map(({ material }) => [material, entryOf(material).material])),
    layers: layers.toSpliced(1, 0, { ...layers[1], thickness: 0.01 }),
    outside: { weather: 'builtin:Berlin', azimuth: 270, solarAbsorptance: 0.4 },
    inside: { model: 'en15026-normal' },
  });
  const outcome = runCase({ case: { ...wall, durationHours: 3 * 8760 }, attachments: new Map() }, {}, { hourly: true });
  if (outcome.kind !== 'finished') return expect.fail(JSON.stringify(outcome));
  const days = new DailyMeans();
  days.add(layerSeries(outcome.solution, 1).subarray(-8760));
  const wettest = Math.max(...days.soFar());
  expect((100 * wettest) / 0.01 / physicsOf('wood-fibre-insulation-board').density).toBeCloseTo(peak, 0);
});

describeShared('against the collected figures', () => {
  test('density, dry λ and every isotherm reading but three doubtful ones are kept', () => {
    const collected = JSON.parse(readFileSync(sharedPath('library', 'materials.json'), 'utf8'));
    const moved: string[] = [];
    collected.forEach((source, index) => {
      const { name, material, thickness } = entries[index];
      const { density, conductivity, waterContent } = usableMaterial(material, thickness);
      expect(density, name).toBe(source.density ?? density);
      expect(conductivity(0), name).toBeCloseTo(source.conductivity ?? conductivity(0), 9);
      for (const [rh, water] of source.waterContent?.points ?? []) {
        if (water > 0 && Math.abs(waterContent(rh) / water - 1) > 1e-4) moved.push(`${name} ${rh}`);
      }
    });
    expect(moved).toEqual([
      'Clay facing brick, red 0.9534',
      'Clay facing brick, textured and coated 0.9534',
      'Spray polyurethane foam, closed-cell 0.5',
    ]);
  });
});
