// Puts each criterion to the places of a wall that it concerns, and keeps the worst finding. Each function here sets its
// judges to follow the run, and returns a function that asks them what they have found so far.
import type { Model } from '../case/model.ts';
import type { DesignLayer } from '../case/steady/design-wall.ts';
import type { Calendar } from '../core/calendar.ts';
import { HOURS_PER_YEAR } from '../core/constants.ts';
import { sampled } from '../core/signal.ts';
import { sum } from '../core/statistics.ts';
import { CondensateJudge } from '../criteria/condensate.ts';
import { CorrosionJudge } from '../criteria/corrosion.ts';
import { DailyRecord } from '../criteria/daily.ts';
import { DAMP_RH, judgeDrying } from '../criteria/drying.ts';
import { worstFinding, type Finding } from '../criteria/finding.ts';
import { FrostJudge } from '../criteria/frost.ts';
import { judgeInteriorInsulation } from '../criteria/interior-insulation.ts';
import type { MouldModel } from '../criteria/mould-index.ts';
import { MouldJudge, mouldSettings } from '../criteria/mould.ts';
import { judgeRainPenetration, RainSpells } from '../criteria/rain-penetration.ts';
import { VttDecayJudge } from '../criteria/vtt-decay.ts';
import { judgeWoodDecay } from '../criteria/wood-decay.ts';
import { judgeWoodMoisture } from '../criteria/wood-moisture.ts';
import { shedsWater } from '../materials/category.ts';
import type { PlantFibre } from '../materials/plant-fibre.ts';
import type { Category } from '../materials/schema.ts';
import { dryingTime } from './drying-time.ts';
import { typicalHours, waterOfLayer } from './drying.ts';
import type { Feed } from './feed.ts';
import type { Finder, Finders } from './findings.ts';
import type { JudgedRun } from './judged-run.ts';
import { mouldPeak, type MouldPeak } from './mould.ts';
import { frostPlaces, isFacing } from './places/frost.ts';
import { facesBehindInsulation } from './places/interior-insulation.ts';
import { facePlace, placeIn, roomAt } from './places/layout.ts';
import { liquidWater } from './places/liquid.ts';
import { metalPlaces } from './places/metal.ts';
import { isSensitive, mouldPlaces } from './places/mould.ts';
import { leafBeforeFill } from './places/outer-leaf.ts';
import { rottingSlices } from './places/wood.ts';
import { surfaceCondensation, temperatureFactor } from './room-side-findings.ts';
import { CRITERIA, isSimulated, type Located, type Place, type SimulatedId } from './verdict.ts';

type MoistureKey = 'timberMoisture' | 'panelMoisture' | 'woodFibreMoisture' | 'strawMoisture';
const WOOD_LIMITS: Partial<Record<Category, MoistureKey>> = { timber: 'timberMoisture', 'wood-board': 'panelMoisture' };
/** Salt-treated cellulose holds much water at a harmless humidity, so the other fibres are judged by the decay line. */
const FIBRE_LIMITS: Partial<Record<PlantFibre, MoistureKey>> = {
  'wood-fibre': 'woodFibreMoisture',
  straw: 'strawMoisture',
};

/** Where nothing happens at any time, no place is the worst either. */
function at<Found extends Finding>(place: Place, finding: Found): Located<Found> {
  return finding.atHours === null ? finding : { ...finding, place };
}

/** The criteria that look at the run, in their order. */
export const SIMULATED = Object.keys(CRITERIA).filter(isSimulated);

function drying(run: JudgedRun): Finder<'drying'> {
  return ({ hours, water }) => {
    const { cycleHours, layers, repeats } = water;
    const worst = worstFinding(
      run.layers.flatMap(({ curves, thickness, drains, category }, layer) => {
        if (drains) return [];
        const damp = curves.waterContent(DAMP_RH) * thickness;
        const finding = judgeDrying(waterOfLayer(water, layer), damp, run.limits, shedsWater(category));
        return { ...finding, place: placeIn(run, layer) };
      }),
    );
    if (!worst || layers.length < 2) return worst && { ...worst, place: undefined };
    const [start, before, end] = [0, layers.length - 2, layers.length - 1].map((year) => sum(layers[year]));
    const figures = { ...worst.figures, water: end, change: (end - before) / Math.round(cycleHours / HOURS_PER_YEAR) };
    return { ...worst, atHours: hours, figures, repeats, dried: end < (1 - worst.limit) * start };
  };
}

function mould(
  run: JudgedRun,
  feed: Feed,
  longestCycle: number,
): Finders<'mould' | 'surface-mould' | 'mould-ashrae'> & { peaks: () => MouldPeak[] } {
  const places = mouldPlaces(run.wall, run).map((place) => {
    const follow = (model: MouldModel): MouldJudge =>
      feed.follow(place, new MouldJudge(mouldSettings(place.mouldClass, model, run.limits), longestCycle));
    return { place, finnish: follow('finnish'), ashrae: follow('ashrae') };
  });
  const worstAt =
    (some: typeof places, model: MouldModel, limit: number): Finder<'mould'> =>
    ({ water }) =>
      worstFinding(
        some.map(({ place: { mouldClass, ...place }, [model]: judge }) => ({
          ...at(place, judge.finding(limit, typicalHours(water))),
          mouldClass,
        })),
      );
  const { mouldIndex, surfaceMouldIndex } = run.limits;
  const [hidden, inRoom] = [false, true].map((shows) =>
    places.filter(({ place }) => Boolean(roomAt(run, place)) === shows),
  );
  return {
    mould: worstAt(hidden, 'finnish', mouldIndex),
    'surface-mould': worstAt(inRoom.toReversed(), 'finnish', surfaceMouldIndex),
    'mould-ashrae': worstAt(places, 'ashrae', mouldIndex),
    peaks: () => places.map(({ place, finnish }) => mouldPeak(place, finnish.peak)),
  };
}

