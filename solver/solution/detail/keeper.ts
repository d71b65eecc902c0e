import { joined } from '../blocks.ts';
import { frameSize, type DetailFields, type DetailHistory, type DetailSolution } from './solution.ts';

/** Of the fields of a whole run: 48 MB. */
const MOST_KEPT_VALUES = 12 * 2 ** 20;

interface Frame {
  index: number;
  hours: number;
  values: Float32Array;
}

/** Joins the blocks of a run. Whenever their fields come to pass `mostValues`, every other frame of them is dropped. */
export class DetailKeeper {
  private readonly histories: DetailHistory[] = [];
  private frames: Frame[] = [];
  private stride = 1;
  private count = 0;
  private latest?: DetailFields;

  constructor(private readonly mostValues = MOST_KEPT_VALUES) {}

  add({ fields, ...history }: DetailSolution): void {
    this.histories.push(history);
    this.latest = fields;
    const size = frameSize(fields);
    const first = this.count;
    this.count += fields.timesHours.length;
    while (this.stride < this.count && (this.count / this.stride + 2) * size > this.mostValues) this.stride *= 2;
    this.frames = this.frames.filter(({ index }) => index % this.stride === 0);
    fields.timesHours.forEach((hours, frame) => {
      if ((first + frame) % this.stride !== 0) return;
      this.frames.push({ index: first + frame, hours, values: fields.values.slice(frame * size, (frame + 1) * size) });
    });
  }

  solution(): DetailSolution {
    const { latest, histories } = this;
    if (!latest) throw new Error('No block has come yet.');
    const index = this.count - 1;
    const last = {
      index,
      hours: latest.timesHours[latest.timesHours.length - 1],
      values: latest.values.subarray(-frameSize(latest)),
    };
    const frames = [...this.frames.filter((frame) => frame.index < index), last];
    const partsOf = <Key extends keyof DetailHistory>(key: Key): DetailHistory[Key][] =>
      histories.map((part) => part[key]);
    return {
      timesHours: joined<Float64Array>(Float64Array, partsOf('timesHours')),
      outputs: joined<Float32Array>(Float32Array, partsOf('outputs')),
      regionWater: joined<Float64Array>(Float64Array, partsOf('regionWater')),
      regionCondensate: joined<Float32Array>(Float32Array, partsOf('regionCondensate')),
      sideTotals: joined<Float64Array>(Float64Array, partsOf('sideTotals')),
      fields: {
        ...latest,
        timesHours: Float64Array.from(frames, ({ hours }) => hours),
        values: joined<Float32Array>(
          Float32Array,
          frames.map(({ values }) => values),
        ),
      },
    };
  }
}
