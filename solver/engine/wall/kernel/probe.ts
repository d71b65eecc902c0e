// Lets the equations be examined apart from the time stepper: the Jacobian against differences, and single steps.
import { addRates, linearise } from './equations.ts';
import { at } from './heap.ts';
import { blockAt } from './layout.ts';
import { enterInterval } from './loads.ts';
import { markFront } from './monitor.ts';
import { evaluatePointsWithSlopes } from './points.ts';
import { attemptRosenbrock } from './rosenbrock.ts';
import { add, pair, subtract, transform } from './vector.ts';
import { elementCount, elements, nodeCount, nodes } from './wall.ts';

function lineariseAt(time: f64): void {
  enterInterval(time, Infinity);
  for (let index = 0; index < nodeCount; index++) at(nodes, index).trial = at(nodes, index).state;
  evaluatePointsWithSlopes();
  linearise(0, true);
}

/** For a change of the state, given as a pair per node: writes the change of the rates, and the Jacobian's prediction of it. */
export function probeJacobian(asFronts: bool, change: usize, actual: usize, predicted: usize): void {
  if (asFronts) for (let index = 0; index < elementCount; index++) markFront(at(elements, index));
  lineariseAt(0);
  let firstNode = 0;
  for (let index = 0; index < elementCount; index++) {
    const element = at(elements, index);
    for (let row = 0; row < element.nodes; row++) {
      const target = predicted + (firstNode + row) * 16;
      for (let column = 0; column < element.nodes; column++) {
        const block = blockAt(element.matrix, element.nodes, row, column);
        const part = transform(block.byHeat, block.byWater, load<v128>(change + (firstNode + column) * 16));
        store<v128>(target, subtract(load<v128>(target), part));
      }
    }
    firstNode += element.nodes - 1;
  }
  for (let index = 0; index < nodeCount; index++) {
    const node = at(nodes, index);
    node.trial = add(node.state, load<v128>(change + index * 16));
    node.rate = pair(0, 0);
  }
  addRates();
  for (let index = 0; index < nodeCount; index++)
    store<v128>(actual + index * 16, subtract(at(nodes, index).rate, at(nodes, index).startRate));
}

/** Takes one step of the given length, whatever its error. */
export function probeStep(time: f64, step: f64): void {
  lineariseAt(time);
  attemptRosenbrock(0, step, false);
  for (let index = 0; index < nodeCount; index++) at(nodes, index).state = at(nodes, index).trial;
  evaluatePointsWithSlopes();
}
