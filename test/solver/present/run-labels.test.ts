import { describe, expect, test } from 'vitest';
import type { Case } from '../../../solver/case/schema.ts';
import { caseDifferences } from '../../../solver/present/case-diff.ts';
import { describeChange, runLabels } from '../../../solver/present/run-labels.ts';
import { wallOf } from './made-up-run.ts';

function run(change: (wall: Case) => unknown = () => undefined) {
  const wall = wallOf([
    ['Brick', 0.2],
    ['Wool, 30 kg/m³', 0.1],
  ]);
  wall.materials.Foil = { sd: 10 };
  wall.materials.Cork = wall.materials.Brick;
  change(wall);
  return { input: { case: wall, attachments: new Map() } };
}
const plain = (text: string) => text.replaceAll('\u00a0', ' ');
const thicker = (wall: Case) => (wall.layers[1].thickness = 0.2032);
const withFoil = (wall: Case) => wall.layers.push({ material: 'Foil', thickness: 0.001 });
const muchElse = (wall: Case) => [thicker(wall), withFoil(wall), (wall.inside.rh = 0.6)];

test.each<[(wall: Case) => unknown, string]>([
  [() => undefined, ''],
  [thicker, 'Wool 203.2 mm'],
  [withFoil, 'with Foil'],
  [(wall) => wall.layers.pop(), 'without Wool'],
  [(wall) => (wall.layers[1].material = 'Cork'), 'Cork'],
  [(wall) => (wall.layers[1] = { material: 'Cork', thickness: 0.05 }), 'Cork 50 mm'],
  [(wall) => (wall.layers[1].sources = [{ kind: 'air-leak', depth: 0 }]), 'with air leak'],
  [(wall) => (wall.inside.rh = 0.6), 'Inside, relative humidity: 60 %'],
  [(wall) => (wall.inside = { temperature: 25, rh: 0.6 }), 'Inside, air temperature: 25 °C; 1 more'],
  [muchElse, 'Wool 203.2 mm; with Foil; 1 more'],
])('a change is told in a few words (%#)', (change, text) => {
  expect(plain(describeChange(run(), run(change)))).toBe(text);
});

test('a change is told in the reader’s units', () => {
  expect(plain(describeChange(run(), run(thicker), 'ip'))).toBe('Wool 8 in');
});

describe('the labels of a comparison', () => {
  const labels = (change, names = ['Run 1', 'Run 2'], walls = ['Wall', 'Wall']) =>
    runLabels(
      names.map((name, index) => ({ name, wallName: walls[index] })),
      caseDifferences([run(), run(change)]),
    ).map(plain);

  test('say what differs', () => {
    expect(labels(thicker)).toEqual(['A: Wool 100 mm', 'B: Wool 203.2 mm']);
    expect(labels(withFoil, ['Run 1', 'Run 1'], ['Wall', 'Wall (variant)'])).toEqual([
      'A: without Foil',
      'B: with Foil',
    ]);
  });

  test('are the names that the user gave', () => {
    expect(labels(thicker, ['Thin', 'Thick'])).toEqual(['A: Thin', 'B: Thick']);
  });

  test('are names where too much differs, or nothing', () => {
    expect(labels(muchElse, ['Run 1', 'Run 1'], ['Old', 'New'])).toEqual(['A: Old', 'B: New']);
    expect(labels(undefined)).toEqual(['A: Run 1', 'B: Run 2']);
  });
});
