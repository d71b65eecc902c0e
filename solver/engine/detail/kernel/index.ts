// The inner loops for details, in AssemblyScript. `DetailKernel` in ../kernel.ts is the other side of these exports.
// Nodes, points, materials and loads are the wall's. A node's width is here its area, so all is per m of depth.
export { airTable } from '../../wall/kernel/air.ts';
export { setBasis } from '../../wall/kernel/basis.ts';
export { setHumidityKinds } from '../../wall/kernel/exchange.ts';
export { allocate, heapMark, releaseTo } from '../../wall/kernel/heap.ts';
export { enthalpyOf, escapedPoint, waterOf } from '../../wall/kernel/inspect.ts';
export { addLoad, beginLoads } from '../../wall/kernel/loads.ts';
export { setStepTolerances, worstPoint } from '../../wall/kernel/step-error.ts';
export { addNode, addPoint, beginMesh, setPhysics } from '../../wall/kernel/wall.ts';
export { addConductance, addConduction, solveConduction } from './conduction.ts';
export { setIterationTolerances } from './convergence.ts';
export { factor } from './elimination.ts';
export { runoff, setFrameBuffers } from './frames.ts';
export { beginRun, framesRecorded, march, now, setFrameCount, steps } from './march.ts';
export { planMatrix } from './matrix.ts';
export { addPatch, linkPoints } from './network.ts';