function rot(
  run: JudgedRun,
  feed: Feed,
  longestCycle: number,
): Finders<'wood-moisture' | 'fibre-moisture' | 'wood-decay' | 'vtt-decay'> {
  const { limits } = run;
  const slices = rottingSlices(run).map((slice) => ({
    ...run.layers[slice.layer],
    place: slice.place,
    daily: feed.follow(slice, new DailyRecord()),
    vtt: feed.follow(slice, new VttDecayJudge(longestCycle)),
  }));
  const byMass = (keyOf: (layer: DesignLayer) => MoistureKey | undefined): ReturnType<Finder<'wood-moisture'>> =>
    worstFinding(
      slices.flatMap((slice) => {
        const [key, { place, daily, density }] = [keyOf(slice), slice];
        if (key === undefined || density === undefined) return [];
        const limit = { limit: limits[key], strict: run.wall.criteria?.[key] !== undefined };
        return at(place, judgeWoodMoisture(daily.soFar(), density, limit));
      }),
    );
  const byHumidity = slices.filter(({ category, fibre }) => category === 'timber' || fibre === 'other');
  return {
    'wood-moisture': () => byMass(({ category }) => WOOD_LIMITS[category]),
    'fibre-moisture': () => byMass(({ fibre }) => fibre && FIBRE_LIMITS[fibre]),
    'wood-decay': () =>
      worstFinding(byHumidity.map(({ place, daily }) => at(place, judgeWoodDecay(daily.soFar(), limits)))),
    'vtt-decay': ({ water }) =>
      worstFinding(slices.map(({ place, vtt }) => at(place, vtt.finding(typicalHours(water))))),
  };
}

function condensate(run: JudgedRun, feed: Feed): Finder<'condensate'> {
  const judge = new CondensateJudge(run.limits);
  const wettest = new Map<number | null, Place | undefined>();
  feed.onBlock((block) => {
    const { total, wettestAt } = liquidWater(run, block);
    judge.add(total);
    for (const hour of judge.worstHours()) if (hour >= block.firstHour) wettest.set(hour, wettestAt(hour));
  });
  return () => {
    const finding = judge.finding();
    return { ...finding, place: wettest.get(finding.atHours) };
  };
}

function interiorInsulation(run: JudgedRun, feed: Feed): Finder<'interior-insulation'> {
  const strict = run.wall.criteria?.interiorInsulationRh !== undefined;
  const records = facesBehindInsulation(run).map((face) => {
    const place = facePlace(run, face);
    const sensitive = run.layers.slice(face - 1, face + 1).some(isSensitive);
    return { place, sensitive, daily: feed.follow(place, new DailyRecord()) };
  });
  return () =>
    worstFinding(
      records.map(({ place, sensitive, daily }) => ({
        ...judgeInteriorInsulation(daily.soFar(), { sensitive, strict }, run.limits),
        place,
      })),
    );
}

function rainPenetration(run: JudgedRun, feed: Feed, { outside }: Model): Finder<'rain-penetration'> {
  const place = leafBeforeFill(run);
  if (!place) return () => undefined;
  const freeSaturation = run.layers[place.layer].curves.waterContent(1);
  const daily = feed.follow(place, new DailyRecord());
  const spells = new RainSpells();
  feed.onBlock(({ firstHour, lastHour }) => spells.add(sampled(outside.rain, firstHour, lastHour)));
  return () => at(place, judgeRainPenetration(daily.soFar(), freeSaturation, spells.worst));
}

function corrosion(run: JudgedRun, feed: Feed): Finder<'corrosion'> {
  const judges = metalPlaces(run).map((place) => ({
    place,
    judge: feed.follow(place, new CorrosionJudge(run.limits)),
  }));
  return () => worstFinding(judges.map(({ place, judge }) => ({ ...judge.finding(), place })));
}

function frost(run: JudgedRun, feed: Feed): Finder<'frost'> {
  const judges = frostPlaces(run).map((place) => {
    const freeSaturation = run.layers[place.layer].curves.waterContent(1);
    const judge = new FrostJudge({ freeSaturation, facing: isFacing(run, place.layer) }, run.limits);
    return { place, judge: feed.follow(place, judge) };
  });
  return () =>
    worstFinding(
      judges.map(({ place, judge }) => at(place, judge.finding())),
      ({ figures }) => figures.saturation ?? 0,
      ({ figures }) => figures.cycles ?? 0,
    );
}

export interface WallJudges {
  finders: Finders<SimulatedId>;
  /** At each critical place, from the outside in. The last is the room side. */
  mouldPeaks: () => MouldPeak[];
}

/** `longestCycle` [h] bounds `typicalHours` wherever the run will be judged before the horizon. */
export function wallJudges(
  run: JudgedRun,
  model: Model,
  feed: Feed,
  longestCycle: number,
  calendar: Calendar,
): WallJudges {
  const { peaks, ...moulds } = mould(run, feed, longestCycle);
  const finders = {
    drying: drying(run),
    ...moulds,
    ...rot(run, feed, longestCycle),
    condensate: condensate(run, feed),
    'interior-insulation': interiorInsulation(run, feed),
    'rain-penetration': rainPenetration(run, feed, model),
    corrosion: corrosion(run, feed),
    frost: frost(run, feed),
    'surface-condensation': surfaceCondensation(run, feed, model),
    'temperature-factor': temperatureFactor(run),
    'drying-time': dryingTime(run, feed, calendar),
  };
  return { finders, mouldPeaks: peaks };
}
