// Layers listed from the inside, a roof that stands upright, and a wall that lies flat.
import { surfaceOf } from '../../climate/surface.ts';
import type { Message } from '../../core/input-error.ts';
import type { Category } from '../../materials/schema.ts';
import type { KnownLayer } from '../known-layer.ts';
import type { Case } from '../schema.ts';
import { ROOFING_SD } from '../steady/waterproofing.ts';
import { doubt } from './doubt.ts';

const ROOF_COVERING = /roofing|roof[ -]?(tile|membrane|felt|gravel|substrate)|\b(epdm|tpo)\b|asphalt shingle/i;
const FACADE = /siding|weatherboard|cladding|facing brick|stucco|etics|eifs|water-repellent/i;
const ROOM_FINISH = /gypsum plaster|wall ?(paper|covering)|\binterior\b/i;
const SHEATHING = /sheathing|exterior|wind/i;
/** 1/h: less may stand for air that leaks in behind a lining. */
const VENTILATED = 5;

const isRoomFinish = ({ name, kind }: KnownLayer): boolean =>
  ROOM_FINISH.test(name) || (kind === 'gypsum-board' && !SHEATHING.test(name));
const isWeatherSkin = ({ name }: KnownLayer): boolean => ROOF_COVERING.test(name) || FACADE.test(name);

export function orderDoubts(wall: Case, layers: KnownLayer[]): Message[] {
  const [outer, inner] = [layers[0], layers[layers.length - 1]];
  const reversed = (index: number, sign: string): Message[] =>
    doubt(['layers', index, 'material'], `${sign} Is the order of the layers reversed? They are listed outside first.`);
  const isSoffit = surfaceOf(wall.outside).inclination > FACING_DOWN;
  if (isRoomFinish(outer) && !isRoomFinish(inner) && !isSoffit) {
    return reversed(0, `The outermost layer (${outer.name}) is a finish for rooms.`);
  }
  const looksOutdoors = isWeatherSkin(inner) && !isRoomFinish(inner);
  if (looksOutdoors && !isWeatherSkin(outer) && !['cladding', 'masonry', 'metal'].includes(outer.kind)) {
    return reversed(layers.length - 1, `The innermost layer (${inner.name}) is made for the weather.`);
  }
  const resistance = (part: KnownLayer[]): number =>
    part.reduce((total, { thickness, figures }) => total + thickness / (figures?.conductivity ?? NaN), 0);
  const cavity = wall.layers.findLastIndex(
    ({ airChanges = 0 }) => typeof airChanges !== 'number' || airChanges >= VENTILATED,
  );
  if (cavity > 0 && resistance(layers.slice(0, cavity)) > Math.max(1, 3 * resistance(layers.slice(cavity + 1)))) {
    return reversed(
      cavity,
      `Layer ${cavity + 1} is ventilated with outdoor air, but lies on the room side of the insulation.`,
    );
  }
  return [];
}

/** Degrees. */
const STEEPEST_ROOF = 80;
const FLATTEST_WALL = 45;
const FLATTEST_CLADDING = 5;
const FACING_DOWN = 135;
const WALL_FACES: Category[] = ['masonry', 'aerated-concrete', 'plaster'];

export function slopeDoubts({ name = '', outside, layers }: Case, outer: KnownLayer): Message[] {
  const { inclination } = surfaceOf(outside);
  const ask = (sign: string): Message[] =>
    doubt(
      ['outside', 'inclination'],
      `The slope is ${inclination}°, but ${sign}. A wall has a slope of 90°, a flat roof 0°.`,
    );
  const sd = outer.thickness * (outer.figures?.vapourResistance ?? 0);
  const covered = ROOF_COVERING.test(outer.name) || (outer.kind === 'membrane' && sd >= ROOFING_SD);
  // Without weather, such a layer is as likely the tanking of a basement.
  if (inclination >= STEEPEST_ROOF && outside.weather !== undefined) {
    if (covered) return ask(`the outermost layer (${outer.name}) is a roof covering`);
    if (/\broof\b/i.test(name) && !/wall/i.test(name)) return ask('the construction is named as a roof');
  }
  if (covered || layers[0].drains || outside.rainExposure === 'none' || /roof|deck|pav/i.test(outer.name)) return [];
  if (inclination < FLATTEST_CLADDING && outside.weather !== undefined && ['cladding', 'timber'].includes(outer.kind)) {
    return ask(`the outermost layer (${outer.name}) cannot keep the rain out of a flat roof`);
  }
  const lies = inclination < FLATTEST_WALL || (inclination > FACING_DOWN && outer.kind !== 'plaster');
  return lies && WALL_FACES.includes(outer.kind)
    ? ask(`the outermost layer (${outer.name}) is the face of a wall`)
    : [];
}
