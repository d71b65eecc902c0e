import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { InputError } from '../../../../solver/core/input-error.ts';
import { usableMaterial } from '../../../../solver/materials/check.ts';
import { rhAtSuction } from '../../../../solver/physics/humid-air.ts';
import { readPastedCurve } from '../../../../src-main/import/materials/pasted-curve.ts';
import { readMaterialFile } from '../../../../src-main/import/materials/read.ts';
import { faultUnderRain } from '../../../solver/materials/under-rain.ts';
import { smallCase } from '../../../support/app.ts';
import { CSV, IDF, JSON_LIST, M6, SAMPLES } from './samples.ts';

const read = (name: string, text: string) => readMaterialFile(Buffer.from(text), name);
const entriesOf = async (name: string, text: string) => (await read(name, text)).materials.map(({ entry }) => entry);

describe('DELPHIN', () => {
  test('converts units, takes the English name, and interpolates over log suction', async () => {
    const [{ name, category, key, material }] = await entriesOf('a.m6', M6);
    expect([name, category]).toEqual(['Test brick', 'masonry']);
    expect(key).toMatchObject({ density: 1800, heatCapacity: 900, freeSaturation: 250, absorptionCoefficient: 0.1 });
    const curves = usableMaterial(material, 0.1);
    const rh = rhAtSuction(1e5);
    expect(curves.waterContent(rh) / 140).toBeCloseTo(1, 2);
    expect(Math.log10(curves.liquid!.coefficient(rh))).toBeCloseTo(-18 + (9 * 140) / 250, 1);
    expect(material.vapourResistance).toMatchObject({
      points: [
        [0, 20],
        [250, 200],
      ],
    });
  });

  test('reads the older keywords alike', async () => {
    const older = M6.replace(/^.*\n/, '[MATERIAL]\n').replace('THETA_POR', 'OPOR').replace('THETA_EFF', 'OEFF');
    const renamed = older.replace('Theta_l(pC)_de', 'Ol(pC)').replaceAll('Theta_l', 'Ol');
    expect(await entriesOf('a.m6', renamed)).toEqual(await entriesOf('a.m6', M6));
  });

  test('obeys the flags for tight materials', async () => {
    const [{ key, material }] = await entriesOf('a.m6', M6.replace('AIR_TIGHT', 'VAPOR_TIGHT WATER_TIGHT'));
    expect(key.vapourResistance).toBe(1e6);
    expect(usableMaterial(material, 0.1).liquid).toBeUndefined();
  });
});

describe('EnergyPlus', () => {
  test('joins a material with its moisture tables in any letter case', async () => {
    const [brick, foam] = (await read('a.idf', IDF)).materials;
    expect(brick.warnings).toEqual([]);
    expect(brick.entry.key).toMatchObject({ density: 1800, vapourResistance: 13.5, w80: 12, freeSaturation: 200 });
    const curves = usableMaterial(brick.entry.material, 0.1);
    expect([curves.liquid!.coefficient(1), curves.redistribution!(1), curves.conductivity(1)]).toEqual([
      1e-6, 1e-7, 1.6,
    ]);
    expect(foam.entry.category).toBe('foam-insulation');
    expect(foam.warnings).toEqual([expect.stringMatching(/estimated .* Vapour resistance μ, Isotherm/)]);
  });

  test('a construction becomes a wall with the same thermal resistance, and a window is left out', async () => {
    const { walls, warnings } = await read('a.idf', IDF);
    const resistances = walls.map(({ layers, materials }) =>
      layers.reduce(
        (sum, { material, thickness }) =>
          sum + thickness / usableMaterial(materials[material], thickness).conductivity(0),
        0,
      ),
    );
    expect(resistances[0]).toBeCloseTo(0.125 + 0.18 + 0.08 / 0.035 + 0.125, 3);
    expect(resistances[1]).toBeCloseTo(2.5, 9);
    expect(walls.map(({ outside }) => outside)).toMatchObject([
      { inclination: 90, solarAbsorptance: 0.65 },
      { inclination: 0 },
    ]);
    expect(warnings).toEqual([]);
  });
});

