import type { TransientModel } from '../../case/detail/model.ts';
import { clamp } from '../../core/statistics.ts';
import { BLOCK_FRAMES } from '../../solution/blocks.ts';
import type { DetailProbe } from '../../solution/detail/probe.ts';
import { probeAt, readOutputs } from '../../solution/detail/sample.ts';
import { frameSize, SIDE_TOTAL_COUNT, type DetailSolution } from '../../solution/detail/solution.ts';
import { FIELD_COUNT, FIELDS } from '../../solution/solution.ts';
import { doublesAt } from '../wall/kernel-core.ts';
import { saturationOf } from '../wall/material-table.ts';
import type { DiscreteDetail } from './discrete-detail.ts';
import type { DetailKernel } from './kernel.ts';

/** Of a block: 2 MB, unless that would be less than a day. */
const BLOCK_VALUES = 2 ** 19;
const FEWEST_FRAMES = 24;

/** Collects the frames that the kernel records into blocks. */
export class DetailRecorder {
  private readonly saturation: number[];
  private readonly probes: DetailProbe[];
  /** Frames in a block. */
  private readonly room: number;
  /** For each share of a region. */
  private readonly summed: { places: Int32Array; owners: Int32Array; areas: Float64Array; saturated: Float32Array };
  /** Frames in the blocks so far. */
  private handedOver = 0;
  private readonly buffers: [values: number, totals: number];

  constructor(
    private readonly kernel: DetailKernel,
    private readonly detail: DiscreteDetail,
    private readonly model: TransientModel,
    private readonly timesHours: Float64Array,
  ) {
    const size = frameSize(detail.numbered);
    this.saturation = model.regions.map(({ material }) => material.waterContent(1));
    this.probes = model.output.points.map((spot) => probeAt(detail.numbered, spot));
    this.summed = {
      places: Int32Array.from(detail.shares, ({ point }) => point * FIELD_COUNT + FIELDS.water),
      owners: Int32Array.from(detail.shares, ({ region }) => region),
      areas: Float64Array.from(detail.shares, ({ area }) => area),
      saturated: Float32Array.from(detail.shares, ({ region }) => saturationOf(detail.tables[region])),
    };
    this.room = clamp(Math.floor(BLOCK_VALUES / size), FEWEST_FRAMES, BLOCK_FRAMES);
    this.buffers = [
      kernel.allocate(4 * size * this.room),
      kernel.allocate(8 * SIDE_TOTAL_COUNT * model.sides.length * this.room),
    ];
    kernel.setFrameBuffers(this.room, ...this.buffers);
  }

  get isFull(): boolean {
    return this.kernel.framesRecorded.value - this.handedOver === this.room;
  }

  /** The frames recorded since the last time. */
  handOver(): DetailSolution {
    const { kernel, saturation } = this;
    const { mesh } = this.detail.numbered;
    const timesHours = this.timesHours.slice(this.handedOver, (this.handedOver = kernel.framesRecorded.value));
    const values = new Float32Array(
      kernel.memory.buffer,
      this.buffers[0],
      timesHours.length * frameSize({ mesh }),
    ).slice();
    const sideTotals = doublesAt(
      kernel,
      this.buffers[1],
      timesHours.length * SIDE_TOTAL_COUNT * this.model.sides.length,
    ).slice();
    kernel.setFrameBuffers(this.room, ...this.buffers);
    const fields = { mesh, saturation, timesHours, values };
    return {
      timesHours,
      outputs: readOutputs(fields, this.probes),
      ...this.regionSums(values, timesHours.length),
      sideTotals,
      fields,
    };
  }

  private regionSums(values: Float32Array, frames: number): Pick<DetailSolution, 'regionWater' | 'regionCondensate'> {
    const [regions, size] = [this.saturation.length, values.length / frames];
    const [regionWater, regionCondensate] = [new Float64Array(frames * regions), new Float32Array(frames * regions)];
    const { places, owners, areas, saturated } = this.summed;
    for (let frame = 0; frame < frames; frame++) {
      for (let share = 0; share < places.length; share++) {
        const water = values[frame * size + places[share]];
        const at = frame * regions + owners[share];
        regionWater[at] += areas[share] * water;
        if (water > saturated[share]) regionCondensate[at] += areas[share] * (water - saturated[share]);
      }
    }
    return { regionWater, regionCondensate };
  }
}
