import { toDisplay, unitOf, type UnitSystem } from '../core/units.ts';
import type { Field } from '../solution/solution.ts';
import { extent, roundTicks } from './chart-axis.ts';
import type { Profile } from './chart-profile.ts';
import { FIELD_AXES } from './chart-run.ts';
import { alongLayers, isLying, pixelAtDepth, pointIn, type SectionFrame } from './section-geometry.ts';

/**
 * One field as it is drawn over a section, in px. It is a chart with the depth on x and the value on y; over a roof or a
 * floor the two axes change places, and `pointIn` gives the point on screen.
 */
export interface Lane {
  field: Field;
  /** The face of the section that carries its axis. */
  side: 'outside' | 'inside';
  /** The y of its lowest and highest tick. */
  low: number;
  high: number;
  ticks: { y: number; label: string }[];
  /** The y of an SI value. */
  y: (value: number) => number;
  /** SVG path data, on screen. */
  curve: string;
  envelope: string;
  dewPoint?: string;
}

/** px at each end of a lane and between its ticks. Numbers side by side need more room than one above the other. */
const SPACING = { upright: { padding: 7, tick: 26 }, lying: { padding: 16, tick: 44 } };
const TEMPERATURE_SHARE = 0.45;

/**
 * Temperature takes the first part of the section; humidity and water share the rest, with an axis on either side.
 * Scales span the whole run, so they hold still while the time moves.
 */
export function profileLanes(profile: Profile, fields: Field[], frame: SectionFrame, units: UnitSystem): Lane[] {
  const split = fields.includes('temperature') && fields.length > 1;
  const lying = isLying(frame.element);
  const { padding, tick } = SPACING[lying ? 'lying' : 'upright'];
  const xs = profile.x.map((x) => pixelAtDepth(frame, x));
  return fields.map((field) => {
    const start = alongLayers(frame, split && field !== 'temperature' ? TEMPERATURE_SHARE : 0) + padding;
    const end = alongLayers(frame, split && field === 'temperature' ? TEMPERATURE_SHARE : 1) - padding;
    // Values rise upwards, or to the right.
    const [lowY, highY] = lying ? [start, end] : [end, start];
    const { quantity } = FIELD_AXES[field];
    const { now, low, high } = profile.fields[field];
    const { from, to } = extent([low, high, field === 'water' ? [0] : []]) ?? { from: 0, to: 1 };
    const shown = (value: number): number => toDisplay(value, quantity, units);
    const values = roundTicks(shown(from), shown(to), (end - start) / tick);
    const [least, most] = [values[0], values[values.length - 1]];
    const height = (value: number): number => lowY + ((highY - lowY) * (value - least)) / (most - least);
    const y = (value: number): number => height(shown(value));
    const points = (list: number[]): string[] =>
      list.map((value, index) =>
        pointIn(frame, xs[index], y(value))
          .map((pixel) => pixel.toFixed(1))
          .join(' '),
      );
    // The scale does not reach down to every dew point, so its curve breaks off where it leaves the lane.
    const withinLane = (list: number[]): string => {
      const inside = list.map((value) => (lying ? y(value) >= start - padding : y(value) <= end + padding));
      return points(list)
        .map((point, index) => (inside[index] ? (inside[index - 1] ? 'L' : 'M') + point : ''))
        .join('');
    };
    return {
      field,
      side: field === 'water' && fields.includes('rh') ? 'inside' : 'outside',
      low: lowY,
      high: highY,
      ticks: values.map((value) => ({
        y: height(value),
        label: value === most ? `${value} ${unitOf(quantity, units)}` : String(value),
      })),
      y,
      curve: `M${points(now).join('L')}`,
      envelope: `M${[...points(high), ...points(low).reverse()].join('L')}Z`,
      dewPoint: field === 'temperature' ? withinLane(profile.dewPoint) : undefined,
    };
  });
}
