import { expect, test } from 'vitest';
import type { Case } from '../../../solver/case/schema.ts';
import { caseDifferences, type RunInputs } from '../../../solver/present/case-diff.ts';
import { wallOf } from './made-up-run.ts';

function variant(change: (wall: Case) => unknown = () => undefined): RunInputs {
  const wall = wallOf([
    ['Brick', 0.2],
    ['constructor', 0.1],
  ]);
  change(wall);
  return { input: { case: wall, attachments: new Map() } };
}
const rows = (runs: RunInputs[], units?: 'ip') =>
  caseDifferences(runs, units).map(({ group, label, cells }) => [group, label, ...cells.map(({ text }) => text)]);

test('names, notes and sources of figures are no inputs', () => {
  const renamed = variant((wall) => {
    Object.assign(wall, { name: 'Other', notes: 'Checked' });
    wall.materials.Brick.source = 'A datasheet';
  });
  expect(rows([variant(), renamed])).toEqual([]);
});

test('settling and the newer limits are named, each beside its default', () => {
  const changed = variant((wall) => {
    wall.untilSettled = true;
    wall.criteria = { woodFibreMoisture: 0.25, strawMoisture: 0.2, corrosionHours: 1000 };
  });
  expect(rows([variant(), changed]).map((row) => row.join(' | ').replace(/\s/g, ' '))).toEqual([
    'Simulation | Run until moisture settles | No | Yes',
    'Limits | Moisture of wood-fibre insulation | 18 % | 25 %',
    'Limits | Moisture of straw | 25 % | 20 %',
    'Limits | Wet hours allowed at metal | Not set | 1000 h',
  ]);
  expect(rows([variant(), variant((wall) => (wall.untilSettled = false))])).toEqual([]);
});

test('a default is the same whether it is spelt out or not', () => {
  const spelt = variant((wall) => {
    Object.assign(wall.outside, { azimuth: 270, coatingSd: 0, rainExposure: 'normal' });
    Object.assign(wall, { freezing: false, criteria: { mouldIndex: 3 } });
    wall.layers[0].sources = [{ kind: 'rain-leak', fraction: 0.01 }];
  });
  expect(rows([variant((wall) => (wall.layers[0].sources = [{ kind: 'rain-leak' }])), spelt])).toEqual([]);
});

test('just what differs is listed, in plain words and the reader’s units', () => {
  const changed = variant((wall) => {
    wall.layers[1].thickness = 0.127;
    wall.inside.temperature = 25;
    wall.outside.solarAbsorptance = 0.9;
    wall.criteria = { mouldIndex: 2 };
  });
  expect(rows([variant(), changed], 'ip')).toEqual([
    ['Layer 2: constructor', 'Thickness', '3.94 in', '5 in'],
    ['Outside', 'Solar absorptance', '0.6', '0.9'],
    ['Inside', 'Air temperature', '68 °F', '77 °F'],
    ['Limits', 'Mould index between layers', '3', '2'],
  ]);
  expect(caseDifferences([variant(), changed, variant()])[0].cells.map((cell) => cell.changed)).toEqual([
    false,
    true,
    false,
  ]);
});

test('an added layer is one row, and does not shift the others', () => {
  const rendered = variant((wall) => {
    wall.materials.Render = wall.materials.Brick;
    wall.layers.unshift({ material: 'Render', thickness: 0.02 });
  });
  expect(rows([variant(), rendered])).toEqual([['Layer 1: Render', 'Layer', 'None', 'Render, 20 mm']]);
});

test('a swapped material is one row, but a change under the same name is spelt out', () => {
  const stone = variant((wall) => {
    wall.materials.Stone = { ...wall.materials.Brick, density: 2500 };
    wall.layers[0].material = 'Stone';
  });
  expect(rows([variant(), stone])).toEqual([['Layer 1: Brick / Stone', 'Material', 'Brick', 'Stone']]);
  const denser = variant((wall) => (wall.materials.Brick.density = 1800));
  expect(rows([variant(), denser])).toEqual([['Layer 1: Brick', 'Density', '500 kg/m³', '1800 kg/m³']]);
});

test('a leak is named with its figures', () => {
  const leaking = variant((wall) => (wall.layers[0].sources = [{ kind: 'rain-leak', fraction: 0.02 }]));
  expect(rows([variant(), leaking]).map((row) => row.slice(1))).toEqual([
    ['Rain leak', 'Not set', 'Yes'],
    ['Rain leak: Share of the rain', 'Not set', '2 %'],
  ]);
});

test('tables and files that read alike but hold other numbers are told apart', () => {
  const logged = (last: number) => {
    const run = variant((wall) => {
      wall.inside.temperature = { file: 'room.csv', column: 'T' };
      wall.inside.rh = {
        points: [
          [0, 0.4],
          [9, last / 100],
        ],
      };
    });
    const columns = [Float64Array.of(0, 1), Float64Array.of(20, last)];
    run.input.attachments.set('room.csv', { kind: 'table', names: ['time_h', 'T'], columns });
    return run;
  };
  expect(rows([logged(21), logged(21)])).toEqual([]);
  expect(rows([logged(21), logged(22)]).map((row) => row.slice(2))).toEqual([
    ['T in room.csv (version 1)', 'T in room.csv (version 2)'],
    ['Table of 2 points (version 1)', 'Table of 2 points (version 2)'],
  ]);
});

test('the accuracy and the engine count, and the default accuracy is normal', () => {
  const solved = (settings: RunInputs['settings'], engineVersion = '1') => ({ ...variant(), settings, engineVersion });
  expect(rows([solved({}), solved({ accuracy: 'normal', verify: true })])).toEqual([]);
  expect(rows([solved({}), solved({ accuracy: 'fine' }, '2')])).toEqual([
    ['Simulation', 'Accuracy', 'normal', 'fine'],
    ['Simulation', 'Engine version', '1', '2'],
  ]);
});
