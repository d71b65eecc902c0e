// The engine hands over a run in blocks: solutions of a few weeks each, whose frames count from 0.
import type { Solution } from './solution.ts';

/** Frames in a block: few enough to stay in the processor's cache while all the criteria read them. */
export const BLOCK_FRAMES = 2200;

/** A run that had to refine its mesh may start again, and what came before is then void. */
export function beginsRun({ timesHours }: Solution): boolean {
  return timesHours[0] === 0;
}

export function joined<Values extends Float32Array | Float64Array>(
  Type: new (length: number) => Values,
  parts: Values[],
): Values {
  const whole = new Type(parts.reduce((sum, { length }) => sum + length, 0));
  let offset = 0;
  for (const part of parts) {
    whole.set(part, offset);
    offset += part.length;
  }
  return whole;
}

/** Keeps the blocks of a run, for a caller that needs its whole solution. */
export class SolutionKeeper {
  private blocks: Solution[] = [];

  add(block: Solution): void {
    if (beginsRun(block)) this.blocks = [];
    this.blocks.push(block);
  }

  solution(): Solution {
    const { blocks } = this;
    let frames = 0;
    const segments = blocks.flatMap((block) => {
      const before = frames;
      frames += block.timesHours.length;
      return block.segments.map((segment) => ({ ...segment, firstFrame: before + segment.firstFrame }));
    });
    const partsOf = <Key extends keyof Solution>(key: Key): Solution[Key][] => blocks.map((block) => block[key]);
    return {
      ...blocks[0],
      timesHours: joined<Float64Array>(Float64Array, partsOf('timesHours')),
      segments,
      layerWater: joined<Float64Array>(Float64Array, partsOf('layerWater')),
      layerCondensate: joined<Float32Array>(Float32Array, partsOf('layerCondensate')),
      totals: joined<Float64Array>(Float64Array, partsOf('totals')),
    };
  }
}
