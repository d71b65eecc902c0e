import { WATER_DENSITY } from '../../../solver/core/constants.ts';
import { InputError } from '../../../solver/core/input-error.ts';
import { significant } from '../../../solver/core/statistics.ts';
import type { CurveSpec } from '../../../solver/core/value-schema.ts';
import { quote } from '../../../solver/core/wording.ts';
import type { MaterialFigures } from '../../../solver/materials/figures.ts';
import { linearAt, sortedByX, thinned, type Point } from '../../../solver/materials/points.ts';
import type { Category } from '../../../solver/materials/schema.ts';
import { stillAirPermeability, suctionAt } from '../../../solver/physics/humid-air.ts';
import { withoutExtension } from '../file-names.ts';
import { delphinNumber, inEnglish, parseDelphin, type DelphinFile } from './delphin-syntax.ts';
import { at, type Found } from './imported.ts';

/** Each keyword's units, with the factor to ours. The first holds where the file names none. */
const VOLUME_SHARE = { 'm3/m3': WATER_DENSITY, 'vol%': 10, 'kg/m3': 1 };
const UNITS = {
  RHO: { 'kg/m3': 1, 'g/cm3': 1000, 'kg/dm3': 1000 },
  CE: { 'j/kgk': 1, 'ws/kgk': 1, 'kj/kgk': 1000 },
  LAMBDA: { 'w/mk': 1 },
  AW: { 'kg/m2s05': 1, 'kg/m2h05': 1 / 60 },
  MEW: { '-': 1, '---': 1 },
  SD: { m: 1 },
  THETA_POR: VOLUME_SHARE,
  THETA_EFF: VOLUME_SHARE,
  THETA_80: VOLUME_SHARE,
};
const FLAGGED_KINDS = new Map<string, Category>([
  ['FOILS', 'membrane'],
  ['WOOD', 'timber'],
]);
/** Generators write a huge number where they have no absorption coefficient. */
const PLACEHOLDER = 999;
/** μ of a material flagged as vapour-tight. */
const TIGHT = 1e6;
/** log₁₀ Pa: from 1 Pa, which is saturation, to 10 GPa, which is dry. The step is finer than any table needs. */
const SUCTIONS = { from: 0, to: 10, step: 0.01 };
/** The tables have up to thousands of rows; rows that a straight line replaces within these errors are dropped. */
const TOLERANCE = { water: 0.003, decades: 0.005, conductivity: 0.005 };
/** m³/m³. Fitted tables may turn back by this much, mostly at their dry end. */
const ROUND_OFF = 5e-4;

function parameter({ values }: DelphinFile, key: keyof typeof UNITS): number | undefined {
  const entry = values.get(key);
  if (!entry) return undefined;
  const units = new Map(Object.entries(UNITS[key]));
  const [amount, unit = [...units.keys()][0]] = entry.text.split(/\s+/, 2);
  const factor = units.get(unit.normalize('NFKC').toLowerCase());
  if (factor === undefined) {
    throw new InputError(`${key} on line ${entry.line} is in ${quote(unit)}; use ${[...units.keys()].join(' or ')}.`);
  }
  return significant(delphinNumber(amount, entry.line) * factor, 12);
}

/** Levels the small rises of a water content that must fall from point to point. A real rise stays, and is refused later. */
function falling(points: Point[]): Point[] {
  let least = Infinity;
  return points.map(([x, share]) => {
    least = Math.min(least, Math.max(0, share));
    return [x, Math.abs(share - least) <= ROUND_OFF ? least : share];
  });
}

/** DELPHIN draws straight lines over log suction, a case over suction: so the curve is sampled finely, then thinned. */
function retention(overLogSuction: Point[]): CurveSpec {
  const count = Math.round((SUCTIONS.to - SUCTIONS.from) / SUCTIONS.step);
  const suctions = Array.from({ length: count + 1 }, (_, index) => 10 ** (SUCTIONS.from + index * SUCTIONS.step));
  const pointAt = (suction: number): Point => [
    significant(suction, 5),
    significant(WATER_DENSITY * linearAt(overLogSuction, Math.log10(suction)), 7),
  ];
  const saturation = significant(WATER_DENSITY * overLogSuction[0][1], 7);
  const samples: Point[] = [[0, saturation], ...suctions.map(pointAt)];
  // Near saturation the liquid conductivity is so steep in w that the distance from saturation sets the error.
  const kept = thinned(samples, (water) => TOLERANCE.water * Math.min(water, 1.01 * saturation - water));
  const driest = 10 ** Math.min(overLogSuction[overLogSuction.length - 1][0], 20);
  return { of: 'suction', points: sortedByX([...kept, pointAt(suctionAt(0.8)), pointAt(driest)]) };
}

function isotherm({ functions }: DelphinFile): CurveSpec | undefined {
  for (const branch of ['DE', 'AD']) {
    const inverse = functions.get(`PC(THETA_L)_${branch}`)?.map(([share, suction]): Point => [suction, share]);
    const table = functions.get(`THETA_L(PC)_${branch}`) ?? (inverse && sortedByX(inverse));
    if (table) return retention(falling(table));
  }
  const overRh = functions.get('THETA_L(RH)');
  const points = overRh && falling(overRh.toReversed()).reverse();
  return points && { of: 'rh', points: points.map(([rh, share]) => [rh, significant(WATER_DENSITY * share, 7)]) };
}

