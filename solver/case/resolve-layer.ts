import { compileFormula } from '../core/formula.ts';
import { fileWords, InputError, message, phrase, type KeyPath } from '../core/input-error.ts';
import { LIMITS } from '../core/limits.ts';
import { checkRising, interpolateLinearly } from '../core/points.ts';
import { checkRange, RANGES, type Range } from '../core/range.ts';
import type { ProfileSpec } from '../core/value-schema.ts';
import { quote, suggestion } from '../core/wording.ts';
import { resolveMaterial } from '../materials/resolve.ts';
import type { MaterialSpec } from '../materials/schema.ts';
import type { Material } from '../physics/material.ts';
import type { RunInput } from './input.ts';
import {
  DEFAULT_AIR_LEAK_PERMEANCE,
  DEFAULT_RAIN_LEAK_FRACTION,
  DEFAULT_STACK_HEIGHT,
  type InitialSpec,
  type SourceSpec,
} from './layer-schema.ts';
import type { Layer, Source } from './model.ts';
import { resolveKept } from './resolve-kept.ts';
import { resolveSignal } from './resolve-signal.ts';
import type { Case } from './schema.ts';

const THICKNESS: Range = {
  ...LIMITS.thickness,
  unit: 'm',
  quantity: 'thickness',
  hint: 'Thicknesses are in metres, not millimetres.',
  hintAbove: LIMITS.thickness.high,
};

/** The material that `name` stands for in a case. `path` is where the name was read. */
export function materialNamed(wall: Pick<Case, 'materials'>, name: string, path: KeyPath): MaterialSpec {
  if (Object.hasOwn(wall.materials, name)) return wall.materials[name];
  if (name === '__proto__')
    throw new InputError(message`${path} is ${quote(name)}, a reserved name; give the material another.`);
  const advice = suggestion(name, Object.keys(wall.materials));
  throw new InputError(
    message`${path} is ${quote(name)}; ${fileWords(`it must be one of the names under materials.${advice}`, () => 'that material is missing. Swap it for one from the library.')}`,
  );
}

export function layerMaterial(wall: Case, index: number): Material {
  const { material: name, thickness } = wall.layers[index];
  return resolveMaterial(materialNamed(wall, name, ['layers', index, 'material']), {
    path: ['materials', name],
    thickness,
    inclination: wall.outside.inclination,
    isothermal: wall.isothermal !== undefined,
  });
}

export function resolveLayer(index: number, input: RunInput, warnings: string[]): Layer {
  const wall = input.case;
  const path = ['layers', index];
  const { material: name, thickness, airChanges, sources = [], studs, drains } = wall.layers[index];
  checkRange(thickness, THICKNESS, [...path, 'thickness']);
  if (studs) materialNamed(wall, studs.material, [...path, 'studs', 'material']);
  const material = layerMaterial(wall, index);
  const resolved = sources.map((source, at) => {
    checkRange(
      source.depth ?? 0,
      { low: 0, high: thickness, unit: "m, the layer's thickness", quantity: 'thickness' },
      [...path, 'sources', at, 'depth'],
    );
    return resolveSource(source, [...path, 'sources', at], input, warnings);
  });
  if (airChanges !== undefined) {
    const signal = resolveSignal(airChanges, 'airChanges', [...path, 'airChanges'], input, warnings);
    resolved.push({ kind: 'ventilation', airChanges: signal });
  }
  return { name, thickness, material, initial: resolveInitial(wall, index, material), sources: resolved, drains };
}

