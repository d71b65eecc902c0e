// The mesh that is being solved, and the physics that is switched on.
import { EVAPORATION_HEAT, WATER_HEAT_CAPACITY, AIR_HEAT_CAPACITY } from '../../../core/constants.ts';
import { EXCHANGE_RUNOFF, HISTORY_SIZE } from '../kernel-layout.ts';
import { allocate, allocateRecords, at } from './heap.ts';
import { Block, blockAt, Coefficient, Drive, Element, Exchange, History, MaterialRow, Node, Point } from './layout.ts';
import { loadAt } from './loads.ts';
import { pair, second } from './vector.ts';

export let nodes: Node = changetype<Node>(0);
export let points: Point = changetype<Point>(0);
export let elements: Element = changetype<Element>(0);
export let exchanges: Exchange = changetype<Exchange>(0);
export let nodeCount: i32 = 0;
export let pointCount: i32 = 0;
export let elementCount: i32 = 0;
export let exchangeCount: i32 = 0;

// An isothermal run sets all that carries heat to zero, which leaves the enthalpy constant.
export let latentHeat: f64 = 0;
export let waterHeat: f64 = 0;
export let airHeat: f64 = 0;
export let freezes: bool = false;
export let airFlows: bool = false;
/** Whether any node does. */
export let drains: bool = false;

export function setPhysics(isothermal: bool, freezing: bool, airFlow: bool): void {
  latentHeat = isothermal ? 0 : EVAPORATION_HEAT;
  waterHeat = isothermal ? 0 : WATER_HEAT_CAPACITY;
  airHeat = isothermal ? 0 : AIR_HEAT_CAPACITY;
  freezes = freezing;
  airFlows = airFlow;
}

/** Makes room for a mesh, which the `add` functions then fill in this order: nodes, points, elements, exchanges. */
export function beginMesh(nodeRoom: i32, pointRoom: i32, elementRoom: i32, exchangeRoom: i32): void {
  nodes = allocateRecords<Node>(nodeRoom);
  points = allocateRecords<Point>(pointRoom);
  elements = allocateRecords<Element>(elementRoom);
  exchanges = allocateRecords<Exchange>(exchangeRoom);
  nodeCount = pointCount = elementCount = exchangeCount = 0;
  drains = false;
}

export function addNode(width: f64, dryHeat: f64, driest: f64, mostWater: f64, enthalpy: f64, water: f64): void {
  const node = at(nodes, nodeCount++);
  node.width = width;
  node.dryHeat = dryHeat;
  // A hair above, so that rounding cannot take a bone-dry node below rh = 0.
  node.driest = driest * (1 + 1e-14);
  // A hair above too: more water is likely to come, and the next step then meets no kink.
  node.mostWater = mostWater * (1 + 1e-12);
  if (mostWater < Infinity) drains = true;
  node.state = node.trial = pair(enthalpy, max(water, node.driest));
}

export function addPoint(node: i32, width: f64, table: usize, rows: i32, saturation: f64, followsStillAir: bool): void {
  const point = at(points, pointCount++);
  point.node = at(nodes, node);
  point.width = width;
  point.inverseWidth = 1 / point.node.width;
  point.row = point.firstRow = changetype<MaterialRow>(table);
  point.lastRow = at(point.firstRow, rows - 1);
  point.saturation = saturation;
  const wettest = second(point.lastRow.moisture);
  point.perLiquid = wettest > 0 ? 1 / wettest : 0;
  point.warming = pair(0, followsStillAir ? 1 : 0);
  point.mobility = 1;
}

export function addElement(
  layer: i32,
  degree: i32,
  firstPoint: i32,
  width: f64,
  waterScale: f64,
  movesLiquid: bool,
  mayRefine: bool,
): void {
  const element = at(elements, elementCount++);
  element.layer = layer;
  element.nodes = degree + 1;
  element.firstPoint = at(points, firstPoint);
  element.firstNode = element.firstPoint.node;
  element.stretch = 2 / width;
  element.movesLiquid = movesLiquid;
  element.mayRefine = mayRefine;
  element.waterScale = waterScale;
  element.history = changetype<History>(allocate(HISTORY_SIZE * 8));
  element.coefficients = changetype<Coefficient>(at(element.history, 1));
  element.drives = allocateRecords<Drive>(element.nodes);
  element.matrix = allocateRecords<Block>(element.nodes * element.nodes);
  element.ends = allocateRecords<Block>(4);
  element.factors = allocateRecords<Block>(element.nodes * element.nodes);
}

/** Attaches an exchange to the node `local` of an element. */
export function addExchange(kind: i32, account: i32, elementIndex: i32, local: i32, load: i32, factor: f64): void {
  const element = at(elements, elementIndex);
  const exchange = at(exchanges, exchangeCount++);
  exchange.kind = kind;
  exchange.account = account;
  exchange.point = at(element.firstPoint, local);
  exchange.element = element;
  exchange.diagonal = blockAt(element.matrix, element.nodes, local, local);
  exchange.load = loadAt(load);
  exchange.factor = factor;
}

/** Lets water beyond saturation run off a face. A step may overshoot saturation by `allowance`, kg/m³. */
export function addRunoff(account: i32, elementIndex: i32, local: i32, allowance: f64): void {
  addExchange(EXCHANGE_RUNOFF, account, elementIndex, local, 0, 1);
  const runoff = at(exchanges, exchangeCount - 1);
  // A hair below, so that a face that is let go finds the slope of its isotherm rather than the flat beyond it.
  runoff.saturated = runoff.point.saturation * runoff.point.width * (1 - 1e-14);
  runoff.allowance = allowance * runoff.point.width;
}
