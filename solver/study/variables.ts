import { DEFAULT_AIR_LEAK_PERMEANCE } from '../case/layer-schema.ts';
import type { Side } from '../case/model.ts';
import type { Case } from '../case/schema.ts';
import { DEFAULT_VOID } from '../case/steady/ground.ts';
import { INDOOR_MODELS, indoorSettingsOf } from '../climate/indoor-models.ts';
import { RAIN_EXPOSURES } from '../climate/rain.ts';
import { isOutdoors } from '../climate/space.ts';
import type { GroundSpec } from '../climate/surface-schema.ts';
import { COMPASS_POINTS, elementName, SHADES } from '../climate/surface.ts';
import { indexOfHighest, significant } from '../core/statistics.ts';
import type { UnitSystem } from '../core/units.ts';
import { isInsulation } from '../materials/category.ts';
import type { MaterialSpec } from '../materials/schema.ts';
import type { InputName } from '../present/input-names.ts';
import { nameOf } from './input-wording.ts';
import { valueIn, withValue } from './paths.ts';
import { roundRange, thicknessRange, type Bounds } from './ranges.ts';

/** An input that the window offers, with a range to start from or with the list that its values come from. */
export interface Variable extends InputName {
  group: string;
  path: string;
  scale?: boolean;
  range?: Bounds;
  /** For a sweep; where it is absent, the window's usual number. */
  steps?: number;
  choices?: { value: string; label: string }[];
  library?: 'materials' | 'climates';
  /** The one to offer first: the thickness of the main insulation. */
  first?: boolean;
  /** The layer that first needs a rain leak, for the path to exist. */
  leakInto?: number;
}

type Offer = Omit<Variable, keyof InputName | 'group'>;

/** How far below and above its value each property is first tried. */
const PROPERTY_FACTORS: [keyof MaterialSpec, number, number][] = [
  ['conductivity', 0.8, 1.2],
  ['vapourResistance', 0.5, 2],
  ['vapourPermeability', 0.5, 2],
  ['sd', 0.1, 10],
  ['waterContent', 0.8, 1.2],
  ['moistureCapacity', 0.8, 1.2],
  ['liquidDiffusivity', 0.5, 2],
  ['liquidConductivity', 0.5, 2],
  ['density', 0.8, 1.2],
];

function around(value: number, below: number, above: number): [number, number] {
  return [significant(value * below, 3), significant(value * above, 3)];
}

function choicesOf(named: Record<string, { label: string }>): { value: string; label: string }[] {
  return Object.entries(named).map(([value, { label }]) => ({ value, label }));
}

/** The case with a rain leak at the outer face of a layer, after its other sources. */
export function withRainLeak(wall: Case, layer: number): Case {
  const { sources = [] } = wall.layers[layer];
  return withValue(wall, ['layers', String(layer), 'sources'], [...sources, { kind: 'rain-leak', depth: 0 }]);
}

export function variablesOf(wall: Case, units: UnitSystem = 'si'): Variable[] {
  const groups: Record<string, Offer[]> = {
    Layers: wall.layers.flatMap((_, layer) => layerOffers(wall, layer, units)),
    Outside: outsideOffers(wall),
    Inside: roomOffers(wall, 'inside'),
    Leaks: wall.layers.flatMap((_, layer) => leakOffers(wall, layer)),
    'Material properties': [...new Set(wall.layers.map(({ material }) => material))].flatMap((name) =>
      propertyOffers(wall, name),
    ),
    'Starting state': typeof wall.initial?.rh === 'number' ? [{ path: 'initial.rh', range: [0.5, 0.95] }] : [],
  };
  return Object.entries(groups).flatMap(([group, offers]) =>
    offers.map((offer) => {
      const named = offer.leakInto === undefined ? wall : withRainLeak(wall, offer.leakInto);
      const name = nameOf(offer, named, units);
      const { quantity = 'number' } = name;
      const range = offer.range && quantity !== 'thickness' ? roundRange(offer.range, quantity, units) : offer.range;
      return { group, ...offer, ...name, range };
    }),
  );
}

function insulationOf({ layers, materials }: Case): number {
  const insulates = (name: string): boolean => isInsulation(materials[name]?.category ?? 'other');
  return indexOfHighest(layers.map(({ material, thickness }) => (insulates(material) ? thickness : 0)));
}

function layerOffers(wall: Case, layer: number, units: UnitSystem): Offer[] {
  const { material, thickness, airChanges, fixings, rainCooling, studs } = wall.layers[layer];
  const path = `layers.${layer}`;
  const offers: Offer[] = [{ path: `${path}.material`, library: 'materials' }];
  // A membrane's thickness does not change its s_d.
  if (valueIn(wall, ['materials', material, 'sd']) === undefined)
    offers.unshift({
      path: `${path}.thickness`,
      range: thicknessRange(thickness, units),
      first: layer === insulationOf(wall),
    });
  if (airChanges !== undefined) offers.push({ path: `${path}.airChanges`, range: [1, 100] });
  if (studs?.spacing) offers.push({ path: `${path}.studs.spacing`, range: [0.3, 0.6] });
  if (fixings) offers.push({ path: `${path}.fixings.perM2`, range: [2, 12] });
  if (rainCooling) offers.push({ path: `${path}.rainCooling.fx`, range: [0.001, 0.04] });
  return offers;
}