function resolveSource(source: SourceSpec, path: KeyPath, input: RunInput, warnings: string[]): Source {
  switch (source.kind) {
    case 'rain-leak':
      return { ...source, fraction: source.fraction ?? DEFAULT_RAIN_LEAK_FRACTION };
    case 'air-leak':
      return {
        ...source,
        permeance: checkRange(source.permeance ?? DEFAULT_AIR_LEAK_PERMEANCE, RANGES.leakPermeance, [
          ...path,
          'permeance',
        ]),
        stackHeight: checkRange(source.stackHeight ?? DEFAULT_STACK_HEIGHT, RANGES.stackHeight, [
          ...path,
          'stackHeight',
        ]),
      };
    case 'heat':
    case 'moisture': {
      const kind = source.kind === 'heat' ? 'radiation' : 'moistureSource';
      return { ...source, rate: resolveSignal(source.rate, kind, [...path, 'rate'], input, warnings) };
    }
  }
}

/** A layer's own starting values override the case's; either of its moisture keys overrides both. */
function resolveInitial(wall: Case, index: number, material: Material): Layer['initial'] {
  const { kept, ...own } = wall.layers[index].initial ?? {};
  if (kept) {
    const path = ['layers', index, 'initial'];
    if ((own.rh ?? own.waterContent) !== undefined)
      throw new InputError(message`${path} has both kept and an rh or a waterContent; give only one.`);
    const { temperature, moisture } = resolveKept(kept, wall, index, material);
    const given = wall.isothermal ?? own.temperature;
    return {
      temperature:
        given === undefined ? temperature : compileProfile(given, RANGES.temperature, [...path, 'temperature']),
      moisture,
    };
  }
  return resolveStart(wall, own, ['layers', index, 'initial']);
}

/** The start of a layer or a region whose `own` values stand at `path`. */
export function resolveStart(
  wall: Pick<Case, 'initial' | 'isothermal'>,
  own: InitialSpec,
  path: KeyPath,
): Layer['initial'] {
  const candidates = [
    { path, spec: own },
    { path: ['initial'], spec: wall.initial ?? {} },
  ];
  const warmth = candidates.find(({ spec }) => spec.temperature !== undefined);
  const temperature = wall.isothermal ?? warmth?.spec.temperature;
  if (temperature === undefined)
    throw new InputError(
      message`${['initial', 'temperature']} is missing${fileWords('; give the starting temperature in °C')}.`,
    );

  const wetness = candidates.find(({ spec }) => (spec.rh ?? spec.waterContent) !== undefined);
  const moisture = wetness?.spec.rh ?? wetness?.spec.waterContent;
  if (!wetness || moisture === undefined)
    throw new InputError(
      message`${['initial']} needs ${fileWords('rh (0 to 1) or waterContent (kg/m³)', () => 'a humidity or a water content')}.`,
    );
  if (wetness.spec.rh !== undefined && wetness.spec.waterContent !== undefined) {
    throw new InputError(
      message`${wetness.path} has both ${fileWords('rh and waterContent', () => 'a humidity and a water content')}; give only one.`,
    );
  }
  const as = wetness.spec.rh === undefined ? 'waterContent' : 'rh';
  return {
    temperature: compileProfile(temperature, RANGES.temperature, [...(warmth?.path ?? ['initial']), 'temperature']),
    moisture: {
      as,
      at: compileProfile(moisture, as === 'rh' ? RANGES.rh : RANGES.initialWater, [...wetness.path, as]),
    },
  };
}

function compileProfile(spec: ProfileSpec, range: Range, path: KeyPath): (x: number) => number {
  if (typeof spec === 'number') {
    checkRange(spec, range, path);
    return () => spec;
  }
  if (typeof spec === 'string') {
    const { evaluate } = compileFormula(spec, ['x'], path);
    return (x) => checkRange(evaluate([x]), range, phrase`${path} at x = ${quote(x)} m`);
  }
  const rowName = (row: number): KeyPath => [...path, 'points', row];
  const xs = spec.points.map(([x]) => x);
  const values = spec.points.map(([, value], row) => checkRange(value, range, phrase`The value in ${rowName(row)}`));
  checkRising(xs, 'x', rowName);
  return (x) => interpolateLinearly(xs, values, x);
}
