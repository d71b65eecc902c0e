// The weather services' exports, as data. The table reader does the rest.
import type { Role } from './roles.ts';

/** What a column holds; its unit, unless the file states one; and its unit where the temperatures are in °F. */
type Meaning = [role: Role, unit?: string, unitBesideFahrenheit?: string];

export interface Layout {
  name: string;
  /** Tells it by its column names, which are joined as ",name,name,". */
  mark: RegExp;
  /**
   * By a pattern for the whole name, in any letter case. Of two with one role, the first is taken. No other column is
   * read as weather, but for a global radiation that the service lacks. Without this, the names are plain enough to be guessed.
   */
  columns?: Record<string, Meaning>;
  /** For a service without `columns`: the wind's unit, which its values cannot tell. */
  windUnit?: string;
  /** Hours ahead of UTC, unless the file says. */
  timeZone?: number;
  /** Where in the interval of its rain and sun a row is stamped, if not at the end. */
  stamp?: 'start' | 'middle';
  /** Finds the groups `latitude`, `longitude` and `timeZone` in the text above the table. */
  place?: RegExp;
  /** Only the commonest of these kinds of row is read, once an hour: others repeat the hour's rain so far. */
  reports?: { column: string; routine: string[] };
  /** Letters that may follow a number. */
  flags?: RegExp;
  /** Its units depend on a setting that the file does not record. */
  unitsVary?: boolean;
  /** It cannot be read: what to export instead. */
  instead?: string;
}

const JOULES = 'J/cm² per row';
const KNMI_STATION = /LON\(east\)\s+LAT\(north\)[^\n]*\n\W*\d+:?\s+(?<longitude>-?[\d.]+)\s+(?<latitude>[\d.]+)/i;

