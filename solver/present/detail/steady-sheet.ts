// A detail's steady figures in words, and the calculation of ψ line by line.
import { DIMENSIONS, type ByDimensions, type Flank } from '../../assess/detail/flanks.ts';
import type { Coupling, SteadyFigures } from '../../assess/detail/steady-figures.ts';
import { formatMeasure, positionText, type Row } from '../../assess/verdict-text.ts';
import { MONTH_NAMES } from '../../core/calendar.ts';
import { listOf, upperFirst } from '../../core/prose.ts';
import { inUnits } from '../../core/text-units.ts';
import { formatQuantity, toDisplay, unitOf, withUnit, type Quantity, type UnitSystem } from '../../core/units.ts';
import type { SheetLine, SheetTable, UValueSheet } from '../u-value-sheet.ts';

const SYSTEMS = Object.keys(DIMENSIONS) as (keyof ByDimensions)[];

/** With three decimals, and no sign on a zero. */
export function fixed(value: number, quantity: Quantity, units: UnitSystem): string {
  return (Number(toDisplay(value, quantity, units).toFixed(3)) || 0).toFixed(3).replace('-', '−');
}

/** L2D or ψ, with its unit. */
export function linearText(value: number, units: UnitSystem = 'si'): string {
  return withUnit(fixed(value, 'linearTransmittance', units), 'linearTransmittance', units);
}

/** Nothing where there are only two spaces. */
function pairText({ spaces }: SteadyFigures, { between }: Coupling): string {
  return spaces.length > 2 ? `, ${between.map((space) => spaces[space].name).join(' to ')}` : '';
}

/** "inside 20 °C and outside −5 °C", or the same with its month. */
export function airsText({ spaces, month }: SteadyFigures, units: UnitSystem = 'si'): string {
  const airs = spaces.map(({ name, temperature }) => `${name} ${formatQuantity(temperature, 'temperature', units)}`);
  return airs.join('; ') + (month === null ? '' : `, the means of ${MONTH_NAMES[month]}`);
}

/** A bay's U-value, L2D, ψ in each system, and f_Rsi. With `brief`, without the place and the figures behind them. */
export function steadyRows(figures: SteadyFigures, units: UnitSystem = 'si', brief = false): Row[] {
  const { bay, couplings, temperatureFactor: factor } = figures;
  const ofCouplings = couplings.flatMap((coupling): Row[] => {
    const [{ value, psi, noPsi = '' }, pair] = [coupling, pairText(figures, coupling)];
    const own: Row = [`L2D${pair}`, linearText(value, units)];
    if (!psi) return [own, [`ψ${pair}`, brief ? 'None' : `None. ${noPsi}`]];
    const texts = SYSTEMS.map((system) => linearText(psi[system], units));
    if (bay) return [own, ['ψ of the drawn width', texts[0]]];
    return [own, ...SYSTEMS.map((system, index): Row => [`ψ, ${DIMENSIONS[system]}${pair}`, texts[index]])];
  });
  const rows: (Row | false | null)[] = [
    bay && ['U-value, 2-D', formatMeasure(bay.uValue, 'uValue', units)],
    bay && ['U-value of the plain part', formatMeasure(bay.plainUValue, 'uValue', units)],
    ...ofCouplings,
    factor && ['f_Rsi', factor.value.toFixed(3)],
    factor &&
      !brief && [
        'Coldest place',
        `${upperFirst(inUnits(factor.place.label, units))}, ${positionText(factor.place, units)}`,
      ],
    factor && !brief && ['f_Rsi with the R_si of ψ', factor.withOwnResistance.toFixed(3)],
  ];
  return rows.filter((row) => Array.isArray(row));
}

function flankLines({ axis, at, regions, uValue, lengths }: Flank, index: number, units: UnitSystem): SheetLine[] {
  const numbers = listOf([...new Set(regions)].map((region) => String(region + 1)));
  return [
    {
      label: `Length of flank ${index + 1}, ${unitOf('length', units)}`,
      note: `Cut at ${axis} = ${formatQuantity(at, 'thickness', units)}, through region${regions.length > 1 ? 's' : ''} ${numbers}`,
      cells: SYSTEMS.map((system) => fixed(lengths[system], 'length', units)),
    },
    {
      label: `Less U × length, ${unitOf('linearTransmittance', units)}`,
      note: `U = ${formatQuantity(uValue, 'transmittance', units, 4)}`,
      cells: SYSTEMS.map((system) => fixed(-uValue * lengths[system], 'linearTransmittance', units)),
    },
  ];
}

/** A table for each two spaces that have a ψ, and for the others the reason. */
export function psiSheet(figures: SteadyFigures, units: UnitSystem = 'si'): UValueSheet {
  const { couplings, spaces, bay } = figures;
  const unit = unitOf('linearTransmittance', units);
  const between = (coupling: Coupling): string => coupling.between.map((space) => spaces[space].name).join(' to ');
  // Numbered through all the tables, as they are on the drawing.
  const allFlanks = couplings.flatMap(({ flanks }) => flanks);
  const tables = couplings.flatMap((coupling): SheetTable[] => {
    const { value, flanks, psi } = coupling;
    if (!psi) return [];
    const cells = (of: (system: keyof ByDimensions) => number): string[] =>
      SYSTEMS.map((system) => fixed(of(system), 'linearTransmittance', units));
    const lines = [
      { label: `L2D, ${unit}`, note: 'The heat flow over the difference in temperature', cells: cells(() => value) },
      ...flanks.flatMap((flank) => flankLines(flank, allFlanks.indexOf(flank), units)),
      { label: `ψ, ${unit}`, cells: cells((system) => psi[system]), isTotal: true },
    ];
    return [
      { columns: [`From ${between(coupling)}`, ...SYSTEMS.map((system) => upperFirst(DIMENSIONS[system]))], lines },
    ];
  });
  const withheld = couplings.flatMap((coupling) =>
    coupling.noPsi
      ? `From ${between(coupling)}, L2D is ${linearText(coupling.value, units)}, and there is no ψ. ${coupling.noPsi}`
      : [],
  );
  const notes = [
    couplings.length === 0 && 'All sides meet the same air, so there is no L2D.',
    tables.length > 0 &&
      'By ISO 10211. Internal lengths end at a room’s finished faces, overall internal ones run through floors and partitions, and external ones follow the outer face. Each ψ belongs with areas that are measured the same way.',
    bay &&
      `The U-value is L2D over the width of ${formatQuantity(bay.width, 'thickness', units)}. ψ is that of this width, so half a stud has half its ψ.`,
  ];
  return { tables, warnings: withheld, notes: notes.filter((note) => typeof note === 'string') };
}
