import type { CondensateFinding } from '../criteria/condensate.ts';
import type { CorrosionFinding } from '../criteria/corrosion.ts';
import type { DryingTimeFinding } from '../criteria/drying-time.ts';
import type { DryingFinding } from '../criteria/drying.ts';
import type { FrostFinding } from '../criteria/frost.ts';
import type { InteriorInsulationFinding } from '../criteria/interior-insulation.ts';
import type { MouldFinding } from '../criteria/mould.ts';
import type { RainPenetrationFinding } from '../criteria/rain-penetration.ts';
import type { SurfaceCondensationFinding } from '../criteria/surface-condensation.ts';
import type { TemperatureFactorFinding } from '../criteria/temperature-factor.ts';
import type { VttDecayFinding } from '../criteria/vtt-decay.ts';
import type { WoodDecayFinding } from '../criteria/wood-decay.ts';
import type { WoodMoistureFinding } from '../criteria/wood-moisture.ts';
import type { MouldClass } from '../materials/schema.ts';
import type { YearlyWater } from './drying.ts';
import type { Site } from './sites.ts';
import type { GlaserMonthlyFinding } from './steady/glaser-monthly.ts';
import type { GlaserPeriodFinding } from './steady/glaser-period.ts';
import type { MonthClimate } from './steady/monthly-climate.ts';
import type { UValueFinding } from './steady/u-value-limit.ts';
import type { Located, SimulatedId } from './verdict.ts';

type MouldOn = MouldFinding & { mouldClass: MouldClass };

/** What each criterion finds. */
export interface FindingOf {
  drying: DryingFinding & { repeats?: boolean; dried?: boolean };
  mould: MouldOn;
  'surface-mould': MouldOn;
  'mould-ashrae': MouldOn;
  'wood-moisture': WoodMoistureFinding;
  'fibre-moisture': WoodMoistureFinding;
  'wood-decay': WoodDecayFinding;
  'vtt-decay': VttDecayFinding;
  condensate: CondensateFinding;
  'interior-insulation': InteriorInsulationFinding;
  'rain-penetration': RainPenetrationFinding;
  corrosion: CorrosionFinding;
  frost: FrostFinding;
  'surface-condensation': SurfaceCondensationFinding;
  'temperature-factor': TemperatureFactorFinding;
  'drying-time': DryingTimeFinding & { date: string };
  'u-value': UValueFinding;
  'glaser-monthly': GlaserMonthlyFinding;
  'glaser-period': GlaserPeriodFinding;
}

/** What is known of a run when it is judged, besides what its judges have seen. */
export interface RunSoFar {
  hours: number;
  water: YearlyWater;
  /** Made when it is first asked for. */
  climate: () => MonthClimate[];
}

/** With the site that it was made at, which a finding has even where no place is the worst. */
export type Sited<Found> = Located<Found> & { site?: Site };

/** For each criterion, a function that asks its judges what they have found so far. */
export type Finders<Ids extends SimulatedId> = { [Id in Ids]: (soFar: RunSoFar) => Sited<FindingOf[Id]> | undefined };
export type Finder<Id extends SimulatedId> = Finders<Id>[Id];
