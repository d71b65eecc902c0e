import type { Model, Source } from '../../case/model.ts';
import type { Face } from '../../climate/face.ts';
import { SECONDS_PER_HOUR } from '../../core/constants.ts';
import { constantSignal, type Signal } from '../../core/signal.ts';
import { doublesAt, type KernelCore } from './kernel-core.ts';
import { LOAD_RAIN, LOAD_ROW_SIZE, LOAD_SUN, LOADS_PER_FACE } from './kernel-layout.ts';
import { LoadRing } from './load-ring.ts';
import { integrateLoad, roomFor, stretchesOf, tabulateSeries } from './load-table.ts';

export const PER_HOUR = 1 / SECONDS_PER_HOUR;
/** A series of up to so many rows is handed over whole. Longer ones and formulas are laid out as the run goes. */
const MOST_WHOLE_ROWS = 20_000;

/** A signal, and the factor that turns its values into the kernel's units. */
export type Load = [signal: Signal, unit: number];

export interface RunningLoads {
  /** Call before each march, which may take `STEPS_PER_FILLING` steps. */
  layOutAhead: () => void;
  /** From the start up to the time [h] that the run has reached, on each face: kg/m² and J/m². */
  sumsUntil: (hours: number) => { rain: number[]; sun: number[] };
}

export interface InstalledLoads extends RunningLoads {
  /** The index of each source's load, where it has one. */
  ofSource: Map<Source, number>;
}

/** Hands every load of a wall to the kernel, in the order that kernel-layout.ts lists. */
export function installLoads(kernel: KernelCore, model: Model, tolerance: number): InstalledLoads {
  const none = constantSignal(0);
  const thermal = (signal: Signal): Signal => (model.isothermal === undefined ? signal : none);
  const faces = [model.outside, model.inside].map((face) => ({
    ...face,
    heatTransfer: thermal(face.heatTransfer),
    absorbedRadiation: thermal(face.absorbedRadiation),
    skyRadiation: thermal(face.skyRadiation),
  }));
  const others: Load[] = [[model.airFlow ?? none, 1]];
  const ofSource = new Map<Source, number>();
  const add = (load: Load): number => faces.length * LOADS_PER_FACE + others.push(load) - 1;
  for (const source of model.layers.flatMap(({ sources }) => sources)) {
    if (source.kind === 'heat') ofSource.set(source, add([thermal(source.rate), 1]));
    if (source.kind === 'moisture') ofSource.set(source, add([source.rate, PER_HOUR]));
    if (source.kind === 'ventilation') ofSource.set(source, add([source.airChanges, PER_HOUR]));
  }
  return { ofSource, ...runLoads(kernel, faces, others, model.durationHours, tolerance) };
}

/** Hands the kernel the loads of the faces, and after them the others. */
export function runLoads(
  kernel: KernelCore,
  faces: Face[],
  others: Load[],
  durationHours: number,
  tolerance: number,
): RunningLoads {
  const faceLoads = (face: Face): Load[] => [
    [face.temperature, 1],
    [face.humidity.signal, 1],
    [face.heatTransfer, 1],
    [face.vapourTransfer, 1],
    [face.rain, PER_HOUR],
    [face.absorbedRadiation, 1],
    [face.skyRadiation, 1],
  ];
  const loads = [...faces.flatMap(faceLoads), ...others];
  kernel.setHumidityKinds(faces.reduce((bits, { humidity }, face) => bits | (Number(humidity.as === 'rh') << face), 0));
  kernel.beginLoads(loads.length);
  const rings: LoadRing[] = [];
  const integrals = loads.map(([signal, unit]): ((seconds: number) => number) => {
    if (signal.kind === 'function' || signal.hours.length > MOST_WHOLE_ROWS) {
      const ring = new LoadRing(kernel, stretchesOf(signal, unit, durationHours, tolerance));
      rings.push(ring);
      return (seconds) => ring.integral(seconds);
    }
    const room = roomFor(signal.hours.length);
    const address = kernel.allocate(room * Float64Array.BYTES_PER_ELEMENT);
    const {
      rows: { length },
      repeatRow,
      period,
    } = tabulateSeries(signal, unit, doublesAt(kernel, address, room));
    kernel.addLoad(address, length / LOAD_ROW_SIZE, repeatRow, period);
    return (seconds) => integrateLoad({ rows: doublesAt(kernel, address, length), repeatRow, period }, seconds);
  });
  const sums = (load: number, hours: number): number[] =>
    faces.map((_, face) => integrals[face * LOADS_PER_FACE + load](hours * SECONDS_PER_HOUR));
  return {
    layOutAhead: () => rings.forEach((ring) => ring.fill(kernel.now())),
    sumsUntil: (hours) => ({ rain: sums(LOAD_RAIN, hours), sun: sums(LOAD_SUN, hours) }),
  };
}
