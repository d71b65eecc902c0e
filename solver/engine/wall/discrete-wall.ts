import { layerFaces } from '../../case/faces.ts';
import type { Model } from '../../case/model.ts';
import { interpolateLinearly } from '../../core/points.ts';
import { isZero } from '../../core/signal.ts';
import type { Element } from '../../solution/solution.ts';
import { exchangesOf } from './exchanges.ts';
import { doublesAt, storedIn } from './kernel-core.ts';
import { HISTORY_SIZE, INSIDE, MATERIAL_ROW_SIZE, OUTSIDE } from './kernel-layout.ts';
import { installLoads, type InstalledLoads } from './kernel-loads.ts';
import type { Kernel } from './kernel.ts';
import { rowCount, THICKEST_FILM, writeMaterialRows } from './material-rows.ts';
import { movesLiquid, saturationOf, tabulateLayers, type MaterialTable } from './material-table.ts';
import { coarseningOf, nodeWidths, refinementOf, type Span } from './mesh.ts';
import { nodeShares, startingPiece, transfer, type Piece } from './piece.ts';
import type { Resolution } from './resolution.ts';

/** As shares of an element's tolerance. The gap between them keeps a degree from coming and going. */
const NEARLY_TOO_COARSE = 0.7;
const SAFELY_FINE = 0.5;
const NEARLY_A_PERIOD = 0.9;
/** kg/m²: an error in a layer's water is set against what it holds at this rh, or against this floor. */
const WATER_SCALE = { rh: 0.8, floor: 0.5 };

interface NodeSums {
  width: number;
  dryHeat: number;
  driest: number;
  saturated: number;
  /** Whether it lies in a layer that drains, or on a face of one. */
  drains?: boolean;
  enthalpy: number;
  water: number;
}

/** A model on a mesh, inside the kernel. */
export class DiscreteWall {
  readonly loads: InstalledLoads;
  readonly faces: number[];
  elements: Element[] = [];
  nodeCount = 0;
  pointCount = 0;
  /** Of any mesh so far. */
  mostNodes = 0;

  private readonly tables: MaterialTable[];
  private readonly rows: number;
  /** Addresses of the kernel's tables: one per layer, and two per interface, whose node holds both materials. */
  private readonly layerRows: number[];
  private readonly interfaces: { outer: number; inner: number; outerShare: number }[];
  private readonly meshMark: number;

  constructor(
    private readonly kernel: Kernel,
    private readonly model: Model,
    private readonly resolution: Resolution,
    mesh: Span[],
  ) {
    kernel.setPhysics(model.isothermal !== undefined, model.freezing, model.airFlow !== undefined);
    this.faces = layerFaces(model.layers);
    this.loads = installLoads(kernel, model, resolution.loadTolerance);
    this.tables = tabulateLayers(model, resolution.tableSpacing);
    this.rows = rowCount(this.tables[0]);
    const allocateRows = (): number => kernel.allocate(this.rows * MATERIAL_ROW_SIZE * Float64Array.BYTES_PER_ELEMENT);
    const written = new Map<MaterialTable, number>();
    this.layerRows = this.tables.map((table) => {
      const address = written.get(table) ?? this.writeRows(allocateRows(), table, table.water, 1);
      written.set(table, address);
      return address;
    });
    this.interfaces = this.tables
      .slice(1)
      .map(() => ({ outer: allocateRows(), inner: allocateRows(), outerShare: NaN }));
    this.meshMark = kernel.heapMark();
    this.install(mesh.map((span) => startingPiece(span, model, this.tables[span.layer])));
  }

  /** Per m² of wall: J and kg. */
  stored(): { enthalpy: number; water: number } {
    return storedIn(this.kernel, this.nodeCount);
  }

  /** Counted from 0. */
  layerOfPoint(point: number): number {
    return this.elements.findLast(({ firstPoint }) => firstPoint <= point)?.layer ?? 0;
  }

  /**
   * Replaces the elements that are too coarse, or soon would be. A review also judges those that it has watched through
   * all seasons: they are coarsened if they can be, and watched anew. Frees all that was allocated since the last mesh.
   */
  adapt(isReview: boolean): void {
    const { kernel, resolution } = this;
    this.install(
      this.elements.flatMap((element, index) => {
        const piece = this.read(element, index);
        const isJudged = isReview && kernel.periodsWatched(index) > NEARLY_A_PERIOD;
        let spans: Span[] | undefined;
        if (kernel.elementError(index) > NEARLY_TOO_COARSE)
          spans = refinementOf(element, this.model, resolution, kernel.leanOf(index));
        else if (isJudged && resolution.coarsens && kernel.errorWithLowerDegree(index) < SAFELY_FINE)
          spans = coarseningOf(element);
        if (spans) return transfer(piece, spans, this.model, this.tables[element.layer]);
        return isJudged ? { ...piece, history: undefined } : piece;
      }),
    );
  }

  private read(element: Element, index: number): Piece {
    const { kernel } = this;
    const widths = nodeWidths(element);
    const points = widths.map((_, node) => element.firstPoint + node);
    const water = points.map((point) => kernel.waterAt(point));
    // Condensate that the next node holds as well is spread through the layer, and is no film.
    const takeFilm = (node: number, next: number): number => {
      const surplus = Math.max(0, water[node] - Math.max(saturationOf(this.tables[element.layer]), water[next]));
      water[node] -= surplus;
      return surplus * widths[node];
    };
    return {
      ...element,
      films: [takeFilm(0, 1), takeFilm(element.degree, element.degree - 1)],
      water,
      temperature: points.map((point) => kernel.temperatureAt(point)),
      frozen: points.map((point) => kernel.frozenAt(point)),
      history: doublesAt(kernel, kernel.historyOf(index), HISTORY_SIZE).slice(),
    };
  }

