// The wall's panels serve a detail too: they get a wall that stands for it, and their edits are carried back.
import { regionsAsWall } from '../../solver/assess/detail/stand-ins.ts';
import { filesOfDetail } from '../../solver/case/detail/input.ts';
import type { SideSpec } from '../../solver/case/detail/schema.ts';
import { spaceBeyond } from '../../solver/case/detail/time-edits.ts';
import type { Space } from '../../solver/climate/space.ts';
import { InputError } from '../../solver/core/input-error.ts';
import type { DetailDraft } from '../state/detail-draft.ts';
import type { WallDraft } from '../state/draft.ts';

/** Its faces are `side`, if one is named, and the first side of the other kind. */
export function standIn({ detail, files }: DetailDraft, side?: string): WallDraft {
  const names = Object.keys(detail.sides);
  const face = (isRoom: boolean): number => {
    const fitting = names.filter((name) => (spaceBeyond(detail, name) === 'room') === isRoom);
    return names.indexOf(fitting.find((name) => name === side) ?? fitting[0]);
  };
  const { untilSettled, initial } = detail;
  return { case: { ...regionsAsWall(detail, face(false), face(true)), untilSettled, initial }, files };
}

/** A detail has one weather, so the other sides follow a new one. */
function carrySideBack(drawing: DetailDraft, { case: wall, files }: WallDraft, side: string, space: Space): void {
  const { detail } = drawing;
  const spec: SideSpec = wall[space === 'room' ? 'inside' : 'outside'];
  const others = Object.entries(detail.sides).filter(([name]) => name !== side);
  const withoutWeather = others.map(([name, other]) => [name, { ...other, weather: undefined }]);
  const taken = filesOfDetail({ ...detail, sides: Object.fromEntries(withoutWeather) }).find(
    ({ name }) => files[name] !== drawing.files[name],
  );
  if (taken) throw new InputError(`Another side uses a different file named “${taken.name}”. Rename the new one.`);
  for (const [, other] of others) other.weather &&= spec.weather ?? other.weather;
  detail.sides[side] = spec;
  // What the edit took away may have been all that said what lies beyond.
  if (spaceBeyond(detail, side) !== space) detail.sides[side].space = space;
  drawing.files = files;
}

/** Makes a wall's edit in the drawing: of the period, the limits and, if it is named, the climate of one side. */
export function editAsWall(drawing: DetailDraft, mutate: (wall: WallDraft) => void, side?: string): void {
  const { detail } = drawing;
  const [wall, space] = [standIn(drawing, side), side !== undefined && spaceBeyond(detail, side)];
  mutate(wall);
  const { durationHours, untilSettled, start, criteria } = wall.case;
  Object.assign(detail, { criteria }, detail.durationHours !== undefined && { durationHours, untilSettled, start });
  if (side !== undefined && space) carrySideBack(drawing, wall, side, space);
}
