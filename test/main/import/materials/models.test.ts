import { describe, expect, test } from 'vitest';
import writeXlsx from 'write-excel-file/node';
import { resolveCase } from '../../../../solver/case/resolve.ts';
import { useOf } from '../../../../src-main/import/materials/energy-model.ts';
import { readMaterialFile } from '../../../../src-main/import/materials/read.ts';
import { EPJSON, GBXML, IDF, M6, THERM, WUFI } from './samples.ts';

const read = (name: string, text: string) => readMaterialFile(Buffer.from(text), name);
const first = async (name: string, text: string) => (await read(name, text)).materials[0].entry;

test('epJSON gives what the same model gives as IDF', async () => {
  const [{ materials, walls }, brick] = [await read('a.epJSON', EPJSON), await first('a.idf', IDF)];
  expect(materials.map(({ entry }) => entry.name)).toEqual(['Face brick', 'Cavity']);
  expect({ ...materials[0].entry.material, source: '' }).toEqual({ ...brick.material, source: '' });
  expect(walls).toMatchObject([{ name: 'Top', outside: { inclination: 0, solarAbsorptance: 0.65 }, layers: [{}, {}] }]);
});

test('gbXML in inch-pound units gives its materials and its wall', async () => {
  const { materials, walls } = await read('a.xml', GBXML);
  const [brick, air] = materials.map(({ entry }) => entry);
  expect([brick.name, brick.thickness, air.category]).toEqual(['Brick & mortar', 0.1016, 'air']);
  expect(brick.key).toMatchObject({
    conductivity: 0.8654,
    density: expect.closeTo(1922.2, 1),
    heatCapacity: expect.closeTo(837.4, 1),
  });
  expect(air.thickness / air.key.conductivity).toBeCloseTo(0.176, 3);
  expect(walls).toMatchObject([
    { outside: { inclination: 90, solarAbsorptance: 0.7 }, layers: [{ material: brick.name }, {}] },
  ]);
});

test.each([
  ['Floor, Top, Zone 1, Ground', 'ground', 180],
  ['Floor, Top, Zone 1, Ground floor flat, Surface, Ceiling 2', 'room', 180],
  ['Floor, Top, Zone 1, Outdoors', undefined, 180],
  ['Ceiling, Top, Zone 1, Adiabatic', 'room', 0],
  ['Wall, Top, Zone 1, Outdoors', undefined, 90],
])('the surface "%s" has %s beyond it, at a slope of %i°', async (surface, space, inclination) => {
  const { walls, warnings } = await read('a.idf', IDF.replace('Roof, Top, Zone 1', surface));
  const { outside } = walls[1];
  expect([outside.space, outside.inclination]).toEqual([space, inclination]);
  expect(resolveCase({ case: walls[1], attachments: new Map() }).space).toBe(space ?? 'outdoors');
  expect(warnings).toEqual(space === 'ground' ? [expect.stringMatching(/area and the perimeter of "Top"/)] : []);
});

test.each([
  ['SlabOnGrade', 'ground floor'],
  ['UndergroundSlab', 'ground floor'],
  ['InteriorFloor', 'inner floor'],
  ['RaisedFloor', 'exposed floor'],
  ['First floor wall', 'wall'],
])('%s is a %s', (text, use) => expect(useOf(text)).toBe(use));

test('THERM gives the solids that have moisture data', async () => {
  const { materials, warnings } = await read('a.xml', THERM);
  expect(materials.map(({ entry }) => entry.key)).toMatchObject([
    { density: 480, vapourResistance: 150, w80: 68, freeSaturation: 420 },
  ]);
  expect(warnings).toEqual([expect.stringMatching(/1 material for which the file gives only a conductivity/)]);
});

test('a conductivity table that is far from the dry value is left out', async () => {
  const { entry, warnings } = (await read('a.idf', IDF.replace('0, 0.8, 200, 1.6', '0, 0.12, 200, 0.12'))).materials[0];
  expect([entry.key.conductivity, warnings]).toEqual([
    0.8,
    [expect.stringMatching(/starts at 0.12. The table is left out/)],
  ]);
});

test('a WUFI project uses one material at two thicknesses', async () => {
  const { materials, walls } = await read('a.xml', WUFI);
  expect(materials.map(({ entry }) => entry.key)).toMatchObject([{ density: 650, vapourResistance: 200, w80: 83 }]);
  expect(walls[0].layers.map(({ thickness }) => thickness)).toEqual([0.012, 0.02]);
});

