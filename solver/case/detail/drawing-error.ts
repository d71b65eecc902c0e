import { fileWords, InputError, type FileWords, type Message } from '../../core/input-error.ts';
import { formatQuantity } from '../../core/units.ts';
import { quote } from '../../core/wording.ts';
import { AXES, type Box } from './geometry.ts';

/** A fault that has a place in the drawing, at which an editor can point. */
export class DrawingError extends InputError {
  constructor(
    fault: Message,
    readonly place: Box,
  ) {
    super(fault);
  }
}

/** "x = 0.1 m, y = 0 to 0.25 m". `length` words each coordinate with its unit. */
export function placeText(box: Box, length = (metres: number): string => `${quote(metres)} m`): string {
  return AXES.map((axis) => `${axis} = ${[...new Set(box[axis].map((value) => length(value)))].join(' to ')}`).join(
    ', ',
  );
}

/** A place for a message: in metres for a file, and in the window's units there. */
export function placeWords(box: Box): FileWords {
  return fileWords(placeText(box), (units) => placeText(box, (metres) => formatQuantity(metres, 'thickness', units)));
}

export function lengthWords(metres: number): FileWords {
  return fileWords(formatQuantity(metres, 'thickness', 'si', 2), (units) =>
    formatQuantity(metres, 'thickness', units, 2),
  );
}
