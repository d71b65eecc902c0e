// The records of the kernel. SI units throughout; time is in seconds.
import { at } from './heap.ts';
import { addScaled } from './vector.ts';

/** A place with unknowns. Its pairs are (enthalpy, water) per m² of wall, or their rates. */
@unmanaged
export class Node {
  state: v128;
  /** The state at which the equations are being evaluated. */
  trial: v128;
  /** The rates at `trial`; a linear solve turns them into its solution. */
  rate: v128;
  startRate: v128;
  /** How fast the rates change with time alone. */
  timeSlope: v128;
  stage1: v128;
  stage2: v128;
  stage3: v128;
  /** The thickness of wall that it stands for, m. */
  width: f64;
  /** J/(m² K). */
  dryHeat: f64;
  /** kg/m² at rh = 0. */
  driest: f64;
  /** kg/m² beyond which it drains; infinite if it does not. */
  mostWater: f64;
}

/** Straight pieces of a material's curves over the node's mean water content [kg/m³]: value + slope · (w − origin). */
@unmanaged
export class MaterialRow {
  lowest: f64;
  highest: f64;
  origin: f64;
  /** The water content of this point's own material, which differs from the mean on an interface. */
  ownWater: f64;
  /** (rh, Kirchhoff potential) while rain wets the wall, and then the same while none does. */
  moisture: v128;
  moistureSlope: v128;
  dryWeatherMoisture: v128;
  dryWeatherMoistureSlope: v128;
  /** (conductivity, vapour permeability at 20 °C). */
  coefficients: v128;
  coefficientsSlope: v128;
  ownWaterSlope: f64;
  /** °C below which water in the pores filled so far freezes. */
  freezingPoint: f64;
  freezingPointSlope: f64;
}

/** A node as one material sees it; a node on an interface has two. `ByHeat` and `ByWater` are slopes by the node's state. */
@unmanaged
export class Point {
  /** (temperature, vapour pressure). */
  potentials: v128;
  /** (conductivity, vapour permeability). */
  coefficients: v128;
  /** (rh, Kirchhoff potential ∫D_w dw). */
  moisture: v128;
  potentialsByHeat: v128;
  potentialsByWater: v128;
  coefficientsByHeat: v128;
  coefficientsByWater: v128;
  /** (0, 1) if the permeability follows still air's with temperature, else zero. */
  warming: v128;
  /** Of (rh, Kirchhoff potential), by the node's mean water content. */
  moistureSlope: v128;
  liquidByWater: f64;
  /** The temperature's slope by the enthalpy if there were no ice. */
  thawedByHeat: f64;
  /** The share of the liquid flux that ice lets through. */
  mobility: f64;
  mobilityByHeat: f64;
  mobilityByWater: f64;
  /** The share of the node's water that is ice. */
  frozen: f64;
  /** Of the whole node, 1/m. */
  inverseWidth: f64;
  /** This material's part of the node's width, m. */
  width: f64;
  /** This material's water content at rh = 1. */
  saturation: f64;
  /** 1 over this material's Kirchhoff potential at rh = 1; 0 if it moves no liquid. */
  perLiquid: f64;
  node: Node;
  /** Where the last look-up ended. */
  row: MaterialRow;
  firstRow: MaterialRow;
  lastRow: MaterialRow;
}

/** The slopes of a (heat, water) pair by a node's enthalpy and water. */
@unmanaged
export class Block {
  byHeat: v128;
  byWater: v128;
}

/** What an element keeps of one of its nodes. */
@unmanaged
export class Drive {
  /** The point's slopes of the vapour flux and the liquid potential when the element's matrix was last assembled. */
  assembledVapour: v128;
  assembledLiquid: f64;
  /** Minus the gradients. */
  potentials: v128;
  liquid: f64;
}

