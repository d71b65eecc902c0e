// A solution as it is stored: blocks of frames on one mesh, each rounded and coded by itself, so that a long run can be
// packed while it is solved and read a block at a time. The layout is documented in docs/data.md.
import { isDeepStrictEqual } from 'node:util';
import { beginsRun, SolutionKeeper } from '../../solver/solution/blocks.ts';
import { hoursOf } from '../../solver/solution/sample.ts';
import { InputError } from '../../solver/core/input-error.ts';
import { sum } from '../../solver/core/statistics.ts';
import { FIELD_COUNT, frameRange, TOTAL_COUNT, type Segment, type Solution } from '../../solver/solution/solution.ts';
import { ColumnReader, ColumnWriter, MOST_NUMBERS_PER_BYTE } from './column-coding.ts';
import { arrayBytes, damagedData, pack, ROUNDED_VERSION, unpack, type PackedSolution } from './packing.ts';
import { CONDENSATE, fieldColumns, MOST_EXACT_BYTES, restoreSum, roundSum } from './rounding.ts';
import type { Column, RoundedColumn } from './rounding.ts';

const MOST_FRAMES = 1024;
const MOST_FIELD_VALUES = 2 ** 19;
const [SINGLE, DOUBLE] = [Float32Array.BYTES_PER_ELEMENT, Float64Array.BYTES_PER_ELEMENT];

interface Block extends Pick<Segment, 'elements' | 'pointCount'> {
  timesHours: Float64Array;
  /** The start and the step of each sum. */
  scales: Float64Array;
  columns: Uint8Array;
}

type Wall = Pick<Solution, 'faces' | 'saturation'>;
type Stored = Wall & { blocks: Block[] };

/** The memory that one frame takes. */
export function frameBytes(pointCount: number, layers: number): number {
  return pointCount * FIELD_COUNT * SINGLE + layers * (DOUBLE + SINGLE) + (1 + TOTAL_COUNT) * DOUBLE;
}

/** The columns of frames on one mesh, in their stored order. */
function columnsOf({ faces, segments: [{ values, pointCount }], layerWater, layerCondensate, totals }: Solution): {
  singles: RoundedColumn[];
  sums: Column<Float64Array>[];
} {
  const layers = faces.length - 1;
  const each = <Values>(values: Values, stride: number): Column<Values>[] =>
    Array.from({ length: stride }, (_, first) => ({ values, first, stride }));
  return {
    singles: [
      ...fieldColumns(values, pointCount),
      ...each(layerCondensate, layers).map((column): RoundedColumn => [column, CONDENSATE]),
    ],
    sums: [...each(layerWater, layers), ...each(totals, TOTAL_COUNT)],
  };
}

/** Zeros for so many frames on one mesh. */
function emptyFrames(wall: Wall, { elements, pointCount }: Block | Segment, frameCount: number): Solution {
  const layerValues = frameCount * (wall.faces.length - 1);
  const values = new Float32Array(frameCount * pointCount * FIELD_COUNT);
  return {
    ...wall,
    timesHours: new Float64Array(frameCount),
    segments: [{ firstFrame: 0, frameCount, elements, pointCount, values }],
    layerWater: new Float64Array(layerValues),
    layerCondensate: new Float32Array(layerValues),
    totals: new Float64Array(frameCount * TOTAL_COUNT),
  };
}

/** Both are on one mesh. */
function copyFrames(from: Solution, to: Solution, frame: number): void {
  const layers = from.faces.length - 1;
  const [{ values, pointCount }] = from.segments;
  to.timesHours.set(from.timesHours, frame);
  to.segments[0].values.set(values, frame * pointCount * FIELD_COUNT);
  to.layerWater.set(from.layerWater, frame * layers);
  to.layerCondensate.set(from.layerCondensate, frame * layers);
  to.totals.set(from.totals, frame * TOTAL_COUNT);
}

function encode(frames: Solution): Block {
  const { singles, sums } = columnsOf(frames);
  const whole = new Int32Array(frames.timesHours.length);
  const writer = new ColumnWriter(singles.length + sums.length, whole.length);
  for (const [column, rounding] of singles) {
    rounding.round(column, whole);
    writer.add(whole);
  }
  const scales = new Float64Array(2 * sums.length);
  sums.forEach((column, index) => {
    scales.set(roundSum(column, whole), 2 * index);
    writer.add(whole);
  });
  const [{ elements, pointCount }] = frames.segments;
  return { elements, pointCount, timesHours: frames.timesHours.slice(), scales, columns: writer.finish() };
}

