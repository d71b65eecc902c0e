import { keptWater } from '../case/kept-state.ts';
import type { KeptState } from '../case/layer-schema.ts';
import { formatQuantity, type UnitSystem } from '../core/units.ts';

/** "12.4 kg/m² of water, of which 0.2 kg/m² is condensate", in a layer of this thickness [m]. */
export function keptAmount(kept: KeptState, thickness: number, units: UnitSystem): string {
  const { water, condensate } = keptWater(kept, thickness);
  const amount = (mass: number): string => formatQuantity(mass, 'massPerArea', units);
  return `${amount(water)} of water${condensate > 0 ? `, of which ${amount(condensate)} is condensate` : ''}`;
}
