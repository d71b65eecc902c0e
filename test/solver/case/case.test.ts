import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import * as z from 'zod';
import { referencedFiles } from '../../../solver/case/input.ts';
import { parseCase } from '../../../solver/case/parse.ts';
import { resolveCase } from '../../../solver/case/resolve.ts';
import { caseSchema } from '../../../solver/case/schema.ts';
import { signalAt } from '../../../solver/core/signal.ts';
import { changedCase } from '../../support/changed-case.ts';
import { smallCase } from '../../support/small-case.ts';

const modelOf = (changes: Record<string, unknown>) =>
  resolveCase({ case: parseCase(changedCase(changes)), attachments: new Map() });

describe('defaults', () => {
  test('output is hourly, at every face and mid-layer; given positions are sorted', () => {
    expect(modelOf({}).output).toEqual({ intervalHours: 1, positions: [0, 0.05, 0.1, 0.125, 0.15] });
    expect(modelOf({ output: { positions: [0.15, 0, 0.15] } }).output.positions).toEqual([0, 0.15]);
  });

  test('transfer coefficients suit a wall, a roof and a room', () => {
    const air = { temperature: 10, rh: 0.5 };
    const { outside, inside } = modelOf({ outside: air, inside: air });
    const roof = modelOf({ outside: { ...air, inclination: 20 } }).outside;
    const values = [outside, roof, inside].flatMap((face) => [face.heatTransfer, face.vapourTransfer]);
    expect(values.map((signal) => signalAt(signal, 0))).toEqual([17, 7.5e-8, 19, 8.75e-8, 8, 2.5e-8]);
  });

  test('a coating adds its resistance, and a sealed face needs no humidity', () => {
    const resistance = 1 / signalAt(modelOf({ 'inside.coatingSd': 2 }).inside.vapourTransfer, 0);
    expect((resistance - 1 / 3e-8) * ((2e-7 * 293.15 ** 0.81) / 101_325)).toBeCloseTo(2, 9);
    expect(modelOf({ inside: { temperature: 20, vapourTransfer: 0 } }).warnings).toEqual([]);
  });

  test("a layer's own start overrides the case's, key by key", () => {
    const { layers } = modelOf({ 'initial.temperature': '10 + 100*x', 'layers.1.initial': { waterContent: 9 } });
    const starts = layers.map(({ initial }) => [initial.temperature(0.1), initial.moisture.as, initial.moisture.at(0)]);
    expect(starts.flat()).toEqual([20, 'rh', 0.6, 20, 'waterContent', 9]);
  });

  test('an isothermal case needs no thermal key', () => {
    const material = { moistureCapacity: 20, vapourPermeability: 2e-11 };
    const [face, materials] = [{ rh: 0.5 }, { brick: material, board: material }];
    const model = modelOf({ isothermal: 23, materials, initial: face, outside: face, inside: face });
    expect([model.layers[0].initial.temperature(0), signalAt(model.inside.temperature, 5)]).toEqual([23, 23]);
  });

  test('leaks have their usual size', () => {
    expect(modelOf({ 'layers.0.sources': [{ kind: 'rain-leak' }, { kind: 'air-leak' }] }).layers[0].sources).toEqual([
      { kind: 'rain-leak', fraction: 0.01 },
      { kind: 'air-leak', permeance: 0.004, stackHeight: 5 },
    ]);
  });
});

test("the manual's example is a sound case, and the manual names every key", () => {
  const page = (name: string) => readFileSync(new URL(`../../../docs/${name}.md`, import.meta.url), 'utf8');
  const example = JSON.parse(/```json(.*?)```/s.exec(page('case-format'))![1]);
  expect(resolveCase({ case: parseCase(example), attachments: new Map() }).layers).toHaveLength(3);
  const keys = new Set<string>();
  JSON.stringify(z.toJSONSchema(caseSchema), (key, value) => {
    if (key === 'properties') for (const name of Object.keys(value)) keys.add(name);
    return value;
  });
  const words = new Set(
    ['case-format', 'climates', 'elements', 'verdicts', 'measurements'].flatMap((name) => page(name).split(/\W/)),
  );
  expect(keys.size).toBeGreaterThan(80);
  expect([...keys].filter((key) => !words.has(key))).toEqual([]);
});

