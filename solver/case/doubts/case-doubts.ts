// Values that can be solved, but are more likely a slip of the pen or of the unit. Each check gives warnings whose first
// key is the field to look at. They read only the case and its tables, so the editor can run them at every edit.
import { isOutdoors } from '../../climate/space.ts';
import type { Message } from '../../core/input-error.ts';
import type { RunInput } from '../input.ts';
import { knownLayer } from '../known-layer.ts';
import { airDoubts, settingDoubts, startDoubts, unusedTemperatures } from './air.ts';
import { orderDoubts, slopeDoubts } from './arrangement.ts';
import { elementDoubts, groundWarnings } from './element.ts';
import { keptDoubts } from './kept.ts';
import { materialDoubts, thicknessDoubts } from './layers.ts';

/** Warnings about a case. What is outright wrong is passed over here, since `resolveCase` refuses it. */
export function caseDoubts(input: RunInput): Message[] {
  const wall = input.case;
  const layers = wall.layers.map((_, index) => knownLayer(wall, index));
  // An isothermal case is a specimen in a laboratory, with no outside and no top.
  const isInOpen = wall.isothermal === undefined && isOutdoors(wall.outside);
  return [
    ...layers.flatMap((layer, index) => thicknessDoubts(wall, layer, index)),
    ...materialDoubts(wall, layers),
    ...(isInOpen ? [...orderDoubts(wall, layers), ...slopeDoubts(wall, layers[0])] : []),
    ...airDoubts(input, 'outside'),
    ...airDoubts(input, 'inside'),
    ...settingDoubts(wall, 'outside'),
    ...settingDoubts(wall, 'inside'),
    ...startDoubts(wall),
    ...elementDoubts(wall),
    ...keptDoubts(input),
  ];
}

/** The warnings of a run that follow from its case alone. */
export function caseWarnings(input: RunInput): Message[] {
  return [...caseDoubts(input), ...unusedTemperatures(input.case), ...groundWarnings(input.case)];
}
