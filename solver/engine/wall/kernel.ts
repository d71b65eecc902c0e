import base64 from 'virtual:dewline-kernel';
import { kernelLender, type Address, type KernelCore } from './kernel-core.ts';

/** The exports of `kernel/index.ts`, where each is explained. */
export interface Kernel extends KernelCore {
  setToleratedDrift(share: number): void;
  setMeshTolerances(temperature: number, rh: number, waterShare: number, period: number): void;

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
  setFrameBuffers(frames: number, values: Address, water: Address, condensate: Address, totals: Address): void;
  keepPoints(first: number, count: number): void;

  elementError(element: number): number;
  errorWithLowerDegree(element: number): number;
  leanOf(element: number): number;
  periodsWatched(element: number): number;
  historyOf(element: number): Address;
  temperatureAt(point: number): number;
  waterAt(point: number): number;
  frozenAt(point: number): number;
  probeJacobian(asFronts: boolean, change: Address, actual: Address, predicted: Address): void;
  probeStep(time: number, step: number): void;
}

export const withKernel = kernelLender<Kernel>(base64);
