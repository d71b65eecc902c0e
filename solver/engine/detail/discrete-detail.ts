import type { MoistRegion, TransientModel } from '../../case/detail/model.ts';
import { MELTING_HEAT, WATER_HEAT_CAPACITY } from '../../core/constants.ts';
import { InputError, message } from '../../core/input-error.ts';
import { LIMITS } from '../../core/limits.ts';
import { interpolateLinearly } from '../../core/points.ts';
import { isZero } from '../../core/signal.ts';
import { sum } from '../../core/statistics.ts';
import { quote } from '../../core/wording.ts';
import { sharesOf, type Share } from '../../solution/detail/mesh.ts';
import { doublesAt } from '../wall/kernel-core.ts';
import * as layout from '../wall/kernel-layout.ts';
import { PER_HOUR, runLoads, type Load, type RunningLoads } from '../wall/kernel-loads.ts';
import { rowCount, THICKEST_FILM, writeMaterialRows } from '../wall/material-rows.ts';
import { saturationOf, tabulateMaterials, type MaterialTable } from '../wall/material-table.ts';
import { frozenShare } from '../wall/piece.ts';
import type { DetailKernel } from './kernel.ts';
import { firstOfEach, layMesh, surfaceShares, TooLargeError, type NumberedMesh, type SurfaceShare } from './mesh.ts';
import type { DetailResolution } from './resolution.ts';
import { installRods } from './rods.ts';
import { transientNeeds } from './skins.ts';

/** The arguments of the kernel's `addPatch`. */
type Patch = Parameters<DetailKernel['addPatch']>;

/** One material's part of a node. */
interface Part {
  substance: number;
  /** m². */
  area: number;
}

/** Per m of depth: J/K, J and kg. */
interface NodeSums {
  parts: Part[];
  dryHeat: number;
  enthalpy: number;
  water: number;
}

const isFilm = ({ thickness }: MoistRegion): boolean => thickness <= THICKEST_FILM;

/** A transient model on its mesh, inside the kernel. */
export class DiscreteDetail {
  readonly loads: RunningLoads;
  readonly numbered: NumberedMesh;
  readonly shares: Share[];
  readonly surface: SurfaceShare[];
  /** Of each region. */
  readonly tables: MaterialTable[];

  /** Where the rows of each part of each kind of node stand. */
  private readonly written = new Map<string, number[]>();
  private tableBytes = 0;

  constructor(
    private readonly kernel: DetailKernel,
    private readonly model: TransientModel,
    resolution: DetailResolution,
  ) {
    const { regions, sides } = model;
    this.tables = tabulateMaterials(regions, model, resolution.tableSpacing);
    const materials = firstOfEach(regions.map(({ material }) => material));
    const substances = firstOfEach(regions.map((region, index) => `${materials[index]} ${isFilm(region)}`));
    this.numbered = layMesh(model, substances, transientNeeds(model, substances, this.tables), resolution.fineness);
    this.shares = sharesOf(this.numbered.mesh);
    this.surface = surfaceShares(this.numbered.mesh, model);

    const ventilations = regions.flatMap(({ ventilation }) => ventilation ?? []);
    const airChanges = ventilations.map(({ airChanges: signal }): Load => [signal, PER_HOUR]);
    kernel.setPhysics(false, model.freezing, false);
    this.loads = runLoads(
      kernel,
      sides.map(({ face }) => face),
      airChanges,
      model.durationHours,
      resolution.loadTolerance,
    );
    const nodes = this.sumNodes();
    this.addNodes(nodes);
    const patches = [
      ...this.facePatches(),
      ...ventilations.flatMap((ventilation, index) =>
        this.ventilationPatches(ventilation, sides.length * layout.LOADS_PER_FACE + index),
      ),
      ...this.runoffPatches(nodes),
    ];
    kernel.linkPoints(...installRods(kernel, this.numbered, regions), patches.length);
    for (const patch of patches) kernel.addPatch(...patch);
  }

  private sumNodes(): NodeSums[] {
    const { nodes: nodeOf, nodeCount, substances } = this.numbered;
    const nodes = Array.from({ length: nodeCount }, (): NodeSums => ({ parts: [], dryHeat: 0, enthalpy: 0, water: 0 }));
    for (const { point, region, x, area } of this.shares.toSorted((a, b) => a.point - b.point)) {
      const node = nodes[nodeOf[point]];
      const { material, initial } = this.model.regions[region];
      const [celsius, content] = [initial.temperature(x), this.startingWater(region, x)];
      const frozen = this.model.freezing ? frozenShare(this.tables[region], celsius, content) : 0;
      const dryHeat = material.density * material.heatCapacity;
      node.dryHeat += area * dryHeat;
      node.water += area * content;
      node.enthalpy += area * ((dryHeat + WATER_HEAT_CAPACITY * content) * celsius - MELTING_HEAT * frozen * content);
      if (node.parts.at(-1)?.substance !== substances[region])
        node.parts.push({ substance: substances[region], area: 0 });
      node.parts[node.parts.length - 1].area += area;
    }
    return nodes;
  }

