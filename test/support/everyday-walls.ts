// Walls and roofs that somebody might build, drawn at random from the library, under the built-in climates.
import fc from 'fast-check';
import type { Case } from '../../solver/case/schema.ts';
import { PLACES } from '../../solver/climate/places.ts';
import { builtinMaterials } from '../../solver/materials/library.ts';
import { libraryWall, type Layer } from './library-walls.ts';

const LIBRARY = builtinMaterials();

const between = (low: number, high: number) =>
  fc.integer({ min: 0, max: 1000 }).map((share) => Number((low + ((high - low) * share) / 1000).toPrecision(3)));

/** One layer of a material whose category and id match, from `low` to `high` mm thick. */
function layer(categories: RegExp, low: number, high = low, ids = /./) {
  const fitting = LIBRARY.filter(({ id, figures }) => categories.test(figures.category!) && ids.test(id));
  const material = fc.constantFrom(...fitting.map(({ id }) => id));
  return fc.tuple(material, between(low / 1000, high / 1000)).map((one): Layer[] => [one]);
}

type Layers = fc.Arbitrary<Layer[]>;
const stack = (...parts: Layers[]) => fc.tuple(...parts).map((layers) => layers.flat());
const maybe = (part: Layers) => fc.oneof(part, fc.constant<Layer[]>([]));
const cavity = (...rates: number[]) =>
  fc
    .tuple(layer(/air/, 20, 50), fc.constantFrom(...rates))
    .map(([[[id, thickness]], airChanges]): Layer[] => [[id, thickness, airChanges ? { airChanges } : {}]]);

const render = layer(/plaster/, 8, 25, /render|stucco|lime-plaster/);
const plaster = layer(/plaster|earth/, 10, 20, /(gypsum|lime|clay|earth)-plaster/);
const lining = layer(/gypsum-board/, 12, 25);
const leaf = layer(/masonry/, 90, 120, /brick(?!$)/);
const solid = layer(/masonry|stone|concrete/, 150, 500, /^(?!impregnated|slate|cement-screed)/);
const boards = layer(/wool|insulation/, 40, 240);
const loose = layer(/mineral-wool|bio-insulation/, 90, 300);
const sheathing = layer(/wood-board/, 10, 25, /^(?!.*siding)/);
const cladding = fc.oneof(layer(/timber/, 12, 25), layer(/cladding|wood-board/, 6, 15, /siding|cement-board/));
const breather = layer(/membrane/, 0.2, 1, /breather|paper-\d|felt|tyvek|solitex/);
const retarder = layer(/membrane/, 0.2, 1, /retarder-|barrier-sd|intello|membrain|vario|majrex|kraft/);
const roofing = layer(/membrane/, 1.2, 5, /roofing/);
const frame = stack(maybe(fc.oneof(breather, breather, retarder)), sheathing, loose, maybe(retarder), lining);

const CONSTRUCTIONS: [name: string, inclination: number, Layers][] = [
  ['solid', 90, stack(maybe(render), solid, plaster)],
  ['insulated inside', 90, stack(maybe(render), solid, maybe(plaster), boards, maybe(retarder), lining)],
  ['insulated outside', 90, stack(render, boards, solid, plaster)],
  ['cavity', 90, stack(leaf, maybe(cavity(0, 1, 10)), boards, solid, plaster)],
  ['rain screen', 90, stack(cladding, cavity(0, 5, 20, 100), frame)],
  ['brick veneer', 90, stack(leaf, cavity(0, 1, 5, 20), frame)],
  ['rendered frame', 90, stack(render, maybe(boards), frame)],
  ['cross-laminated', 90, stack(fc.oneof(render, stack(cladding, cavity(20, 100))), boards, layer(/timber/, 80, 200))],
  ['timber flat roof', 2, stack(roofing, maybe(boards), sheathing, loose, retarder, lining)],
  ['concrete flat roof', 2, stack(roofing, boards, maybe(retarder), layer(/concrete/, 150, 250), plaster)],
  ['pitched roof', 35, stack(layer(/cladding|metal/, 1, 15, /tile|sheet/), cavity(20, 100), frame)],
];

/** Three years each. The same seed gives the same walls, as long as the library stays as it is. */
export function everydayWalls(seed: number, count: number): Case[] {
  const walls = fc.oneof(
    ...CONSTRUCTIONS.map(([name, inclination, layers]) =>
      fc.record({
        name: fc.constant(name),
        layers,
        outside: fc.record({
          weather: fc.constantFrom(...PLACES.map((place) => `builtin:${place.name}`)),
          azimuth: fc.constantFrom(0, 45, 90, 135, 180, 225, 270, 315),
          inclination: fc.constant(inclination),
          solarAbsorptance: between(0.3, 0.9),
        }),
        model: fc.constantFrom('en15026-normal', 'en15026-high', 'ashrae160-simplified', 'iso13788-class3'),
      }),
    ),
  );
  return fc
    .sample(fc.noBias(walls), { seed, numRuns: count })
    .map(({ name, layers, outside, model }) => libraryWall(layers, { ...outside }, { name, inside: { model } }));
}
