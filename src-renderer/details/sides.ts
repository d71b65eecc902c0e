// The wall's panels serve a detail too: they get a wall that stands for it, and their edits are carried back.
import { regionsAsWall } from '../../solver/assess/detail/stand-ins.ts';
import { filesOfDetail } from '../../solver/case/detail/input.ts';
import { evidentSpace, spaceByTemperature } from '../../solver/case/detail/resolve-sides.ts';
import type { Detail, SideSpec } from '../../solver/case/detail/schema.ts';
import type { Space } from '../../solver/climate/space.ts';
import { InputError } from '../../solver/core/input-error.ts';
import type { DetailDraft } from '../state/detail-draft.ts';
import { detailEditor } from '../state/detail-editor.svelte.ts';
import { detailView } from '../state/detail-view.svelte.ts';
import type { DraftProps, WallDraft } from '../state/draft.ts';

/** The first, until the user picks one. */
export function selectedSide({ sides }: Detail): string | undefined {
  const names = Object.keys(sides);
  return names.find((name) => name === detailView.side) ?? names.at(0);
}

export function spaceBeyond({ sides }: Detail, name: string): Space {
  const { temperature } = sides[name];
  return evidentSpace(name, sides[name]) ?? spaceByTemperature(typeof temperature === 'number' ? temperature : 0);
}

/** Its faces are `side`, if one is named, and the first side of the other kind. */
function standIn({ detail, files }: DetailDraft, side?: string): WallDraft {
  const names = Object.keys(detail.sides).toSorted((a, b) => Number(b === side) - Number(a === side));
  const face = (isRoom: boolean): number =>
    Object.keys(detail.sides).findIndex(
      (name) => name === names.find((each) => (spaceBeyond(detail, each) === 'room') === isRoom),
    );
  const { untilSettled, initial } = detail;
  return { case: { ...regionsAsWall(detail, face(false), face(true)), untilSettled, initial }, files };
}

/** A detail has one weather, so the other sides follow a new one. */
function carryBack(drawing: DetailDraft, { case: wall, files }: WallDraft, side?: string): void {
  const { detail } = drawing;
  const { durationHours, untilSettled, start, criteria } = wall;
  Object.assign(detail, { criteria }, detail.durationHours !== undefined && { durationHours, untilSettled, start });
  if (side === undefined) return;
  const spec: SideSpec = wall[spaceBeyond(detail, side) === 'room' ? 'inside' : 'outside'];
  const others = Object.entries(detail.sides).filter(([name]) => name !== side);
  const withoutWeather = others.map(([name, other]) => [name, { ...other, weather: undefined }]);
  const taken = filesOfDetail({ ...detail, sides: Object.fromEntries(withoutWeather) }).find(
    ({ name }) => files[name] !== drawing.files[name],
  );
  if (taken) throw new InputError(`Another side uses a different file named “${taken.name}”. Rename the new one.`);
  for (const [, other] of others) other.weather &&= spec.weather ?? other.weather;
  detail.sides[side] = spec;
  drawing.files = files;
}

/** For the period, the limits and, if it is named, the climate of one side. */
export function asWall(drawing: DetailDraft, side?: string): DraftProps {
  return {
    draft: standIn(drawing, side),
    edit: (label, mutate) =>
      void detailEditor.draw(label, (next) => {
        const wall = standIn(next, side);
        mutate(wall);
        carryBack(next, wall, side);
      }),
  };
}
