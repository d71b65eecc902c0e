// What the kernels of walls and of details have in common, and how TypeScript reaches their memory.
import { lobatto } from '../../core/basis.ts';
import { SECONDS_PER_HOUR } from '../../core/constants.ts';
import { saturationPressure, stillAirPermeability } from '../../physics/humid-air.ts';
import { AIR_TABLE_ROWS, COLDEST, HIGHEST_DEGREE } from './kernel-layout.ts';

export type Address = number;
export type Counter = { readonly value: number };

/** The exports that both kernels have. */
export interface KernelCore {
  memory: WebAssembly.Memory;
  allocate(bytes: number): Address;
  heapMark(): Address;
  releaseTo(mark: Address): void;
  airTable(): Address;
  setBasis(nodes: number, source: Address): void;

  setPhysics(isothermal: boolean, freezing: boolean, airFlow: boolean): void;
  setHumidityKinds(facesWithRh: number): void;
  setStepTolerances(temperature: number, rh: number, waterShare: number, liquidShare: number): void;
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

  setFrameCount(count: number): void;
  march(stepBudget: number): number;
  now(): number;
  framesRecorded: Counter;
  steps: Counter;
  worstPoint(): number;
  escapedPoint(): number;
  enthalpyOf(node: number): number;
  waterOf(node: number): number;
}

/** WebAssembly memory never shrinks, so an instance that a large run has swollen is not kept. */
const LARGEST_KEPT_BYTES = 64 * 2 ** 20;

/** Gives a function that lends a kernel to `work`, and takes back all memory that it allocated there. */
export function kernelLender<Kernel extends KernelCore>(base64: string): <T>(work: (kernel: Kernel) => T) => T {
  let compiled: WebAssembly.Module | undefined;
  let idle: Kernel | undefined;
  return (work) => {
    const kernel = idle ?? (instantiate((compiled ??= new WebAssembly.Module(decode(base64)))) as Kernel);
    idle = undefined;
    const mark = kernel.heapMark();
    try {
      return work(kernel);
    } finally {
      kernel.releaseTo(mark);
      if (kernel.memory.buffer.byteLength <= LARGEST_KEPT_BYTES) idle = kernel;
    }
  };
}

/** A view of the kernel's memory. It is void once the kernel has allocated again. */
export function doublesAt(kernel: KernelCore, address: Address, length: number): Float64Array {
  return new Float64Array(kernel.memory.buffer, address, length);
}

export function upload(kernel: KernelCore, values: ArrayLike<number>): Address {
  const address = kernel.allocate(values.length * Float64Array.BYTES_PER_ELEMENT);
  doublesAt(kernel, address, values.length).set(values);
  return address;
}

export function uploadAsSeconds(kernel: KernelCore, hours: Float64Array): number {
  const address = upload(kernel, hours);
  const times = doublesAt(kernel, address, hours.length);
  for (let frame = 0; frame < times.length; frame++) times[frame] *= SECONDS_PER_HOUR;
  return address;
}

/** Of all nodes together, in J and kg per m² of wall or per m of a detail. */
export function storedIn(kernel: KernelCore, nodeCount: number): { enthalpy: number; water: number } {
  const sums = { enthalpy: 0, water: 0 };
  for (let node = 0; node < nodeCount; node++) {
    sums.enthalpy += kernel.enthalpyOf(node);
    sums.water += kernel.waterOf(node);
  }
  return sums;
}

function instantiate(compiled: WebAssembly.Module): KernelCore {
  const kernel = new WebAssembly.Instance(compiled).exports as unknown as KernelCore;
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
