import type { UnitSystem } from '../../core/units.ts';
import { roundDefault } from '../../core/round-values.ts';
import { blankWall } from '../blank-wall.ts';
import { DETAIL_FORMAT } from './format.ts';
import type { Detail } from './schema.ts';
import { steadySide } from './time-edits.ts';

/** m: enough for a flank on each side of whatever is drawn in the middle. */
const HEIGHT = 2.4;

/** A leaf of brick between a room and outdoors, to draw on. It is steady. */
export function blankDetail(units: UnitSystem = 'si'): Detail {
  const { materials, layers } = blankWall(units);
  const [{ material, thickness }] = layers;
  const height = roundDefault(HEIGHT, 'thickness', units);
  return {
    format: DETAIL_FORMAT,
    name: 'New detail',
    materials,
    regions: [{ material, x: [0, thickness], y: [0, height] }],
    sides: { outside: steadySide({ sides: {} }, 'outdoors'), inside: steadySide({ sides: {} }, 'room') },
    edges: [
      { side: 'outside', from: [0, 0], to: [0, height] },
      { side: 'inside', from: [thickness, 0], to: [thickness, height] },
    ],
  };
}
