// Lets the engine read the present state, to carry it to a finer mesh and to close the balances.
import { AIR_TABLE_ROWS, COLDEST } from '../kernel-layout.ts';
import { at } from './heap.ts';
import { ownWater } from './points.ts';
import { first, second } from './vector.ts';
import { nodes, pointCount, points } from './wall.ts';

export function temperatureAt(point: i32): f64 {
  return first(at(points, point).potentials);
}

export function waterAt(point: i32): f64 {
  return ownWater(at(points, point));
}

export function frozenAt(point: i32): f64 {
  return at(points, point).frozen;
}

export function enthalpyOf(node: i32): f64 {
  return first(at(nodes, node).state);
}

export function waterOf(node: i32): f64 {
  return second(at(nodes, node).state);
}

/** The point that lies furthest outside the air table's range, or −1. */
export function escapedPoint(): i32 {
  const halfRange = AIR_TABLE_ROWS / 2;
  let furthest = -1;
  let limit = <f64>halfRange;
  for (let index = 0; index < pointCount; index++) {
    const distance = abs(first(at(points, index).potentials) - (COLDEST + halfRange));
    if (distance < limit) continue;
    furthest = index;
    limit = distance;
  }
  return furthest;
}
