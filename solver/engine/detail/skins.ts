// What a transient detail's mesh needs besides its corners: waves of humidity and of heat, and rain, stay in a skin at
// each face and joint. The figures were tuned against converged solutions of details of many kinds.
import { AXES, cellAt, EMPTY, otherAxis, regionAlong, type Axis, type Spot } from '../../case/detail/geometry.ts';
import type { TransientModel } from '../../case/detail/model.ts';
import { SECONDS_PER_HOUR } from '../../core/constants.ts';
import { interpolateLinearly } from '../../core/points.ts';
import { isZero } from '../../core/signal.ts';
import { clamp } from '../../core/statistics.ts';
import { saturationPressure } from '../../physics/humid-air.ts';
import type { Material } from '../../physics/material.ts';
import { movesLiquid, saturationOf, type MaterialTable } from '../wall/material-table.ts';
import { cornerNeeds, lengthOfRun, runFrom, sideFinder, type Grading, type Need, type Needs } from './grading.ts';

const DAY = 86_400;
const USUAL = { rh: 0.8, celsius: 13 };
/** The first gap is about as deep as a daily wave of humidity goes, so that the outermost nodes store what the skin does. */
const HUMIDITY = { least: 0.001, most: 0.005, growth: 0.62 };
/** A material that a daily wave enters by less [m] is as good as tight. */
const TIGHT = 1e-4;
/** Behind a material with this dw/dφ [kg/m³], only slower waves arrive, and these go so many times deeper. */
const BUFFER = { capacity: 10, deeper: 2 };
/** Within `heatDepths` of a daily wave of heat, the sun drives a drying front through the skin every day. */
const SUNLIT = { heatDepths: 0.4, share: { atFace: 0.35, behind: 0.6 }, least: 0.0001, growth: 0.45, reach: 0.01 };
const HEAT = { share: 0.3, growth: 0.8 };
/** The node on a wetted face fills before any rain runs off, so its gap is a share of the depth that an hour's rain soaks. */
const RAIN = { share: 0.08, least: 0.00014, most: 0.0015, growth: 0.3 };
/** Where that depth is less than this [m], vapour spreads the water faster than suction, and no front forms. */
const REPELLENT = { depth: 0.0005, growth: 0.5 };
/** A wetting front stays within this distance [m] plus so many times that depth. */
const FRONT = { least: 0.008, depths: 10 };
/** Where a wetted face ends at something absorbent, a front goes on sideways, fed by all the rain on the last node. */
const BESIDE_RAIN: Grading = { gap: 0.002, growth: 0.4 };
const END_OF_RAIN: Grading = { gap: 0.0007, growth: 0.8 };
/** Behind a soaked material, the next holds its water in a seam at the joint: a very thin one if it moves no liquid. */
const SEAM = { absorbent: { gap: 0.0025, growth: 0.9 }, other: { gap: 0.0007, growth: 0.9 } };
/** m: of a foil or a sheet of metal. */
const THIN = 0.005;
const GAPS_IN_VARIABLE_RETARDER = 3;
/** Air stores nothing, but fog and ventilation bend its profiles. */
const GAPS_WITHOUT_SKIN = 2;

/** How a material takes up a daily wave of humidity and of temperature. */
interface Skin {
  /** dw/dφ, kg/m³. */
  capacity: number;
  /** m. */
  depth: number;
  heatDepth: number;
  /** How far it sucks up water in an hour, m. */
  suctionDepth: number;
  /** False for metal and foils. */
  stores: boolean;
  /** Whether its permeability changes severalfold with the humidity. */
  varies: boolean;
}

function skinOf(table: MaterialTable, { density, heatCapacity }: Material): Skin {
  const at = (column: Float64Array, rh = USUAL.rh): number => interpolateLinearly(table.rh, column, rh);
  const slopeOf = (column: Float64Array): number => (at(column, USUAL.rh + 0.05) - at(column, USUAL.rh - 0.05)) / 0.1;
  const depthFor = (diffusivity: number): number => Math.sqrt((diffusivity * DAY) / Math.PI);
  const capacity = slopeOf(table.water);
  const depth = depthFor(
    (at(table.permeability) * saturationPressure(USUAL.celsius) + slopeOf(table.dryWeatherLiquid)) / capacity,
  );
  return {
    capacity,
    depth,
    heatDepth: depthFor(at(table.conductivity) / (density * heatCapacity)),
    suctionDepth: Math.sqrt((at(table.liquid, 1) / saturationOf(table)) * SECONDS_PER_HOUR),
    stores: capacity > 0.05 && depth > (capacity > 2 ? TIGHT : HUMIDITY.least),
    varies: Math.abs(Math.log(at(table.permeability, 0.9) / at(table.permeability, 0.3))) > 1,
  };
}

