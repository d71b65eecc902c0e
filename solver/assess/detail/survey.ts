// Turns a detail's candidates into the sites that the criteria follow.
import { cellAt, middleOf } from '../../case/detail/geometry.ts';
import type { TransientModel } from '../../case/detail/model.ts';
import { hourlyAir } from '../../climate/face.ts';
import { HOURS_PER_YEAR } from '../../core/constants.ts';
import { MOULD_CLASSES } from '../../materials/schema.ts';
import type { DetailMesh } from '../../solution/detail/mesh.ts';
import type { Where } from '../../solution/detail/sample.ts';
import { weightsOver } from '../../solution/detail/weights.ts';
import { isFacing } from '../places/frost.ts';
import { isSensitive } from '../places/mould.ts';
import type { Survey } from '../sites.ts';
import type { Place } from '../verdict.ts';
import { candidatesOf, type Candidate } from './candidates.ts';
import type { PlaceNames } from './place-names.ts';
import type { Sections } from './sections.ts';
import { TracedSite } from './traces.ts';

/** Of each kind. A site of mould keeps a cycle of the loads, so longer cycles leave room for fewer. */
const MOST_SITES = 400;

export interface DetailSurvey {
  survey: Survey;
  /** Each site with what to read for it. */
  readings: { site: TracedSite; where: Where }[];
  /** Whether nodes between the ends of the joints were left out. */
  isThinned: boolean;
}

/** The ends of every joint, and as many of the nodes between as there is room for, evenly spread. */
function screened(candidates: Candidate[], most: number): Candidate[] {
  const between = candidates.filter(({ isEnd }) => !isEnd);
  const stride = Math.ceil(between.length / Math.max(most / 2, most - (candidates.length - between.length)));
  const dropped = new Set(between.filter((_, index) => index % stride !== 0));
  return candidates.filter((candidate) => !dropped.has(candidate));
}

/** A room's vapour pressure, worked out once a block for all its sites. */
function pressureOf({ face }: TransientModel['sides'][number]): Survey['surfaces'][number]['pressure'] {
  let known: { first: number; pressure: Float64Array } | undefined;
  return (first, last) => {
    if (known?.first !== first) known = { first, pressure: hourlyAir(face, first, last).pressure };
    return known.pressure;
  };
}

export function surveyOf(
  sections: Sections,
  model: TransientModel,
  mesh: DetailMesh,
  names: PlaceNames,
  longestCycle: number,
): DetailSurvey {
  const { materials } = sections;
  const rank = (region: number): number => MOULD_CLASSES.indexOf(materials[region].mouldClass);
  /** On a joint, mould goes by the more sensitive of the two materials. */
  const judgedRegion = ({ kind, section: { region }, neighbour = region }: Candidate): number =>
    kind === 'mould' && rank(neighbour) < rank(region) ? neighbour : region;
  const placeOf = (candidate: Candidate): Place => {
    const { box, neighbour, side, section } = candidate;
    const region = judgedRegion(candidate);
    if (side !== undefined) return names.surface(region, middleOf(box), model.sides[side].space === 'room');
    if (neighbour === undefined) return names.inside(region, box);
    return names.joint(region, region === neighbour ? section.region : neighbour, middleOf(box));
  };

  const all = candidatesOf(sections, model, mesh).filter(({ box, section }) =>
    cellAt(mesh, middleOf(box), section.region),
  );
  const readings: DetailSurvey['readings'] = [];
  let isThinned = false;
  const sitesOf = (kind: Candidate['kind']): (Candidate & { site: TracedSite })[] => {
    const distinct = new Map<string, Candidate>();
    for (const candidate of all.filter((each) => each.kind === kind)) {
      const { box, side, section } = candidate;
      const corners = [...box.x, ...box.y].map((metres) => Math.round(1e7 * metres));
      const isOnJoint = kind === 'mould' || kind === 'behindInsulation';
      const key = `${corners} ${side} ${isOnJoint ? '' : section.region}`;
      const rival = distinct.get(key);
      if (!rival || rank(judgedRegion(candidate)) < rank(judgedRegion(rival))) distinct.set(key, candidate);
    }
    const kept = screened([...distinct.values()], MOST_SITES / Math.max(1, longestCycle / HOURS_PER_YEAR));
    isThinned ||= kept.length < distinct.size;
    return kept.map((candidate) => {
      const site = new TracedSite(placeOf(candidate), materials[judgedRegion(candidate)]);
      readings.push({ site, where: weightsOver(mesh, candidate.box, candidate.section.region) });
      return { ...candidate, site };
    });
  };

  const [surfaces, pressures] = [sitesOf('surfaces'), model.sides.map(pressureOf)];
  const survey: Survey = {
    criteria: sections.all[0].wall.wall.criteria,
    mould: [...sitesOf('mould'), ...surfaces].map(({ site, kind }) => ({
      site,
      mouldClass: site.material.mouldClass,
      inRoom: kind === 'surfaces',
    })),
    rot: sitesOf('rot'),
    behindInsulation: sitesOf('behindInsulation').map(({ site, neighbour, section: { region } }) => ({
      site,
      sensitive: [region, neighbour ?? region].some((each) => isSensitive(materials[each])),
    })),
    leaves: sitesOf('leaves').map(({ site, section }) => ({ site, rain: model.sides[section.outerSide].face.rain })),
    metal: sitesOf('metal'),
    frost: sitesOf('frost').map(({ site, section: { wall, layer } }) => ({ site, facing: isFacing(wall, layer) })),
    surfaces: surfaces.map(({ site, side = 0 }) => ({ site, pressure: pressures[side] })),
  };
  return { survey, readings, isThinned };
}