function groundOffers({ area, perimeter, depth, edge, void: airSpace }: GroundSpec): Offer[] {
  const sizes = {
    area,
    perimeter,
    depth,
    'edge.thickness': edge?.thickness,
    'edge.width': edge?.width,
    'edge.depth': edge?.depth,
  };
  return [
    { path: 'outside.ground.conductivity', range: [1.5, 3.5] },
    ...Object.entries(sizes).flatMap(([key, size]) =>
      size ? { path: `outside.ground.${key}`, range: around(size, 0.5, 2) } : [],
    ),
    ...(airSpace ? [{ path: 'outside.ground.void.openings', range: around(DEFAULT_VOID.openings, 0.5, 2) }] : []),
  ];
}

function outsideOffers(wall: Case): Offer[] {
  const { outside } = wall;
  if (outside.space === 'room')
    return [{ path: 'outside.weather', library: 'climates' }, ...roomOffers(wall, 'outside')];
  const always: Offer[] = [
    { path: 'outside.weather', library: 'climates' },
    { path: 'outside.coatingSd', range: [0, 1.2] },
  ];
  if (outside.ground) return [...groundOffers(outside.ground), ...always];
  if (outside.weather === undefined) return always;
  if (outside.space === 'unheated') return [{ path: 'outside.b', range: [0.3, 1] }, ...always];
  return [
    { path: 'outside.azimuth', range: [0, 315], steps: COMPASS_POINTS.length },
    ...always,
    { path: 'outside.rainExposure', choices: choicesOf(RAIN_EXPOSURES) },
    { path: 'outside.rainFactor', range: [0, 0.12] },
    { path: 'outside.solarAbsorptance', range: [0.3, 0.9] },
    ...(elementName(outside) === 'roof' ? [{ path: 'outside.shade', choices: choicesOf(SHADES) }] : []),
    { path: 'outside.inclination', range: [0, 90] },
  ];
}

function roomOffers(wall: Case, side: Side): Offer[] {
  const room = wall[side];
  const offers: Offer[] = [
    { path: `${side}.model`, choices: choicesOf(INDOOR_MODELS).filter(({ value }) => value !== 'measured') },
  ];
  const settings = room.model ? indoorSettingsOf(room.model, room.settings) : {};
  if (settings.coldRh !== undefined) offers.push({ path: `${side}.settings.coldRh`, range: [0.25, 0.55] });
  if (settings.coldTemperature !== undefined)
    offers.push({ path: `${side}.settings.coldTemperature`, range: [17, 23] });
  for (const key of ['coldExcess', 'moistureProduction', 'airChanges'] as const) {
    const value = settings[key];
    if (value) offers.push({ path: `${side}.settings.${key}`, range: around(value, 0.5, 2) });
  }
  if (typeof room.rh === 'number') offers.push({ path: `${side}.rh`, range: [0.35, 0.65] });
  if (typeof room.temperature === 'number')
    offers.push({ path: `${side}.temperature`, range: [room.temperature - 3, room.temperature + 3] });
  return [...offers, { path: `${side}.coatingSd`, range: [0, 3] }];
}

function leakOffers({ layers, outside }: Case, layer: number): Offer[] {
  const { sources = [] } = layers[layer];
  const rainLeak = (at: number): Offer => ({ path: `layers.${layer}.sources.${at}.fraction`, range: [0, 0.03] });
  const offers = sources.flatMap((source, at): Offer[] => {
    if (source.kind !== 'air-leak') return source.kind === 'rain-leak' ? [rainLeak(at)] : [];
    return [{ path: `layers.${layer}.sources.${at}.permeance`, range: [0, 3 * DEFAULT_AIR_LEAK_PERMEANCE] }];
  });
  const rains = isOutdoors(outside) && (outside.weather ?? outside.rain) !== undefined;
  if (!rains || layer === 0 || sources.some(({ kind }) => kind === 'rain-leak')) return offers;
  return [...offers, { ...rainLeak(sources.length), leakInto: layer }];
}

/** A number is varied itself, and a curve by a factor. */
function propertyOffers(wall: Case, name: string): Offer[] {
  return PROPERTY_FACTORS.flatMap(([key, below, above]): Offer[] => {
    const [path, value] = [`materials.${name}.${key}`, valueIn(wall, ['materials', name, key])];
    if (!value) return [];
    return [
      typeof value === 'number'
        ? { path, range: around(value, below, above) }
        : { path, scale: true, range: [below, above] },
    ];
  });
}
