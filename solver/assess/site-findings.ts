// Puts each criterion to the sites that it concerns, and keeps the worst finding. Each function here sets its judges to
// follow the run, and returns a function that asks them what they have found so far.
import type { DesignLayer } from '../case/steady/design-wall.ts';
import { sampled } from '../core/signal.ts';
import { CorrosionJudge } from '../criteria/corrosion.ts';
import { DailyRecord } from '../criteria/daily.ts';
import { lowestFinding, worstFinding, type Finding } from '../criteria/finding.ts';
import { FrostJudge } from '../criteria/frost.ts';
import { judgeInteriorInsulation } from '../criteria/interior-insulation.ts';
import { limitsOf, type Limits } from '../criteria/limits.ts';
import type { MouldModel } from '../criteria/mould-index.ts';
import { MouldJudge, mouldSettings } from '../criteria/mould.ts';
import { judgeRainPenetration, RainSpells } from '../criteria/rain-penetration.ts';
import { SurfaceCondensationJudge } from '../criteria/surface-condensation.ts';
import { VttDecayJudge } from '../criteria/vtt-decay.ts';
import { judgeWoodDecay } from '../criteria/wood-decay.ts';
import { judgeWoodMoisture } from '../criteria/wood-moisture.ts';
import type { PlantFibre } from '../materials/plant-fibre.ts';
import type { Category } from '../materials/schema.ts';
import { typicalHours } from './drying.ts';
import type { Finder, Finders, Sited } from './findings.ts';
import { mouldPeak, type MouldPeak } from './mould.ts';
import type { Site, Survey } from './sites.ts';
import type { SimulatedId } from './verdict.ts';

type MoistureKey = 'timberMoisture' | 'panelMoisture' | 'woodFibreMoisture' | 'strawMoisture';
const WOOD_LIMITS: Partial<Record<Category, MoistureKey>> = { timber: 'timberMoisture', 'wood-board': 'panelMoisture' };
/** Salt-treated cellulose holds much water at a harmless humidity, so the other fibres are judged by the decay line. */
const FIBRE_LIMITS: Partial<Record<PlantFibre, MoistureKey>> = {
  'wood-fibre': 'woodFibreMoisture',
  straw: 'strawMoisture',
};

type Judged = Survey & { limits: Limits; longestCycle: number };

function always<Found extends Finding>(site: Site, finding: Found): Sited<Found> {
  return { ...finding, site, place: site.place };
}

/** Where nothing happens at any time, no place is the worst either. */
function at<Found extends Finding>(site: Site, finding: Found): Sited<Found> {
  return finding.atHours === null ? { ...finding, site } : always(site, finding);
}

function mould({
  mould: sites,
  limits,
  longestCycle,
}: Judged): Finders<'mould' | 'surface-mould' | 'mould-ashrae'> & { peaks: () => MouldPeak[] } {
  const judges = sites.map(({ site, mouldClass, inRoom }) => {
    const judge = (model: MouldModel): MouldJudge =>
      new MouldJudge(mouldSettings(mouldClass, model, limits), longestCycle);
    const finnish = site.follow(judge('finnish'), inRoom ? 'surface-mould' : 'mould');
    return { site, mouldClass, inRoom, finnish, ashrae: site.follow(judge('ashrae'), 'mould-ashrae') };
  });
  const worstAt =
    (some: typeof judges, model: MouldModel, limit: number): Finder<'mould'> =>
    ({ water }) =>
      worstFinding(
        some.map(({ site, mouldClass, [model]: judge }) => ({
          ...at(site, judge.finding(limit, typicalHours(water))),
          mouldClass,
        })),
      );
  const [hidden, shown] = [false, true].map((shows) => judges.filter(({ inRoom }) => inRoom === shows));
  return {
    mould: worstAt(hidden, 'finnish', limits.mouldIndex),
    'surface-mould': worstAt(shown.toReversed(), 'finnish', limits.surfaceMouldIndex),
    'mould-ashrae': worstAt(judges, 'ashrae', limits.mouldIndex),
    peaks: () => judges.map(({ site, mouldClass, finnish }) => mouldPeak({ ...site.place, mouldClass }, finnish.peak)),
  };
}

