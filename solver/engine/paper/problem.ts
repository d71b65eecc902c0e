import { layerFaces } from '../../case/faces.ts';
import type { Layer, Model } from '../../case/model.ts';
import { InputError, message, phrase, type Subject } from '../../core/input-error.ts';
import { isZero, type Signal } from '../../core/signal.ts';
import type { Material } from '../../physics/material.ts';
import { FaceLoad } from './face-load.ts';
import { StorageTable } from './storage-table.ts';

export interface ProblemLayer {
  /** Of its outer face, m. */
  left: number;
  thickness: number;
  /** While it is dry and while it rains: one table twice, unless the material has a redistribution curve. */
  storage: [StorageTable, StorageTable];
  /** Over x, in metres from the wall's outside face. */
  initialRh: (x: number) => number;
}

/** Moisture transfer at one temperature, which is all that the paper's methods solve. */
export interface Problem {
  model: Model;
  celsius: number;
  layers: ProblemLayer[];
  outside: FaceLoad;
  inside: FaceLoad;
  /** All that act on the faces. */
  signals: Signal[];
}

/** Throws an `InputError` if the model holds anything that the paper's equation lacks. */
export function problemOf(model: Model): Problem {
  const celsius = model.isothermal;
  if (celsius === undefined)
    refuse(phrase`${['isothermal']} is missing`, 'solve moisture alone, at one temperature', 'Give it in °C');
  if (model.airFlow) refuse(phrase`${['airPressureDifference']} is given`, 'have no air flow', 'Remove it');
  if (model.outside.shedsRain && !isZero(model.outside.rain)) {
    refuse(
      phrase`${['outside', 'vapourTransfer']} is 0 under rain`,
      'cannot shed rain from a sealed face',
      'Set rainFactor to 0',
    );
  }
  const faces = layerFaces(model.layers);
  const layers = model.layers.map((layer, index) => {
    const [source] = layer.sources;
    if (source) {
      const key = source.kind === 'ventilation' ? 'airChanges' : 'sources';
      refuse(phrase`${['layers', index, key]} is given`, 'have no sources or ventilation inside the wall', 'Remove it');
    }
    if (layer.drains) refuse(phrase`${['layers', index, 'drains']} is given`, 'let no layer drain', 'Remove it');
    const storage = storageOf(layer.material, celsius);
    return {
      left: faces[index],
      thickness: layer.thickness,
      storage,
      initialRh: initialRhOf(layer, index, storage[0]),
    };
  });
  const [outside, inside] = [new FaceLoad(model.outside, celsius), new FaceLoad(model.inside, celsius)];
  return { model, celsius, layers, outside, inside, signals: [...outside.signals, ...inside.signals] };
}

function refuse(field: Subject, reason: string, remedy: string): never {
  throw new InputError(message`${field}. The paper's methods ${reason}. ${remedy}, or use the spectral engine.`);
}

function initialRhOf({ initial: { moisture } }: Layer, index: number, storage: StorageTable): (x: number) => number {
  if (moisture.as === 'rh') return moisture.at;
  if (moisture.condensate)
    refuse(
      phrase`${['layers', index, 'initial', 'kept']} holds condensate`,
      'have none',
      'Start the layer as a new one',
    );
  const saturation = storage.waterAt(1);
  return (x) => {
    const water = moisture.at(x);
    if (water > saturation * (1 + 1e-6) + 1e-3) {
      const field = phrase`${['layers', index, 'initial', 'waterContent']} is ${water} kg/m³`;
      refuse(field, 'have no condensate', `Give at most ${saturation.toPrecision(4)} kg/m³`);
    }
    return storage.rhAt(water);
  };
}

/** A comparison solves one model many times, and tabulating a material takes longer than a solve. */
const tabulated = new WeakMap<Material, { celsius: number; storage: ProblemLayer['storage'] }>();

function storageOf(material: Material, celsius: number): ProblemLayer['storage'] {
  const known = tabulated.get(material);
  if (known?.celsius === celsius) return known.storage;
  const dry = new StorageTable(material, celsius, false);
  const storage: ProblemLayer['storage'] = [
    dry,
    material.redistribution ? new StorageTable(material, celsius, true) : dry,
  ];
  tabulated.set(material, { celsius, storage });
  return storage;
}
