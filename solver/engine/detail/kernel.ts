import base64 from 'virtual:dewline-detail-kernel';
import { kernelLender, type Address, type Counter, type KernelCore } from '../wall/kernel-core.ts';

/** The exports of `kernel/index.ts`, where each is explained. */
export interface DetailKernel extends KernelCore {
  planMatrix(nodeCount: number, rods: Address, rodCount: number, mostBytes: number): boolean;
  factor(): void;

  addConduction(rods: Address, rodCount: number): void;
  addConductance(node: number, conductance: number): void;
  solveConduction(pairs: Address): void;

  setIterationTolerances(temperature: number, rh: number, waterShare: number): void;
  linkPoints(rods: Address, rodCount: number, patchRoom: number): void;
  addPatch(
    kind: number,
    side: number,
    point: number,
    size: number,
    load: number,
    factor: number,
    saturated: number,
  ): void;
  beginRun(times: Address, count: number, sides: number): void;
  setFrameBuffers(frames: number, values: Address, totals: Address): void;
  runoff: Counter;
}

export const withDetailKernel = kernelLender<DetailKernel>(base64);
