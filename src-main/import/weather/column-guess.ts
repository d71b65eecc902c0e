import { parseNumber } from '../number.ts';
import { isDate, plainDate } from './dates.ts';
import type { HeadedTable } from './headings.ts';
import { meaningIn } from './layouts.ts';
import { isQuantity, type Role } from './roles.ts';
import { unitInCells, unitStatedIn } from './stated-unit.ts';

/** Names as stations and loggers write them, in lower case and without accents. The first role that fits is taken. */
const NAMES: [Role, RegExp][] = [
  ['elapsedHours', /^((time|t) (h|s|sec|min|d|days)|elapsed.*|hours|hour of (the )?year|hoy)$/],
  ['year', /^(year|yr|yy(yy)?|jahr|an(nee|o)?|vuosi)$/],
  ['month', /^(month|mon?|mm|monat|mois|mes|kk|kuukausi)$/],
  ['dayOfYear', /^(doy|day of (the )?year|julian( ?day)?|j ?day|yday|day (no|number))$/],
  ['day', /^(day|dy|tag|jour|dia|pv|paiva)$/],
  ['hour', /^(hour|hr|hh|hh ?mm|hr ?mn|hour minute|stunde|heure|hora|time|zeit|uhrzeit|klo|aika|[ecmp]st|lst|utc|gmt)( (utc|gmt|lst|local).*)?$/],
  ['minute', /^(minute|min|mi)$/],
  ['station', /^(stations?( (id|abbr|name|code))?|stn|(num )?poste|numer sta|location id|transmitter|(sensor|logger|device) (id|name))$/],
  ['latitude', /^(lat|latitude|breite|breitengrad)$/],
  ['longitude', /^(lon|lng|long|longitude|lange|langengrad)$/],
  ['dewPoint', /dew|taupunkt|rosee|rocio|kastepiste|dauwpunt|^(td|tdp|dp|d2m|dwpt)\b/],
  ['vapourPressure', /vapou?r ?press|dampfdruck|^(pv|vp)\b/],
  ['rh', /^(?!.*temp\w*$).*(humid|feucht|humedad|umid|kosteus|fukt|vocht|\b(rh|rf)\b)|\b(rel ?)?hum\b|^(rh|rf|hr)([ei]|in|out|um|air|\d+m?)?\b(?! temp)|^(hur|hurs|hrel|relh|u|phi)$/],
  ['temperature', /temp|lampotila|dry ?bulb|^air ?t[cf]?\b|^(t|ta|te|ti|tt|tas|tair|tdb|tout|text|tin|tint|t ?2m|t ?\d)( (air|tu|avg|mean|out\w*|ext\w*|in\w*|c|f|k|deg ?[cf]))*$/],
  ['windEast', /^(u ?10m?|u wind|wind u|uas|(10m )?u component of wind.*|eastward wind)$/],
  ['windNorth', /^(v ?10m?|v wind|wind v|vas|(10m )?v component of wind.*|northward wind)$/],
  ['windDirection', /wind.*(dir|deg|bearing)|richt[iu]ng|direc\w+ (du |del )?v|suunta|^(wd|wdir|dd|wr)(\d+m)?\b/],
  ['windSpeed', /wind(?!ow)|\bvent\b|viento|tuulen|^(ws|wspd|ff|wg)(\d+m)?\b/],
  ['windDirection', /wind(?!ow)/],
  ['rain', /(?<![dgt]|ter)rain|precip|niederschlag|regen|pluie|lluvia|chuva|sade|neerslag|^(rr|rr1|r1|prcp|rn|pr)\b/],
  ['skyRadiation', /long ?wave|infra ?red|gegenstrahl|atmo\w* (counter ?)?rad|^(lw ?(down|in|dn)|ilah|ir h|rlds)\b/],
  ['diffuseRadiation', /diffus|^(dhi|rdif?|idif|isd|gd h)\b/],
  ['directRadiation', /(direct|beam) ?normal|^(dni|rdn|gb n)\b/],
  ['directHorizontal', /dire[ck]t(?!ion)|^(rdir|idir|isdh|bhi)\b/],
  ['globalRadiation', /global|solar ?(rad|irr)|short ?wave|irradia|^(ghi|rglob|rgh|iglob|isgh|g h|rsds|radiation)\b|^solar$/],
  ['cloudCover', /cloud(?! ?(type|base|height))|bedeckung|bewolk|nebulos|pilvi|^(ne|tcc|clt)$/],
]; // prettier-ignore
/** Figures about readings, and quantities that only sound like one that is read. */
const NO_READING =
  /gust|prob(?!e)|precipitable|chill|feels|boe|bo\b|spitze|rafale|racha|deficit|depression|clear ?sky|tilted|terrestrial|preciptype|\b(apparent|index|abs\w*|specific|ratio|std|sd|flag|quality|qn|qc|source|uncert\w*|units?|code|type|status|alarm|duration|dauer|hours|run|cover(age)? (low|mid|high)|precip cover|precipcover|batt\w*)\b/;
/** Readings, but of something else than the open air, or only its extremes. */
const NOT_THE_AIR =
  /wet ?bulb|boden|temp(max|min)|(dai|week|month|year)ly|\b(soil|ground|grass|sea|surface|water|wet|sky|globe|panel|max\w*|(?<!\d )min\w*|hi|high|low|peak|24 ?h\w*)\b/;
/** What is taken only if there is nothing better. Precipitation, unlike rain, includes snow. */
const SECOND_CHOICE = /\b([2-9]\d|\d{3}) ?m\b|\b(ice|instant|rate|cum\w*|accum\w*)\b|^wg\b|^rain\b/;
const CHANNEL = /^(ch(annel)?|kanal|no|column|sensor|probe|value|input)? ?\d*$/;
const SAMPLE_ROWS = 50;