test('each file that a case names is listed once', () => {
  const signal = (file: string) => ({ file, column: 'y' });
  const changes = { 'outside.weather': 'a.epw', 'inside.rh': signal('b.csv'), 'inside.rain': signal('b.csv') };
  const wall = parseCase(changedCase({ ...changes, 'layers.0.sources': [{ kind: 'heat', rate: signal('c.csv') }] }));
  const files = referencedFiles(wall).map(({ name, kind }) => `${name} ${kind}`);
  expect(files).toEqual(['b.csv table', 'c.csv table', 'a.epw weather']);
});

test.each(['constructor', 'toString', 'points', 'layers', ''])('a material may be called "%s"', (name) => {
  const materials = { [name]: smallCase().materials.brick };
  expect(modelOf({ materials, layers: [{ material: name, thickness: 0.1 }] }).layers[0].material.density).toBe(1700);
});

test.each<[Record<string, unknown>, string]>([
  [{ 'layers.1.thickness': 12.5 }, 'Layer 2 (board) is 12.5 m thick'],
  [{ initial: { temperature: 5, waterContent: 25 } }, 'Layer 1 starts with 25 kg/m³ of water, but holds 20 kg/m³'],
  [{ isothermal: 20 }, 'outside.temperature is not used'],
  [{ 'outside.vapourTransfer': 0, 'outside.rain': 1 }, 'although its vapour transfer is 0'],
  [{ airPressureDifference: 10 }, '"brick" has no air permeability'],
])('%j is warned of', (changes, warning) => {
  expect(modelOf(changes).warnings).toEqual([expect.stringContaining(warning)]);
});

describe('air that passes a sealed face without a humidity', () => {
  const permeable = { 'materials.brick.airPermeability': 1e-12, 'materials.board.airPermeability': 1e-12 };
  test.each<[string, string, Record<string, unknown>]>([
    ['ventilates', 'outside', { 'layers.1.airChanges': 20 }],
    ['leaks in', 'inside', { 'layers.0.sources': [{ kind: 'air-leak', depth: 0 }] }],
    ['flows through', 'inside', { ...permeable, airPressureDifference: 10 }],
  ])('is warned of where it %s from the %s', (_, side, changes) => {
    const about = (more: Record<string, unknown>) =>
      modelOf({ [`${side}.vapourTransfer`]: 0, ...more }).warnings.filter((warning) => warning.includes('too dry'));
    const noHumidity = { [`${side}.rh`]: undefined };
    expect(about({ ...changes, ...noHumidity })).toEqual([expect.stringContaining(`The ${side} air has no humidity`)]);
    expect([about(changes), about(noHumidity)]).toEqual([[], []]);
  });
});