describe('tables', () => {
  test('follow the units in their headings', async () => {
    const [render, board, foil] = await entriesOf('a.csv', CSV);
    expect(render).toMatchObject({
      name: 'Dämmputz',
      thickness: 0.04,
      key: { w80: 12.5, absorptionCoefficient: 0.025 },
    });
    expect(board).toMatchObject({ name: 'Board, dense', material: { vapourResistance: 200 } });
    expect(foil.material.sd).toBe(2.5);
  });

  test('read alike as a German spreadsheet saves them', async () => {
    const german = `Baustoffe\r\n\r\n${CSV.replace(/,(?! )/g, ';')
      .replace(/(\d)\.(\d)/g, '$1,$2')
      .replaceAll('\n', '\r\n')}`;
    const { materials } = await readMaterialFile(Buffer.from(`\uFEFF${german}`, 'utf16le'), 'a.csv');
    expect(materials.map(({ entry }) => entry)).toEqual(await entriesOf('a.csv', CSV));
  });

  test('read a unit in a cell, and leave out a row of sums', async () => {
    const text = `${CSV.replace(',40\n', ',4 cm\n').replace('Dämmputz', 'Dämmputz'.normalize('NFD'))}Total,,1920\n`;
    expect(await entriesOf('a.csv', text)).toEqual(await entriesOf('a.csv', CSV));
  });

  test('gather an isotherm from further rows, with units in a row of their own', async () => {
    const text = 'Material;Density;RH;w;Colour\n;kg/m3;%;kg/m3\nClay;1600;50;10;red\n;;80;20\nClay;;100;250\n';
    const { materials, warnings } = await read('a.csv', text);
    expect(materials.map(({ entry }) => entry.key)).toMatchObject([{ density: 1600, w80: 20, freeSaturation: 250 }]);
    expect(warnings).toEqual([expect.stringContaining('"Colour"')]);
  });
});

describe('JSON', () => {
  test('a listed material stays exactly as it is, and loose figures are completed', async () => {
    const [listed, loose] = await entriesOf('a.json', JSON_LIST);
    expect(listed.material).toEqual({ ...JSON.parse(JSON_LIST)[0].material, source: 'A test' });
    expect(loose.material).toMatchObject({ category: 'masonry', liquidDiffusivity: expect.any(String) });
  });

  test('a case file gives its materials with their thicknesses', async () => {
    const { materials } = smallCase();
    expect(await entriesOf('case.json', JSON.stringify(smallCase()))).toMatchObject([
      { name: 'brick', thickness: 0.1, material: materials.brick },
      { name: 'board', thickness: 0.05, material: materials.board },
    ]);
  });

  test('a misspelt key is named, and "constructor" is a name like any other', async () => {
    const { materials, warnings } = await read('a.json', '{"constructor": {"densty": 900, "conductivity": 0.3}}');
    expect(materials[0].entry.name).toBe('constructor');
    expect(warnings).toEqual([expect.stringMatching(/"densty" .* Did you mean "density"/)]);
  });
});

test.each([
  ['a.idf', IDF],
  ['a.csv', CSV],
  ['a.json', JSON_LIST],
])('the materials of %s run under rain', async (name, text) => {
  for (const { material, thickness } of await entriesOf(name, text))
    expect(faultUnderRain(material, thickness)).toBeUndefined();
});

test.each(Object.entries(SAMPLES))('%s is recognised without its extension', async (name, text) => {
  const keys = async (fileName: string) => (await entriesOf(fileName, text)).map(({ key }) => key);
  expect(await keys('a.txt')).toEqual(await keys(name));
});

