// Joins the criteria to the places of a wall.
import type { Model } from '../case/model.ts';
import { hourlyAir } from '../climate/face.ts';
import type { Calendar } from '../core/calendar.ts';
import { HOURS_PER_YEAR } from '../core/constants.ts';
import { sum } from '../core/statistics.ts';
import { CondensateJudge } from '../criteria/condensate.ts';
import { dryingTime } from './drying-time.ts';
import { worstDrying } from './drying.ts';
import type { Feed, Where } from './feed.ts';
import type { Finder, Finders } from './findings.ts';
import type { JudgedRun } from './judged-run.ts';
import { frostPlaces, isFacing } from './places/frost.ts';
import { facesBehindInsulation } from './places/interior-insulation.ts';
import { facePlace, placeIn, roomAt, roomSides } from './places/layout.ts';
import { liquidWater } from './places/liquid.ts';
import { metalPlaces } from './places/metal.ts';
import { isSensitive, mouldPlaces } from './places/mould.ts';
import { leafBeforeFill } from './places/outer-leaf.ts';
import { rottingSlices } from './places/wood.ts';
import { siteJudges, type SiteJudges } from './site-findings.ts';
import type { Site, Survey } from './sites.ts';
import { temperatureFactor } from './temperature-factor.ts';
import { CRITERIA, isSimulated, type Place, type SimulatedId } from './verdict.ts';

/** The criteria that look at the run, in their order. */
export const SIMULATED = Object.keys(CRITERIA).filter(isSimulated);

function surveyOf(run: JudgedRun, model: Model, feed: Feed): Survey {
  const siteAt = (place: Place, where: Where = place): Site => ({
    place,
    material: run.layers[place.layer],
    follow: (judge) => feed.follow(where, judge),
  });
  const leaf = leafBeforeFill(run);
  return {
    criteria: run.wall.criteria,
    mould: mouldPlaces(run.wall, run).map(({ mouldClass, ...place }) => ({
      site: siteAt(place),
      mouldClass,
      inRoom: Boolean(roomAt(run, place)),
    })),
    rot: rottingSlices(run).map((slice) => ({ site: siteAt(slice.place, slice) })),
    behindInsulation: facesBehindInsulation(run).map((face) => ({
      site: siteAt(facePlace(run, face)),
      sensitive: run.layers.slice(face - 1, face + 1).some(isSensitive),
    })),
    leaves: leaf ? [{ site: siteAt(leaf), rain: model.outside.rain }] : [],
    metal: metalPlaces(run).map((place) => ({ site: siteAt(place) })),
    frost: frostPlaces(run).map((place) => ({ site: siteAt(place), facing: isFacing(run, place.layer) })),
    surfaces: roomSides(run).map(({ side, place }) => ({
      site: siteAt(place),
      pressure: (first, last) => hourlyAir(model[side], first, last).pressure,
    })),
  };
}

function drying(run: JudgedRun): Finder<'drying'> {
  const parts = run.layers.map((material, layer) => ({ material, place: placeIn(run, layer) }));
  return ({ hours, water }) => {
    const { cycleHours, layers } = water;
    const worst = worstDrying(parts, water, hours, run.limits);
    if (!worst || layers.length < 2) return worst;
    const [before, end] = layers.slice(-2).map(sum);
    const change = (end - before) / Math.round(cycleHours / HOURS_PER_YEAR);
    return { ...worst, figures: { ...worst.figures, water: end, change } };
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

export interface WallJudges extends Pick<SiteJudges, 'mouldPeaks'> {
  finders: Finders<SimulatedId>;
}

/** The peaks of mould run from the outside in, and the last is the room side. */
export function wallJudges(
  run: JudgedRun,
  model: Model,
  feed: Feed,
  longestCycle: number,
  calendar: Calendar,
): WallJudges {
  const { finders, mouldPeaks } = siteJudges(surveyOf(run, model, feed), longestCycle);
  return {
    finders: {
      ...finders,
      drying: drying(run),
      condensate: condensate(run, feed),
      'temperature-factor': temperatureFactor(run),
      'drying-time': dryingTime(run, feed, calendar),
    },
    mouldPeaks,
  };
}