function decode(wall: Wall, block: Block): Solution {
  const { timesHours, pointCount, scales, columns } = block;
  const numbers = (timesHours.length + 1) * (pointCount * FIELD_COUNT + 2 * (wall.faces.length - 1));
  if (!(timesHours instanceof Float64Array && columns instanceof Uint8Array && scales instanceof Float64Array))
    throw damagedData();
  if (!(numbers <= MOST_NUMBERS_PER_BYTE * columns.length)) throw damagedData();
  const frames = { ...emptyFrames(wall, block, timesHours.length), timesHours };
  const { singles, sums } = columnsOf(frames);
  if (scales.length !== 2 * sums.length) throw damagedData();
  const whole = new Int32Array(timesHours.length);
  const reader = new ColumnReader(columns, singles.length + sums.length, whole.length);
  for (const [column, rounding] of singles) {
    reader.next(whole);
    rounding.restore(whole, column);
  }
  sums.forEach((column, index) => {
    reader.next(whole);
    restoreSum(whole, column, scales[2 * index], scales[2 * index + 1]);
  });
  return frames;
}

/** Rounds and codes frames as they come, and keeps no more than one block of them as they are. */
class BlockWriter {
  private readonly blocks: Block[] = [];
  /** The block that is being filled, and how many frames it has. */
  private open?: Solution;
  private filled = 0;
  private wall: Wall = { faces: [] };

  add(part: Solution): void {
    this.wall = { faces: part.faces, saturation: part.saturation };
    for (const segment of part.segments) {
      const stride = segment.pointCount * FIELD_COUNT;
      if (this.open && !isDeepStrictEqual(this.open.segments[0].elements, segment.elements)) this.close();
      const end = segment.firstFrame + segment.frameCount;
      for (let frame = segment.firstFrame; frame < end;) {
        this.open ??= emptyFrames(this.wall, segment, Math.min(MOST_FRAMES, Math.ceil(MOST_FIELD_VALUES / stride)));
        const count = Math.min(end - frame, this.open.timesHours.length - this.filled);
        copyFrames(frameRange({ ...part, segments: [segment] }, frame, frame + count), this.open, this.filled);
        frame += count;
        this.filled += count;
        if (this.filled === this.open.timesHours.length) this.close();
      }
    }
  }

  finish(): PackedSolution {
    this.close();
    const { wall, blocks } = this;
    return {
      bytes: pack({ ...wall, blocks } satisfies Stored, ROUNDED_VERSION),
      hours: hoursOf(blocks[blocks.length - 1]),
      openBytes: sum(
        blocks.map(({ timesHours, pointCount }) => timesHours.length * frameBytes(pointCount, wall.faces.length - 1)),
      ),
    };
  }

  private close(): void {
    if (this.open) this.blocks.push(encode(frameRange(this.open, 0, this.filled)));
    [this.open, this.filled] = [undefined, 0];
  }
}

/** Packs a run while it is solved. */
export class SolutionPacker {
  private rounded = new BlockWriter();
  private readonly exact = new SolutionKeeper();
  private bytes = 0;

  constructor(private readonly mostExactBytes = MOST_EXACT_BYTES) {}

  /** Takes a whole solution, or the engine's blocks as it hands them over. */
  add(part: Solution): void {
    if (beginsRun(part)) [this.rounded, this.bytes] = [new BlockWriter(), 0];
    this.bytes += arrayBytes(part);
    if (this.bytes <= this.mostExactBytes) this.exact.add(part);
    this.rounded.add(part);
  }

  finish(): PackedSolution {
    if (this.bytes > this.mostExactBytes) return this.rounded.finish();
    const solution = this.exact.solution();
    return { bytes: pack(solution), hours: hoursOf(solution), openBytes: this.bytes };
  }
}

export function packSolution(solution: Solution, mostExactBytes?: number): PackedSolution {
  const packer = new SolutionPacker(mostExactBytes);
  packer.add(solution);
  return packer.finish();
}

/** A stored solution a block at a time, each with its frames counted from 0. One that is stored exactly is one block. */
export function* solutionBlocks(bytes: Uint8Array): Generator<Solution> {
  const stored = unpack(bytes) as Stored | Solution;
  if (!('blocks' in stored)) return yield stored;
  const { blocks, ...wall } = stored;
  for (const block of blocks) yield decode(wall, block);
}

/** Bytes that no release wrote give an `InputError`. */
export function unpackSolution(bytes: Uint8Array): Solution {
  const keeper = new SolutionKeeper();
  try {
    for (const block of solutionBlocks(bytes)) keeper.add(block);
    return keeper.solution();
  } catch (error) {
    throw error instanceof InputError ? error : damagedData();
  }
}