  private install(pieces: Piece[]): void {
    const { kernel, model, tables } = this;
    const nodes: NodeSums[] = [];
    const points: { node: number; layer: number; width: number }[] = [];
    this.elements = pieces.map((piece, index) => {
      const { layer, left, right, degree } = piece;
      const firstNode = Math.max(0, nodes.length - 1);
      const firstPoint = points.length - (pieces[index - 1]?.layer === layer ? 1 : 0);
      nodeShares(piece, model.layers[layer], model).forEach((share, local) => {
        const node = (nodes[firstNode + local] ??= {
          width: 0,
          dryHeat: 0,
          driest: 0,
          saturated: 0,
          enthalpy: 0,
          water: 0,
        });
        node.width += share.width;
        node.dryHeat += share.dryHeat;
        node.driest += share.width * tables[layer].water[0];
        node.saturated += share.width * saturationOf(tables[layer]);
        node.drains ||= model.layers[layer].drains;
        node.enthalpy += share.enthalpy;
        node.water += share.water;
        (points[firstPoint + local] ??= { node: firstNode + local, layer, width: 0 }).width += share.width;
      });
      return { layer, left, right, degree, firstPoint };
    });
    [this.nodeCount, this.pointCount] = [nodes.length, points.length];
    this.mostNodes = Math.max(this.mostNodes, nodes.length);

    const exchanges = exchangesOf(model, pieces, this.loads.ofSource);
    kernel.releaseTo(this.meshMark);
    kernel.beginMesh(nodes.length, points.length, pieces.length, exchanges.length + 2);
    for (const { width, dryHeat, driest, saturated, drains, enthalpy, water } of nodes)
      kernel.addNode(width, dryHeat, driest, drains ? saturated : Infinity, enthalpy, water);
    points.forEach(({ node, layer, width }, index) => {
      let address = this.layerRows[layer];
      if (points[index + 1]?.node === node) address = this.interfaceRows(layer, width / nodes[node].width).outer;
      if (points[index - 1]?.node === node) address = this.interfaces[layer - 1].inner;
      kernel.addPoint(
        node,
        width,
        address,
        this.rows,
        saturationOf(tables[layer]),
        model.layers[layer].material.followsStillAir,
      );
    });
    this.elements.forEach((element, index) => this.addElement(element, index, pieces[index].history));
    for (const exchange of exchanges) kernel.addExchange(...exchange);
    if (!isZero(model.outside.vapourTransfer)) kernel.addRunoff(OUTSIDE, 0, 0, this.overshootAllowance(tables[0]));
    if (!isZero(model.inside.vapourTransfer)) {
      const innermost = pieces.length - 1;
      kernel.addRunoff(INSIDE, innermost, pieces[innermost].degree, this.overshootAllowance(tables[tables.length - 1]));
    }
  }

  private addElement(element: Element, index: number, history: Float64Array | undefined): void {
    const { layer, degree, firstPoint, left, right } = element;
    const table = this.tables[layer];
    const usualWater = interpolateLinearly(table.rh, table.water, WATER_SCALE.rh) * this.model.layers[layer].thickness;
    const mayRefine = refinementOf(element, this.model, this.resolution) !== undefined;
    this.kernel.addElement(
      layer,
      degree,
      firstPoint,
      right - left,
      Math.max(usualWater, WATER_SCALE.floor),
      movesLiquid(table),
      mayRefine,
    );
    if (history) doublesAt(this.kernel, this.kernel.historyOf(index), HISTORY_SIZE).set(history);
  }

  private writeRows(address: number, table: MaterialTable, keys: Float64Array, condensateSlope: number): number {
    writeMaterialRows(doublesAt(this.kernel, address, this.rows * MATERIAL_ROW_SIZE), table, keys, condensateSlope);
    return address;
  }

  /** The node after `layer` inverts the sum of the two isotherms, weighted by the widths that it has of each. */
  private interfaceRows(layer: number, outerShare: number): { outer: number } {
    const joint = this.interfaces[layer];
    if (joint.outerShare === outerShare) return joint;
    joint.outerShare = outerShare;
    const [outer, inner] = [this.tables[layer], this.tables[layer + 1]];
    const keys = outer.water.map((water, row) => outerShare * water + (1 - outerShare) * inner.water[row]);
    // Condensate on an interface counts half to each layer, whatever the mesh, or all to the one that is no film.
    const [outerHolds, innerHolds] = [layer, layer + 1].map((index) =>
      Number(this.model.layers[index].thickness > THICKEST_FILM),
    );
    const outerPart = (1 + outerHolds - innerHolds) / 2;
    this.writeRows(joint.outer, outer, keys, outerPart / outerShare);
    this.writeRows(joint.inner, inner, keys, (1 - outerPart) / (1 - outerShare));
    return joint;
  }

  /**
   * kg/m³. An overshoot matters because it pushes liquid into the wall, so it is bounded by the potential that it adds;
   * and in frost, because it would freeze and then run off as water.
   */
  private overshootAllowance({ water, liquid }: MaterialTable): number {
    const last = water.length - 1;
    const slope = (liquid[last] - liquid[last - 1]) / (water[last] - water[last - 1]);
    if (slope > 0) return this.resolution.overshoot * Math.min(water[last], liquid[last] / slope);
    return this.model.freezing ? this.resolution.overshoot * water[last] : Infinity;
  }
}
