// Steady heat. Both lanes hold the same matrix, so a solve takes two right-hand sides.
import { addScaled, pair } from '../../wall/kernel/vector.ts';
import { solve } from './elimination.ts';
import { entryAt, rowCount, vector } from './matrix.ts';
import { nodeIndex, rodRow, spectralWeight } from './rods.ts';

function addToEntry(row: i32, column: i32, value: f64): void {
  const entry = entryAt(row, column);
  entry.heat = addScaled(entry.heat, pair(1, 0), value);
  entry.water = addScaled(entry.water, pair(0, 1), value);
}

/** Between a node and the air, W/(m K). */
export function addConductance(node: i32, conductance: f64): void {
  addToEntry(node, node, conductance);
}

export function addConduction(table: usize, rodCount: i32): void {
  for (let index = 0; index < rodCount; index++) {
    const rod = rodRow(table, index);
    for (let from = 0; from <= rod.degree; from++) {
      for (let to = 0; to <= rod.degree; to++)
        addToEntry(nodeIndex(rod, from), nodeIndex(rod, to), -rod.conductivity * spectralWeight(rod, from, to));
    }
  }
}

/** Turns a pair of heat inputs [W/m] for each node into the pair of temperatures that they cause. */
export function solveConduction(pairs: usize): void {
  memory.copy(vector, pairs, 16 * rowCount);
  solve();
  memory.copy(pairs, vector, 16 * rowCount);
}
