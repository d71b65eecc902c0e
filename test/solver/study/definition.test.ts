import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { resolveCase } from '../../../solver/case/resolve.ts';
import type { Case } from '../../../solver/case/schema.ts';
import { firstWall } from '../../../solver/case/templates.ts';
import { InputError } from '../../../solver/core/input-error.ts';
import { checkStudy } from '../../../solver/study/check.ts';
import { planOf } from '../../../solver/study/plan.ts';
import { parseStudy, parseStudyFile } from '../../../solver/study/schema.ts';
import { variablesOf } from '../../../solver/study/variables.ts';
import { studyFiles, variantCase } from '../../../solver/study/variant.ts';
import { parseJournalLine } from '../../../src-main/services/study-journal.ts';
import { draftFor, newRow, variedOf } from '../../../src-renderer/studies/study-form.ts';
import { madeUpResult, WALL } from './studies.ts';

const check = (json: unknown, wall = WALL) => checkStudy(wall, parseStudy(json));
const over = (path: string, values: unknown[] = [1, 2]) => ({ vary: [{ path, values }] });
const path = 'layers.1.thickness';

describe('a study is refused before it starts', () => {
  test.each([
    [over('layers.1.thicknes'), 'Did you mean "thickness"?'],
    [over('outsid.rh'), 'Did you mean "outside"?'],
    [over('layers.2.thickness'), 'layers has 2 items, which count from 0'],
    [over('layers.length'), 'layers has 2 items'],
    [over('layers.1.sources.0.fraction'), 'no list at layers.1.sources'],
    [over('materials.brik.density'), 'Did you mean "brick"?'],
    [over('materials.constructor.density'), 'no material "constructor"'],
    [over('__proto__.polluted'), '"__proto__" is not a key'],
    [over('constructor.prototype.polluted'), 'unknown key "constructor"'],
    [over('layers.1.thickness.value'), 'which has no "value"'],
    [over('outside.azimuth'), 'outside.weather, which the case does not have'],
    [over('name', ['a', 'b']), 'no effect'],
    [over('measurements', [[]]), 'no effect'],
    [over(path, ['thin', 'thick']), 'it must be a number'],
    [{ vary: [over(path).vary[0], over('layers.1').vary[0]] }, 'varied twice'],
    [{ vary: [{ path }] }, 'give one of values'],
    [{ vary: [{ path, value: [1] }] }, 'Did you mean "values"?'],
    [{ vary: [{ path, uniform: [1, 2] }] }, 'needs samples'],
    [{ samples: 5, vary: [{ path, uniform: [2, 1] }] }, 'low below high'],
    [{ samples: 5, vary: [{ path, normal: [2, 0] }] }, 'deviation above 0'],
    [{ samples: 5, vary: [{ path, between: [1, 2] }] }, 'no other entry and no samples'],
    [{ samples: 1e9, vary: [{ path, uniform: [1, 2] }] }, 'at most 100000'],
    [{ vary: Array(40).fill({ path, values: [1, 2, 3] }) }, 'the limit is 100000'],
    [{ vary: [{ path: 'outside.coatingSd', values: [2], scale: true }] }, 'scale needs a number'],
  ])('%j', (json, message) => {
    expect(() => check(json)).toThrow(InputError);
    expect(() => check(json)).toThrow(message);
    expect({}).not.toHaveProperty('polluted');
  });

  test('a material that no layer has cannot matter, unless the layers vary too', () => {
    const wall = { ...WALL, materials: { ...WALL.materials, spare: WALL.materials.brick } };
    const density = over('materials.spare.density').vary;
    expect(() => check({ vary: density }, wall)).toThrow('No layer is of "spare"');
    check({ vary: [...density, ...over('layers.0.material', ['brick', 'spare']).vary] }, wall);
  });
});

test('defaults, keys that come together and one bad value among good ones are accepted', () => {
  const studs = [...over('layers.1.studs.material', ['brick']).vary, ...over('layers.1.studs.fraction', [0.1]).vary];
  for (const study of [over('inside.coatingSd'), { vary: studs }, over(path, [-1, 0.1])])
    expect(() => check(study)).not.toThrow();
});

