import { SAME_POSITION } from '../../case/faces.ts';
import type { Model } from '../../case/model.ts';
import { BLOCK_FRAMES } from '../../solution/blocks.ts';
import {
  FIELD_COUNT,
  frameRange,
  saturationsOf,
  TOTAL_COUNT,
  type Element,
  type Solution,
} from '../../solution/solution.ts';
import type { DiscreteWall } from './discrete-wall.ts';
import type { Kernel } from './kernel.ts';

/** The kernel holds about this many values of frames before they must be collected. */
const BUFFERED_VALUES = 30_000;

export interface Frames {
  timesHours: Float64Array;
  /** Rising, m. If given, only the stretch of layers that they touch is kept. */
  positions?: number[];
  /** Whether a block may overwrite the values of the one before. */
  isLent?: boolean;
}

/** For the values of blocks that are only lent: fresh memory costs more than the copying. A kernel has one run at a time. */
const stores = new WeakMap<Kernel, Float32Array>();

/** Collects the frames that the kernel records into blocks. */
export class Recorder {
  private readonly saturation: number[];
  private block: Solution;
  /** Frames in the blocks before this one, and in this one. */
  private handedOver = 0;
  private collected = 0;
  private room = 0;
  private elements: Element[] = [];
  private pointCount = 0;
  private buffers: [values: number, water: number, condensate: number, totals: number] = [0, 0, 0, 0];
  /** Values of this block in the kernel's store. */
  private stored = 0;

  constructor(
    private readonly kernel: Kernel,
    private readonly wall: DiscreteWall,
    model: Model,
    private readonly frames: Frames,
  ) {
    this.saturation = saturationsOf(model);
    this.block = this.emptyBlock();
    this.followMesh();
  }

  get isFull(): boolean {
    return this.collected === BLOCK_FRAMES;
  }

  /** Makes room in the kernel for frames of the present mesh. */
  followMesh(): void {
    const { elements, faces } = this.wall;
    const layers = faces.length - 1;
    const { positions = [0, Infinity] } = this.frames;
    const [from, to] = [positions[0] - SAME_POSITION, positions[positions.length - 1] + SAME_POSITION];
    const kept = elements.filter(({ layer }) => faces[layer + 1] >= from && faces[layer] <= to);
    const [first, last] = [kept[0], kept[kept.length - 1]];
    this.elements = kept.map((element) => ({ ...element, firstPoint: element.firstPoint - first.firstPoint }));
    this.pointCount = last.firstPoint + last.degree + 1 - first.firstPoint;
    this.kernel.keepPoints(first.firstPoint, this.pointCount);

    const values = this.pointCount * FIELD_COUNT;
    this.room = Math.min(Math.ceil(BUFFERED_VALUES / (values + 3 * layers)), this.frames.timesHours.length);
    const allocate = (bytesPerFrame: number): number => this.kernel.allocate(this.room * bytesPerFrame);
    this.buffers = [allocate(4 * values), allocate(8 * layers), allocate(4 * layers), allocate(8 * TOTAL_COUNT)];
    this.offerBuffers();
  }

  collect(): void {
    const { kernel, block, collected } = this;
    const frameCount = kernel.framesRecorded.value - this.handedOver - collected;
    if (frameCount === 0) return;
    const { buffer } = kernel.memory;
    const [values, water, condensate, totals] = this.buffers;
    const { elements, pointCount } = this;
    const layers = block.faces.length - 1;
    block.segments.push({
      firstFrame: collected,
      frameCount,
      elements,
      pointCount,
      values: this.copyOf(new Float32Array(buffer, values, frameCount * pointCount * FIELD_COUNT)),
    });
    block.layerWater.set(new Float64Array(buffer, water, frameCount * layers), collected * layers);
    block.layerCondensate.set(new Float32Array(buffer, condensate, frameCount * layers), collected * layers);
    block.totals.set(new Float64Array(buffer, totals, frameCount * TOTAL_COUNT), collected * TOTAL_COUNT);
    this.collected += frameCount;
    this.offerBuffers();
  }

  /** The frames collected since the last time. */
  handOver(): Solution {
    const block = frameRange(this.block, 0, this.collected);
    this.handedOver += this.collected;
    this.collected = this.stored = 0;
    this.block = this.emptyBlock();
    this.offerBuffers();
    return block;
  }

  private copyOf(values: Float32Array): Float32Array {
    if (!this.frames.isLent) return values.slice();
    let store = stores.get(this.kernel);
    if (!store || this.stored + values.length > store.length) {
      // With room for a finer mesh.
      store = new Float32Array(2 * this.block.timesHours.length * this.pointCount * FIELD_COUNT);
      stores.set(this.kernel, store);
      this.stored = 0;
    }
    const copy = store.subarray(this.stored, (this.stored += values.length));
    copy.set(values);
    return copy;
  }

  private offerBuffers(): void {
    this.kernel.setFrameBuffers(Math.min(this.room, BLOCK_FRAMES - this.collected), ...this.buffers);
  }

  private emptyBlock(): Solution {
    const timesHours = this.frames.timesHours.subarray(this.handedOver, this.handedOver + BLOCK_FRAMES);
    const layerValues = timesHours.length * this.saturation.length;
    return {
      timesHours,
      faces: this.wall.faces,
      saturation: this.saturation,
      segments: [],
      layerWater: new Float64Array(layerValues),
      layerCondensate: new Float32Array(layerValues),
      totals: new Float64Array(timesHours.length * TOTAL_COUNT),
    };
  }
}
