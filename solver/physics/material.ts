/** A material as functions of rh (0 to 1), whichever way its case file described it. */
export interface Material {
  /** Dry, kg/m³. */
  density: number;
  /** Dry, J/(kg K). */
  heatCapacity: number;
  /** kg/m³. */
  waterContent: (rh: number) => number;
  /** W/(m K). */
  conductivity: (rh: number) => number;
  /** kg/(m s Pa), at 20 °C. */
  vapourPermeability: (rh: number) => number;
  /** Whether the permeability changes with temperature as still air's does; true when given as μ or s_d. */
  followsStillAir: boolean;
  /** The liquid flux is −`coefficient` times the gradient of w (D_w, m²/s) or of −suction (K, s). */
  liquid?: { drivenBy: 'water' | 'suction'; coefficient: (rh: number) => number };
  /** D_w while no rain wets the wall, m²/s. */
  redistribution?: (rh: number) => number;
  /** Values of rh at which a table has a row, and so a curve a kink. */
  knots: number[];
}
