import type { Model, Source } from '../../case/model.ts';
import type { Face } from '../../climate/face.ts';
import { SECONDS_PER_HOUR } from '../../core/constants.ts';
import { constantSignal, type Signal } from '../../core/signal.ts';
import { LOAD_RAIN, LOAD_ROW_SIZE, LOAD_SUN, LOADS_PER_FACE } from './kernel-layout.ts';
import { doublesAt, type Kernel } from './kernel.ts';
import { LoadRing } from './load-ring.ts';
import { integrateLoad, roomFor, stretchesOf, tabulateSeries } from './load-table.ts';

const PER_HOUR = 1 / SECONDS_PER_HOUR;
/** A series of up to so many rows is handed over whole. Longer ones and formulas are laid out as the run goes. */
const MOST_WHOLE_ROWS = 20_000;

export interface InstalledLoads {
  /** The index of each source's load, where it has one. */
  ofSource: Map<Source, number>;
  /** Call before each march, which may take `STEPS_PER_FILLING` steps. */
  layOutAhead: () => void;
  /** From the start up to the time [h] that the run has reached, outside and inside: kg/m² and J/m². */
  sumsUntil: (hours: number) => { rain: number[]; sun: number[] };
}

/** Hands every load to the kernel, in the order that kernel-layout.ts lists. */
export function installLoads(kernel: Kernel, model: Model, tolerance: number): InstalledLoads {
  const none = constantSignal(0);
  const thermal = (signal: Signal): Signal => (model.isothermal === undefined ? signal : none);
  const faceLoads = (face: Face): [Signal, number][] => [
    [face.temperature, 1],
    [face.humidity.signal, 1],
    [thermal(face.heatTransfer), 1],
    [face.vapourTransfer, 1],
    [face.rain, PER_HOUR],
    [thermal(face.absorbedRadiation), 1],
    [thermal(face.skyRadiation), 1],
  ];
  const loads: [Signal, number][] = [
    ...faceLoads(model.outside),
    ...faceLoads(model.inside),
    [model.airFlow ?? none, 1],
  ];
  const ofSource = new Map<Source, number>();
  for (const source of model.layers.flatMap(({ sources }) => sources)) {
    if (source.kind === 'heat') ofSource.set(source, loads.push([thermal(source.rate), 1]) - 1);
    if (source.kind === 'moisture') ofSource.set(source, loads.push([source.rate, PER_HOUR]) - 1);
    if (source.kind === 'ventilation') ofSource.set(source, loads.push([source.airChanges, PER_HOUR]) - 1);
  }

  kernel.setHumidityKinds(model.outside.humidity.as === 'rh', model.inside.humidity.as === 'rh');
  kernel.beginLoads(loads.length);
  const rings: LoadRing[] = [];
  const integrals = loads.map(([signal, unit]): ((seconds: number) => number) => {
    if (signal.kind === 'function' || signal.hours.length > MOST_WHOLE_ROWS) {
      const ring = new LoadRing(kernel, stretchesOf(signal, unit, model.durationHours, tolerance));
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
    [load, LOADS_PER_FACE + load].map((index) => integrals[index](hours * SECONDS_PER_HOUR));
  return {
    ofSource,
    layOutAhead: () => rings.forEach((ring) => ring.fill(kernel.now())),
    sumsUntil: (hours) => ({ rain: sums(LOAD_RAIN, hours), sun: sums(LOAD_SUN, hours) }),
  };
}