  /** kg/m³. */
  private startingWater(region: number, x: number): number {
    const [{ moisture }, { rh, water }] = [this.model.regions[region].initial, this.tables[region]];
    const content = moisture.as === 'rh' ? interpolateLinearly(rh, water, moisture.at(x)) : moisture.at(x);
    if (content >= water[0]) return content;
    const key = { words: 'initial.waterContent', path: ['regions', region, 'initial', 'waterContent'] };
    throw new InputError(
      message`${key} is ${quote(content)} in region ${region + 1}; it must be at least ${quote(water[0])} kg/m³, which that isotherm holds at rh = 0.`,
    );
  }

  private addNodes(nodes: NodeSums[]): void {
    const { kernel, tables } = this;
    kernel.beginMesh(nodes.length, this.numbered.mesh.pointCount, 0, 0);
    nodes.forEach(({ parts, dryHeat, enthalpy, water }, node) => {
      const total = sum(parts.map(({ area }) => area));
      const driest = sum(parts.map(({ substance, area }) => area * tables[substance].water[0]));
      kernel.addNode(total, dryHeat, driest, Infinity, enthalpy, water);
      const rows = this.rowsFor(parts.map(({ substance, area }) => ({ substance, area: area / total })));
      parts.forEach(({ substance, area }, index) => {
        const [table, { material }] = [tables[substance], this.model.regions[substance]];
        kernel.addPoint(node, area, rows[index], rowCount(table), saturationOf(table), material.followsStillAir);
      });
    });
  }

  /** A node on a joint inverts the sum of its isotherms, weighted by its parts, whose areas here add up to 1. */
  private rowsFor(parts: Part[]): number[] {
    const key = parts.map(({ substance, area }) => `${substance} ${area.toPrecision(11)}`).join();
    const known = this.written.get(key);
    if (known) return known;
    const { kernel, tables } = this;
    const keys = new Float64Array(tables[0].water.length);
    for (const { substance, area } of parts)
      tables[substance].water.forEach((water, row) => (keys[row] += area * water));
    // Condensate on a joint counts alike to each material, whatever the mesh, but not to a film beside something thicker.
    const thick = parts.filter(({ substance }) => !isFilm(this.model.regions[substance]));
    const holders = thick.length > 0 ? thick : parts;
    const length = rowCount(tables[0]) * layout.MATERIAL_ROW_SIZE;
    const addresses = parts.map((part) => {
      if ((this.tableBytes += length * Float64Array.BYTES_PER_ELEMENT) > LIMITS.detail.tableBytes)
        throw new TooLargeError(
          `more than the limit of ${LIMITS.detail.tableBytes / 2 ** 20} MB for the curves at their joints`,
        );
      const address = kernel.allocate(length * Float64Array.BYTES_PER_ELEMENT);
      const condensateSlope = holders.includes(part) ? 1 / (holders.length * part.area) : 0;
      writeMaterialRows(doublesAt(kernel, address, length), tables[part.substance], keys, condensateSlope);
      return address;
    });
    this.written.set(key, addresses);
    return addresses;
  }

  private facePatches(): Patch[] {
    return this.surface.map(({ side, point, length }) => {
      const rainShare = this.model.sides[side].face.shedsRain ? 0 : 1;
      return [layout.EXCHANGE_FACE, side, point, length, 0, rainShare, 0];
    });
  }

  private ventilationPatches(ventilation: NonNullable<MoistRegion['ventilation']>, load: number): Patch[] {
    return this.shares
      .filter(({ region }) => this.model.regions[region].ventilation === ventilation)
      .map(({ point, area }) => [layout.EXCHANGE_VENTILATION, ventilation.side, point, area, load, 1, 0]);
  }

  /** One for each node on an open face. */
  private runoffPatches(nodes: NodeSums[]): Patch[] {
    const isOpen = this.model.sides.map(({ face }) => !isZero(face.vapourTransfer));
    const open = new Map(
      this.surface.filter(({ side }) => isOpen[side]).map((share) => [this.numbered.nodes[share.point], share]),
    );
    return [...open].map(([node, { side, point }]) => {
      const saturated = sum(
        nodes[node].parts.map(({ substance, area }) => area * saturationOf(this.tables[substance])),
      );
      return [layout.EXCHANGE_RUNOFF, side, point, 1, 0, 1, saturated];
    });
  }
}
