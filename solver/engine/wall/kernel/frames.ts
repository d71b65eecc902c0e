// The sums of all exchanges, and the frames that wait for the engine to collect them.
import { EXCHANGE_RUNOFF, SOURCES } from '../kernel-layout.ts';
import { at } from './heap.ts';
import { Exchange } from './layout.ts';
import { ownWater } from './points.ts';
import { add, first, larger, second, subtract } from './vector.ts';
import { elementCount, elements, points } from './wall.ts';

/** (heat, water) for the outside, the inside and the sources, and then the run-off: the order of a solution's totals. */
const TOTALS_BYTES = 7 * 8;
const TOTALS = memory.data(TOTALS_BYTES, 16);
const RUNOFF_TOTAL = TOTALS + 6 * 8;

let values: usize = 0;
let layerWater: usize = 0;
let layerCondensate: usize = 0;
let totals: usize = 0;
let room: i32 = 0;
let firstKept: i32 = 0;
let keptCount: i32 = 0;

export function clearTotals(): void {
  memory.fill(TOTALS, 0, TOTALS_BYTES);
}

// @inline
export function book(exchange: Exchange): void {
  const account = TOTALS + exchange.account * 16;
  store<v128>(account, add(load<v128>(account), exchange.gain));
  if (exchange.kind == EXCHANGE_RUNOFF) store<f64>(RUNOFF_TOTAL, load<f64>(RUNOFF_TOTAL) - second(exchange.gain));
}

/** The (heat, water) that has left a draining layer is run-off, and a loss among the sources. */
// @inline
export function bookDrained(leaving: v128): void {
  const account = TOTALS + SOURCES * 16;
  store<v128>(account, subtract(load<v128>(account), leaving));
  store<f64>(RUNOFF_TOTAL, load<f64>(RUNOFF_TOTAL) + second(leaving));
}

/** The next `frames` frames are written to these four arrays, each laid out as in a solution. */
export function setFrameBuffers(
  frames: i32,
  valuesAt: usize,
  waterAt: usize,
  condensateAt: usize,
  totalsAt: usize,
): void {
  room = frames;
  values = valuesAt;
  layerWater = waterAt;
  layerCondensate = condensateAt;
  totals = totalsAt;
}

/** The points whose fields a frame holds. */
export function keepPoints(firstPoint: i32, count: i32): void {
  firstKept = firstPoint;
  keptCount = count;
}

export function hasRoomForFrame(): bool {
  return room > 0;
}

/** Records the points as last evaluated. */
export function recordFrame(): void {
  for (let index = firstKept; index < firstKept + keptCount; index++) {
    const kept = at(points, index);
    store<f32>(values, <f32>first(kept.potentials));
    store<f32>(values, <f32>first(kept.moisture), 4);
    store<f32>(values, <f32>ownWater(kept), 8);
    values += 12;
  }
  let point = points;
  let water: f64 = 0;
  let condensate: f64 = 0;
  for (let index = 0; index < elementCount; index++) {
    const element = at(elements, index);
    for (const end = at(element.firstPoint, element.nodes); point != end; point = at(point, 1)) {
      const content = ownWater(point);
      water += content * point.width;
      condensate += larger(0, content - point.saturation) * point.width;
    }
    if (index + 1 < elementCount && at(element, 1).layer == element.layer) continue;
    store<f64>(layerWater, water);
    store<f32>(layerCondensate, <f32>condensate);
    layerWater += 8;
    layerCondensate += 4;
    water = condensate = 0;
  }
  for (let offset: usize = 0; offset < <usize>TOTALS_BYTES; offset += 8)
    store<f64>(totals + offset, load<f64>(TOTALS + offset));
  totals += TOTALS_BYTES;
  room--;
}
