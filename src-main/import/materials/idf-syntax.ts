import { InputError } from '../../../solver/core/input-error.ts';
import { quote } from '../../../solver/core/wording.ts';
import type { Point } from '../../../solver/materials/points.ts';
import { parseNumber } from '../number.ts';

export interface IdfObject {
  /** In lower case. */
  type: string;
  /** The first is the object's name. */
  fields: string[];
  line: number;
}

/** EnergyPlus allows 25 points in a table and 10 layers in a construction. */
const MOST_FIELDS = 1000;
const MOST_OBJECTS = 200_000;

/** The objects of an EnergyPlus input file whose type matches `wanted`. */
export function parseIdf(text: string, wanted: RegExp): IdfObject[] {
  const bare = text.replace(/!.*/g, '');
  if (bare.split(';', MOST_OBJECTS + 1).length > MOST_OBJECTS)
    throw new InputError(`It has more than ${MOST_OBJECTS} objects.`);
  const objects: IdfObject[] = [];
  let line = 1;
  let counted = 0;
  for (let start = 0; start < bare.length;) {
    const semicolon = bare.indexOf(';', start);
    const end = semicolon < 0 ? bare.length : semicolon;
    const body = bare.slice(start, end);
    const head = body.split(',', 1)[0].trimEnd();
    // A title above the first object is not part of its type.
    const typeStart = head.lastIndexOf('\n') + 1;
    const type = head.slice(typeStart).trim().toLowerCase();
    if (wanted.test(type)) {
      for (; counted < start + typeStart; counted++) if (bare[counted] === '\n') line++;
      if (semicolon < 0)
        throw new InputError(`The object on line ${line} has no closing semicolon: is the file cut short?`);
      objects.push({
        type,
        fields: body
          .split(',', MOST_FIELDS)
          .slice(1)
          .map((field) => field.trim()),
        line,
      });
    }
    start = end + 1;
  }
  return objects;
}

/** A field's number, or nothing if the field is empty. */
export function optionalNumber({ fields, line }: IdfObject, index: number, what: string): number | undefined {
  if (!fields[index]) return undefined;
  const value = parseNumber(fields[index]);
  if (Number.isNaN(value)) {
    throw new InputError(`The object on line ${line} has ${quote(fields[index])} as its ${what}; it must be a number.`);
  }
  return value;
}

export function requiredNumber(object: IdfObject, index: number, what: string): number {
  const value = optionalNumber(object, index, what);
  if (value === undefined) throw new InputError(`The object on line ${object.line} lacks its ${what}.`);
  return value;
}

/** The pairs of an object that holds a name, their count, and then the pairs. */
export function pairsOf(object: IdfObject): Point[] {
  const count = requiredNumber(object, 1, 'number of points');
  const given = object.fields.slice(2).filter(Boolean).length;
  if (count < 1 || !Number.isInteger(count) || given !== 2 * count) {
    throw new InputError(`The object on line ${object.line} declares ${count} points, but has ${given / 2}.`);
  }
  return Array.from({ length: count }, (_, row) => [
    requiredNumber(object, 2 + 2 * row, `x value ${row + 1}`),
    requiredNumber(object, 3 + 2 * row, `y value ${row + 1}`),
  ]);
}