/** A table of log₁₀ values over volume shares, as a curve over w. */
function logarithmic(table: Point[] | undefined, valueOf = (log: number): number => 10 ** log): CurveSpec | undefined {
  if (!table) return undefined;
  const points = thinned(table, () => TOLERANCE.decades).map(([share, log]): Point => [
    significant(WATER_DENSITY * share, 9),
    significant(valueOf(log)),
  ]);
  return { of: 'w', interpolation: 'log', points };
}

function vapourResistance(file: DelphinFile, warnings: string[]): CurveSpec | undefined {
  const stated = parameter(file, 'MEW');
  const overRh = file.functions.get('MEW(RH)');
  if (overRh) return { of: 'rh', points: overRh };
  const table = file.functions.get('LGKV(THETA_L)');
  if (!table) return stated;
  const dryLog = table[0][1];
  const fromTable = stillAirPermeability(20) / 10 ** dryLog;
  // Programs differ by a few per cent in the permeability of still air, so the stated μ sets the level where it fits.
  const agrees = stated !== undefined && Math.abs(fromTable / stated - 1) < 0.1;
  if (stated !== undefined && !agrees) {
    warnings.push(
      `MEW is ${stated}, but the vapour table starts at μ = ${significant(fromTable, 3)}. The table is used.`,
    );
  }
  return logarithmic(table, (log) => (agrees ? stated : fromTable) * 10 ** (dryLog - log));
}

function conductivity(file: DelphinFile): CurveSpec | undefined {
  const table = file.functions.get('LAMBDA(THETA_L)');
  if (!table) return parameter(file, 'LAMBDA');
  const points = thinned(table, (value) => TOLERANCE.conductivity * value);
  return { of: 'w', points: points.map(([share, value]) => [significant(WATER_DENSITY * share, 9), value]) };
}

function liquid(file: DelphinFile, warnings: string[]): MaterialFigures {
  let absorptionCoefficient = parameter(file, 'AW');
  if (absorptionCoefficient !== undefined && absorptionCoefficient >= PLACEHOLDER) {
    warnings.push(`AW = ${absorptionCoefficient} is not a plausible absorption coefficient, and is ignored.`);
    absorptionCoefficient = undefined;
  }
  const liquidConductivity = logarithmic(file.functions.get('LGKL(THETA_L)'));
  const liquidDiffusivity = liquidConductivity ? undefined : logarithmic(file.functions.get('LGDL(THETA_L)'));
  // Beside a liquid curve, 0 means "not measured".
  if (absorptionCoefficient === 0 && (liquidConductivity ?? liquidDiffusivity)) absorptionCoefficient = undefined;
  return { absorptionCoefficient, liquidConductivity, liquidDiffusivity };
}

const USED_TABLES = /^(THETA_L\((PC|RH)\)|PC\(THETA_L\)|(LGKL|LGDL|LGKV|LAMBDA)\(THETA_L\)|MEW\(RH\))/;

function materialOf(file: DelphinFile, fileName: string): Found {
  const text = (key: string): string => inEnglish(file.values.get(key)?.text);
  const density = parameter(file, 'RHO');
  if (density === undefined) throw new InputError('It has no density (RHO), so it is not a DELPHIN material.');
  const name = text('NAME') || withoutExtension(fileName);
  const flags = text('FLAGS')
    .toUpperCase()
    .replaceAll('_', '')
    .split(/[\s,]+/);
  const warnings = [...file.functions.keys()]
    .filter((table) => !USED_TABLES.test(table))
    .map((table) => `The table ${quote(table)} is not used by Dewline.`);
  const sd = parameter(file, 'SD') || undefined;
  const mu = flags.includes('VAPORTIGHT') ? TIGHT : vapourResistance(file, warnings);
  const pores = parameter(file, 'THETA_POR');
  const credit = [text('SOURCE'), text('LABORATORY')].filter(Boolean).join(', ');
  const figures: MaterialFigures = {
    // An air layer's figures hold for the thickness in its name.
    ...(flags.includes('AIR') && { thickness: Number(/(\d+) ?mm/.exec(name)?.[1]) / 1000 || undefined }),
    density,
    heatCapacity: parameter(file, 'CE'),
    conductivity: conductivity(file),
    waterContent: isotherm(file),
    w80: parameter(file, 'THETA_80') || undefined,
    freeSaturation: parameter(file, 'THETA_EFF') || undefined,
    porosity: pores === undefined ? undefined : significant(pores / WATER_DENSITY),
    ...(mu === undefined ? { sd } : { vapourResistance: mu }),
    ...(flags.includes('WATERTIGHT') ? { absorptionCoefficient: 0 } : liquid(file, warnings)),
    category: flags.map((flag) => FLAGGED_KINDS.get(flag)).find(Boolean),
    source: `DELPHIN file ${fileName}${credit && ` (${credit})`}`,
  };
  return { materials: [{ name, figures, warnings, kindHint: flags.includes('AIR') ? 'air' : text('CATEGORY') }] };
}

/** A DELPHIN material (.m6), in the layout of version 6 or the older one. */
export function readDelphin(text: string, fileName: string): Found {
  return at(fileName, () => materialOf(parseDelphin(text), fileName));
}
