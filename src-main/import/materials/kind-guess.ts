// The kind of a material whose file names none. Energy models give little more than a name, so much rests on it.
import type { CurveSpec } from '../../../solver/core/value-schema.ts';
import { guessCategory, isInsulation, type Traits } from '../../../solver/materials/category.ts';
import { usualThickness, type MaterialFigures } from '../../../solver/materials/figures.ts';
import { linearAt } from '../../../solver/materials/points.ts';
import type { Category } from '../../../solver/materials/schema.ts';
import { namesAir } from './energy-model.ts';
import type { FoundMaterial } from './imported.ts';

/** W/(m K). */
const CONDUCTIVITY = { stillAir: 0.03, insulating: 0.08, notInsulating: 0.2, metal: 5 };
/** μ of glass, foamed or not. */
const GLASS = 1e5;
const WATERPROOF =
  /membrane|shingle|roofing|built ?up|asphalt|bitum|felt|single ply|(water|damp) ?proof|rubber|butyl|neoprene|vinyl|linoleum|poly(ethyl|thene|propyl|carbon|amide)|silicone|plastic|\b(bur|tar|epdm|tpo|pvc|dp[cm])\b|dachbahn|abdichtung|folie/;
/** Words that make a roofing or a shingle something else. */
const SOLID = /wood|cedar|tile|slate|cement|concrete|gypsum|board/;
/** For names that the general guess does not know. */
const NAMES: [RegExp, Category][] = [
  [/\bgyp/, 'gypsum-board'],
  [/sheathing|decking/, 'wood-board'],
  [/lumber|cedar|cross laminated|glulam|\bstuds?\b/, 'timber'],
  [/\b(cmu|screed|slab)\b|beton/, 'concrete'],
  [/granite|marble/, 'stone'],
  [/\btiles?\b|slate|siding|cladding|shingle|fib(re|er) cement/, 'cladding'],
  [/carpet|soil|gravel/, 'other'],
];

function traitsOf(figures: MaterialFigures): Omit<Traits, 'name'> {
  const first = (curve?: CurveSpec): number | undefined =>
    typeof curve === 'object' ? curve.points[0]?.[1] : typeof curve === 'number' ? curve : undefined;
  const { density, heatCapacity, waterContent: isotherm } = figures;
  return {
    thickness: usualThickness(figures),
    density,
    heatCapacity,
    conductivity: first(figures.conductivity),
    // Of the insulations, plastic foams store more heat per kilogram than the open mineral ones.
    vapourResistance: first(figures.vapourResistance) ?? ((heatCapacity ?? 0) > 1100 ? 50 : 1),
    waterContent:
      typeof isotherm === 'object' && isotherm.of === 'rh' ? linearAt(isotherm.points, 0.8) : (figures.w80 ?? 0),
  };
}

function kindOf(name: string, figures: MaterialFigures): Category {
  const traits = traitsOf(figures);
  const { conductivity = NaN, density = NaN, heatCapacity = 0, thickness } = traits;
  const [named, unnamed] = [guessCategory({ name, ...traits }), guessCategory({ name: '', ...traits })];
  const insulates = conductivity < CONDUCTIVITY.insulating && !(density > 500);
  // Models shrink an insulation that is not there to nearly nothing. It is no membrane for that.
  if (insulates && /insul/.test(name) && unnamed === 'membrane')
    return guessCategory({ name, ...traits, thickness: 0.1 });
  if (conductivity > 2 * CONDUCTIVITY.metal) return 'metal';
  if (WATERPROOF.test(name) && !SOLID.test(name) && !insulates) return 'membrane';
  // "Steel frame wall insulation" is no metal, and glass fibre in resin does not insulate.
  const isMisnamed =
    (named === 'metal' && conductivity < CONDUCTIVITY.metal) ||
    (insulates && /insul/.test(name) && !isInsulation(named)) ||
    (isInsulation(named) && conductivity > CONDUCTIVITY.notInsulating);
  if (!isMisnamed && (named !== unnamed || /brick|masonry/.test(name))) return named;
  if (unnamed !== 'masonry' && unnamed !== 'other') return unnamed;
  const listed = NAMES.find(([pattern]) => pattern.test(name))?.[1];
  // Weight alone does not make a brick of a thin sheet or a plastic, which would then soak up rain.
  const isMeasured = figures.waterContent !== undefined;
  return listed ?? (!isMeasured && (thickness < 0.03 || heatCapacity > 1200) ? 'other' : unnamed);
}

/** The figures with the kind that fits them and the name. */
export function withKind({ name, figures, kindHint = '' }: FoundMaterial): MaterialFigures {
  const words = `${name} ${kindHint}`.slice(0, 400).replace(/[_-]/g, ' ').toLowerCase();
  const estimated = { ...figures.estimated, category: 'Guessed from its name and figures.' };
  const { density = NaN, conductivity, thickness, vapourResistance, sd, source } = figures;
  if (figures.airLayer) return { ...figures, category: 'air', estimated };
  if (namesAir(words) && density < 5) {
    // That of still air leaves out radiation and convection.
    const stated = typeof conductivity === 'number' && conductivity > CONDUCTIVITY.stillAir;
    return {
      airLayer: {},
      category: 'air',
      thickness,
      vapourResistance,
      source,
      estimated,
      ...(stated && { conductivity }),
    };
  }
  const isFoamed = /(foam(ed)?|cellular) ?glas|schaumglas/.test(words) && !/gravel|granul|schotter/.test(words);
  if (isFoamed || (/glass\b/.test(words) && density > 2000)) {
    const tight = (vapourResistance ?? sd) === undefined && {
      vapourResistance: GLASS,
      estimated: { ...estimated, vapourResistance: 'Glass is vapour-tight.' },
    };
    return { ...figures, category: isFoamed ? 'foam-insulation' : 'other', estimated, ...tight };
  }
  return { ...figures, category: kindOf(words, figures), estimated };
}