const LAYOUTS: Layout[] = [
  {
    name: 'KNMI hourly',
    mark: /^(?=.*,HH?,)(?=.*,(STN|FH),).*,YYYYMMDD,/i,
    timeZone: 0,
    place: KNMI_STATION,
    columns: {
      'HH?': ['hour'],
      T: ['temperature', '0.1 °C'],
      TD: ['dewPoint', '0.1 °C'],
      U: ['rh', '%'],
      RH: ['rain', '0.1 mm'],
      FH: ['windSpeed', '0.1 m/s'],
      FF: ['windSpeed', '0.1 m/s'],
      DD: ['windDirection', '°'],
      Q: ['globalRadiation', JOULES],
      N: ['cloudCover', 'eighths'],
    },
  },
  {
    name: 'KNMI daily',
    mark: /^(?=.*,(STN|TG),).*,YYYYMMDD,/i,
    timeZone: 0,
    place: KNMI_STATION,
    columns: {
      TG: ['temperature', '0.1 °C'],
      UG: ['rh', '%'],
      'RH|RD': ['rain', '0.1 mm'],
      FG: ['windSpeed', '0.1 m/s'],
      DDVEC: ['windDirection', '°'],
      Q: ['globalRadiation', JOULES],
      NG: ['cloudCover', 'eighths'],
    },
  },
  {
    name: 'DWD station data',
    mark: /^(?=.*,(STATIONS_ID|eor),).*,MESS_DATUM,/i,
    timeZone: 0,
    columns: {
      'TT_TU|TT_10|TT_STD|TT_TER|TT|TMK': ['temperature', '°C'],
      'RF_TU|RF_10|RF_STD|RF_TER|UPM': ['rh', '%'],
      'TD|TD_10|TD_STD': ['dewPoint', '°C'],
      'R1|RWS_10|RSK|RS': ['rain', 'mm'],
      'F|FF|FF_10|FM': ['windSpeed', 'm/s'],
      'D|DD|DD_10': ['windDirection', '°'],
      'FG_LBERG|GS_10|FG_STRAHL': ['globalRadiation', JOULES],
      'FD_LBERG|DS_10|FD_STRAHL': ['diffuseRadiation', JOULES],
      'ATMO_LBERG|LS_10|ATMO_STRAHL': ['skyRadiation', JOULES],
      'V_N|NM': ['cloudCover', 'eighths'],
    },
  },
  {
    name: 'DWD current observations',
    mark: /,dry_bulb_temperature_at_2_meter_above_ground,/i,
    timeZone: 0,
    columns: {
      dry_bulb_temperature_at_2_meter_above_ground: ['temperature', '°C'],
      dew_point_temperature_at_2_meter_above_ground: ['dewPoint', '°C'],
      relative_humidity: ['rh', '%'],
      precipitation_amount_last_hour: ['rain', 'mm'],
      'mean_wind_speed_during.*': ['windSpeed', 'km/h'],
      'mean_wind_direction_during.*': ['windDirection', '°'],
      global_radiation_last_hour: ['globalRadiation', 'W/m²'],
      diffuse_solar_radiation_last_hour: ['diffuseRadiation', 'W/m²'],
      cloud_cover_total: ['cloudCover', '%'],
    },
  },
  {
    name: 'MeteoSwiss',
    mark: /,(tre200|ure200|rre150|fkl010|fu3010|gre000)[hszd]0,/i,
    timeZone: 0,
    columns: {
      'tre200[hsd]0': ['temperature', '°C'],
      'ure200[hsd]0': ['rh', '%'],
      'tde200[hsd]0': ['dewPoint', '°C'],
      'rre150[hzd]0': ['rain', 'mm'],
      'fkl010[hzd]0': ['windSpeed', 'm/s'],
      'fu3010[hzd]0': ['windSpeed', 'km/h'],
      'dkl010[hzd]0': ['windDirection', '°'],
      'gre000[hzd]0': ['globalRadiation', 'W/m²'],
      'ods000[hzd]0': ['diffuseRadiation', 'W/m²'],
      'oli000[hzd]0': ['skyRadiation', 'W/m²'],
    },
  },
  {
    name: 'Météo-France',
    mark: /,NUM_POSTE,|,POSTE,DATE,/i,
    timeZone: 0,
    columns: {
      'T|TM': ['temperature', '°C'],
      TD: ['dewPoint', '°C'],
      'U|UM': ['rh', '%'],
      'RR1|RR': ['rain', 'mm'],
      'FF|FFM': ['windSpeed', 'm/s'],
      DD: ['windDirection', '°'],
      'GLO|GLOT': ['globalRadiation', JOULES],
      'DIF|DIFT': ['diffuseRadiation', JOULES],
      N: ['cloudCover', 'eighths'],
    },
  },
  {
    name: 'Météo-France SYNOP',
    mark: /,numer_sta,date,/i,
    timeZone: 0,
    columns: {
      t: ['temperature', 'K'],
      td: ['dewPoint', 'K'],
      u: ['rh', '%'],
      rr3: ['rain', 'mm'],
      ff: ['windSpeed', 'm/s'],
      dd: ['windDirection', '°'],
    },
  },
  {
    name: 'ERA5',
    mark: /,(ssrd|strd),|^(?=.*,(valid_time|d2m|u10),).*,(t2m|tp|v10),/i,
    timeZone: 0,
    columns: {
      t2m: ['temperature'],
      d2m: ['dewPoint'],
      'rh|r|rh2m|relative_humidity': ['rh'],
      tp: ['rain', 'm per row'],
      u10: ['windEast', 'm/s'],
      v10: ['windNorth', 'm/s'],
      ssrd: ['globalRadiation', 'J/m² per row'],
      fdir: ['directHorizontal', 'J/m² per row'],
      strd: ['skyRadiation', 'J/m² per row'],
      tcc: ['cloudCover', '0 to 1'],
    },
  },
  {
    name: 'NASA POWER monthly',
    mark: /,PARAMETER,(YEAR,)?JAN,FEB,/i,
    instead: 'Export the hourly values for a single point.',
  },
  {
    name: 'NASA POWER',
    mark: /,(T2MDEW|PRECTOTCORR|ALLSKY_SFC_\w+),|,YEAR,(MO,DY|DOY),.*\b(T2M|RH2M|WS10M),/i,
    stamp: 'start',
    columns: {
      T2M: ['temperature', '°C'],
      RH2M: ['rh', '%'],
      T2MDEW: ['dewPoint', '°C'],
      'PRECTOT(CORR)?': ['rain'],
      WS10M: ['windSpeed', 'm/s'],
      WD10M: ['windDirection', '°'],
      U10M: ['windEast', 'm/s'],
      V10M: ['windNorth', 'm/s'],
      ALLSKY_SFC_SW_DWN: ['globalRadiation'],
      ALLSKY_SFC_SW_DIFF: ['diffuseRadiation'],
      ALLSKY_SFC_SW_DNI: ['directRadiation'],
      ALLSKY_SFC_LW_DWN: ['skyRadiation'],
      CLOUD_AMT: ['cloudCover', '%'],
    },
  },
  {
    name: 'Meteostat',
    mark: /^(?=.*,(temp|tavg),)(?=.*,(rhum|dwpt|tavg),).*,(wspd|coco|tsun),/i,
    columns: {
      'temp|tavg': ['temperature'],
      dwpt: ['dewPoint'],
      rhum: ['rh', '%'],
      prcp: ['rain', 'mm', 'in'],
      wspd: ['windSpeed', 'km/h', 'mph'],
      wdir: ['windDirection', '°'],
      cldc: ['cloudCover', 'eighths'],
    },
  },
  {
    name: 'PVGIS hourly radiation',
    mark: /,(G|Gb)\(i\),/i,
    instead: 'It has no humidity. Export the typical meteorological year (TMY).',
  },
  {
    name: 'PVGIS',
    mark: /,G\(h\),/i,
    timeZone: 0,
    columns: {
      T2m: ['temperature', '°C'],
      RH: ['rh', '%'],
      WS10m: ['windSpeed', 'm/s'],
      WD10m: ['windDirection', '°'],
      'G\\(h\\)': ['globalRadiation', 'W/m²'],
      'Gb\\(n\\)': ['directRadiation', 'W/m²'],
      'Gd\\(h\\)': ['diffuseRadiation', 'W/m²'],
      'IR\\(h\\)': ['skyRadiation', 'W/m²'],
    },
  },
  {
    name: 'NOAA Local Climatological Data',
    mark: /,HourlyDryBulbTemperature,/i,
    reports: { column: 'REPORT_TYPE', routine: ['FM-15', 'SAO', 'AUTO', 'FM-12'] },
    flags: /[sV*]+$/,
    columns: {
      HourlyDryBulbTemperature: ['temperature'],
      HourlyDewPointTemperature: ['dewPoint'],
      HourlyRelativeHumidity: ['rh', '%'],
      HourlyPrecipitation: ['rain', 'mm', 'in'],
      HourlyWindSpeed: ['windSpeed', 'm/s', 'mph'],
      HourlyWindDirection: ['windDirection', '°'],
    },
  },
  {
    name: 'NOAA Integrated Surface Data',
    mark: /,WND,.*,TMP,DEW,/i,
    instead: 'Export the same station as Local Climatological Data (LCD).',
  },
  {
    name: 'TMY3',
    mark: /,GHI source,/i,
    place: /(?<timeZone>-?[\d.]+) (?<latitude>-?[\d.]+) (?<longitude>-?[\d.]+) -?[\d.]+$/m,
    columns: {
      'Dry-bulb': ['temperature'],
      'Dew-point': ['dewPoint'],
      RHum: ['rh'],
      'Lprecip depth': ['rain'],
      Wspd: ['windSpeed'],
      Wdir: ['windDirection'],
      GHI: ['globalRadiation'],
      DNI: ['directRadiation'],
      DHI: ['diffuseRadiation'],
      OpqCld: ['cloudCover'],
    },
  },
  {
    name: 'NSRDB',
    mark: /,Year,Month,Day,Hour,Minute,(.*,)?GHI,/i,
    stamp: 'middle',
    windUnit: 'm/s',
  },
  {
    name: 'Bright Sky',
    mark: /,source_id,.*,wind_gust_speed,/i,
    unitsVary: true,
    columns: {
      temperature: ['temperature'],
      dew_point: ['dewPoint'],
      relative_humidity: ['rh', '%'],
      precipitation: ['rain', 'mm'],
      wind_speed: ['windSpeed', 'km/h'],
      wind_direction: ['windDirection', '°'],
      solar: ['globalRadiation', 'kWh/m² per row'],
      cloud_cover: ['cloudCover', '%'],
    },
  },
  {
    name: 'Visual Crossing',
    mark: /,precipprob,.*,windspeed,/i,
    unitsVary: true,
    columns: {
      temp: ['temperature'],
      dew: ['dewPoint'],
      humidity: ['rh', '%'],
      precip: ['rain', 'mm', 'in'],
      windspeed: ['windSpeed', 'km/h', 'mph'],
      winddir: ['windDirection', '°'],
      solarradiation: ['globalRadiation', 'W/m²'],
      cloudcover: ['cloudCover', '%'],
    },
  },
];

const tight = (text: string): string => text.replace(/[\s_-]/g, '');

/** "GHI" for "GHI (W/m^2)", and "STN" for "# STN". Blanks, hyphens and underscores do not count. */
export function codeOf(name: string): string {
  return tight(
    name
      .slice(0, 100)
      .normalize('NFKC')
      .replace(/^#\s*(?=\S)|\s+[([].*$/g, ''),
  ).toUpperCase();
}

const MARKS = LAYOUTS.map(({ mark }) => new RegExp(tight(mark.source), 'i'));

/** The service whose export has this row of column names. */
export function layoutOf(names: string[]): Layout | undefined {
  const joined = `,${names.map(codeOf).join()},`;
  return LAYOUTS.find((_, index) => MARKS[index].test(joined));
}

/** What the layout says of a column, and how early it lists it. */
export function meaningIn({ columns = {} }: Layout, name: string): { meaning: Meaning; place: number } | undefined {
  const code = codeOf(name);
  const place = Object.keys(columns).findIndex((pattern) => new RegExp(`^(${tight(pattern)})$`, 'i').test(code));
  return place < 0 ? undefined : { meaning: Object.values(columns)[place], place };
}
