import { surfaceOf } from '../../../climate/surface.ts';
import { clearKeys } from '../../key-edits.ts';
import type { InitialSpec } from '../../layer-schema.ts';
import { embedMaterial } from '../../material-edits.ts';
import type { Case } from '../../schema.ts';
import { AXES, boxAround, boxHolds, lengthOf, outlineOf, paint, SAME_LINE, visibleAreas } from '../geometry.ts';
import { tidySpan, type Axis, type Box } from '../geometry.ts';
import { edgesAlong, facingOf, spotBeyond, type Facing } from '../outline.ts';
import type { Detail, RegionSpec, SideSpec } from '../schema.ts';
import type { Construction, Part, PlacedLayer } from './construction.ts';

/** m, in either order. */
export type Span = [number, number];

/** The loads of a face under flashing or waterproofing. */
export const WATERPROOF: SideSpec = { rain: 0, coatingSd: 1000 };
const EVERYWHERE: Box = { x: [-Infinity, Infinity], y: [-Infinity, Infinity] };

/** The side beyond a wall's outer face. `turn` is in degrees clockwise, for a face round a corner. */
export function outsideOf({ outside }: Case, turn = 0): SideSpec {
  const side = { space: 'outdoors' as const, ...outside };
  clearKeys(side, 'ground');
  return turn === 0 ? side : { ...side, azimuth: (surfaceOf(outside).azimuth + turn + 360) % 360 };
}

/** What a junction is drawn on. It has the sides "outside" and "inside" of its wall from the start. */
export class Sheet {
  /** The sides that stand for a ventilated cavity which is not drawn. */
  readonly sheltered = new Set<string>();
  readonly notes: string[] = [];
  private readonly regions: RegionSpec[] = [];
  private readonly materials: Case['materials'] = {};
  private readonly sides: Detail['sides'] = {};
  private readonly airs: { side: string; box: Box; facing?: Facing }[] = [];

  /** `start` is that of the detail, which a region need not repeat. */
  constructor(
    wall: Construction,
    private readonly start: InitialSpec,
  ) {
    const { inside, outside } = wall.case;
    this.side('outside', outsideOf(wall.case), wall);
    this.side('inside', { ...inside, space: 'room', inclination: outside.inclination });
  }

  /** Paints a rectangle, unless it is empty. `across` is the axis of a layer's thickness. */
  fill({ name, material, keys }: Part, x: Span, y: Span, across?: Axis): void {
    const box = { x: tidySpan(x), y: tidySpan(y) };
    if (AXES.some((axis) => lengthOf(box, axis) < SAME_LINE)) return;
    const own = Object.entries(keys?.initial ?? {}).filter(
      ([key, value]) => value !== undefined && value !== this.start[key as keyof InitialSpec],
    );
    const initial = own.length > 0 ? Object.fromEntries(own) : undefined;
    const embedded = embedMaterial({ materials: this.materials }, name, material);
    this.regions.push({ material: embedded, ...box, across, ...keys, initial });
  }

  /** Layers whose depth is the drawing's x. */
  upright(layers: PlacedLayer[], y: Span): void {
    for (const layer of layers) this.fill(layer, [layer.from, layer.to], y, 'x');
  }

  /** Returns the name. `of` is the construction whose outer face it meets. */
  side(name: string, spec: SideSpec, of?: Construction): string {
    this.sides[name] = spec;
    if (of && of.from > 0) this.sheltered.add(name);
    return name;
  }

  /** Gives a side to the faces that look into `box`, unless they have one. Faces that get none are cuts. */
  air(side: string, box: Partial<Box>, facing?: Facing): void {
    this.airs.push({ side, box: { ...EVERYWHERE, ...box }, facing });
  }

  /** The outdoor and the room air on the two faces of a wall that stands along y. */
  airBeside({ from, to }: Construction, y: Span): void {
    this.air('outside', { x: [-Infinity, from], y });
    this.air('inside', { x: [to, Infinity], y });
  }

  /** Without what is painted over or meets nothing. */
  drawing(): Pick<Detail, 'materials' | 'regions' | 'sides' | 'edges'> {
    const grid = paint({ regions: this.regions });
    const areas = visibleAreas(grid, this.regions.length);
    const regions = this.regions.filter((_, index) => areas[index] > 0);
    const edges = edgesAlong(outlineOf(grid), (piece) => {
      const beyond = boxAround(spotBeyond(piece));
      return this.airs.find(({ box, facing = facingOf(piece) }) => facing === facingOf(piece) && boxHolds(box, beyond))
        ?.side;
    });
    const only = <Value>(all: Record<string, Value>, used: string[]): Record<string, Value> =>
      Object.fromEntries(Object.entries(all).filter(([name]) => used.includes(name)));
    const [materials, sides] = [regions.map(({ material }) => material), edges.map(({ side }) => side)];
    return { materials: only(this.materials, materials), regions, sides: only(this.sides, sides), edges };
  }
}
