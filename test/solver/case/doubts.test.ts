import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { caseDoubts } from '../../../solver/case/doubts/case-doubts.ts';
import { parseCase } from '../../../solver/case/parse.ts';
import type { Case } from '../../../solver/case/schema.ts';
import { wallTemplates } from '../../../solver/case/templates.ts';
import { messagePath, messageText } from '../../../solver/core/input-error.ts';
import { completeMaterial } from '../../../solver/materials/complete.ts';
import { usualThickness } from '../../../solver/materials/figures.ts';
import { builtinMaterials } from '../../../solver/materials/library.ts';
import { STANDARD_IDS } from '../../../solver/variants/standard-names.ts';
import { setUpBy } from '../../../solver/variants/standards.ts';
import { readCaseFile } from '../../../src-main/import/case-file.ts';
import WALL from '../../fixtures/slips/wall.json';
import { changedCase } from '../../support/changed-case.ts';
import { describeShared, sharedPath } from '../../support/shared.ts';

function doubtsOf(wall: Case, attachments = new Map()) {
  return caseDoubts({ case: wall, attachments }).map((doubt) => [messagePath(doubt)?.join('.'), messageText(doubt)]);
}
const doubtsWith = (changes: Record<string, unknown>) => doubtsOf(parseCase(changedCase(changes, WALL)));

/** Of a wall as it is, and as each standard sets it up. */
function doubtsInAnySetUp(wall: Case) {
  const standards = wall.outside.weather === undefined ? [] : STANDARD_IDS;
  const setUps = standards.map((standard) => setUpBy(standard, { case: wall, attachments: new Map() }).case);
  return [wall, ...setUps].flatMap((each) => doubtsOf(each));
}
const LONDON = { weather: 'builtin:London' };
const library = builtinMaterials().map(({ name, figures }) => ({
  name,
  material: completeMaterial(figures),
  thickness: usualThickness(figures),
}));

test.each<[string, unknown, string, Record<string, unknown>?]>([
  ['layers.4.thickness', 0.2, 'is 0.2 m thick; more than 25 mm is unusual for its kind (membrane). Were millimetres'],
  ['layers.2.thickness', 0.12, 'more than 110 mm'],
  ['layers.1.thickness', 50, 'Were millimetres typed as metres?'],
  ['layers.3.thickness', 0.00014, 'is 0.14 mm thick; less than 3 mm'],
  ['layers.5.thickness', 1.25, 'gypsum board', { 'materials.plasterboard.category': undefined }],
  ['materials.wool.conductivity', 37, 'mW/(m K)'],
  ['materials.wool.conductivity', '37 + w', 'mW/(m K)', { 'materials.wool.category': undefined }],
  ['materials.wool.vapourResistance', 130, '0 to 10 is usual'],
  ['materials.brick.conductivity', 0.06, 'very low for a density'],
  ['materials.brick.heatCapacity', 85, 'heat capacity'],
  ['materials.osb.vapourResistance', 1.8, 'not the sd value'],
  [
    'materials.wool.density',
    3000,
    '5 to 400 is usual',
    { 'materials.wool.waterContent': '0.1*rh', 'materials.wool.conductivity': 0.1 },
  ],
  ['inside.temperature', 68, '68 °F was meant, that is 20 °C'],
  ['inside.temperature', '70 + 2*sin(t)', '°F'],
  ['outside.temperature', { points: [[0, 41]] }, 'that is 5 °C'],
  ['initial.temperature', 59, 'that is 15 °C'],
  ['inside.rh', 0.005, 'drier than a desert'],
  ['inside.rh', 1, 'damper'],
  ['outside.rh', 0, 'outdoor air'],
  ['inside.vapourPressure', 12, 'that is 1200 Pa', { 'inside.rh': undefined }],
  ['inside.vapourPressure', 12_000, 'holds at most 2', { 'inside.rh': undefined }],
  ['outside.vapourPressure', 7, 'hPa', { outside: { ...LONDON } }],
  ['inside.settings.coldTemperature', 60, '°F', { inside: { model: 'sine', settings: {} } }],
  ['inside.settings.coldExcess', 6.4, '640 Pa', { inside: { model: 'iso13788-class2', settings: {} } }],
  ['outside.inclination', 0, 'the face of a wall'],
  ['outside.inclination', 180, 'the face of a wall'],
  ['outside.inclination', 90, 'named as a roof', { name: 'Flat roof', outside: { ...LONDON } }],
])('%s = %j is warned of at that field, and nowhere else', (path, value, words, before = {}) => {
  expect(doubtsWith({ ...before, [path]: value })).toEqual([[path, expect.stringContaining(words)]]);
});

