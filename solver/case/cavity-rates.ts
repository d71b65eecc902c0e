/** Air changes per hour in a cavity that is open at its foot and its head. */
export const OPEN_CAVITY = { behindMasonry: 5, behindLightCladding: 50, underRoofDeck: 20 };

/**
 * Air changes per hour behind common claddings: guide values within the ranges that were measured or are used in design.
 * The flow is the rate times the cavity's depth, so the two narrow gaps are named with theirs.
 */
export const CAVITY_RATES = [
  { cladding: 'Brick veneer, open at the foot only', airChanges: 1 },
  { cladding: 'Brick veneer, open at foot and head', airChanges: OPEN_CAVITY.behindMasonry },
  { cladding: 'Render on furring, open at the foot only', airChanges: 10 },
  { cladding: 'Render on furring, open at both ends', airChanges: OPEN_CAVITY.behindLightCladding },
  { cladding: 'Siding on battens', airChanges: 100 },
  { cladding: 'Lap siding nailed direct, 5 mm gap', airChanges: 20 },
  { cladding: 'Vinyl siding, 5 mm gap', airChanges: 200 },
  { cladding: 'Roof tiles on counter-battens', airChanges: 100 },
] as const;