/** Where a material begins, looking along one row or column of the grid in the direction `way`. */
interface Entrance {
  axis: Axis;
  along: number;
  across: number;
  way: number;
}

class Skins {
  readonly needs: Needs;
  private readonly skins: Skin[];
  private readonly absorbs = (region: number): boolean => region !== EMPTY && movesLiquid(this.tables[region]);

  constructor(
    private readonly model: TransientModel,
    private readonly substances: number[],
    private readonly tables: MaterialTable[],
  ) {
    const { grid, regions, sides } = model;
    this.needs = cornerNeeds(model, substances);
    this.skins = regions.map(({ material }, region) => skinOf(tables[region], material));
    const sideOn = sideFinder(model);
    const wets = sides.map(({ face }) => !face.shedsRain && !isZero(face.rain));
    const heats = sides.map(({ face }) => !isZero(face.absorbedRadiation));
    for (const axis of AXES) {
      for (let across = 0; across < grid[otherAxis(axis)].length - 1; across++) {
        for (let along = 0; along < grid[axis].length - 1; along++) {
          for (const way of [-1, 1]) {
            const entrance = { axis, along, across, way };
            const line = way > 0 ? along : along + 1;
            const side = sideOn(axis, line, across);
            const [region, behind] = [this.regionAt(entrance), this.regionAt(entrance, -1)];
            if (region === EMPTY || (behind === EMPTY ? side === undefined : substances[behind] === substances[region]))
              continue;
            this.addWaves(entrance);
            if (side !== undefined && wets[side])
              this.addRain(entrance, (beside) => wets[sideOn(axis, line, beside) ?? -1]);
            if (side !== undefined && heats[side]) this.addSun(entrance);
          }
        }
      }
    }
    for (const spot of model.output.points) this.addCore(spot);
  }

  /** The humidity within metal or a foil lags far behind that at its faces. That matters only if it is asked for. */
  private addCore(spot: Spot): void {
    const cell = cellAt(this.model.grid, spot);
    if (!cell || this.skins[cell.region].stores) return;
    for (const axis of AXES) {
      const [along, across] = axis === 'x' ? [cell.column, cell.row] : [cell.row, cell.column];
      const [from, to] = this.model.grid[axis].slice(along, along + 2);
      const at = spot[AXES.indexOf(axis)];
      if (from < at && at < to && to - from < THIN)
        this.ask({ axis, along, across, way: 1 }, { gap: (to - from) / GAPS_WITHOUT_SKIN, growth: 0 }, [along]);
    }
  }

  private regionAt({ axis, along, across, way }: Entrance, cellsOn = 0): number {
    return regionAlong(this.model.grid, axis, along + cellsOn * way, across);
  }

  /** By default, through the material that begins there. */
  private run(entrance: Entrance, goesOn?: (region: number) => boolean): number[] {
    const { axis, along, across, way } = entrance;
    const own = this.substances[this.regionAt(entrance)];
    return runFrom(this.model.grid, axis, along, across, way, goesOn ?? ((region) => this.substances[region] === own));
  }

  /** Where the next material begins. */
  private after(entrance: Entrance): Entrance {
    return { ...entrance, along: entrance.along + entrance.way * this.run(entrance).length };
  }

  private ask(entrance: Entrance, grading: Grading, cells = this.run(entrance)): void {
    const { axis, along, way } = entrance;
    const need = { origin: this.model.grid[axis][way > 0 ? along : along + 1], ...grading };
    const isNeed = ({ origin, gap, growth, reach }: Need): boolean =>
      origin === need.origin && gap <= need.gap && growth <= need.growth && reach === need.reach;
    for (const cell of cells) if (!this.needs[axis][cell].some(isNeed)) this.needs[axis][cell].push(need);
  }