/** What is known of one Chebyshev coefficient of an element. Pairs are of (temperature, rh). */
@unmanaged
export class Coefficient {
  /** When it was last watched. */
  fields: v128;
  /** Time integrals of the squared error that the element would have if this were its last coefficient. */
  fieldSquares: v128;
  /** That of its own square for the water content. */
  waterSquares: f64;
}

/** What an element remembers of its errors, besides its `Coefficient`s. */
@unmanaged
export class History {
  /** How long it has been watched. */
  seconds: f64;
  /** A sum that is positive for errors at its inner end and negative at its outer end, and the sum of its terms' sizes. */
  lean: f64;
  leanSize: f64;
}

@unmanaged
export class Element {
  history: History;
  /** The last two, the last first. They follow `history` in memory. */
  coefficients: Coefficient;
  /** 2 / width: turns a slope on [−1, 1] into one per metre. */
  stretch: f64;
  /** The water that an error in this element is set against, kg/m². */
  waterScale: f64;
  /** The shift for which `factors` and `ends` hold; 0 if the matrix has changed since. */
  condensedShift: f64;
  nodes: i32;
  layer: i32;
  firstNode: Node;
  firstPoint: Point;
  drives: Drive;
  /** Minus the Jacobian, `nodes` × `nodes` blocks. */
  matrix: Block;
  factors: Block;
  /** 2 × 2 blocks between its end nodes, once the inner ones are eliminated. */
  ends: Block;
  /** While above 0, the element works as finite volumes between its nodes. */
  frontSteps: i32;
  movesLiquid: bool;
  mayRefine: bool;
  /** Whether `matrix` may serve for as long as the points' slopes do not drift. */
  isReusable: bool;
  /** Whether the last assembly renewed it. */
  isRenewed: bool;
}

/** A parabola in the time since `start`. */
@unmanaged
export class LoadRow {
  start: f64;
  constant: f64;
  linear: f64;
  quadratic: f64;
}

@unmanaged
export class Load {
  value: f64;
  /** The time from the start of `row` to the start of the present interval. */
  lead: f64;
  /** When the present round of a repeating load began. */
  roundStart: f64;
  /** Infinite if it does not repeat. */
  period: f64;
  rowEnd: f64;
  row: LoadRow;
  /** Where a repeating load starts again. */
  repeatRow: LoadRow;
  lastRow: LoadRow;
  nextVarying: Load;
}

/** Heat and water that pass between one node and the world, per m² of wall and positive inwards. */
@unmanaged
export class Exchange {
  rate: v128;
  byTemperature: v128;
  byPressure: v128;
  /** At the start of the step. */
  startRate: v128;
  timeSlope: v128;
  /** When its element's matrix was last assembled. */
  assembledByTemperature: v128;
  assembledByPressure: v128;
  byHeat: v128;
  byWater: v128;
  /** At a Rosenbrock step's third stage. */
  thirdRate: v128;
  /** What the attempted step brought in. */
  gain: v128;
  /** Multiplies the source: its strength times this node's share. For a face, the share of the rain that it takes. */
  factor: f64;
  /** Run-off only: the node's water at rh = 1, and how far a step may overshoot that, kg/m². */
  saturated: f64;
  allowance: f64;
  /** Run-off only: its rate at the end of the last step, kg/(m² s). */
  overflow: f64;
  kind: i32;
  account: i32;
  /** Ventilation only: the face whose air it brings. In a wall, the outside. */
  airSide: i32;
  point: Point;
  element: Element;
  /** Its node's diagonal block in that element's matrix. */
  diagonal: Block;
  load: Load;
  /** Run-off only: whether the face is held at saturation. */
  held: bool;
}

// @inline
export function blockAt(matrix: Block, nodes: i32, row: i32, column: i32): Block {
  return at(matrix, row * nodes + column);
}

// @inline
export function addToBlock(block: Block, byHeat: v128, byWater: v128, factor: f64): void {
  block.byHeat = addScaled(block.byHeat, byHeat, factor);
  block.byWater = addScaled(block.byWater, byWater, factor);
}