test.each<[string, Record<string, unknown>]>([
  ['the wall itself', {}],
  ['a cold store', { inside: { temperature: -25, vapourPressure: 55 } }],
  ['a fruit store', { inside: { temperature: 3, rh: 0.97 } }],
  ['a swimming hall', { inside: { temperature: 32, rh: 0.7 } }],
  ['a desert summer', { outside: { temperature: '35 + 10*sin(2*pi*t/24)', rh: 0.1 } }],
  ['a polar winter', { outside: { temperature: -40, vapourPressure: 10 }, 'inside.rh': 0.1 }],
  ['a dry-cup test', { isothermal: 23, 'inside.rh': 0 }],
  ['a sealed face', { inside: { temperature: 20, vapourPressure: 0, vapourTransfer: 0 } }],
  ['a ventilated cavity', { 'layers.1.airChanges': 20 }],
  ['what is refused anyway', { 'layers.0.material': 'none', 'inside.rh': '1 +', 'materials.wool.density': undefined }],
])('there is no warning about %s', (_, changes) => expect(doubtsWith(changes)).toEqual([]));

test('a ventilated cavity on the room side of the insulation asks about the order', () => {
  const layers = WALL.layers.with(1, WALL.layers[3]).with(3, WALL.layers[1]);
  expect(doubtsWith({ layers, 'layers.3.airChanges': 20 })).toEqual([
    ['layers.3.material', expect.stringContaining('reversed')],
  ]);
});

const IN_THE_OPEN = wallTemplates().filter(({ case: wall }) => wall.outside.space === undefined);

test.each(wallTemplates())('the template $name raises no warning', ({ case: wall }) => {
  expect(doubtsInAnySetUp(wall)).toEqual([]);
});

test.each(IN_THE_OPEN)('the template $name is warned of if it is reversed', ({ case: wall }) => {
  const reversed = doubtsOf({ ...wall, layers: wall.layers.toReversed() });
  expect(reversed.map(([, text]) => text)).toContainEqual(expect.stringContaining('order of the layers reversed'));
});

test.each(IN_THE_OPEN)(
  'the template $name is warned of at the slope of the other element',
  ({ case: wall, element }) => {
    const outside = { ...wall.outside, inclination: element === 'roof' ? 90 : 0 };
    const paths = doubtsOf({ ...wall, name: '', outside }).map(([path]) => path);
    expect(paths.filter((path) => !path.endsWith('rainCooling'))).toEqual(['outside.inclination']);
  },
);

test('no material of the library raises a warning in its usual thickness', () => {
  const doubts = library.flatMap(({ name, material, thickness }) =>
    doubtsWith({ materials: { [name]: material }, layers: [{ material: name, thickness }] }),
  );
  expect(doubts).toEqual([]);
});

describeShared('reference walls', () => {
  test('no wall of the casebook raises a warning', () => {
    const book: { case: Case }[] = JSON.parse(readFileSync(sharedPath('casebook', 'book.json'), 'utf8'));
    const materials = Object.fromEntries(library.map(({ name, material }) => [name, material]));
    const walls = book.map((entry) =>
      parseCase({ ...entry.case, materials: { ...materials, ...entry.case.materials } }),
    );
    expect(walls.length).toBeGreaterThan(30);
    expect(walls.flatMap(doubtsInAnySetUp)).toEqual([]);
  });

  test('no reference case raises a warning', async () => {
    const files = readdirSync(sharedPath('cases'), { recursive: true, encoding: 'utf8' }).filter((name) =>
      name.endsWith('case.json'),
    );
    expect(files.length).toBeGreaterThan(10);
    for (const file of files) {
      const { case: wall, attachments } = await readCaseFile(sharedPath('cases', file));
      expect(doubtsOf(wall, attachments), file).toEqual([]);
    }
  });
});
