import { dewPoint, saturationPressureOverWater } from '../../../../solver/physics/humid-air.ts';
import { hourly } from './files.ts';

const two = (value: number) => String(value).padStart(2, '0');
const round = (value: number, decimals = 2) => Number(value.toFixed(decimals));
export const fahrenheit = (celsius: number) => round(32 + 1.8 * celsius);

/** Three days of made-up weather from 1 January 2021, 00:00, with a west wind of 5 m/s. */
export const HOURS = hourly(72).map((at) => ({
  ...at,
  dew: round(dewPoint((at.rh / 100) * saturationPressureOverWater(at.temperature), { overWater: true })),
  date: `2021-01-${two(at.day)}`,
  time: `${two(at.hour)}:00`,
  iso: `2021-01-${two(at.day)} ${two(at.hour)}:00`,
  compact: `202101${two(at.day)}${two(at.hour)}`,
  joules: round(0.36 * at.sun),
}));
export type Hour = (typeof HOURS)[number];

export const table = (head: string, row: (at: Hour, index: number) => unknown[], separator = ',') =>
  [head, ...HOURS.map((at, index) => row(at, index).join(separator))].join('\n');
const lcd = (at: Hour, minute: string, kind: string, cells: unknown[]) =>
  [7, `${at.date}T${two(at.hour)}:${minute}:00`, kind, '', ...cells].join();
const LCD =
  'STATION,DATE,REPORT_TYPE,DailyPrecipitation,HourlyDewPointTemperature,HourlyDryBulbTemperature,HourlyPrecipitation,HourlyRelativeHumidity,HourlyWindDirection,HourlyWindGustSpeed,HourlyWindSpeed';
const american = (at: Hour) => [
  fahrenheit(at.dew),
  fahrenheit(at.temperature),
  at.rain ? `${round(at.rain / 25.4, 5)}s` : 'T',
  at.rh,
  270,
  30,
  11.185,
];

