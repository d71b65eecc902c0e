import type { Answer } from '../answer.ts';
import type { Verdict } from '../verdict.ts';
import type { DetailAssessment } from './assessment.ts';
import type { ByDimensions } from './flanks.ts';
import type { SteadyFigures } from './steady-figures.ts';

/** Regions count from 1, as in the result files. */
interface PlaceJson {
  x_m: number | null;
  y_m: number | null;
  region: number | null;
  place: string | null;
}

interface CouplingJson {
  between: string[];
  L2D_W_mK: number;
  psi_W_mK: ByDimensions | null;
  noPsi: string | null;
  flanks: { cut: { axis: string; at_m: number }; regions: number[]; uValue_W_m2K: number; lengths_m: ByDimensions }[];
}

/** What `dewline assess --json` prints for a detail. */
export interface DetailAssessmentJson {
  answer: Answer;
  /** Null for a steady detail. */
  duration_h: number | null;
  /** Of a bay, from its field. */
  uValue_W_m2K: number | null;
  spaces: { name: string; temperature_C: number }[];
  couplings: CouplingJson[];
  temperatureFactor: (PlaceJson & { value: number; withOwnResistance: number }) | null;
  verdicts: (Omit<Verdict, 'place' | 'atHours'> & PlaceJson & { time_h: number | null })[];
  assumptions: string[];
}

function placeJson(place: Verdict['place']): PlaceJson {
  return {
    x_m: place && place.x,
    y_m: place?.y ?? null,
    region: place && place.layer + 1,
    place: place && place.label,
  };
}

function couplingsJson({ couplings, spaces }: SteadyFigures): CouplingJson[] {
  return couplings.map(({ between, value, psi, noPsi = null, flanks }) => ({
    between: between.map((space) => spaces[space].name),
    L2D_W_mK: value,
    psi_W_mK: psi,
    noPsi,
    flanks: flanks.map(({ axis, at, regions, uValue, lengths }) => ({
      cut: { axis, at_m: at },
      regions: regions.map((region) => region + 1),
      uValue_W_m2K: uValue,
      lengths_m: lengths,
    })),
  }));
}

export function detailAssessmentJson(assessment: DetailAssessment, hours: number | null): DetailAssessmentJson {
  const { answer, steady, verdicts, assumptions } = assessment;
  const factor = steady.temperatureFactor;
  return {
    answer,
    duration_h: hours,
    uValue_W_m2K: steady.bay && steady.bay.uValue,
    spaces: steady.spaces.map(({ name, temperature }) => ({ name, temperature_C: temperature })),
    couplings: couplingsJson(steady),
    temperatureFactor: factor && {
      value: factor.value,
      withOwnResistance: factor.withOwnResistance,
      ...placeJson(factor.place),
    },
    verdicts: verdicts.map(({ place, atHours, ...verdict }) => ({ ...verdict, ...placeJson(place), time_h: atHours })),
    assumptions,
  };
}
