// Steady heat. Both lanes hold the same matrix, so a solve takes two right-hand sides.
import { allocate, allocateRecords, at } from '../../wall/kernel/heap.ts';
import { Node } from '../../wall/kernel/layout.ts';
import { add, addScaled, pair, scale, subtract } from '../../wall/kernel/vector.ts';
import { blockOf } from './block.ts';
import { solve } from './elimination.ts';
import { addToEntry, columnCount, columns, Entry, entryAt } from './matrix.ts';
import { countLinks, nodeIndex, rodRow, spectralWeight } from './rods.ts';

/** A solve is right to about six digits. A second, for the heat that the first leaves over, gives the rest. */
const SOLVES = 2;

/** W/(m K) between two nodes. */
@unmanaged
class Conductor {
  conductance: f64;
  from: Node;
  to: Node;
}

/** A node's `state` is its temperatures, and its `rate` the heat that flows into it. */
let nodes: Node = changetype<Node>(0);
let conductors: Conductor = changetype<Conductor>(0);
let conductorCount: i32 = 0;
/** The conductance between each node and the air. */
let toAir: usize = 0;

function conduct(entry: Entry, conductance: f64): void {
  addToEntry(entry, blockOf(pair(conductance, 0), pair(0, conductance)));
}

/** Call it once the matrix is planned. */
export function addConduction(table: usize, rodCount: i32): void {
  nodes = allocateRecords<Node>(columnCount);
  toAir = allocate(8 * columnCount);
  conductors = allocateRecords<Conductor>(countLinks(table, rodCount));
  conductorCount = 0;
  for (let index = 0; index < rodCount; index++) {
    const rod = rodRow(table, index);
    for (let to = 1; to <= rod.degree; to++) {
      for (let from = 0; from < to; from++) {
        const conductor = at(conductors, conductorCount++);
        conductor.conductance = rod.conductivity * spectralWeight(rod, from, to);
        conductor.from = at(nodes, nodeIndex(rod, from));
        conductor.to = at(nodes, nodeIndex(rod, to));
        conduct(entryAt(nodeIndex(rod, from), nodeIndex(rod, to)), conductor.conductance);
        conduct(entryAt(nodeIndex(rod, to), nodeIndex(rod, from)), conductor.conductance);
      }
    }
  }
}

/** Between a node and the air, W/(m K). */
export function addConductance(node: i32, conductance: f64): void {
  store<f64>(toAir + 8 * node, load<f64>(toAir + 8 * node) + conductance);
  conduct(at(columns, node), conductance);
}

function findHeatLeftOver(inputs: usize): void {
  for (let index = 0; index < columnCount; index++) {
    const node = at(nodes, index);
    node.rate = addScaled(load<v128>(inputs + 16 * index), node.state, -load<f64>(toAir + 8 * index));
  }
  for (let index = 0; index < conductorCount; index++) {
    const conductor = at(conductors, index);
    const flow = scale(subtract(conductor.from.state, conductor.to.state), conductor.conductance);
    conductor.from.rate = subtract(conductor.from.rate, flow);
    conductor.to.rate = add(conductor.to.rate, flow);
  }
}

/** Turns a pair of heat inputs [W/m] for each node into the pair of temperatures that they cause. */
export function solveConduction(pairs: usize): void {
  const end = at(nodes, columnCount);
  for (let node = nodes; node != end; node = at(node, 1)) node.state = pair(0, 0);
  for (let round = 0; round < SOLVES; round++) {
    findHeatLeftOver(pairs);
    solve(nodes);
    for (let node = nodes; node != end; node = at(node, 1)) node.state = add(node.state, node.rate);
  }
  for (let index = 0; index < columnCount; index++) store<v128>(pairs + 16 * index, at(nodes, index).state);
}
