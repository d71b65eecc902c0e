import { inputAsWall } from '../../assess/detail/stand-ins.ts';
import { placeText } from '../../case/detail/drawing-error.ts';
import { boxAround, lengthOf } from '../../case/detail/geometry.ts';
import type { DetailInput } from '../../case/detail/input.ts';
import type { Detail } from '../../case/detail/schema.ts';
import { counted } from '../../core/prose.ts';
import { sum } from '../../core/statistics.ts';
import { materialLabel } from '../../core/text-units.ts';
import { formatQuantity, formatRange, type UnitSystem } from '../../core/units.ts';
import type { DetailSettings } from '../../engine/detail/run.ts';
import { differingRows, REMARKS, without, type Difference } from '../case-diff.ts';
import { inputEntries, type InputEntry } from '../input-text.ts';

export interface DetailInputs {
  input: DetailInput;
  settings?: DetailSettings;
  engineVersion?: string;
}

const worded = (key: string, label: string, text: string, value: unknown): InputEntry => ({
  path: [key],
  label,
  text,
  identity: JSON.stringify(value),
});

function outlineEntry({ edges }: Detail, name: string, units: UnitSystem): InputEntry {
  const boxes = edges.flatMap(({ side, from, to }) => (side === name ? boxAround(from, to) : []));
  const length = formatQuantity(sum(boxes.map((box) => lengthOf(box, 'x') + lengthOf(box, 'y'))), 'thickness', units);
  const text = boxes.length === 0 ? 'None' : `${counted(boxes.length, 'edge')}, ${length} in all`;
  return worded('edges', 'Outline', text, boxes.map((box) => placeText(box)).sort());
}

/** Just the inputs that differ between runs of details, in plain words. Regions are matched by number, the rest by name. */
export function detailDifferences(runs: DetailInputs[], units: UnitSystem = 'si'): Difference[] {
  const details = runs.map(({ input }) => input.detail);
  const entries = (value: object, run: number): InputEntry[] =>
    inputEntries(value, [], inputAsWall(runs[run].input), units);
  const group = (
    name: string,
    of: (detail: Detail, run: number) => InputEntry[] | undefined,
    owner = name,
  ): Difference[] => differingRows(name, details.map(of), () => owner);
  const namesOf = (key: 'sides' | 'materials'): string[] => [
    ...new Set(details.flatMap((detail) => Object.keys(detail[key]))),
  ];

  const regions = Array.from({ length: Math.max(...details.map((detail) => detail.regions.length)) }, (_, index) =>
    group(`Region ${index + 1}`, (detail, run) => {
      const region = detail.regions.at(index);
      if (!region) return [];
      const { material, x, y, ...rest } = region;
      return [
        worded('made-of', 'Material', materialLabel(material, units), material),
        worded('x', 'x', formatRange(...x, 'thickness', units), x),
        worded('y', 'y', formatRange(...y, 'thickness', units), y),
        ...entries(rest, run),
      ];
    }),
  );
  // A side that only one option has is told by its outline alone.
  const sides = namesOf('sides').map((name) => [
    ...group(`Side “${name}”`, ({ sides: own }, run) =>
      Object.hasOwn(own, name) ? entries(own[name], run) : undefined,
    ),
    ...group(`Side “${name}”`, (detail) => [outlineEntry(detail, name, units)]),
  ]);
  const materials = namesOf('materials').map((name) =>
    group(materialLabel(name, units), (detail, run) =>
      detail.regions.some(({ material }) => material === name)
        ? entries(without(detail.materials[name], REMARKS), run)
        : undefined,
    ),
  );
  const simulation = ({ durationHours, untilSettled, start, freezing, initial }: Detail, run: number): InputEntry[] => {
    const { settings, engineVersion } = runs[run];
    const accuracy = settings && (settings.accuracy ?? 'normal');
    return entries({ durationHours, untilSettled, start, freezing, initial, accuracy, engineVersion }, run);
  };
  return [
    ...[regions, materials, sides].flat(2),
    ...group('Simulation', simulation, ''),
    ...group('Limits', ({ criteria }, run) => entries({ criteria }, run), ''),
  ];
}