test.each([
  ['Roof Membrane', '0.0095, 0.16, 1121, 1460', 'membrane'],
  ['Asphalt_shingle', '0.0063, 0.082, 1121, 1255', 'membrane'],
  ['F13 Built-up roofing', '0.0095, 0.16, 1120, 1460', 'membrane'],
  ['Wood shingle', '0.0127, 0.11, 426, 1631', 'timber'],
  ['Slate shingle', '0.0127, 1.44, 1602, 1255', 'cladding'],
  ['Metal Roofing', '0.0015, 45, 7680, 418', 'metal'],
  ['Metal building insulation', '0.1, 0.04, 12, 840', 'mineral-wool'],
  ['Cellular glass', '0.1, 0.045, 120, 840', 'foam-insulation'],
  ['Layer 7', '0.01, 0.2, 1200, 1500', 'other'],
  ['Wall air gap', '0.05, 0.3, 1.2, 1000', 'air'],
])('%s is not taken for brick', async (name, figures, category) => {
  expect((await first('a.idf', `Material, ${name}, Rough, ${figures};`)).category).toBe(category);
});

test('round-off at the dry end of a DELPHIN table is levelled', async () => {
  const { key } = await first('a.m6', M6.replace('8     10', '8 9 10').replace('0.002 0', '0.002 2e-5 2.08e-5'));
  expect(key.freeSaturation).toBe(250);
});

describe('datasheets', () => {
  // 1 perm is 57.2 ng/(Pa s m²), and still air lets through 196.6 ng/(Pa s m).
  test.each([
    ['Vapour resistivity (MNs/gm)', '750', 150],
    ['Vapour resistance (MN s/g)', '10', 100],
    ['Vapour resistance', '10 MNs/g', 100],
    ['Permeance (US perms)', '2', 85.9],
    ['Perm rating', '2', 85.9],
    ['sd (perm)', '2', 85.9],
    ['Water vapor permeance (ng/s·m²·Pa)', '114.4', 85.9],
    ['Permeability (perm-in)', '2', 67.6],
  ])('%s of %s is μ = %f at 20 mm', async (heading, cell, mu) => {
    const { key } = await first('a.csv', `name,category,thickness (mm),${heading}\nBoard,wood-board,20,${cell}`);
    expect(key.vapourResistance / mu).toBeCloseTo(1, 2);
  });

  test.each([
    ['R-value per inch', 4],
    ['conductivity (R/in)', 4],
    ['R-value (h ft² °F/Btu)', 8],
    ['k (Btu·in/hr·ft²·°F)', 0.25],
    ['lambda (mW/mK)', 36.06],
  ])('%s of %f is λ = 0.036', async (heading, cell) => {
    expect((await first('a.csv', `name,thickness (in),${heading}\nEPS,2,${cell}`)).key.conductivity).toBeCloseTo(
      0.03606,
      4,
    );
  });

  test('notes and remarks are both kept', async () => {
    expect((await first('a.csv', 'name,density,notes,Remarks\nBlock,1400,old,wet')).material.notes).toBe('old; wet');
  });

  test('a column for each product is found on a workbook’s second sheet', async () => {
    const cover = Array.from({ length: 20 }, (_, row) => ['Page', row]);
    const data = [
      ['Property', 'Unit', 'Light', 'Dense'],
      ['Density', 'kg/m³', 400, 900],
      ['Conductivity', 'W/mK', 0.1, 0.3],
    ];
    const bytes = await writeXlsx([
      { sheet: 'Cover', data: cover },
      { sheet: 'Data', data },
    ]).toBuffer();
    const { materials } = await readMaterialFile(bytes, 'a.xlsx');
    expect(materials.map(({ entry }) => [entry.name, entry.key.density])).toEqual([
      ['Light', 400],
      ['Dense', 900],
    ]);
  });
});

test.each([
  ['a.json', '{"Schedule": {"Always": {"value": 1}}}', /"Schedule": It has no figure of a material/],
  ['a.epJSON', EPJSON.replace('1800', '"heavy"'), /line 8 has "heavy" as its density/],
  ['a.xml', '<gbXML><Campus/></gbXML>', /no materials. Export it with its constructions/],
  ['a.xml', GBXML.replace('LbsPerCubicFt', 'Stones'), /Density on line 7 is in "Stones"/],
  ['a.xml', GBXML.slice(0, 300), /damaged or cut short/],
  ['a.ifc', 'ISO-10303-21;', /IFC model.*gbXML/],
  ['a.csv', 'name,permeance\nWrap,35', /"permeance" needs its unit/],
])('%s is refused with its fault (%#)', (name, text, message) => expect(read(name, text)).rejects.toThrow(message));
