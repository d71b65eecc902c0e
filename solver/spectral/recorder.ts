import { FIELD_COUNT, TOTAL_COUNT, type Solution } from '../solution/solution.ts';
import type { DiscreteWall } from './discrete-wall.ts';
import type { Kernel } from './kernel.ts';

/** The kernel holds about this many values of frames before they must be collected. */
const BUFFERED_VALUES = 30_000;

/** Collects the frames that the kernel records into a solution. */
export class Recorder {
  readonly solution: Solution;
  private collected = 0;
  private room = 0;
  private buffers: [values: number, water: number, condensate: number, totals: number] = [0, 0, 0, 0];

  constructor(
    private readonly kernel: Kernel,
    private readonly wall: DiscreteWall,
    timesHours: Float64Array,
  ) {
    const { faces } = wall;
    const layerValues = timesHours.length * (faces.length - 1);
    this.solution = {
      timesHours,
      faces,
      segments: [],
      layerWater: new Float64Array(layerValues),
      layerCondensate: new Float32Array(layerValues),
      totals: new Float64Array(timesHours.length * TOTAL_COUNT),
    };
    this.followMesh();
  }

  /** Makes room in the kernel for frames of the present mesh. */
  followMesh(): void {
    const layers = this.solution.faces.length - 1;
    const values = this.wall.pointCount * FIELD_COUNT;
    this.room = Math.min(Math.ceil(BUFFERED_VALUES / values), this.solution.timesHours.length - this.collected);
    const allocate = (bytesPerFrame: number): number => this.kernel.allocate(this.room * bytesPerFrame);
    this.buffers = [allocate(4 * values), allocate(8 * layers), allocate(4 * layers), allocate(8 * TOTAL_COUNT)];
    this.kernel.setFrameBuffers(this.room, ...this.buffers);
  }

  collect(): void {
    const { kernel, solution, collected } = this;
    const frameCount = kernel.framesRecorded.value - collected;
    if (frameCount === 0) return;
    const { buffer } = kernel.memory;
    const [values, water, condensate, totals] = this.buffers;
    const { elements, pointCount } = this.wall;
    const layers = solution.faces.length - 1;
    solution.segments.push({
      firstFrame: collected,
      frameCount,
      elements,
      pointCount,
      values: new Float32Array(buffer, values, frameCount * pointCount * FIELD_COUNT).slice(),
    });
    solution.layerWater.set(new Float64Array(buffer, water, frameCount * layers), collected * layers);
    solution.layerCondensate.set(new Float32Array(buffer, condensate, frameCount * layers), collected * layers);
    solution.totals.set(new Float64Array(buffer, totals, frameCount * TOTAL_COUNT), collected * TOTAL_COUNT);
    this.collected += frameCount;
    kernel.setFrameBuffers(this.room, ...this.buffers);
  }
}
