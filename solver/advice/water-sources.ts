// Each source of water, and how to turn it down while all else stays. They act on the model, since a case cannot state,
// say, drier outdoor air with the same room.
import { layerFaces } from '../case/faces.ts';
import type { Layer, Model, Side, Source } from '../case/model.ts';
import { hourlyAir, type Face } from '../climate/face.ts';
import type { Space } from '../climate/space.ts';
import { wholeHours } from '../climate/timeline.ts';
import { isZero, mapSignal } from '../core/signal.ts';
import { mean, sum } from '../core/statistics.ts';
import { saturationPressure } from '../physics/humid-air.ts';
import { startingWater } from '../variants/starting-water.ts';

export type CauseId = 'rain' | 'leak' | 'air-leak' | 'indoor-vapour' | 'outdoor-vapour' | 'built-in';

export interface WaterSource {
  id: CauseId;
  /** Fits into a sentence: "without rain". */
  condition: string;
  /** The model without it; undefined if it has none. */
  turnDown: (model: Model) => Model | undefined;
}

/** A new wall starts at the first of these, and a well dried one at the second. */
export const START_RH = { usual: 0.8, dry: 0.5 };
const DRY_OUTDOOR_RH = 0.7;
/** Of the air's mean vapour pressure. Taking away less is not worth a run. */
const LEAST_CHANGE = 0.03;
/** Of a layer's water. A start that is hardly wetter is no built-in moisture. */
const LEAST_SURPLUS = 1.02;

/** What runs into a draining layer is rain on a roof, and no leak. */
const sourcesOf = ({ layers }: Model): Source[] => layers.flatMap(({ sources, drains }) => (drains ? [] : sources));

function withSources(model: Model, change: (sources: Source[]) => Source[], draining = false): Model {
  const changed = (layer: Layer): Layer =>
    (layer.drains ?? false) === draining ? { ...layer, sources: change(layer.sources) } : layer;
  return { ...model, layers: model.layers.map(changed) };
}

function without(model: Model, isGone: (source: Source) => boolean): Model | undefined {
  return sourcesOf(model).some(isGone) ? withSources(model, (own) => own.filter((one) => !isGone(one))) : undefined;
}

/** The leaks still get their water: the rain falls to their share, and they take all of that. */
function withoutRain(model: Model): Model | undefined {
  const { outside } = model;
  if (isZero(outside.rain) || outside.shedsRain) return undefined;
  const unwetted = withSources(model, (own) => own.filter(({ kind }) => kind !== 'rain-leak'), true);
  const leaking = sum(sourcesOf(model).map((source) => (source.kind === 'rain-leak' ? source.fraction : 0)));
  const scaled = withSources(unwetted, (own) =>
    own.map((one) => (one.kind === 'rain-leak' && leaking > 0 ? { ...one, fraction: one.fraction / leaking } : one)),
  );
  return { ...scaled, outside: { ...outside, rain: mapSignal(outside.rain, (rain) => leaking * rain) } };
}

function withoutLeaks(model: Model): Model | undefined {
  return without(model, ({ kind }) => kind === 'moisture' || (kind === 'rain-leak' && !isZero(model.outside.rain)));
}

function withoutAirLeaks(model: Model): Model | undefined {
  const tight = without(model, ({ kind }) => kind === 'air-leak');
  return model.airFlow ? { ...(tight ?? model), airFlow: undefined } : tight;
}

/** Pa, for each hour of the run. */
type Ceiling = (own: ReturnType<typeof hourlyAir>, other: ReturnType<typeof hourlyAir>) => Float64Array;

function withDrierAir(model: Model, side: Side, ceiling: Ceiling): Model | undefined {
  const face = model[side];
  if (isZero(face.vapourTransfer)) return undefined;
  const hours = Math.ceil(model.durationHours);
  const own = hourlyAir(face, 0, hours);
  const most = ceiling(own, hourlyAir(model[side === 'inside' ? 'outside' : 'inside'], 0, hours));
  const values = own.pressure.map((pressure, hour) => Math.min(pressure, most[hour]));
  if (mean(values) >= (1 - LEAST_CHANGE) * mean(own.pressure)) return undefined;
  const humidity: Face['humidity'] = {
    as: 'vapourPressure',
    signal: { kind: 'linear', hours: wholeHours(hours + 1), values },
  };
  return { ...model, [side]: { ...face, humidity } };
}

const otherSide: Ceiling = (_, other) => other.pressure;
const dryWeather: Ceiling = ({ celsius }) => celsius.map((air) => DRY_OUTDOOR_RH * saturationPressure(air));

/** The layers, from 0, that start wetter than `rh`. */
export function wetLayers({ layers }: Model, rh: number): number[] {
  const faces = layerFaces(layers);
  return layers.flatMap((layer, index) => {
    const water = mean(startingWater(layer, faces[index]).map(([, content]) => content));
    return water > LEAST_SURPLUS * layer.material.waterContent(rh) ? index : [];
  });
}

function startingAt(model: Model, rh: number): Model | undefined {
  const wet = wetLayers(model, rh);
  const dried = (layer: Layer): Layer => ({
    ...layer,
    initial: { ...layer.initial, moisture: { as: 'rh', at: () => rh } },
  });
  return wet.length > 0
    ? { ...model, layers: model.layers.map((layer, index) => (wet.includes(index) ? dried(layer) : layer)) }
    : undefined;
}

export const SOURCES: WaterSource[] = [
  { id: 'rain', condition: 'without rain', turnDown: withoutRain },
  { id: 'leak', condition: 'without the leak', turnDown: withoutLeaks },
  { id: 'air-leak', condition: 'without the air leak', turnDown: withoutAirLeaks },
  {
    id: 'indoor-vapour',
    condition: 'with no more vapour indoors than outdoors',
    turnDown: (model) => withDrierAir(model, 'inside', otherSide),
  },
  {
    id: 'outdoor-vapour',
    condition: 'with no more vapour outdoors than indoors',
    turnDown: (model) => withDrierAir(model, 'outside', otherSide),
  },
  { id: 'built-in', condition: 'without built-in moisture', turnDown: (model) => startingAt(model, START_RH.usual) },
];

/** Water that every wall has. Taking it away helps any wall, so it is blamed only where nothing else is to blame. */
export const ORDINARY_SOURCES: WaterSource[] = [
  {
    id: 'outdoor-vapour',
    condition: 'with the outside air at no more than 70\u00a0% RH',
    turnDown: (model) => withDrierAir(model, 'outside', dryWeather),
  },
  { id: 'built-in', condition: 'with a start at 50\u00a0% RH', turnDown: (model) => startingAt(model, START_RH.dry) },
];

const BEYOND = { room: 'in the other room', unheated: 'in the unheated space', ground: 'in the ground' };

/** A source's `condition`, with the space beyond called by its name. */
export function conditionIn(space: Space, { condition }: WaterSource): string {
  if (space === 'outdoors') return condition;
  return condition.replace('outdoors', BEYOND[space]).replace('the outside air', `the air ${BEYOND[space]}`);
}
