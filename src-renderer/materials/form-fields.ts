import type { MaterialFigures } from '../../solver/materials/figures.ts';

export type FigureKey = keyof MaterialFigures;

const ANY = ['rh', 'w', 'suction'] as const;
const STORAGE = ['rh', 'suction'] as const;
const NUMBER_ABOVE = { without: 'The value above', hasNumberField: true };
const DERIVED = { without: 'From the values above', hasNumberField: false };
/** Shown only for a material that came with such a curve. */
const RARE = { without: 'None', hasNumberField: false, rare: true };

/** `result` names what a formula gives, which is always SI. */
export const CURVE_FIELDS = (
  [
    {
      key: 'waterContent',
      quantity: 'waterContent',
      result: 'the water content in kg/m³',
      variables: STORAGE,
      ...DERIVED,
    },
    { key: 'moistureCapacity', quantity: 'waterContent', result: 'dw/d(rh) in kg/m³', variables: STORAGE, ...RARE },
    { key: 'vapourResistance', quantity: 'mu', result: 'μ', variables: ANY, ...NUMBER_ABOVE },
    { key: 'sd', quantity: 'sd', result: 'sd in m', variables: ANY, ...NUMBER_ABOVE },
    { key: 'vapourPermeability', quantity: 'vapourPermeability', result: 'δ in kg/(m s Pa)', variables: ANY, ...RARE },
    { key: 'conductivity', quantity: 'conductivity', result: 'λ in W/(m K)', variables: ANY, ...NUMBER_ABOVE },
    {
      key: 'liquidDiffusivity',
      quantity: 'diffusivity',
      result: 'the diffusivity in m²/s',
      variables: ANY,
      ...DERIVED,
    },
    {
      key: 'redistributionDiffusivity',
      quantity: 'diffusivity',
      result: 'the diffusivity in m²/s',
      variables: ANY,
      ...DERIVED,
    },
    { key: 'liquidConductivity', quantity: 'number', result: 'K in s', variables: ANY, ...RARE },
  ] as const
).map((field) => ({ rare: false, ...field, variables: [...field.variables] }));

const ALTERNATIVES = new Map<FigureKey, FigureKey>([
  ['vapourResistance', 'sd'],
  ['sd', 'vapourResistance'],
]);

/** The figures with one changed. What the user enters is no longer an estimate, and μ and s_d replace each other. */
export function withFigure<Key extends FigureKey>(
  figures: MaterialFigures,
  key: Key,
  value: MaterialFigures[Key],
): MaterialFigures {
  const next = { ...figures, [key]: value };
  const other = ALTERNATIVES.get(key);
  if (other && value !== undefined && typeof next[other] === 'number') next[other] = undefined;
  // A gap of air has no figures of its own, so any other kind ends it.
  if (key === 'category') next.airLayer = value === 'air' ? (figures.airLayer ?? {}) : undefined;
  const estimates = Object.entries(figures.estimated ?? {}).filter(([name]) => name !== key && name !== other);
  return { ...next, estimated: estimates.length > 0 ? Object.fromEntries(estimates) : undefined };
}