function rot({
  rot: sites,
  limits,
  criteria,
  longestCycle,
}: Judged): Finders<'wood-moisture' | 'fibre-moisture' | 'wood-decay' | 'vtt-decay'> {
  const slices = sites.map(({ site }) => ({
    site,
    daily: site.follow(new DailyRecord()),
    vtt: site.follow(new VttDecayJudge(longestCycle), 'vtt-decay'),
  }));
  const byMass = (keyOf: (layer: DesignLayer) => MoistureKey | undefined): ReturnType<Finder<'wood-moisture'>> =>
    worstFinding(
      slices.flatMap(({ site, daily }) => {
        const [key, { density }] = [keyOf(site.material), site.material];
        if (key === undefined || density === undefined) return [];
        const limit = { limit: limits[key], strict: criteria?.[key] !== undefined };
        return at(site, judgeWoodMoisture(daily.soFar(), density, limit));
      }),
    );
  const byHumidity = slices.filter(
    ({ site: { material } }) => material.category === 'timber' || material.fibre === 'other',
  );
  return {
    'wood-moisture': () => byMass(({ category }) => WOOD_LIMITS[category]),
    'fibre-moisture': () => byMass(({ fibre }) => fibre && FIBRE_LIMITS[fibre]),
    'wood-decay': () =>
      worstFinding(byHumidity.map(({ site, daily }) => at(site, judgeWoodDecay(daily.soFar(), limits)))),
    'vtt-decay': ({ water }) => worstFinding(slices.map(({ site, vtt }) => at(site, vtt.finding(typicalHours(water))))),
  };
}

function interiorInsulation({ behindInsulation, limits, criteria }: Judged): Finder<'interior-insulation'> {
  const strict = criteria?.interiorInsulationRh !== undefined;
  const records = behindInsulation.map((face) => ({ ...face, daily: face.site.follow(new DailyRecord()) }));
  return () =>
    worstFinding(
      records.map(({ site, sensitive, daily }) =>
        always(site, judgeInteriorInsulation(daily.soFar(), { sensitive, strict }, limits)),
      ),
    );
}

function rainPenetration({ leaves }: Judged): Finder<'rain-penetration'> {
  const records = leaves.map(({ site, rain }) => {
    const spells = new RainSpells();
    site.follow({ add: ({ firstHour, water }) => spells.add(sampled(rain, firstHour, firstHour + water.length - 1)) });
    return { site, spells, daily: site.follow(new DailyRecord()) };
  });
  return () =>
    worstFinding(
      records.map(({ site, spells, daily }) =>
        at(site, judgeRainPenetration(daily.soFar(), site.material.curves.waterContent(1), spells.worst)),
      ),
      ({ figures }) => figures.saturation ?? 0,
    );
}

function corrosion({ metal, limits }: Judged): Finder<'corrosion'> {
  const judges = metal.map(({ site }) => ({ site, judge: site.follow(new CorrosionJudge(limits), 'corrosion') }));
  return () => worstFinding(judges.map(({ site, judge }) => always(site, judge.finding())));
}

function frost({ frost: sites, limits }: Judged): Finder<'frost'> {
  const judges = sites.map(({ site, facing }) => {
    const freeSaturation = site.material.curves.waterContent(1);
    return { site, judge: site.follow(new FrostJudge({ freeSaturation, facing }, limits), 'frost') };
  });
  return () =>
    worstFinding(
      judges.map(({ site, judge }) => at(site, judge.finding())),
      ({ figures }) => figures.saturation ?? 0,
      ({ figures }) => figures.cycles ?? 0,
    );
}

function surfaceCondensation({ surfaces }: Judged): Finder<'surface-condensation'> {
  const judges = surfaces.map(({ site, pressure }) => {
    const judge = new SurfaceCondensationJudge();
    site.follow(
      {
        add: (hourly) =>
          judge.add(hourly, pressure(hourly.firstHour, hourly.firstHour + hourly.temperature.length - 1)),
      },
      'surface-condensation',
    );
    return { site, judge };
  });
  return () => lowestFinding(judges.map(({ site, judge }) => always(site, judge.finding())));
}

export interface SiteJudges {
  finders: Finders<Exclude<SimulatedId, 'drying' | 'condensate' | 'temperature-factor' | 'drying-time'>>;
  /** At each site of mould, in their order. */
  mouldPeaks: () => MouldPeak[];
}

/** `longestCycle` [h] bounds `typicalHours` wherever the run will be judged before the horizon. */
export function siteJudges(survey: Survey, longestCycle: number): SiteJudges {
  const judged = { ...survey, limits: limitsOf(survey.criteria), longestCycle };
  const { peaks, ...moulds } = mould(judged);
  const finders = {
    ...moulds,
    ...rot(judged),
    'interior-insulation': interiorInsulation(judged),
    'rain-penetration': rainPenetration(judged),
    corrosion: corrosion(judged),
    frost: frost(judged),
    'surface-condensation': surfaceCondensation(judged),
  };
  return { finders, mouldPeaks: peaks };
}
