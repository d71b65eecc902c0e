// Parts of a detail in the shape of a wall, so that the wall's own code can work on them.
import type { DetailInput } from '../../case/detail/input.ts';
import type { TransientModel } from '../../case/detail/model.ts';
import { thicknessOf } from '../../case/detail/resolve-regions.ts';
import type { Detail } from '../../case/detail/schema.ts';
import type { RunInput } from '../../case/input.ts';
import type { Model } from '../../case/model.ts';
import { CASE_FORMAT, type Case } from '../../case/schema.ts';
import { shortName } from '../../case/steady/design-wall.ts';

/** A layer for each region, in their order, between two of the sides or none. */
export function regionsAsWall(detail: Detail, outer = -1, inner = -1): Case {
  const { durationHours = 0, start, materials, criteria } = detail;
  const sides = Object.values(detail.sides);
  const layers = detail.regions.map((region) => ({
    material: region.material,
    thickness: thicknessOf(region),
    airChanges: region.airChanges,
  }));
  const faces = { outside: sides[outer] ?? {}, inside: sides[inner] ?? {} };
  return { format: CASE_FORMAT, durationHours, start, materials, layers, ...faces, criteria };
}

export function inputAsWall({ detail, attachments }: DetailInput, outer?: number, inner?: number): RunInput {
  return { case: regionsAsWall(detail, outer, inner), attachments };
}

/** The loads between two sides, with a layer for each of some regions. */
export function modelAsWall(model: TransientModel, outer: number, inner: number, regions: number[] = []): Model {
  const { durationHours, freezing, sides, output } = model;
  const layers = regions.map((index) => {
    const { ventilation, ...region } = model.regions[index];
    return {
      ...region,
      sources: ventilation ? [{ kind: 'ventilation' as const, airChanges: ventilation.airChanges }] : [],
    };
  });
  const faces = { space: sides[outer].space, outside: sides[outer].face, inside: sides[inner].face };
  const { intervalHours } = output;
  return { durationHours, freezing, layers, ...faces, output: { intervalHours, positions: [] }, warnings: [] };
}

/** The side that brings the seasons, and a room: one with weather if there is one, or else the first that is outdoors. */
export function leadingSides({ sides: specs }: Detail, { sides }: TransientModel): [outer: number, inner: number] {
  const withWeather = Object.values(specs).findIndex(({ weather }) => weather !== undefined);
  const outer = [withWeather, sides.findIndex(({ space }) => space === 'outdoors'), 0].find((side) => side >= 0) ?? 0;
  const inner = sides.findIndex(({ space }, side) => space === 'room' && side !== outer);
  return [outer, inner < 0 ? sides.length - 1 : inner];
}

/** Each region's material, as briefly as tells it from the others. */
export function regionNames(detail: Detail): string[] {
  const wall = regionsAsWall(detail);
  return wall.layers.map(({ material }) => shortName(wall, material));
}
