// The sums of all patches, and the frames that wait for the engine to collect them.
import { EXCHANGE_RUNOFF } from '../../wall/kernel-layout.ts';
import { allocate, at } from '../../wall/kernel/heap.ts';
import { ownWater } from '../../wall/kernel/points.ts';
import { add, first, larger, second } from '../../wall/kernel/vector.ts';
import { pointCount, points } from '../../wall/kernel/wall.ts';
import { patchCount, patches } from './network.ts';

/** (heat, water) for each side. */
let sums: usize = 0;
let sumBytes: usize = 0;
let values: usize = 0;
let totals: usize = 0;
let room: i32 = 0;

/** From all sides, kg/m. */
export let runoff: f64 = 0;

export function clearTotals(sideCount: i32): void {
  sumBytes = 16 * sideCount;
  sums = allocate(sumBytes);
  runoff = 0;
}

export function bookGains(): void {
  const end = at(patches, patchCount);
  for (let patch = patches; patch != end; patch = at(patch, 1)) {
    const account = sums + 16 * patch.account;
    store<v128>(account, add(load<v128>(account), patch.gain));
    if (patch.kind == EXCHANGE_RUNOFF) runoff -= second(patch.gain);
  }
}

/** The next `frames` frames are written to these two arrays, each laid out as in a solution. */
export function setFrameBuffers(frames: i32, valuesAt: usize, totalsAt: usize): void {
  room = frames;
  values = valuesAt;
  totals = totalsAt;
}

export function hasRoomForFrame(): bool {
  return room > 0;
}

/** Records the points as last evaluated. */
export function recordFrame(): void {
  let place = values;
  const end = at(points, pointCount);
  for (let point = points; point != end; point = at(point, 1), place += 12) {
    store<f32>(place, <f32>first(point.potentials));
    store<f32>(place, <f32>larger(0, first(point.moisture)), 4);
    store<f32>(place, <f32>ownWater(point), 8);
  }
  values = place;
  memory.copy(totals, sums, sumBytes);
  totals += sumBytes;
  room--;
}
