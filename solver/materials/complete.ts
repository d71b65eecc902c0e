import { WATER_DENSITY } from '../core/constants.ts';
import { InputError } from '../core/input-error.ts';
import { significant } from '../core/statistics.ts';
import { usableMaterial } from './check.ts';
import { specOf, usualThickness, type MaterialFigures } from './figures.ts';
import { filledIsotherm, hyperbolicIsotherm, isothermThrough } from './isotherm.ts';
import { KINDS, type Kind } from './kinds.ts';
import { mostPorosity } from './plausibility.ts';
import { type Point } from './points.ts';
import { risingReadings } from './readings.ts';
import type { MaterialSpec } from './schema.ts';

/** The share of the pores that fills without pressure; the rest traps air. */
const FREE_SHARE_OF_PORES = 0.7;
const LEAST_POROSITY = 0.01;
/** Free saturation over w80 where nothing is sucked in, as measured on mineral wools (2.3 to 4.5). */
const HYGROSCOPIC_LIMIT = 4;

/** A material being completed, which records the rule behind each value that it is given. */
class Draft {
  readonly spec: MaterialSpec;
  readonly kind: Kind;
  readonly typical: string;

  constructor(readonly known: MaterialFigures) {
    this.spec = specOf(known);
    this.kind = KINDS[known.category ?? 'other'];
    this.typical =
      known.category && known.category !== 'other'
        ? `Typical of ${this.kind.label.toLowerCase()}.`
        : 'A rough guess, as the kind of material is not given.';
  }

  estimate<Key extends keyof MaterialSpec>(key: Key, value: MaterialSpec[Key], rule: string): void {
    const earlier = this.spec.estimated?.[key];
    this.spec[key] = value;
    this.spec.estimated = { ...this.spec.estimated, [key]: earlier ? `${earlier} ${rule}` : rule };
  }

  assume<Key extends keyof MaterialSpec>(key: Key, value: MaterialSpec[Key]): void {
    if (this.spec[key] === undefined) this.estimate(key, value, this.typical);
  }

  get density(): number {
    return this.spec.density ?? this.kind.density;
  }

  get hasLiquidCurve(): boolean {
    return this.spec.liquidDiffusivity !== undefined || this.spec.liquidConductivity !== undefined;
  }
}

/** A material more vapour-tight than its kind has fewer open pores, and absorbs less in proportion. */
function completeAbsorption(draft: Draft): void {
  const { spec, kind } = draft;
  if (spec.absorptionCoefficient !== undefined || draft.hasLiquidCurve || kind.absorption === 0) return;
  const mu =
    typeof spec.vapourResistance === 'object' ? spec.vapourResistance.points.at(-1)?.[1] : spec.vapourResistance;
  const share = typeof mu === 'number' ? Math.min(1, kind.vapourResistance / mu) : 1;
  const rule = share < 1 ? `${draft.typical} Reduced, as it is more vapour-tight than is typical.` : draft.typical;
  draft.estimate('absorptionCoefficient', significant(kind.absorption * share, 2), rule);
}

function estimateSaturation(draft: Draft, readings: Point[]): { water: number; rule: string } {
  const highest = readings.at(-1)?.[1] ?? 0;
  if (!draft.spec.absorptionCoefficient && !draft.hasLiquidCurve) {
    const at80 = readings.length > 0 ? isothermThrough(readings)(0.8) : draft.kind.moistureAt80 * draft.density;
    return {
      water: significant(Math.max(HYGROSCOPIC_LIMIT * at80, 1.5 * highest), 3),
      rule: 'It has no capillary suction, so free saturation is taken as 4 × the water content at 80 % RH, and at least 1.5 × the highest measured value.',
    };
  }
  const { porosity: stated = Infinity, category } = draft.known;
  const possible = stated <= mostPorosity(draft.density, category);
  const porosity = Math.max(LEAST_POROSITY, possible ? stated : 1 - draft.density / draft.kind.solidDensity);
  return {
    water: significant(Math.max(FREE_SHARE_OF_PORES * porosity * WATER_DENSITY, 1.1 * highest), 3),
    rule: 'Free saturation is taken as 70 % of the pore volume, and at least 1.1 × the highest measured value.',
  };
}

/** The readings that the isotherm is to pass through, or nothing if it is in a form that holds as it stands. */
function readingsOf({ waterContent, moistureCapacity, w80, freeSaturation }: MaterialFigures): Point[] | undefined {
  if (moistureCapacity !== undefined) return undefined;
  const saturated: Point[] = freeSaturation === undefined ? [] : [[1, freeSaturation]];
  if (waterContent === undefined) {
    if (w80 !== undefined && freeSaturation !== undefined && w80 >= 0.8 * freeSaturation) {
      throw new InputError(
        `w80 is ${w80} kg/m³; it must be below 80 % of the free saturation, which is ${freeSaturation} kg/m³.`,
      );
    }
    return risingReadings(w80 === undefined ? saturated : [[0.8, w80], ...saturated]);
  }
  if (typeof waterContent !== 'object' || waterContent.of !== 'rh' || waterContent.interpolation) return undefined;
  const { points } = waterContent;
  return risingReadings(points.some(([rh]) => rh === 1) ? points : [...points, ...saturated]);
}

/** kg/m³, by the isotherm that the draft has by now. */
function waterAt({ spec, known }: Draft, rh: number): number {
  const storing = { ...spec, redistributionDiffusivity: undefined };
  return significant(usableMaterial(storing, usualThickness(known)).waterContent(rh));
}