/** Of several columns with one role, that of the highest rank is taken. */
export const RANK = { notTheAir: 0, empty: 1, byUnit: 2, secondChoice: 3, named: 4, listed: 100 };

export interface Guess {
  role: Role;
  rank: number;
}

function plainName(heading: string): string {
  return heading
    .normalize('NFD')
    .replace(/\p{M}/gu, '')
    .toLowerCase()
    .replace(/[^a-z0-9]+/g, ' ')
    .trim();
}

/** Loggers number their channels, and then only the unit tells what each is. */
function guessByUnit(heading: string, name: string): Role | undefined {
  const bracketedOrLast = /°[CF]|[℃℉]|deg ?[CF]|[[(]\W?[CF][\])]|^T[_ ].*[_ ][CFK]\b/i;
  if (bracketedOrLast.test(heading)) return 'temperature';
  return /%\s?r\.?[hf]/i.test(heading) || (heading.includes('%') && CHANNEL.test(name)) ? 'rh' : undefined;
}

function guessByHeading(heading: string): Guess | undefined {
  const bare = heading.replace(/[([,°].*/, '');
  const spellings = [plainName(heading), plainName(bare)];
  const words = plainName(bare.replace(/(?<=[a-z])(?=[A-Z])/g, ' '));
  const fits = (role: Role): boolean =>
    isQuantity(role) ? unitStatedIn(heading, role).kind !== 'foreign' : !heading.includes('%');
  const named = NAMES.find(([role, pattern]) => spellings.some((name) => pattern.test(name)) && fits(role))?.[0];
  // The sign for degrees is lost from the plain name.
  const role =
    named === 'windSpeed' && /[[(]°[\])]/.test(heading)
      ? 'windDirection'
      : (named ?? guessByUnit(heading, spellings[1]));
  if (!role || !isQuantity(role)) return role && { role, rank: RANK.named };
  if (NO_READING.test(words) || /[[(](gust|flag)/i.test(heading)) return undefined;
  // Humidity may be said to be over water, and radiation to come from the sky or to reach the surface.
  const about = words.replace(role === 'rh' ? /water/ : /Radiation$/.test(role) ? /sky|surface|ground/g : /^$/, '');
  // "T-1m" is the ground's temperature.
  if (NOT_THE_AIR.test(about) || /^t-\d|[[(](min|max)\w*[\])]/i.test(heading)) return { role, rank: RANK.notTheAir };
  if (!named) return { role, rank: RANK.byUnit };
  return { role, rank: SECOND_CHOICE.test(words) ? RANK.secondChoice - Number(words.includes(' ')) / 2 : RANK.named };
}

/** How many different things a row's cells name, of the time and the weather. */
export function knownNames(row: string[]): number {
  const roles = row.map((cell) => {
    if (cell.length > 120) return undefined;
    return guessByHeading(cell)?.role ?? (/^(date|datum|time)/i.test(cell) ? 'date' : undefined);
  });
  return new Set(roles.filter((role) => role && role !== 'latitude' && role !== 'longitude')).size;
}

/** The heading with the unit that the column's cells carry, if they do. */
export function fullHeading({ headings, data }: HeadedTable, column: number): string {
  const unit = unitInCells(data, column);
  return headings[column].slice(0, 200) + (unit ? ` [${unit}]` : '');
}

/** Each column's likely role, by its service, its heading and its first cells. Several may claim the same one. */
export function guessRoles(table: HeadedTable): (Guess | undefined)[] {
  const { headings, data, layout } = table;
  const sample = data.rows.slice(0, SAMPLE_ROWS);
  const most = (column: number, test: (cell: string) => unknown): boolean =>
    sample.filter((row) => test(row[column] ?? '')).length > sample.length / 2;
  const guess = (heading: string, column: number): Guess | undefined => {
    const listed = layout && meaningIn(layout, heading);
    if (listed) return { role: listed.meaning[0], rank: RANK.listed - listed.place };
    const named = guessByHeading(fullHeading(table, column));
    // A plain number is a date only under a heading that says so.
    const mayBeDate =
      /dat|time|zeit|stamp|epoch|^(t|dt)\b|yymm|aamm/.test(plainName(heading)) && named?.role !== 'elapsedHours';
    if (
      most(
        column,
        (cell) => (mayBeDate || Number.isNaN(parseNumber(cell))) && isDate(plainDate(cell, data.decimalMark)),
      )
    )
      return { role: 'date', rank: RANK.named };
    if (most(column, (cell) => /^\D{0,3}\d\d?:\d\d/.test(cell))) return { role: 'hour', rank: RANK.named };
    if (named?.role === 'windSpeed' && most(column, (cell) => /^([NESWO]{1,3}|north|east|south|west)$/i.test(cell)))
      return { ...named, role: 'windDirection' };
    if (!named || !isQuantity(named.role) || !layout?.columns) return named;
    const hasSun = Object.values(layout.columns).some(([role]) => role === 'globalRadiation');
    return named.role === 'globalRadiation' && !hasSun ? named : undefined;
  };
  return headings.map(guess).map((found, column, all) => {
    const before = all[column - 1]?.role;
    // "DD" is the wind's direction to a meteorologist, but the day where it follows the month.
    if (before === 'month' && /^dd$/i.test(headings[column])) return { role: 'day', rank: RANK.named };
    if (before === 'hour' && /^(mm|mn)$/i.test(headings[column])) return { role: 'minute', rank: RANK.named };
    if (!found || !isQuantity(found.role) || data.rows.some((row) => /\w/.test(row[column] ?? ''))) return found;
    return { ...found, rank: Math.min(found.rank, RANK.empty) };
  });
}