test.each([
  ['a.m6', M6.replace('1800 kg/m3', '112 lb/ft3'), /RHO on line 9 is in "lb\/ft3"/],
  ['a.m6', M6.replace('0.002 0', '0.002'), /line 20 has 5 x values and 4 y values/],
  ['a.m6', M6.replace('0.24 0.04', '0.04 0.24'), /Isotherm falls/],
  ['a.idf', IDF.replace('1800', 'heavy'), /line 3 has "heavy" as its density/],
  ['a.idf', IDF.replace('brick, 3,', 'brick, 4,'), /line 10 declares 4 points, but has 3/],
  ['a.idf', IDF.slice(0, 100), /no closing semicolon/],
  ['a.csv', CSV.replace('400', 'light'), /line 2: density \(kg\/m³\) is "light"/],
  ['a.csv', CSV.replace('w80', 'w80 (%)'), /"w80 \(%\)" is in "\(%\)"; use kg\/m³/],
  ['a.csv', CSV.replace(' (mm)', ''), /thickness is 40 m/],
  ['a.csv', CSV.replace('Foil', 'Dämmputz'), /line 4: "Dämmputz" has another/],
  ['a.csv', CSV.replace('Foil', '__proto__'), /__proto__.*rename/],
  ['a.csv', `name,density\n${Array.from({ length: 1001 }, (_, row) => `m${row},500`).join('\n')}`, /the limit is 1000/],
  ['a.json', JSON_LIST.replace('"density": 500', '"density": -5'), /"Listed": density is -5/],
  ['a.json', '[]', /holds no material/],
])('a faulty %s is refused with its place (%#)', async (name, text, message) => {
  await expect(read(name, text)).rejects.toThrow(InputError);
  await expect(read(name, text)).rejects.toThrow(message);
});

describe('a pasted curve', () => {
  const points = [
    [0.5, 4.5],
    [0.8, 12],
    [1, 200],
  ];
  test.each([
    '0.5\t4.5\n0.8\t12\n1\t200',
    'RH [%]\tw [kg/m³]\r\n50\t4,5\r\n80\t12\r\n100\t200\r\n',
    '100 % 200\n80 % 12\n50 % 4.5',
    '0,5;4,5\n0,8;12\n1;200',
  ])('%j is read', (text) => expect(readPastedCurve(text, 'rh')).toEqual(points));

  test('a faulty line or a unit by mass is named', () => {
    expect(() => readPastedCurve('50\t4\n80\tten', 'rh')).toThrow(/Line 2 is "80 ten"/);
    expect(() => readPastedCurve('RH\tu (M-%)\n50\t4', 'rh')).toThrow(/kg\/m³/);
  });

  test('a table whose heading is in the other system of units is refused', () => {
    expect(() => readPastedCurve('RH\tw [kg/m³]\n50\t4', 'rh', 'ip')).toThrow(/not in inch-pound units/);
    expect(() => readPastedCurve('RH\tperms\n50\t4', 'rh', 'si')).toThrow(/not in SI units/);
    expect(readPastedCurve('RH\tperms\n50\t4', 'rh', 'ip')).toEqual([[0.5, 4]]);
  });
});

describe('damaged input gives a result or an InputError', () => {
  const runs = { seed: 7, numRuns: Number(process.env.FUZZ_RUNS ?? 150) };
  const survives = async (attempt: () => unknown) => {
    try {
      await attempt();
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
    }
  };
  const junk = fc.oneof(
    fc.constantFrom('', '0', '-1', '1e308', '1e-320', 'NaN', 'null', '[]', '{}', ',', ';', '\n', '"', '=', '__proto__'),
    fc.string({ maxLength: 6 }),
  );
  const damaged = (text: string) =>
    fc.array(fc.tuple(fc.nat(), junk), { minLength: 1, maxLength: 3 }).map((edits) => {
      const tokens = text.split(/([\s,;:]+)/);
      for (const [place, token] of edits) tokens[place % tokens.length] = token;
      return Buffer.from(tokens.join(''));
    });

  test.each(Object.entries(SAMPLES))('%s', (name, text) => {
    const files = fc.oneof({ arbitrary: damaged(text), weight: 4 }, fc.uint8Array({ maxLength: 200 }));
    return fc.assert(
      fc.asyncProperty(files, (bytes) => survives(() => readMaterialFile(bytes, name))),
      runs,
    );
  });

  test('a pasted curve', () => {
    const texts = fc.oneof(damaged('RH\tw\n50\t4,5\n80\t12').map(String), fc.string());
    return fc.assert(
      fc.asyncProperty(texts, (text) => survives(() => readPastedCurve(text, 'rh'))),
      runs,
    );
  });
});
