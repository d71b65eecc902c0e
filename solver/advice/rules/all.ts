import * as beyond from './beyond.ts';
import * as insulation from './insulation.ts';
import * as rain from './rain.ts';
import type { Rule } from './rule.ts';
import * as site from './site.ts';
import * as vapour from './vapour.ts';

/** Among the rules against one cause, the earlier is tried first: what most often works with little effort. */
export const RULES: Rule[] = [
  beyond.dampProofMembrane,
  vapour.openFinish,
  site.dryBeforeClosing,
  vapour.retarderToRoomSide,
  vapour.breatherMembrane,
  rain.repellentRender,
  rain.impregnation,
  rain.ventilatedCavity,
  vapour.variableRetarder,
  vapour.noInnerRetarder,
  insulation.openOuterInsulation,
  vapour.innerRetarder,
  vapour.retarderToOutside,
  vapour.outerRetarder,
  insulation.insulationOutside,
  beyond.insulationOnColdSide,
  site.airtightness,
  rain.clearCavity,
  rain.rainScreen,
  vapour.ventilatedRoof,
  insulation.capillaryActive,
  insulation.thinnerInside,
  insulation.closedCellInside,
  insulation.sprayFoam,
  vapour.openSheathing,
  insulation.insulationMovedOutside,
  site.mendedLeak,
  site.drierRoom,
];
