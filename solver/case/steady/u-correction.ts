/** In the order in which they are applied. */
export const CORRECTION_NAMES = {
  'steel-frame': 'Steel frame',
  taper: 'Taper',
  'air-gaps': 'Air gaps',
  fixings: 'Fixings',
  'rain-cooling': 'Rain cooling',
  ground: 'Ground',
  'edge-insulation': 'Edge insulation',
};
export type CorrectionId = keyof typeof CORRECTION_NAMES;

/** present/u-value-sheet.ts names each, with its quantity. */
export type CorrectionFigure =
  | 'weight'
  | 'thinnestResistance'
  | 'wedgeResistance'
  | 'level'
  | 'perArea'
  | 'crossSection'
  | 'fixingConductivity'
  | 'rain'
  | 'drainageFactor'
  | 'ownResistance'
  | 'totalResistance'
  | 'soil'
  | 'size'
  | 'depth'
  | 'equivalentThickness'
  | 'groundU'
  | 'voidU'
  | 'psi';

/** One step from the U-value of plain layers towards the final one. */
export interface UCorrection {
  id: CorrectionId;
  /** From 0, where it is about one layer. */
  layer?: number;
  /** What it adds, W/(m² K). */
  value: number;
  /** From which it can be checked by hand, in SI units. */
  figures: Partial<Record<CorrectionFigure, number>>;
}
