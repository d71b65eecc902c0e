// A detail has one climate, so a roof that joins a wall takes the wall's.
import { isOutdoors } from '../../../climate/space.ts';
import { FLAT_ROOF, surfaceOf } from '../../../climate/surface.ts';
import { InputError } from '../../../core/input-error.ts';
import { tableColumnsIn, type RunInput } from '../../input.ts';
import type { Case } from '../../schema.ts';

const AIR = ['weather', 'temperature', 'rh', 'vapourPressure'] as const;

export function isFlatRoof({ outside }: Case): boolean {
  return isOutdoors(outside) && surfaceOf(outside).inclination < FLAT_ROOF;
}

/** The roof in the wall's air, with the files of both, and a note if that changes its climate. */
export function roofOfWall(roof: RunInput, wall: RunInput): { input: RunInput; notes: string[] } {
  const airOf = ({ outside }: Case): object => Object.fromEntries(AIR.map((key) => [key, outside[key]]));
  const climateOf = ({ case: own, attachments }: RunInput): string => {
    const weather = attachments.get(own.outside.weather ?? '');
    return JSON.stringify([airOf(own), own.inside, weather?.kind === 'weather' && weather.name]);
  };
  const ownLoads = { ...roof.case.outside, ...Object.fromEntries(AIR.map((key) => [key, undefined])) };
  for (const { file } of tableColumnsIn([ownLoads, roof.case.layers])) {
    const [own, other] = [roof, wall].map(({ attachments }) => attachments.get(file));
    if (other && JSON.stringify(own) !== JSON.stringify(other))
      throw new InputError(`The wall and the roof have different tables called “${file}”. Rename one of the files.`);
  }
  const outside = { ...roof.case.outside, ...airOf(wall.case) };
  return {
    input: { case: { ...roof.case, outside }, attachments: new Map([...roof.attachments, ...wall.attachments]) },
    notes: climateOf(roof) === climateOf(wall) ? [] : ['The roof takes the outdoor and indoor climate of the wall.'],
  };
}