/** Returns the free saturation, kg/m³. */
function completeIsotherm(draft: Draft): number {
  const readings = readingsOf(draft.known);
  if (!readings) return waterAt(draft, 1);
  let saturation = readings.find(([rh]) => rh === 1)?.[1];
  const rules: string[] = [];
  if (saturation === undefined) {
    const estimate = estimateSaturation(draft, readings);
    saturation = estimate.water;
    rules.push(estimate.rule);
  }
  const below = readings.filter(([rh]) => rh < 1);
  if (below.length === 0) {
    const at80 = significant(Math.min(draft.kind.moistureAt80 * draft.density, 0.6 * saturation), 3);
    const rule = `No measured isotherm: Künzel’s approximation through a typical ${at80} kg/m³ at 80 % RH.`;
    draft.estimate('waterContent', hyperbolicIsotherm([0.8, at80], saturation), [rule, ...rules].join(' '));
    return saturation;
  }
  const filled = filledIsotherm([...below, [1, saturation]]);
  if (typeof filled === 'string')
    rules.unshift('Künzel’s approximation through one measured point and free saturation.');
  else if (typeof filled === 'object' && filled.points.length > below.length + 2) {
    rules.unshift('Interpolated smoothly between the measured points.');
  }
  if (rules.length > 0) draft.estimate('waterContent', filled, rules.join(' '));
  else draft.spec.waterContent = filled;
  return saturation;
}

/** Cups hold no steady humidity beyond this; a table's further rows are extrapolated. */
const WETTEST_CUP = 0.95;

/** The water content [kg/m³] at the dampest reading of a μ that falls with humidity. */
function waterAtLastCup(draft: Draft): number | undefined {
  const mu = draft.spec.vapourResistance;
  const cups = typeof mu === 'object' && mu.of === 'rh' ? mu.points.filter(([rh]) => rh <= WETTEST_CUP) : [];
  const last = cups.at(-1);
  return last && last[1] < cups[0][1] ? waterAt(draft, last[0]) : undefined;
}

/** Künzel's (1995) approximation, which takes up A √t from dry. */
function completeLiquid(draft: Draft, saturation: number): void {
  const { absorptionCoefficient, category } = draft.spec;
  if (!absorptionCoefficient || draft.hasLiquidCurve) return;
  const scale = `(${absorptionCoefficient} / ${saturation})^2`;
  const rise = (water: string | number): string => `1000^(${water} / ${saturation} - 1)`;
  const suction = `3.8 * ${scale} * ${rise('w')}`;
  draft.estimate('liquidDiffusivity', suction, 'From A and free saturation, by Künzel’s approximation.');
  // Wood has no coarse pores that empty once the rain stops, so one curve serves.
  if (category === 'timber' || category === 'wood-board' || draft.spec.redistributionDiffusivity !== undefined) return;
  // A cup test measures vapour and liquid flow together, so up to its last reading μ already holds both.
  const start = waterAtLastCup(draft);
  const shape = start === undefined ? rise('w') : `max(0, ${rise('w')} - ${rise(start)})`;
  const above = start === undefined ? '' : ', starting above the highest humidity of the cup tests';
  draft.estimate('redistributionDiffusivity', `0.38 * ${scale} * ${shape}`, `A tenth of the suction curve${above}.`);
}

function completeConductivity(draft: Draft): void {
  const dry = draft.spec.conductivity;
  const supplement = draft.kind.conductivitySupplement;
  if (typeof dry !== 'number' || supplement === 0) return;
  const slope = significant((dry * supplement) / draft.density, 2);
  const rule = `Only the dry value is known; it is taken to rise by ${supplement} % per mass-% of water.`;
  draft.estimate('conductivity', `${dry} + ${slope} * w`, rule);
}

/** A membrane keeps its s_d at any thickness; a board's s_d holds for the thickness on its datasheet alone. */
function completeVapour(draft: Draft): void {
  const { spec, known, kind } = draft;
  if (spec.sd === undefined && spec.vapourPermeability === undefined)
    draft.assume('vapourResistance', kind.vapourResistance);
  const sheet = known.category === undefined || ['membrane', 'metal', 'other'].includes(known.category);
  if (typeof spec.sd !== 'number' || sheet || spec.vapourResistance !== undefined) return;
  if (known.thickness === undefined) {
    throw new InputError(
      `For ${kind.label.toLowerCase()}, give the thickness at which its vapour resistance was measured.`,
    );
  }
  spec.vapourResistance = significant(spec.sd / known.thickness);
  delete spec.sd;
}

/**
 * Fills in all that a material needs to run under rain, and names each rule in `estimated`.
 * A table of water content over rh that names no interpolation counts as readings, and the gaps between them are filled.
 */
export function completeMaterial(known: MaterialFigures): MaterialSpec {
  const draft = new Draft(known);
  const { kind, spec } = draft;
  if (known.airLayer || (known.asGiven && known.sd !== undefined)) return spec;
  draft.assume('density', kind.density);
  draft.assume('heatCapacity', kind.heatCapacity);
  if (!known.fixedConductivity && !known.asGiven) completeConductivity(draft);
  draft.assume('conductivity', kind.conductivity);
  if (known.asGiven) return spec;

  completeVapour(draft);
  completeAbsorption(draft);
  completeLiquid(draft, completeIsotherm(draft));
  draft.assume('mouldClass', kind.mouldClass);
  return spec;
}
