// The numbers, thicknesses and sides of a section's layers, set so that no two labels overlap.
import { formatNumber, toDisplay, unitOf, withUnit, type UnitSystem } from '../core/units.ts';
import { linePath, type Shape, type TextShape } from './drawing.ts';
import { inwards, isLying, layerMiddles, type SectionFrame } from './section-geometry.ts';

/** A thickness as a drawing gives it, without its unit. Boards thinner than an inch go by sixteenths: "7/16". */
export function dimensionText(thickness: number, units: UnitSystem = 'si'): string {
  const exact = 16 * toDisplay(thickness, 'thickness', 'ip');
  const sixteenths = Math.round(exact);
  if (units === 'si' || sixteenths < 1 || sixteenths > 15 || Math.abs(exact - sixteenths) > 1e-6)
    return formatNumber(thickness, 'thickness', units);
  const common = [8, 4, 2].find((divisor) => sixteenths % divisor === 0) ?? 1;
  return `${sixteenths / common}/${16 / common}`;
}

/** Centres for labels of given widths, each as near its wanted place as the others and the two ends allow. */
export function spreadLabels(wanted: number[], widths: number[], low: number, high: number): number[] {
  const groups: { first: number; count: number; width: number; pull: number }[] = [];
  const leftOf = ({ count, width, pull }: (typeof groups)[number]): number =>
    Math.max(low, Math.min(high - width, pull / count));
  wanted.forEach((centre, first) => {
    let group = { first, count: 1, width: widths[first], pull: centre - widths[first] / 2 };
    for (let last = groups.at(-1); last && leftOf(last) + last.width > leftOf(group); last = groups.at(-1)) {
      groups.pop();
      group = {
        first: last.first,
        count: last.count + group.count,
        width: last.width + group.width,
        pull: last.pull + group.pull - group.count * last.width,
      };
    }
    groups.push(group);
  });
  return groups.flatMap((group) => {
    let edge = leftOf(group);
    return widths.slice(group.first, group.first + group.count).map((width) => (edge += width) - width / 2);
  });
}

/** The y of a line of text for each layer of a roof or a floor, between `top` and `bottom`. */
export function labelRows(frame: SectionFrame, lineHeight: number, top: number, bottom: number): number[] {
  const downwards = (list: number[]): number[] => (inwards(frame.element) > 0 ? list : list.toReversed());
  const middles = downwards(layerMiddles(frame));
  const heights = middles.map(() => Math.min(lineHeight, (bottom - top) / middles.length));
  return downwards(spreadLabels(middles, heights, top, bottom));
}

/** The size of the whole drawing, and the colours of its text and lines. */
interface Sheet {
  width: number;
  height: number;
  units?: UnitSystem;
  ink: string;
  outline: string;
  outerSide: string;
}

/** px. */
const [TEXT_SIZE, LINE_HEIGHT, LEADER] = [10, 12, 8];
const labelWidth = (label: string): number => 6 * label.length + 6;

function text({ ink }: Sheet, words: string, x: number, y: number, look: Partial<TextShape> = {}): Shape {
  return { kind: 'text', text: words, x, y, size: TEXT_SIZE, colour: ink, anchor: 'middle', ...look };
}

function leader({ outline }: Sheet, ...ends: Parameters<typeof linePath>): Shape {
  return { kind: 'path', path: linePath(...ends), stroke: outline, lineWidth: 0.75 };
}

/** Numbers above, and thicknesses below. */
function uprightLabels(thicknesses: number[], frame: SectionFrame, sheet: Sheet): Shape[] {
  const middles = layerMiddles(frame);
  const right = frame.left + frame.width;
  /** One label for each layer, with a line to it; one more, the unit, stands beyond the wall. */
  const labelRow = (labels: string[], edge: number, direction: 1 | -1): Shape[] => {
    const wanted = [...middles, right + 13].slice(0, labels.length);
    return spreadLabels(wanted, labels.map(labelWidth), 0, sheet.width).flatMap((x, layer): Shape[] => {
      const label = text(sheet, labels[layer], x, edge + 4 + 16 * direction);
      if (layer === middles.length) return [label];
      return [leader(sheet, middles[layer], edge, x, edge + LEADER * direction), label];
    });
  };
  const numbers = thicknesses.map((_, layer) => String(layer + 1));
  const sizes = thicknesses.map((thickness) => dimensionText(thickness, sheet.units));
  return [
    ...labelRow(numbers, frame.top, -1),
    ...labelRow([...sizes, unitOf('thickness', sheet.units)], frame.top + frame.height, 1),
    text(sheet, sheet.outerSide, frame.left - 9, frame.top + frame.height / 2, { turn: -90 }),
    text(sheet, 'Inside', right + 9, frame.top + frame.height / 2, { turn: 90 }),
  ];
}

/** Numbers at the left, and thicknesses at the right. */
function lyingLabels(thicknesses: number[], frame: SectionFrame, sheet: Sheet): Shape[] {
  const middles = layerMiddles(frame);
  const [left, right] = [frame.left, frame.left + frame.width];
  const { units = 'si' } = sheet;
  const sizes = thicknesses.map((thickness) => withUnit(dimensionText(thickness, units), 'thickness', units));
  const [above, below] = frame.element === 'roof' ? [sheet.outerSide, 'Inside'] : ['Inside', sheet.outerSide];
  return [
    ...labelRows(frame, LINE_HEIGHT, 0, sheet.height).flatMap((y, layer) => [
      leader(sheet, left, middles[layer], left - LEADER, y),
      text(sheet, String(layer + 1), left - LEADER - 3, y + 3.5, { anchor: 'end' }),
      leader(sheet, right, middles[layer], right + LEADER, y),
      text(sheet, sizes[layer], right + LEADER + 3, y + 3.5, {
        anchor: 'start',
      }),
    ]),
    text(sheet, above, left, frame.top - 5, { anchor: 'start' }),
    text(sheet, below, left, frame.top + frame.height + 14, { anchor: 'start' }),
  ];
}

export function sectionLabels(thicknesses: number[], frame: SectionFrame, sheet: Sheet): Shape[] {
  return (isLying(frame.element) ? lyingLabels : uprightLabels)(thicknesses, frame, sheet);
}
