import { significant } from '../../../core/statistics.ts';
import type { NamedMaterial } from './construction.ts';

/** Stands for a product of many parts, such as a window frame. It conducts as they do together, and takes no water. */
export function equivalentBlock(name: string, conductivity: number, density: number): NamedMaterial {
  const heat = { density, heatCapacity: 1400, conductivity: significant(conductivity, 6) };
  const moisture = { waterContent: '0.5 * rh', vapourResistance: 10_000 };
  const source = 'A block of equivalent conductivity. Its other values are assumed.';
  return { name, material: { ...heat, ...moisture, category: 'other', mouldClass: 'resistant', source } };
}
