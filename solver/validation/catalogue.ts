export const PAPER_CASE_IDS = ['paper-linear', 'paper-weak', 'paper-strong', 'paper-multilayer'] as const;
export const BENCHMARK_IDS = ['en15026', 'hamstad2', 'hamstad3', 'hamstad5', ...PAPER_CASE_IDS] as const;
export const DETAIL_BENCHMARK_IDS = ['iso10211-1', 'iso10211-2', 'iso10077-d4', 'nafems-t4', 'exact-corner'] as const;
/** Those of walls, and then those of details. */
export const ALL_BENCHMARK_IDS = [...BENCHMARK_IDS, ...DETAIL_BENCHMARK_IDS] as const;
export type PaperCaseId = (typeof PAPER_CASE_IDS)[number];
export type BenchmarkId = (typeof BENCHMARK_IDS)[number];
export type DetailBenchmarkId = (typeof DETAIL_BENCHMARK_IDS)[number];
export type AnyBenchmarkId = BenchmarkId | DetailBenchmarkId;

export function isDetailBenchmark(id: AnyBenchmarkId): id is DetailBenchmarkId {
  return (DETAIL_BENCHMARK_IDS as readonly string[]).includes(id);
}

export interface BenchmarkDescription {
  title: string;
  /** What happens in it. */
  summary: string;
  /** What the results are held against, and whose figures those are. */
  source: string;
}

const PAPER_SOURCE =
  'The case is from the appendix of Gasparin, Berger, Dutykh and Mendes. The reference is an independent solution, ' +
  'converged to about 0.0001 % RH; the limit is 0.005 % RH, as a root mean square over time at the worst depth.';

const ISO_10211_SOURCE =
  'The figures of ISO 10211 (Annex A of 2007, C of 2017), transcribed by a model from the documentation of MScalculator. ' +
  'The standard itself was not consulted, and its two cases in three dimensions are beyond Dewline, so passing does not ' +
  'prove compliance.';

/** The benchmarks that ship with the product. */
export const BENCHMARKS: Record<AnyBenchmarkId, BenchmarkDescription> = {
  en15026: {
    title: 'EN 15026, Annex A',
    summary: 'A very thick wall starts at 20 °C and 50 % RH. Its surface is held at 30 °C and 95 % RH for a year.',
    source:
      'Limits of EN 15026:2007, Tables A.1 and A.2, as quoted by HygroThermFEM (LBNL) and OpenHAM; the standard itself ' +
      'was not consulted. One lower limit, at 365 days and 40 mm, is taken as 73.6 kg/m³: both print 75.6 kg/m³, which makes ' +
      'that band half as wide as all the others and is probably a misprint.',
  },
  hamstad2: {
    title: 'HAMSTAD 2: drying',
    summary:
      'One layer starts at 95 % RH and dries for 1000 hours into air at 45 % and 65 % RH, at constant temperature.',
    source:
      'The exact solution (Hagentoft et al. 2004, by way of HygroThermFEM). The benchmark sets no tolerance; the band ' +
      'here is ±0.1 kg/m³.',
  },
  hamstad3: {
    title: 'HAMSTAD 3: air flow',
    summary: 'Room air leaks out through a lightweight wall for 20 days, and then cold air blows in until day 100.',
    source:
      'The result of one other program, hamopy (S. Rouchier), read by a model from its published plot to about ±0.2 K and ' +
      "±1.5 kg/m³. The participants' results were not available, so this is a comparison with no band to pass. " +
      'The water content differs most at a drying front, which arrives a few days later in that plot. A ' +
      'separate finite-volume solution of the same equations agrees with Dewline.',
  },
  hamstad5: {
    title: 'HAMSTAD 5: interior insulation',
    summary: 'Moisture builds up for 60 winter days behind capillary-active insulation on the inside of a brick wall.',
    source:
      "The range of the six participants' results (Hagentoft et al. 2004, by way of HygroThermFEM, transcribed by a " +
      'model), widened by 0.3 kg/m³ and by 0.001 in rh. The benchmark sets no tolerance.',
  },
  'paper-linear': {
    title: 'Paper: linear',
    summary: 'A layer with constant properties is exposed to cycling humidity on both faces for five days.',
    source: PAPER_SOURCE,
  },
  'paper-weak': {
    title: 'Paper: weakly nonlinear',
    summary: 'A layer whose diffusivity grows in proportion to humidity takes up water for three days.',
    source: PAPER_SOURCE,
  },
  'paper-strong': {
    title: 'Paper: highly nonlinear',
    summary:
      'A layer whose moisture diffusivity rises several hundredfold when wet is exposed to saturated air for 30 hours.',
    source: PAPER_SOURCE,
  },
  'paper-multilayer': {
    title: 'Paper: two layers',
    summary: 'A load-bearing layer with a hygroscopic finish is exposed to saturated air for 30 hours.',
    source: PAPER_SOURCE,
  },
  'iso10211-1': {
    title: 'ISO 10211, case 1',
    summary: 'Half a square column has one face at 20 °C and the others at 0 °C. It is checked at 28 points.',
    source: ISO_10211_SOURCE,
  },
  'iso10211-2': {
    title: 'ISO 10211, case 2',
    summary:
      'A thin aluminium profile crosses the insulation of a roof panel. It is checked at nine points and by its heat flow.',
    source: ISO_10211_SOURCE,
  },
  'iso10077-d4': {
    title: 'ISO 10077-2, case D.4',
    summary: 'A wooden window frame holds an insulating panel. Its cavities are solids of equivalent conductivity.',
    source:
      'The drawing is from the SPHinXsys example by Ji, Wu, Zhang and Hu, and the limit of 3 % from their paper. The ' +
      'expected heat flow is unconfirmed: the standard itself was not consulted.',
  },
  'nafems-t4': {
    title: 'NAFEMS T4',
    summary: 'A plate is held at 100 °C along one edge, and cooled by convection along two others.',
    source: "The temperature is from Code_Aster's validation manual, V4.05.300. The limit is Dewline's own.",
  },
  'exact-corner': {
    title: 'Square corner',
    summary: 'Two equal walls meet at a right angle, with both surfaces at fixed temperatures.',
    source:
      "The exact solution by conformal mapping: the corner adds 1 − (2/π) ln 2 times the conductivity to the walls' " +
      "conductance. The limits are Dewline's own.",
  },
};
