/** K at 0 °C. */
export const KELVIN = 273.15;
/** kg/m³. */
export const WATER_DENSITY = 1000;
/** J/(kg K). */
export const WATER_HEAT_CAPACITY = 4180;
/** J/(kg K). */
export const VAPOUR_GAS_CONSTANT = 461.5;
/** J/kg. */
export const EVAPORATION_HEAT = 2.5e6;
/** J/kg. */
export const MELTING_HEAT = 333_500;
/** Pa. */
export const AIR_PRESSURE = 101_325;
/** Of air, J/(m³ K). */
export const AIR_HEAT_CAPACITY = 1.2 * 1004;
/** Pa s. */
export const AIR_VISCOSITY = 1.8e-5;
/** W/(m² K⁴). */
export const STEFAN_BOLTZMANN = 5.6697e-8;
/** K. Isotherms are measured near this temperature and do not follow the wall's. */
export const REFERENCE_KELVIN = 293.15;
export const SECONDS_PER_HOUR = 3600;
export const MILLISECONDS_PER_HOUR = 3.6e6;
export const JOULES_PER_KWH = 3.6e6;
export const HOURS_PER_YEAR = 8760;