describe('a variant', () => {
  const variant = (wall: Case, at: string, value: unknown, scale?: boolean) =>
    variantCase(wall, [{ path: at, scale }], [value]);

  test('changes one value of a copy, also under a name with a dot', () => {
    const before = structuredClone(WALL);
    expect(variant(WALL, 'materials.board 0.04.density', 99).materials['board 0.04'].density).toBe(99);
    expect(WALL).toEqual(before);
  });

  test('is not held to output positions that a thinner wall lacks', () => {
    const thin = variant({ ...WALL, output: { positions: [0.19] } }, path, 0.01);
    expect(resolveCase({ case: thin, attachments: new Map() }).layers[1].thickness).toBe(0.01);
  });

  test('drops what would override or contradict the varied key', () => {
    expect(variant(WALL, 'outside.weather', 'builtin:London').outside).toEqual({ weather: 'builtin:London' });
    expect(variant(WALL, 'inside.model', 'en15026-high').inside).toEqual({ model: 'en15026-high' });
    expect(variant(WALL, 'initial.waterContent', 3).initial).toEqual({ temperature: 15, waterContent: 3 });
  });

  test('scales numbers, formulas and tables', () => {
    const brick = {
      ...WALL.materials.brick,
      conductivity: { of: 'rh', points: [[0.5, 0.6]] },
      waterContent: '5*rh + 15*rh',
    };
    const wall = { ...WALL, materials: { ...WALL.materials, brick } } as Case;
    const doubled = (key: string) => variant(wall, `materials.brick.${key}`, 2, true);
    expect(doubled('density').materials.brick.density).toBe(3400);
    expect(doubled('conductivity').materials.brick.conductivity).toEqual({ of: 'rh', points: [[0.5, 1.2]] });
    const { layers } = resolveCase({ case: doubled('waterContent'), attachments: new Map() });
    expect(layers[0].material.waterContent(0.5)).toBeCloseTo(20, 9);
  });
});

test('the files of all variants are found', () => {
  const vary = [
    { path: 'outside.weather', values: ['a.epw', 'builtin:London'] },
    { path: 'inside.rh', values: [0.5, { file: 'room.csv', column: 'rh' }] },
  ];
  expect(Object.fromEntries(studyFiles(WALL, { vary }))).toEqual({ 'a.epw': 'weather', 'room.csv': 'table' });
});

test('a sweep holds every combination, the last input changing fastest', () => {
  const plan = planOf({ vary: [...over('a', [1, 2]).vary, ...over('b', ['x', 'y', 'z']).vary] });
  expect(Array.from({ length: plan.count }, (_, index) => plan.valuesAt(index).join(''))).toEqual([
    '1x',
    '1y',
    '1z',
    '2x',
    '2y',
    '2z',
  ]);
});

test.each([WALL, firstWall()])('every input that the window offers for $name gives valid walls', (wall) => {
  const draft = { case: wall, files: {} };
  for (const variable of variablesOf(wall).filter(({ library }) => !library)) {
    const row = newRow(variable, draft);
    const [base, varied] = [draftFor(draft, [row], 48).case, variedOf(row, 'sweep')];
    check({ vary: [varied] }, base);
    for (const value of [varied.values![0], varied.values!.at(-1)])
      resolveCase({ case: variantCase(base, [varied], [value]), attachments: new Map() });
  }
});

test('any study gives cases or an InputError', () => {
  const keys = ['layers', '0', '1', '-1', 'materials', 'brick', 'thickness', 'outside', 'rh', 'weather', 'sources'];
  const key = fc.oneof(fc.constantFrom(...keys, '__proto__', 'constructor', 'length', ''), fc.string());
  const anyPath = fc.oneof(
    fc.constantFrom(path, 'outside', 'inside.rh', 'layers', 'materials'),
    fc.array(key).map((all) => all.join('.')),
  );
  const pair = fc.tuple(fc.double(), fc.double());
  const entry = fc.oneof(
    fc.record({ path: anyPath, values: fc.array(fc.jsonValue(), { maxLength: 3 }) }),
    fc.record(
      { path: anyPath, uniform: pair, normal: pair, between: pair, scale: fc.boolean() },
      { requiredKeys: ['path'] },
    ),
  );
  const study = fc.record(
    { vary: fc.array(entry, { maxLength: 2 }), samples: fc.integer({ min: -1, max: 4 }) },
    { requiredKeys: ['vary'] },
  );
  const file = fc.oneof(
    fc.jsonValue(),
    study.map((json) => ({ format: 'dewline-study/1', case: 'case.json', ...json })),
  );
  fc.assert(
    fc.property(file, (json) => {
      try {
        const { study } = parseStudyFile(json);
        checkStudy(WALL, study);
        studyFiles(WALL, study);
        variantCase(WALL, study.vary, planOf(study).valuesAt(0));
      } catch (error) {
        expect(error).toBeInstanceOf(InputError);
      }
    }),
    { seed: 1, numRuns: 1500 },
  );
});

test('a line of a journal is a whole result or none', () => {
  const line = JSON.stringify(madeUpResult(3, 1.5));
  expect(parseJournalLine(line)).toEqual(madeUpResult(3, 1.5));
  const broken = fc.oneof(
    fc.nat(line.length - 1).map((end) => line.slice(0, end)),
    fc.json(),
    fc.string(),
  );
  fc.assert(
    fc.property(broken, (text) => parseJournalLine(text) === undefined),
    { seed: 1 },
  );
});
