// Files that people bring but that are not read, with what to export instead.
import { InputError } from '../../solver/core/input-error.ts';

const FROM_COPERNICUS = 'For ERA5, download the time series of one point as CSV.';
/** By their first bytes or their ending. */
const FOREIGN: { start?: RegExp; ending?: RegExp; what: string; instead: string }[] = [
  { start: /^GRIB/, what: 'a GRIB file', instead: FROM_COPERNICUS },
  { start: /^(CDF[^ -~]|\x89HDF)/, what: 'a NetCDF file', instead: FROM_COPERNICUS },
  { start: /^\xd0\xcf.\xe0/, what: 'an old Excel or Office file', instead: 'Save it as XLSX or CSV.' },
  { start: /^.\x8b[^ -~]/, what: 'packed with gzip', instead: 'Unpack it first.' },
  {
    start: /^%PDF/,
    what: 'a PDF document',
    instead: 'Copy its figures into a spreadsheet, and save that as XLSX or CSV.',
  },
  {
    start: /^ISO-10303-21/,
    what: 'an IFC model',
    instead: 'Export it as gbXML with its constructions, or as EnergyPlus IDF.',
  },
  { start: /^\s*OS:Version,/, what: 'an OpenStudio model', instead: 'Export it as EnergyPlus IDF or gbXML.' },
  {
    ending: /\.(hobo|hproj|ttd|trz|vi2)$/i,
    what: 'a logger’s own file',
    instead: 'Export it as CSV from the logger’s program.',
  },
  {
    ending: /\.(wbc|wet|w\dp)$/i,
    what: 'one of WUFI’s own files',
    instead: 'Use a WAC or EPW file for weather, and a table for materials.',
  },
  { ending: /\.tm2$/i, what: 'a TMY2 file', instead: 'Use the station’s EPW or TMY3 file.' },
];

/** Throws if the file is of a kind that is known but not read. */
export function refuseForeign(bytes: Uint8Array, name: string): void {
  const first = String.fromCharCode(...bytes.subarray(0, 32));
  const kind = FOREIGN.find(({ start, ending }) => start?.test(first) || ending?.test(name));
  if (kind) throw new InputError(`${name} is ${kind.what}, which cannot be read. ${kind.instead}`, { file: name });
}
