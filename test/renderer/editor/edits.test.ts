import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { duplicateLayer, insertLayer, moveLayer, removeLayer, setThickness } from '../../../solver/case/layer-edits.ts';
import { changeMaterial, embedMaterial, swapMaterial } from '../../../solver/case/material-edits.ts';
import { parseCase } from '../../../solver/case/parse.ts';
import { resolveCase } from '../../../solver/case/resolve.ts';
import type { Case } from '../../../solver/case/schema.ts';
import { wallFigures } from '../../../src-renderer/editor/wall-figures.ts';
import { snapThickness } from '../../../src-renderer/state/snap.ts';

const solid = { heatCapacity: 1000, waterContent: '10 * rh' };
const brick = { ...solid, density: 1800, conductivity: 0.8, vapourResistance: 10 };
const wool = { ...solid, density: 30, conductivity: 0.04, vapourResistance: 1 };

function wall(): Case {
  const air = { temperature: 20, rh: 0.5, heatTransfer: 8, vapourTransfer: 2e-8 };
  return structuredClone({
    format: 'dewline-case/1',
    durationHours: 24,
    materials: { brick, wool },
    layers: [
      { material: 'brick', thickness: 0.2, sources: [{ kind: 'rain-leak', depth: 0.2 }] },
      { material: 'wool', thickness: 0.1 },
    ],
    initial: { temperature: 20, rh: 0.5 },
    outside: air,
    inside: air,
    output: { positions: [0, 0.1, 0.25, 0.3] },
  });
}

function edited(change: (wall: Case) => unknown): Case {
  const copy = wall();
  change(copy);
  return copy;
}

describe('layers', () => {
  test('sources and output positions keep their places through a resize, even by way of a half-typed number', () => {
    const resized = edited((wall) => [0.004, 0.04, 0.4].forEach((thickness) => setThickness(wall, 0, thickness)));
    expect(resized.layers[0].sources![0].depth).toBe(0.4);
    expect(resized.output!.positions).toEqual([0, 0.2, 0.45, 0.5]);
  });

  test('output positions move with their layer, and go with it', () => {
    expect(edited((wall) => moveLayer(wall, 1, 0)).output!.positions).toEqual([0.05, 0.1, 0.2]);
    const removed = edited((wall) => removeLayer(wall, 0));
    expect([removed.output!.positions, Object.keys(removed.materials)]).toEqual([[0.05, 0.1], ['wool']]);
    expect(() => removeLayer(removed, 0)).toThrow('at least one layer');
  });

  test('a duplicate does not double a leak', () => {
    expect(edited((wall) => duplicateLayer(wall, 0)).layers[1]).toEqual({ material: 'brick', thickness: 0.2 });
  });

  test('no sequence of edits makes a wall that the solver refuses', () => {
    const names = fc.constantFrom('brick', 'wool', 'constructor', '__proto__');
    const step = fc.tuple(fc.nat(6), fc.nat(), fc.nat(), fc.double({ min: 1e-4, max: 1, noNaN: true }), names);
    const property = fc.property(fc.array(step, { maxLength: 12 }), (steps) => {
      const copy = wall();
      for (const [kind, first, second, thickness, name] of steps) {
        const [index, other] = [first % copy.layers.length, second % copy.layers.length];
        [
          () => setThickness(copy, index, thickness),
          () => moveLayer(copy, index, other),
          () => duplicateLayer(copy, index),
          () => copy.layers.length > 1 && removeLayer(copy, index),
          () => swapMaterial(copy, index, name, wool),
          () => changeMaterial(copy, index, { density: 500 }),
          () => insertLayer(copy, index, { material: embedMaterial(copy, name, brick), thickness }),
        ][kind]();
      }
      const model = resolveCase({ case: parseCase(JSON.parse(JSON.stringify(copy))), attachments: new Map() });
      expect(model.layers).toHaveLength(copy.layers.length);
    });
    fc.assert(property, { seed: 4, numRuns: 60 });
  });

  test('dragged and stepped thicknesses are ones that can be ordered', () => {
    expect([0.1431, 0.0123, -1].map((metres) => snapThickness(metres, 'si'))).toEqual([0.145, 0.0125, 0.0005]);
    expect([1, -1].map((steps) => snapThickness(0.03, 'si', steps))).toEqual([0.035, 0.0295]);
    expect(snapThickness(0.09, 'ip')).toBe(0.0889);
  });
});

describe('materials', () => {
  test('a different material never takes the place of one with the same name', () => {
    const copy = wall();
    expect([embedMaterial(copy, 'brick', brick), embedMaterial(copy, 'brick', wool)]).toEqual(['brick', 'brick (2)']);
    expect(copy.materials.brick).toEqual(brick);
  });

  test('a swap drops the ventilation and water content that belonged to the old material', () => {
    const swapped = edited((wall) => {
      Object.assign(wall.layers[1], { airChanges: 50, initial: { temperature: 5, waterContent: 100 } });
      swapMaterial(wall, 1, 'brick', brick);
    });
    expect(swapped.layers[1]).toEqual({ material: 'brick', thickness: 0.1, initial: { temperature: 5 } });
    expect(Object.keys(swapped.materials)).toEqual(['brick']);
  });

  test('a changed value holds for one layer, and is no longer credited to the source or marked as estimated', () => {
    const { layers, materials } = edited((wall) => {
      Object.assign(wall.materials.wool, {
        source: 'Handbook',
        estimated: { density: 'typical', heatCapacity: 'typical' },
      });
      duplicateLayer(wall, 1);
      [4, 40].forEach((density) => changeMaterial(wall, 2, { density }));
    });
    expect(layers.map(({ material }) => [material, materials[material].density])).toEqual([
      ['brick', 1800],
      ['wool', 30],
      ['wool (edited)', 40],
    ]);
    expect(materials['wool (edited)'].source).toBe('Edited in this wall. Before that: Handbook');
    expect(materials['wool (edited)'].estimated).toEqual({ heatCapacity: 'typical' });
  });
});

describe('figures', () => {
  test('follow from the layers by hand', () => {
    const { thickness, uValue, sd, mass } = wallFigures(wall());
    expect(thickness).toBeCloseTo(0.3, 12);
    expect(uValue!.value).toBeCloseTo(1 / (0.04 + 0.25 + 2.5 + 0.13), 9);
    expect(sd).toBeCloseTo(2.1, 9);
    expect(mass).toBeCloseTo(363, 9);
    expect(
      wallFigures(edited((wall) => (wall.layers[1].studs = { material: 'brick', fraction: 0.1 }))).mass,
    ).toBeCloseTo(360 + 18 + 2.7, 9);
  });

  test('are left out, not made up, where a material lacks the values', () => {
    const bare = edited((wall) => (wall.materials.wool = { waterContent: 'rh', vapourResistance: 1 }));
    expect(Object.keys(wallFigures(bare))).toEqual(['thickness']);
    expect(wallFigures({ ...bare, isothermal: 20 })).toMatchObject({ uValue: undefined, mass: undefined });
  });
});
