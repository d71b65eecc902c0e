import { expect, test } from 'vitest';
import { inUnits, materialLabel, materialNote } from '../../../solver/core/text-units.ts';
import { builtinMaterials } from '../../../solver/materials/library.ts';

test.each([
  ['OSB, 650 kg/m³, fitted curves', 'OSB, 40.6 lb/ft³, fitted curves'],
  ['Vapour retarder, sd 2 m', 'Vapour retarder, 1.7 perm'],
  ['Vapour retarder, sd 2 m (2)', 'Vapour retarder, 1.7 perm (2)'],
  ['Vapour retarder, humidity-variable, sd 0.25 to 25 m', 'Vapour retarder, humidity-variable, 0.14 to 14 perm'],
  ['Hollow concrete block, 200 mm', 'Hollow concrete block, 8 in'],
  ['Impregnated brick, outer 10 mm', 'Impregnated brick, outer 0.39 in'],
  ['My 60 mm board', 'My 60 mm board'],
])('%s is shown as %s', (name, label) => {
  expect(materialLabel(name, 'ip')).toBe(label);
  expect(materialLabel(name, 'si')).toBe(name);
});

test('the library’s names stay distinct, and none keeps a metric unit', () => {
  const labels = builtinMaterials().map(({ name }) => materialLabel(name, 'ip'));
  expect(new Set(labels).size).toBe(labels.length);
  expect(labels.filter((label) => /kg|\bm?m\b|\bsd\b/.test(label))).toEqual([]);
});

test('in the library’s notes metres are permeances, and no metric unit is left', () => {
  expect(materialNote('They have an sd of 20 to 80 m at 8 mm.', 'ip')).toBe(
    'They have a permeance of 0.043 to 0.17 perm at 0.31 in.',
  );
  const notes = builtinMaterials().flatMap(({ figures }) => [
    figures.notes ?? '',
    ...Object.values(figures.estimated ?? {}),
  ]);
  expect(
    notes.map((note) => materialNote(note, 'ip')).filter((note) => /kg|\d m?m\b|K\/W|\bsd\b|\d ft\b/.test(note)),
  ).toEqual([]);
});

test.each([
  ['between −10 and 20 °C', 'between 14 and 68 °F'],
  ['from -5 to 21.1 °C, by 5 K', 'from 23 to 70 °F, by 9 °F'],
  ['layer 2 and 50 mm of layer 3', 'layer 2 and 2 in of layer 3'],
  ['1 200 mm a year, 10 m up', '47 in a year, 33 ft up'],
  ['an sd above 10 m', 'an sd above 2.91 rep'],
  ['λ below 0.04 W/(m K).', 'λ below 0.277 Btu in/(h ft² °F).'],
  ['3 months and 5 minutes', '3 months and 5 minutes'],
])('“%s” reads “%s”', (text, converted) => {
  expect(inUnits(text, 'ip')).toBe(converted);
});
