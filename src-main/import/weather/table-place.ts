// The place and the time zone of a table, from its columns or from the text above them.
import type { Place } from '../../../solver/climate/weather.ts';
import { SECONDS_PER_HOUR } from '../../../solver/core/constants.ts';
import { parseNumber, withLeadingMinus } from '../number.ts';
import { zoneIn } from './dates.ts';
import type { HeadedTable } from './headings.ts';
import type { Role } from './roles.ts';

const KEYS = {
  latitude: /\b(?:lat(?:itude)?|breite(?:ngrad)?)\b/i,
  longitude: /\b(?:long?(?:itude)?|lng|l[äa]nge(?:ngrad)?)\b/i,
  timeZone: /(?<!local )\b(?:time[ _]?zone|tz|utc[ _]offset|zeitzone)\b/i,
  offsetSeconds: /\butc_offset_seconds\b/i,
};
const ANGLE =
  /^([NSEW]?) ?([-+−]?)(\d+(?:[.,]\d+)?)(?![\d-]|[.,]\d)(?:[°º] ?(?:(\d+(?:\.\d+)?)['′] ?(?:([\d.]+)["″])?)?)? ?([NSEW](?:[a-z]{3,4})?\b)?/;

/** "-72.5", "72.5° W" or "72°30'W". */
function degreesIn(text = ''): number {
  const [plain, match] = [parseNumber(text.replace(',', '.')), ANGLE.exec(text)];
  if (!match || !Number.isNaN(plain)) return plain;
  const [, before, sign, whole, minutes = '0', seconds = '0', after = ''] = match;
  const size = Number(whole.replace(',', '.')) + Number(minutes) / 60 + Number(seconds) / 3600;
  return /[-−]/.test(sign) || /^(S(outh)?|W(est)?)$/.test(before || after) ? -size : size;
}

/** What follows a key, as in "Latitude (°): 45.0", or stands below it in a row of keys. */
function statedAbove(head: string[][], key: RegExp): string[] {
  return head.flatMap((cells, row) => {
    const column = cells.findIndex((cell) => key.test(cell));
    if (column < 0) return [];
    const line = cells.slice(column).join(' ').slice(0, 500);
    const after = line.split(key)[1].replace(/^(?:[\s:=.]|[([][^)\]]*[)\]])*/, '');
    return [after, head[row + 1]?.[column] ?? ''];
  });
}

/** `roles` says what each column holds. */
export function placeOf(table: HeadedTable, roles: (Role | undefined)[]): Partial<Place> {
  const { headings, data, layout } = table;
  const [firstRow, ...head] = [data.rows[0] ?? [], ...table.head].map((cells) => cells.map(withLeadingMinus));
  const text = head.map((cells) => cells.join(' ').slice(0, 500)).join('\n');
  const service = layout?.place?.exec(text.replace(/(?<=\d),(?=\d)/g, '.'))?.groups ?? {};
  const first = (values: (number | undefined)[]): number | undefined => values.find((value) => Number.isFinite(value));
  const coordinate = (key: 'latitude' | 'longitude'): number | undefined =>
    first([firstRow[roles.indexOf(key)], service[key], ...statedAbove(head, KEYS[key])].map(degreesIn));
  const longitude = coordinate('longitude');
  const timeHeadings = headings.filter((_, column) => roles[column] === 'date' || roles[column] === 'hour');
  const timeZone = first([
    zoneIn(timeHeadings.join(' ')),
    parseNumber(service.timeZone),
    ...statedAbove(head, KEYS.offsetSeconds).map((seconds) => parseFloat(seconds) / SECONDS_PER_HOUR),
    ...statedAbove(head, KEYS.timeZone).map((zone) => first([parseFloat(zone), zoneIn(zone)])),
    zoneIn(/\b(?:dates?|times?)\b.* in (.*)/i.exec(text)?.[1] ?? ''),
    layout?.timeZone,
  ]);
  // Reanalyses count the longitude eastwards all the way round.
  return {
    latitude: coordinate('latitude'),
    longitude: longitude && longitude > 180 ? longitude - 360 : longitude,
    timeZone,
  };
}
