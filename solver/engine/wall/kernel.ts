import base64 from 'virtual:dewline-kernel';
import { lobatto } from '../../core/basis.ts';
import { saturationPressure, stillAirPermeability } from '../../physics/humid-air.ts';
import { AIR_TABLE_ROWS, COLDEST, HIGHEST_DEGREE } from './kernel-layout.ts';

type Address = number;
type Counter = { readonly value: number };

/** The exports of `kernel/index.ts`, where each is explained. */
export interface Kernel {
  memory: WebAssembly.Memory;
  allocate(bytes: number): Address;
  heapMark(): Address;
  releaseTo(mark: Address): void;
  airTable(): Address;
  setBasis(nodes: number, source: Address): void;

  setPhysics(isothermal: boolean, freezing: boolean, airFlow: boolean): void;
  setHumidityKinds(outsideIsRh: boolean, insideIsRh: boolean): void;
  setStepTolerances(temperature: number, rh: number, waterShare: number, liquidShare: number): void;
  setToleratedDrift(share: number): void;
  setMeshTolerances(temperature: number, rh: number, waterShare: number, period: number): void;
  beginLoads(room: number): void;
  addLoad(table: Address, rows: number, repeatRow: number, period: number): void;

  beginMesh(nodes: number, points: number, elements: number, exchanges: number): void;
  addNode(width: number, dryHeat: number, driest: number, mostWater: number, enthalpy: number, water: number): void;
  addPoint(
    node: number,
    width: number,
    table: Address,
    rows: number,
    saturation: number,
    followsStillAir: boolean,
  ): void;
  addElement(
    layer: number,
    degree: number,
    firstPoint: number,
    width: number,
    waterScale: number,
    movesLiquid: boolean,
    mayRefine: boolean,
  ): void;
  addExchange(kind: number, account: number, element: number, local: number, load: number, factor: number): void;
  addRunoff(account: number, element: number, local: number, allowance: number): void;

  beginRun(times: Address, count: number): void;
  setFrameCount(count: number): void;
  setFrameBuffers(frames: number, values: Address, water: Address, condensate: Address, totals: Address): void;
  keepPoints(first: number, count: number): void;
  march(stepBudget: number): number;
  now(): number;
  framesRecorded: Counter;
  steps: Counter;
  worstPoint(): number;
  escapedPoint(): number;

  elementError(element: number): number;
  errorWithLowerDegree(element: number): number;
  leanOf(element: number): number;
  periodsWatched(element: number): number;
  historyOf(element: number): Address;
  temperatureAt(point: number): number;
  waterAt(point: number): number;
  frozenAt(point: number): number;
  enthalpyOf(node: number): number;
  waterOf(node: number): number;
  probeJacobian(asFronts: boolean, change: Address, actual: Address, predicted: Address): void;
  probeStep(time: number, step: number): void;
}

/** WebAssembly memory never shrinks, so an instance that a large run has swollen is not kept. */
const LARGEST_KEPT_BYTES = 64 * 2 ** 20;

let compiled: WebAssembly.Module | undefined;
let idle: Kernel | undefined;

/** Lends a kernel to `work`, and takes back all memory that it allocated there. */
export function withKernel<T>(work: (kernel: Kernel) => T): T {
  const kernel = idle ?? instantiate();
  idle = undefined;
  const mark = kernel.heapMark();
  try {
    return work(kernel);
  } finally {
    kernel.releaseTo(mark);
    if (kernel.memory.buffer.byteLength <= LARGEST_KEPT_BYTES) idle = kernel;
  }
}

/** A view of the kernel's memory. It is void once the kernel has allocated again. */
export function doublesAt(kernel: Kernel, address: Address, length: number): Float64Array {
  return new Float64Array(kernel.memory.buffer, address, length);
}

export function upload(kernel: Kernel, values: ArrayLike<number>): Address {
  const address = kernel.allocate(values.length * Float64Array.BYTES_PER_ELEMENT);
  doublesAt(kernel, address, values.length).set(values);
  return address;
}

function instantiate(): Kernel {
  compiled ??= new WebAssembly.Module(decode(base64));
  const kernel = new WebAssembly.Instance(compiled).exports as unknown as Kernel;
  for (let degree = 1; degree <= HIGHEST_DEGREE; degree++) {
    const { nodes, weights, derivative, toChebyshev } = lobatto(degree);
    kernel.setBasis(degree + 1, upload(kernel, [nodes, weights, ...derivative, ...toChebyshev].flat()));
  }
  fillAirTable(doublesAt(kernel, kernel.airTable(), AIR_TABLE_ROWS * 6));
  return kernel;
}

function decode(text: string): Uint8Array<ArrayBuffer> {
  const characters = atob(text);
  const bytes = new Uint8Array(characters.length);
  for (let index = 0; index < bytes.length; index++) bytes[index] = characters.charCodeAt(index);
  return bytes;
}

/** Parabolas through the ends and the middle of each kelvin; above −30 °C they are right to 1e-5. */
function fillAirTable(table: Float64Array): void {
  const at20 = stillAirPermeability(20);
  const columns = [saturationPressure, (celsius: number): number => stillAirPermeability(celsius) / at20 - 1];
  columns.forEach((curve, lane) => {
    for (let row = 0; row < AIR_TABLE_ROWS; row++) {
      const middle = COLDEST + row + 0.5;
      const below = curve(middle - 0.5);
      const centre = curve(middle);
      const above = curve(middle + 0.5);
      const quadratic = 2 * (below + above - 2 * centre);
      const linear = above - below - 2 * quadratic * middle;
      table[6 * row + lane] = centre - middle * (linear + quadratic * middle);
      table[6 * row + 2 + lane] = linear;
      table[6 * row + 4 + lane] = quadratic;
    }
  });
}