  private thicknessFrom(entrance: Entrance): number {
    return lengthOfRun(this.model.grid[entrance.axis], this.run(entrance));
  }

  private addWaves(entrance: Entrance): void {
    const { depth, heatDepth, stores, varies } = this.skins[this.regionAt(entrance)];
    const isBuffered = this.skins[this.regionAt(entrance, -1)]?.capacity > BUFFER.capacity;
    const gap = clamp(depth * (isBuffered ? BUFFER.deeper : 1), HUMIDITY.least, HUMIDITY.most);
    const thickness = this.thicknessFrom(entrance);
    if (stores) this.ask(entrance, { gap, growth: HUMIDITY.growth });
    else if (thickness > THIN) this.ask(entrance, { gap: thickness / GAPS_WITHOUT_SKIN, growth: 0 });
    if (varies && thickness < THIN) this.ask(entrance, { gap: thickness / GAPS_IN_VARIABLE_RETARDER, growth: 0 });
    this.ask(entrance, { gap: HEAT.share * heatDepth, growth: HEAT.growth });
  }

  /** Of the most absorbent material that the water comes to. */
  private reachOfRain(entrance: Entrance): number {
    const depths = this.run(entrance, this.absorbs).map(
      (along) => this.skins[this.regionAt({ ...entrance, along })].suctionDepth,
    );
    return FRONT.least + FRONT.depths * Math.max(0, ...depths);
  }

  /** `isWetted` tells the same of the other cells along the face's line. */
  private addRain(face: Entrance, isWetted: (across: number) => boolean): void {
    const { absorbs } = this;
    const { suctionDepth } = this.skins[this.regionAt(face)];
    const gap = clamp(RAIN.share * suctionDepth, RAIN.least, RAIN.most);
    const growth = suctionDepth < REPELLENT.depth ? REPELLENT.growth : RAIN.growth;
    this.ask(face, { gap, growth, reach: this.reachOfRain(face) }, this.run(face, absorbs));
    for (const way of [-1, 1]) {
      const beside = { axis: otherAxis(face.axis), along: face.across + way, across: face.along, way };
      const isAlike = this.substances[this.regionAt(beside)] === this.substances[this.regionAt(face)];
      if (!absorbs(this.regionAt(beside)) || (isAlike && isWetted(beside.along))) continue;
      this.ask(beside, { ...BESIDE_RAIN, reach: this.reachOfRain(beside) }, this.run(beside, absorbs));
      this.ask({ ...beside, along: face.across, way: -way }, END_OF_RAIN);
    }
    for (let soaked = face; absorbs(this.regionAt(soaked));) {
      soaked = this.after(soaked);
      const next = this.regionAt(soaked);
      if (next !== EMPTY && saturationOf(this.tables[next]) > 1)
        this.ask(soaked, absorbs(next) ? SEAM.absorbent : SEAM.other);
    }
  }

  private addSun(face: Entrance): void {
    const askFine = (entrance: Entrance): void => {
      const { depth, capacity } = this.skins[this.regionAt(entrance)];
      const behind = this.skins[this.regionAt(entrance, -1)];
      const share = entrance === face ? SUNLIT.share.atFace : SUNLIT.share.behind;
      if (
        capacity > BUFFER.capacity &&
        (!behind || (behind.depth > HUMIDITY.most && behind.capacity < BUFFER.capacity))
      )
        this.ask(entrance, { gap: Math.max(SUNLIT.least, share * depth), growth: SUNLIT.growth, reach: SUNLIT.reach });
    };
    for (
      let part = face, depths = 0;
      this.regionAt(part) !== EMPTY && depths < SUNLIT.heatDepths;
      part = this.after(part)
    ) {
      askFine(part);
      depths += this.thicknessFrom(part) / this.skins[this.regionAt(part)].heatDepth;
      if (depths < SUNLIT.heatDepths) askFine({ ...part, along: this.after(part).along - part.way, way: -part.way });
    }
  }
}

/** `tables` are those of the regions. */
export function transientNeeds(model: TransientModel, substances: number[], tables: MaterialTable[]): Needs {
  return new Skins(model, substances, tables).needs;
}
