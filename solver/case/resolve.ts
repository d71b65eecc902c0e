import { AIR_VISCOSITY } from '../physics/constants.ts';
import { InputError } from './input-error.ts';
import type { RunInput } from './input.ts';
import { LIMITS } from './limits.ts';
import type { Model } from './model.ts';
import { checkRange, RANGES } from './range.ts';
import { resolveFaces } from './resolve-faces.ts';
import { resolveLayer } from './resolve-layer.ts';
import { resolveSignal } from './resolve-signal.ts';
import type { Case } from './schema.ts';
import { mapSignal, type Signal } from './signal.ts';
import { quote } from './wording.ts';

/** m: positions this close count as the same, so that sums of thicknesses meet the faces as they were typed. */
export const SAME_POSITION = 1e-9;

/** Fills in a case's defaults, compiles it and checks all that the schema cannot. Throws an `InputError`. */
export function resolveCase(input: RunInput): Model {
  const wall = input.case;
  const warnings: string[] = [];
  checkRange(wall.durationHours, { low: 1e-6, high: LIMITS.durationHours, unit: 'h' }, 'durationHours');
  if (wall.isothermal !== undefined) checkRange(wall.isothermal, RANGES.temperature, 'isothermal');
  const layers = wall.layers.map((_, index) => resolveLayer(index, input, warnings));
  const output = resolveOutput(wall);
  const leaking = layers
    .flatMap(({ sources }) => sources)
    .reduce((sum, source) => sum + (source.kind === 'rain-leak' ? source.fraction : 0), 0);
  checkRange(leaking, RANGES.rh, "The sum of the rain leaks' fractions");
  return {
    durationHours: wall.durationHours,
    isothermal: wall.isothermal,
    freezing: wall.freezing === true && wall.isothermal === undefined,
    airFlow: resolveAirFlow(input, warnings),
    layers,
    ...resolveFaces(input, warnings),
    output,
    warnings,
  };
}

/** x of every layer face [m], outside first. */
export function layerFaces(layers: readonly { thickness: number }[]): number[] {
  const faces = [0];
  for (const { thickness } of layers) faces.push(withoutRoundingNoise(faces[faces.length - 1] + thickness));
  return faces;
}

/** 0.1 + 0.2 becomes 0.3. */
export function withoutRoundingNoise(value: number): number {
  return Number(value.toPrecision(13));
}

/** The output interval and the sorted positions, with their defaults. */
export function resolveOutput({ layers, durationHours, output = {} }: Case): Model['output'] {
  const faces = layerFaces(layers);
  const thickness = faces[faces.length - 1];
  const middles = layers.map((_, index) => withoutRoundingNoise((faces[index] + faces[index + 1]) / 2));
  const asked = output.positions ?? [...faces, ...middles];
  const beyond = asked.findIndex((x) => x > thickness + SAME_POSITION);
  if (beyond >= 0) {
    throw new InputError(
      `output.positions.${beyond} is ${quote(asked[beyond])}; it must be between 0 and ${thickness} m, the wall's thickness.`,
    );
  }
  const positions = [...new Set(asked)].sort((a, b) => a - b);
  const { intervalHours = 1 } = output;
  const rows = Math.ceil(durationHours / intervalHours) * positions.length;
  if (rows > LIMITS.outputRows) {
    throw new InputError(
      `output.intervalHours is ${quote(intervalHours)}, which gives ${rows} rows; the limit is ${LIMITS.outputRows}. ` +
        'Use a longer interval or fewer positions.',
    );
  }
  return { intervalHours, positions };
}

/** Darcy's law, with the layers' resistances in series. */
function resolveAirFlow(input: RunInput, warnings: string[]): Signal | undefined {
  const { airPressureDifference, layers, materials } = input.case;
  if (airPressureDifference === undefined) return undefined;
  const pressure = resolveSignal(airPressureDifference, RANGES.airPressure, 'airPressureDifference', input, warnings);
  let resistance = 0;
  for (const { material, thickness } of layers) {
    const { airPermeability, airLayer } = materials[material];
    if (airPermeability !== undefined) resistance += (AIR_VISCOSITY * thickness) / airPermeability;
    else if (!airLayer) {
      warnings.push(`No air flows through the wall: ${quote(material)} has no airPermeability and counts as airtight.`);
      return undefined;
    }
  }
  if (resistance === 0) throw new InputError('airPressureDifference needs a layer with an airPermeability.');
  return mapSignal(pressure, (insideMinusOutside) => -insideMinusOutside / resistance);
}
