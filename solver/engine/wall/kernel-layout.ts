// What the engine and its WebAssembly kernel must agree on. Both compile this file, so it holds only plain numbers.

export const HIGHEST_DEGREE = 6;

/** Doubles in a row of a material table; `MaterialRow` in kernel/layout.ts names them. */
export const MATERIAL_ROW_SIZE = 20;
/** Doubles in a row of a load: its start [s] and the three coefficients of a parabola in the time since then. */
export const LOAD_ROW_SIZE = 4;

/** Doubles in an element's record of its errors: a `History` and two `Coefficient`s of kernel/layout.ts. */
export const HISTORY_SIZE = 16;

/** The air table has a parabola for each kelvin from this temperature [°C] up. */
export const COLDEST = -128;
export const AIR_TABLE_ROWS = 384;

// The loads of a face, in the order in which they are added: outside, then inside.
export const LOAD_TEMPERATURE = 0;
export const LOAD_HUMIDITY = 1;
export const LOAD_HEAT_TRANSFER = 2;
export const LOAD_VAPOUR_TRANSFER = 3;
export const LOAD_RAIN = 4;
export const LOAD_SUN = 5;
export const LOAD_SKY = 6;
export const LOADS_PER_FACE = 7;
/** Follows the faces' loads; the sources' loads follow it. */
export const LOAD_AIR_FLOW = 14;

// Kinds of exchange between a node and the world.
export const EXCHANGE_FACE = 0;
export const EXCHANGE_RUNOFF = 1;
export const EXCHANGE_RAIN_LEAK = 2;
export const EXCHANGE_AIR_LEAK = 3;
export const EXCHANGE_HEAT = 4;
export const EXCHANGE_MOISTURE = 5;
export const EXCHANGE_VENTILATION = 6;

// Where an exchange is booked.
export const OUTSIDE = 0;
export const INSIDE = 1;
export const SOURCES = 2;

// Why `march` returned.
export const MARCH_PAUSED = 0;
export const MARCH_FINISHED = 1;
export const MARCH_NEEDS_FINER_MESH = 2;
export const MARCH_STALLED = 3;
export const MARCH_TEMPERATURE_ESCAPED = 4;
export const MARCH_REVIEW_DUE = 5;