const leak = { kind: 'rain-leak', fraction: 0.6 };
test.each<[Record<string, unknown>, string | RegExp]>([
  [{ format: 'dewline-case/2' }, 'format is "dewline-case/2"; it must be "dewline-case/1".'],
  [{ duration: 5 }, 'The case has the unknown key "duration". Did you mean "durationHours"? Allowed: format, name,'],
  [{ 'inside.temp': 5, 'inside.RH': 1 }, /"temp". Did you mean "temperature".*\n.*"RH". Did you mean "rh"/],
  [{ 'materials.brick.constructor': 1 }, 'materials.brick has the unknown key "constructor"'],
  [{ 'inside.rh': { pionts: [[0, 1]] } }, 'inside.rh has the unknown key "pionts". Did you mean "points"?'],
  [{ 'inside.rh': { points: [[0, 1]], column: 'a' } }, 'the key "column", which does not go with its others'],
  [{ 'layers.0.sources': [{ kind: 'heat', rate: 1, fraction: 1 }] }, /"fraction". .* Allowed: kind, depth, rate.$/],
  [{ 'layers.0.sources': [{ kind: 'leak' }] }, 'kind is "leak"; it must be one of "rain-leak", "air-leak", "heat"'],
  [{ durationHours: undefined }, 'durationHours is missing; it must be a number.'],
  [{ durationHours: 31_536_000 }, 'Times are in hours, not seconds.'],
  [{ layers: [] }, 'layers is a list of 0; it must be a list of at least 1.'],
  [{ 'layers.0.thickness': '0,1' }, 'layers.0.thickness is "0,1"; it must be a number. Write it without quotes'],
  [{ 'layers.0.thickness': 0 }, 'layers.0.thickness is 0; it must be more than 0.'],
  [{ 'layers.0.thickness': 240 }, 'Thicknesses are in metres, not millimetres.'],
  [{ 'layers.0.material': 'Brik' }, 'one of the names under materials. Did you mean "brick"?'],
  [{ 'layers.0.material': 'constructor' }, 'layers.0.material is "constructor"; it must be one of the names'],
  [{ 'layers.0.material': '__proto__' }, 'a reserved name'],
  [{ 'layers.0.studs': { material: 'oak', fraction: 0.1 } }, 'layers.0.studs.material is "oak"'],
  [{ 'layers.0.studs': { material: 'brick', fraction: 10 } }, 'more than 0 and less than 1. If that is percent'],
  [{ 'layers.0.sources': [{ ...leak, depth: 0.2 }] }, "between 0 and 0.1 m, the layer's thickness."],
  [{ 'layers.0.sources': [leak, leak] }, "The sum of the rain leaks' fractions is 1.2"],
  [{ 'outside.emissivity': 90 }, 'outside.emissivity is 90; it must be at least 0 and at most 1. If that is percent'],
  [{ 'outside.sky': 'Perez' }, 'outside.sky is "Perez"; it must be one of "perez", "isotropic".'],
  [{ 'outside.rain': null }, 'a number, a formula, {points} or {file, column}. Leave out a key that has no value.'],
  [{ 'materials.brick.waterContent': [[0, 1]] }, 'a list of 1; it must be a number, a formula or {of, points}.'],
  [{ 'materials.brick.waterContent': { points: [[0, 1]] } }, 'waterContent.of is missing; it must be one of "rh"'],
  [{ 'inside.rh': { points: [[0, null]] } }, 'inside.rh.points.0 is [0, null]; it must be two numbers'],
  [{ 'inside.rh': { file: 'a.csv' } }, 'inside.rh.column is missing'],
  [{ 'inside.rh': 50 }, 'inside.rh is 50; it must be between 0 and 1. Give a fraction, not percent.'],
  [{ 'inside.rh': 1.02 }, /between 0 and 1.$/],
  [{ 'inside.rh': undefined }, 'inside needs rh (0 to 1), vapourPressure (Pa) or model.'],
  [{ 'inside.vapourPressure': 1000 }, 'inside has both rh and vapourPressure'],
  [{ 'inside.coatingSd': 1e308 }, 'inside.coatingSd is 1e+308'],
  [{ 'outside.temperature': undefined }, 'outside.temperature is missing; give it in °C, or give outside.weather.'],
  [{ 'initial.temperature': 293.15 }, 'Temperatures are in °C, not K.'],
  [{ 'initial.temperature': undefined }, 'initial.temperature is missing'],
  [{ 'initial.rh': undefined }, 'initial needs rh (0 to 1) or waterContent (kg/m³).'],
  [{ 'initial.waterContent': 3 }, 'initial has both rh and waterContent'],
  [{ output: { positions: [0, 50] } }, "output.positions.1 is 50; it must be between 0 and 0.15 m, the wall's"],
  [
    { output: { intervalHours: 1e-9 } },
    'output.intervalHours is 1e-9; it must be a finite number of at least 0.0001 h',
  ],
  [{ layers: [1, 2, 3, 4, 5, 6, 7] }, /layers.4 is 5; it must be an object.\nFurther faults: 2.$/],
])('%j is refused', (changes, message) => expect(() => modelOf(changes)).toThrow(message));

test('what is no object, or has a "__proto__" key, is refused and changes nothing', () => {
  expect(() => parseCase([])).toThrow('The case is a list of 0; it must be an object.');
  const text = JSON.stringify(smallCase()).replace('{', '{"__proto__": {"freezing": true},');
  expect(() => parseCase(JSON.parse(text))).toThrow('unknown key "__proto__"');
  expect('freezing' in {}).toBe(false);
});
