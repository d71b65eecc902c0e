// The engine's inner loops, in AssemblyScript. `Kernel` in ../kernel.ts is the other side of these exports.
export { airTable } from './air.ts';
export { setToleratedDrift } from './assembly.ts';
export { setBasis } from './basis.ts';
export {
  elementError,
  errorWithLowerDegree,
  historyOf,
  leanOf,
  periodsWatched,
  setMeshTolerances,
} from './element-error.ts';
export { setHumidityKinds } from './exchange.ts';
export { keepPoints, setFrameBuffers } from './frames.ts';
export { allocate, heapMark, releaseTo } from './heap.ts';
export { enthalpyOf, escapedPoint, frozenAt, temperatureAt, waterAt, waterOf } from './inspect.ts';
export { addLoad, beginLoads } from './loads.ts';
export { beginRun, framesRecorded, march, now, setFrameCount, steps } from './march.ts';
export { probeJacobian, probeStep } from './probe.ts';
export { setStepTolerances, worstPoint } from './step-error.ts';
export { addElement, addExchange, addNode, addPoint, addRunoff, beginMesh, setPhysics } from './wall.ts';
