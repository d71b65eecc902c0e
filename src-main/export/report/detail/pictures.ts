// A detail's drawing and maps, two side by side.
import { previewDetail } from '../../../../solver/assess/detail/steady-figures.ts';
import { leadingVerdict } from '../../../../solver/assess/nearest-limit.ts';
import { positionText } from '../../../../solver/assess/verdict-text.ts';
import { AXES, lengthOf, type Axis } from '../../../../solver/case/detail/geometry.ts';
import { formatDate } from '../../../../solver/core/calendar.ts';
import { clamp } from '../../../../solver/core/statistics.ts';
import { inUnits } from '../../../../solver/core/text-units.ts';
import { MARGINS, type DetailPicture, type PictureOptions } from '../../../../solver/present/detail/annotations.ts';
import { detailCalendar } from '../../../../solver/present/detail/charts.ts';
import { detailDrawing } from '../../../../solver/present/detail/drawing.ts';
import { extentOf } from '../../../../solver/present/detail/frame.ts';
import { detailMap } from '../../../../solver/present/detail/map.ts';
import { cutNameOf } from '../../../../solver/present/detail/outline-shapes.ts';
import { airsText } from '../../../../solver/present/detail/steady-sheet.ts';
import { placesKey, worstPlaces } from '../../../../solver/present/detail/worst-places.ts';
import type { Shape } from '../../../../solver/present/drawing.ts';
import { frameNear } from '../../../../solver/solution/detail/sample.ts';
import type { DetailFields } from '../../../../solver/solution/detail/solution.ts';
import { hoursOf } from '../../../../solver/solution/sample.ts';
import { PIXELS_PER_POINT, textWidth } from '../look.ts';
import type { Block } from '../model.ts';
import type { ReportOptions } from '../options.ts';
import type { ReportedDetail } from './reported-detail.ts';

/** px. A detail that is this much wider than high gets its two pictures one above the other. */
const HEIGHT = { least: 130, most: 290 };
const FLAT = 0.25;
/** m to each side of the coldest place, and px. */
const CLOSE_UP = { reach: 0.45, height: 340 };

type Draw = (options: PictureOptions) => DetailPicture;

function pairBlock(
  run: ReportedDetail,
  { paper, units }: ReportOptions,
  words: { title: string; note: string },
  pair: Draw[],
): Block {
  const { x, y } = extentOf(run.solution.fields.mesh);
  const aspect = (y[1] - y[0]) / (x[1] - x[0]);
  const whole = Math.floor(PIXELS_PER_POINT * textWidth(paper));
  const width = aspect < FLAT ? whole : whole / 2;
  const height = clamp(
    aspect * (width - MARGINS.left - MARGINS.right) + MARGINS.top + MARGINS.bottom,
    HEIGHT.least,
    HEIGHT.most,
  );
  const shapes = pair.map((draw, index): Shape => {
    const shift = aspect < FLAT ? { y: index * height } : { x: index * width };
    return { kind: 'group', shapes: draw({ width, height, units }).shapes, ...shift };
  });
  return { kind: 'drawing', ...words, drawing: { width: whole, height: aspect < FLAT ? 2 * height : height, shapes } };
}

function steadyFields({ kind, input, solution, settings }: ReportedDetail): DetailFields {
  return (kind === 'steady' ? solution : previewDetail(input, settings.accuracy)).fields;
}

/** The drawing, and the steady temperatures with the worst places. */
export function sectionBlock(run: ReportedDetail, options: ReportOptions): Block {
  const { input, assessment } = run;
  const marks = worstPlaces(assessment.verdicts);
  const fields = steadyFields(run);
  const places = marks.length > 0 ? ` Worst places: ${placesKey(marks)}.` : '';
  const words = {
    title: 'Section and steady temperatures',
    note: `Air: ${airsText(assessment.steady, options.units)}.${places}`,
  };
  return pairBlock(run, options, words, [
    (size) => detailDrawing(input.detail, { ...size, cutName: cutNameOf(input.detail, assessment.steady) }),
    (size) => detailMap(fields, 0, 'temperature', { ...size, marks }),
  ]);
}

/** The temperatures around the coldest place of the room side, where the whole drawing is too large to show them. */
export function closeUpBlocks(run: ReportedDetail, { paper, units }: ReportOptions): Block[] {
  const { temperatureFactor } = run.assessment.steady;
  const whole = extentOf(run.solution.fields.mesh);
  if (!temperatureFactor || AXES.every((axis) => lengthOf(whole, axis) < 3 * CLOSE_UP.reach)) return [];
  const { x, y = 0, label } = temperatureFactor.place;
  const near = (at: number, [from, to]: [number, number]): [number, number] => [
    Math.max(from, at - CLOSE_UP.reach),
    Math.min(to, at + CLOSE_UP.reach),
  ];
  const size = { width: Math.floor(PIXELS_PER_POINT * textWidth(paper)), height: CLOSE_UP.height };
  const view = { x: near(x, whole.x), y: near(y, whole.y) };
  // A junction that is no thermal bridge has its coldest place far out, in plain layers.
  const lines = (axis: Axis): number[] => run.input.detail.regions.flatMap((region) => region[axis]);
  if (!AXES.every((axis) => lines(axis).some((at) => at > view[axis][0] && at < view[axis][1]))) return [];
  const { shapes } = detailMap(steadyFields(run), 0, 'temperature', { ...size, units, view });
  const note = `The coldest place in the room is ${inUnits(label, units)}, ${positionText({ x, y }, units)}.`;
  return [
    {
      kind: 'drawing',
      title: 'Steady temperatures at the junction',
      note,
      drawing: { ...size, shapes },
      section: 'charts',
    },
  ];
}

/** Humidity and water, when the leading verdict is worst. None for a steady detail. */
export function moistureMapBlocks(run: ReportedDetail, options: ReportOptions): Block[] {
  if (run.kind === 'steady') return [];
  const { fields } = run.solution;
  const { verdicts } = run.assessment;
  const leading = leadingVerdict(verdicts);
  const marks = worstPlaces(verdicts).filter((place) => place.verdicts.some(({ id }) => id !== 'temperature-factor'));
  // The start shows only what was put in.
  const frame = frameNear(fields, leading?.atHours || hoursOf(run.solution));
  const when = leading?.atHours ? `when “${leading.title}” is worst` : 'at the end of the run';
  const words = {
    title: 'Relative humidity and water content',
    note: `On ${formatDate(detailCalendar(run.input), fields.timesHours[frame])}, ${when}.${marks.length > 0 ? ` ${placesKey(marks)}.` : ''}`,
  };
  const maps = (['rh', 'water'] as const).map(
    (field): Draw =>
      (size) =>
        detailMap(fields, frame, field, { ...size, marks }),
  );
  return [{ ...pairBlock(run, options, words, maps), section: 'charts' }];
}