/** That weather as each service exports it, with the time zone where the file has the place. */
// prettier-ignore
export const SERVICES: Record<string, { text: string; timeZone?: number; lacks?: string[] }> = {
  'knmi.txt': { timeZone: 0, text: table(
    '# SOURCE: KNMI\n# STN   LON(east)   LAT(north)  ALT(m)  NAME\n# 260   10.000   50.000   1.90   Town\n# STN,YYYYMMDD,   HH,   DD,   FH,   FX,    T,    Q,   RH,    U',
    (at) => [260, at.compact.slice(0, 8), at.hour + 1, 270, 50, 99, round(10 * at.temperature), at.joules, 10 * at.rain || -1, at.rh]) },
  'dwd.txt': { text: table('STATIONS_ID;MESS_DATUM;  QN;TT_10;TM5_10;RF_10;RWS_10;FF_10;DD_10;GS_10;eor',
    (at) => [3, `${at.compact}00`, 3, at.temperature, -9, at.rh, at.rain, 5, 270, at.joules, 'eor'], ';') },
  'meteoswiss.csv': { text: table('station_abbr;reference_timestamp;tre200hx;tre200h0;ure200h0;fkl010h1;fu3010h0;dkl010h0;rre150h0;gre000h0',
    (at) => ['ABC', `${two(at.day)}.01.2021 ${at.time}`, 9, at.temperature, at.rh, 12, 18, 270, at.rain, at.sun], ';') },
  'meteo-france.csv': { timeZone: 0, text: table('NUM_POSTE;NOM_USUEL;LAT;LON;AAAAMMJJHH;RR1;QRR1;FF;DD;T;T10;U;GLO',
    (at) => [1, 'VILLE', 50, 10, at.compact, at.rain, 1, 5, 270, at.temperature, 9, at.rh, at.joules], ';') },
  'era5.csv': { timeZone: 0, text: table('valid_time,u10,v10,d2m,t2m,ssrd,tp,latitude,longitude',
    (at) => [at.iso, 5, 0, round(at.dew + 273.15), round(at.temperature + 273.15), 3600 * at.sun, at.rain / 1000 - 1e-12, 50, 10]) },
  'power.csv': { timeZone: 0, text: table(
    '-BEGIN HEADER-\nDates (month/day/year): 01/01/2021 through 01/03/2021 in UTC\nLocation: Latitude  50   Longitude 10\nPRECTOTCORR  Precipitation Corrected (mm/day)\nALLSKY_SFC_SW_DWN  Irradiance (MJ/hr)\n-END HEADER-\nYEAR,MO,DY,HR,T2M,RH2M,PRECTOTCORR,ALLSKY_SFC_SW_DWN,WS10M,WD10M',
    (at) => [2021, 1, at.day, at.hour, at.temperature, at.rh, 24 * at.rain, round(0.0036 * at.sun, 4), 5, 270]) },
  'meteostat.json': { lacks: ['globalRadiation'], text: JSON.stringify({ meta: {}, data: HOURS.map(
    (at) => ({ time: at.iso, temp: at.temperature, rhum: at.rh, prcp: at.rain, wdir: 270, wspd: 18, wpgt: null })) }) },
  'open-meteo.json': { timeZone: 1, text: JSON.stringify({ latitude: 50, longitude: 10, utc_offset_seconds: 3600,
    hourly_units: { temperature_2m: '°C', wind_speed_10m: 'kn', wind_speed_100m: 'kn' },
    hourly: Object.fromEntries(Object.entries({ time: (at) => at.iso, apparent_temperature: () => -9, temperature_2m: (at) => at.temperature,
      relative_humidity_2m: (at) => at.rh, rain: () => 0, precipitation: (at) => at.rain, wind_speed_100m: () => 20, wind_speed_10m: () => 9.719,
      wind_direction_10m: () => 270, shortwave_radiation: (at) => at.sun,
    } satisfies Record<string, (at: Hour) => unknown>).map(([name, value]) => [name, HOURS.map(value)])) }) },
  'pvgis.csv': { timeZone: 0, lacks: ['rain'], text: `${table('Latitude (decimal degrees): 50.000\nLongitude (decimal degrees): 10.000\nmonth,year\n1,2021\n2,2007\ntime(UTC),T2m,RH,G(h),WS10m,WD10m',
    (at) => [`${at.compact.slice(0, 8)}:${two(at.hour)}00`, at.temperature, at.rh, at.sun, 5, 270])}\n\nT2m: 2-m air temperature (degree Celsius)` },
  'nsrdb.csv': { timeZone: 1, lacks: ['rain'], text: table(
    'Source,Latitude,Longitude,Time Zone,Local Time Zone,GHI Units,Temperature Units,Wind Speed Units,Cloud Type 0\nNSRDB,50,10,1,2,w/m2,c,m/s,Clear\nYear,Month,Day,Hour,Minute,Temperature,GHI,Clearsky GHI,Cloud Type,Relative Humidity,Precipitable Water,Wind Direction,Wind Speed',
    (at) => [2021, 1, at.day, at.hour, 30, at.temperature, at.sun, 500, 4, at.rh, 1.3, 270, 5]) },
  'tmy3.csv': { timeZone: 1, text: table(
    '999999,"TOWN 2",XX,1.0,50.000,10.000,343\nDate (MM/DD/YYYY),Time (HH:MM),GHI (W/m^2),GHI source,Dry-bulb (C),RHum (%),RHum uncert (code),Wdir (degrees),Wspd (m/s),Lprecip depth (mm),Lprecip quantity (hr)',
    (at) => [`01/${two(at.day)}/2021`, `${two(at.hour + 1)}:00`, at.sun, 1, at.temperature, at.rh, 7, 270, 5, at.rain, 1]) },
  'lcd-us.csv': { lacks: ['globalRadiation'], text: table(LCD, (at) => [lcd(at, '00', 'FM-16', american(at)), lcd(at, '53', 'FM-15', american(at))].slice(at.rain ? 0 : 1), '\n') },
  'lcd-metric.csv': { lacks: ['globalRadiation'], text: table(LCD, (at) => ['15', '35', '55'].map((minute) => lcd(at, minute, 'FM-15', [at.dew, at.temperature, at.rain, at.rh, 270, '', 5])), '\n') },
  'canada.csv': { timeZone: 1, lacks: ['globalRadiation'], text: table(
    'Longitude (x),Latitude (y),Station Name,Date/Time (LST),Year,Month,Day,Time (LST),Temp (°C),Temp Flag,Rel Hum (%),Precip. Amount (mm),Wind Dir (10s deg),Wind Spd (km/h),Wind Chill',
    (at) => [10, 50, 'TOWN A', at.iso, 2021, 1, at.day, at.time, at.temperature, '', at.rh, at.rain, 27, 18, -9]) },
  'garden.csv': { text: table('Time,Temperature,Humidity,Wind,Wind Gust,Wind Speed,Precip. Accum.,Solar',
    (at, row) => [at.iso, `${fahrenheit(at.temperature)} °F`, `${at.rh} %`, 'W', '30 mph', '11.185 mph', `${HOURS.slice(0, row + 1).reduce((total, { rain }) => total + rain, 0)} mm`, `${at.sun} w/m²`]) },
};
