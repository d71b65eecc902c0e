// The reference elements' matrices. They stand at fixed addresses, so an unrolled loop reads each entry in one instruction.
// For that, an entry is stored in both lanes of a vector.
import { HIGHEST_DEGREE } from '../kernel-layout.ts';
import { both } from './vector.ts';

const SIDE = HIGHEST_DEGREE + 1;
const MATRIX_BYTES = (SIDE + 1) * SIDE * SIDE * 16;
const DERIVATIVE = memory.data(MATRIX_BYTES, 16);
const WEAK_DERIVATIVE = memory.data(MATRIX_BYTES, 16);
const CHEBYSHEV = memory.data(MATRIX_BYTES, 16);
const STIFFNESS = memory.data(MATRIX_BYTES * SIDE, 16);
const POSITION = memory.data(MATRIX_BYTES, 16);

// @inline
function entry(nodes: i32, row: i32, column: i32): usize {
  return ((nodes * SIDE + row) * SIDE + column) * 16;
}

/** The slope at node `row` of the polynomial that is 1 at node `column`. */
// @inline
export function derivative(nodes: i32, row: i32, column: i32): v128 {
  return load<v128>(DERIVATIVE + entry(nodes, row, column));
}

/** What a flux at node `column` adds to the rate of node `row`: the quadrature of the flux times the test function's slope. */
// @inline
export function weakDerivative(nodes: i32, row: i32, column: i32): v128 {
  return load<v128>(WEAK_DERIVATIVE + entry(nodes, row, column));
}

/** What the coefficient at node `through` adds to the stiffness between the nodes `row` and `column`. */
// @inline
export function stiffness(nodes: i32, row: i32, column: i32, through: i32): v128 {
  return load<v128>(STIFFNESS + entry(nodes, row, column) * SIDE + through * 16);
}

/** What the value at `node` adds to the Chebyshev coefficient of this order. */
// @inline
export function chebyshev(nodes: i32, order: i32, node: i32): f64 {
  return load<f64>(CHEBYSHEV + entry(nodes, order, node));
}

/** On [−1, 1]. */
// @inline
export function position(nodes: i32, node: i32): f64 {
  return load<f64>(POSITION + entry(nodes, node, 0));
}

/** `source` holds the nodes, the weights, the derivative matrix and the Chebyshev matrix, in this order. */
export function setBasis(nodes: i32, source: usize): void {
  const weights = source + nodes * 8;
  const derivatives = weights + nodes * 8;
  const chebyshevs = derivatives + nodes * nodes * 8;
  for (let row = 0; row < nodes; row++) {
    store<f64>(POSITION + entry(nodes, row, 0), load<f64>(source + row * 8));
    const weight = load<f64>(weights + row * 8);
    for (let column = 0; column < nodes; column++) {
      const slope = load<f64>(derivatives + (row * nodes + column) * 8);
      store<v128>(DERIVATIVE + entry(nodes, row, column), both(slope));
      store<v128>(WEAK_DERIVATIVE + entry(nodes, column, row), both(weight * slope));
      store<f64>(CHEBYSHEV + entry(nodes, row, column), load<f64>(chebyshevs + (row * nodes + column) * 8));
      for (let other = 0; other < nodes; other++) {
        const product = weight * slope * load<f64>(derivatives + (row * nodes + other) * 8);
        store<v128>(STIFFNESS + entry(nodes, column, other) * SIDE + row * 16, both(product));
      }
    }
  }
}
