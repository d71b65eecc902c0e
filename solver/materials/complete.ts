import type { MaterialSpec } from '../case/material-schema.ts';
import { WATER_DENSITY } from '../physics/constants.ts';
import { filledIsotherm, hyperbolicIsotherm, isothermThrough } from './isotherm.ts';
import { KINDS, type Kind } from './kinds.ts';
import { significant, type Point } from './points.ts';

/** What is known beyond the keys of a case file. */
export interface CompletionHints {
  /** kg/m³, where the isotherm is missing or stops short of it. */
  freeSaturation?: number;
  /** m³/m³. */
  porosity?: number;
  /** The conductivity already allows for moisture, or is to be used as it is. */
  fixedConductivity?: boolean;
}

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

  constructor(known: MaterialSpec) {
    this.spec = { ...known };
    this.kind = KINDS[known.category ?? 'other'];
    this.typical = `Typical of its kind (${this.kind.label.toLowerCase()}).`;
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
  const rule = share < 1 ? `${draft.typical} Lowered in proportion to its higher μ.` : draft.typical;
  draft.estimate('absorptionCoefficient', significant(kind.absorption * share, 2), rule);
}

function estimateSaturation(draft: Draft, hints: CompletionHints, readings: Point[]): { water: number; rule: string } {
  const highest = readings.at(-1)?.[1] ?? 0;
  if (!draft.spec.absorptionCoefficient && !draft.hasLiquidCurve) {
    const at80 = readings.length > 0 ? isothermThrough(readings)(0.8) : draft.kind.moistureAt80 * draft.density;
    return {
      water: significant(Math.max(HYGROSCOPIC_LIMIT * at80, 1.5 * highest), 3),
      rule: 'Without capillary suction, saturation is taken as 4 × w80, and at least 1.5 × the last reading.',
    };
  }
  const porosity = hints.porosity ?? Math.max(LEAST_POROSITY, 1 - draft.density / draft.kind.solidDensity);
  return {
    water: significant(Math.max(FREE_SHARE_OF_PORES * porosity * WATER_DENSITY, 1.1 * highest), 3),
    rule: 'Free saturation is taken as 70 % of the pore volume, and at least 1.1 × the last reading.',
  };
}

/** Returns the free saturation, unless the isotherm is in a form that is taken as it stands. */
function completeIsotherm(draft: Draft, hints: CompletionHints): number | undefined {
  const given = draft.spec.waterContent;
  const asTable = typeof given === 'object' && given.of === 'rh' && given.interpolation !== 'log' ? given : undefined;
  if (draft.spec.moistureCapacity !== undefined || (given !== undefined && !asTable)) return hints.freeSaturation;

  const readings = asTable?.points.filter(([rh, water]) => rh > 0 && water > 0) ?? [];
  let saturation = readings.find(([rh]) => rh === 1)?.[1] ?? hints.freeSaturation;
  const rules: string[] = [];
  if (saturation === undefined) {
    const estimate = estimateSaturation(draft, hints, readings);
    saturation = estimate.water;
    rules.push(estimate.rule);
  }
  const below = readings.filter(([rh]) => rh < 1);
  if (below.length === 0) {
    const at80 = significant(Math.min(draft.kind.moistureAt80 * draft.density, 0.6 * saturation), 3);
    const rule = `No isotherm is known: Künzel’s curve through a w80 typical of its kind, ${at80} kg/m³.`;
    draft.estimate('waterContent', hyperbolicIsotherm([0.8, at80], saturation), [rule, ...rules].join(' '));
    return saturation;
  }
  const filled = filledIsotherm([...below, [1, saturation]]);
  if (typeof filled === 'string') rules.unshift('Künzel’s curve through one reading and free saturation.');
  else if (typeof filled === 'object' && filled.points.length > below.length + 2) {
    rules.unshift(`A smooth curve fills the gaps between ${readings.length} readings.`);
  }
  if (rules.length > 0) draft.estimate('waterContent', filled, rules.join(' '));
  else draft.spec.waterContent = filled;
  return saturation;
}

/** Künzel's (1995) approximation, which takes up A √t from dry. */
function completeLiquid(draft: Draft, saturation: number): void {
  const { absorptionCoefficient, category } = draft.spec;
  if (!absorptionCoefficient || draft.hasLiquidCurve) return;
  const shape = `(${absorptionCoefficient} / ${saturation})^2 * 1000^(w / ${saturation} - 1)`;
  draft.estimate('liquidDiffusivity', `3.8 * ${shape}`, 'From A and free saturation, by Künzel’s approximation.');
  // Wood has no coarse pores that empty once the rain stops, so one curve serves.
  if (category === 'timber' || category === 'wood-board' || draft.spec.redistributionDiffusivity !== undefined) return;
  draft.estimate('redistributionDiffusivity', `0.38 * ${shape}`, 'A tenth of the suction curve.');
}

function completeConductivity(draft: Draft): void {
  const dry = draft.spec.conductivity;
  const supplement = draft.kind.conductivitySupplement;
  if (typeof dry !== 'number' || supplement === 0) return;
  const slope = significant((dry * supplement) / draft.density, 2);
  const rule = `Only the dry value is known; it is taken to rise by ${supplement} % per mass-% of water.`;
  draft.estimate('conductivity', `${dry} + ${slope} * w`, rule);
}

/**
 * Fills in all that a material needs to run under rain, and names each rule in `estimated`.
 * A table of water content over rh counts as readings: they must rise, and gaps between them are filled.
 */
export function completeMaterial(known: MaterialSpec, hints: CompletionHints = {}): MaterialSpec {
  if (known.airLayer) return known;
  const draft = new Draft(known);
  const { kind } = draft;
  draft.assume('density', kind.density);
  draft.assume('heatCapacity', kind.heatCapacity);
  if (!hints.fixedConductivity) completeConductivity(draft);
  draft.assume('conductivity', kind.conductivity);
  if (known.sd === undefined && known.vapourPermeability === undefined) {
    draft.assume('vapourResistance', kind.vapourResistance);
  }
  completeAbsorption(draft);
  const saturation = completeIsotherm(draft, hints);
  if (saturation !== undefined) completeLiquid(draft, saturation);
  draft.assume('mouldClass', kind.mouldClass);
  return draft.spec;
}
