import { expect, test } from 'vitest';
import { formatDate } from '../../../solver/core/calendar.ts';
import { columnAs, readLogger } from '../../../src-main/import/logger.ts';
import { HOURS, table, type Hour } from './weather/services.ts';

const read = (text: string) => readLogger(Buffer.from(text), 'log.csv');
const halfDay = ({ hour }: Hour, morning: string, afternoon: string) =>
  `${hour % 12 || 12}:00:00 ${hour < 12 ? morning : afternoon}`;

// prettier-ignore
test.each<[string, (at: Hour, row: number) => unknown[]]>([
  ['"Plot Title: loft"\n#,"Date Time, GMT+01:00","Temp, °C (LGR S/N: 1)","RH, % (LGR S/N: 1)"', (at, row) => [row + 1, `21.01.0${at.day} ${at.time}`]],
  ['#,Date,Time,Temp (°C) c:1,RH (%) c:1 2', (at, row) => [row + 1, `01.0${at.day}.21`, halfDay(at, 'dop.', 'odp.')]],
  [',Time,1,2\nS/N,,123456,123456\nType,,Plus H°C/%RH,Plus H°C/%RH\nProperty,,Temperature,Humidity', (at, row) => [row + 1, at.iso]],
  ['Sensor:,Thermistor/RH\nNo. of Readings:,72\nTime, Temperature (C),Humidity (RH(%))', (at) => [`${at.time}:00 0${at.day}/Jan/2021`]],
  ['Date/Time,No.1,No.2\nDate/Time,ch1,ch2\n,°C,%', (at) => [at.iso]],
  ['TOA5,Site,CR1000,1234\nTIMESTAMP,RECORD,AirTC_Avg,RH\nTS,RN,Deg C,%\n,,Avg,Smp', (at) => [at.iso, '']],
  [',,Temp,Out\nDate,Time,Out,Hum', (at) => [`1/0${at.day}/21`, halfDay(at, 'a', 'p')]],
  ['Timestamp,T,RH', (at) => [`0${at.day}-Jan-21 ${halfDay(at, 'am', 'pm')}`]],
  ['Datum,T,RH', (at) => [`${at.compact}.0`]],
  ['Year,DOY,HHMM,T,RH', (at) => [2021, at.day, 100 * at.hour]],
  ['Date,T,RH', (at) => [`${at.date}T${at.time.slice(0, 2)}`]],
])('a logger with the head %j gives its dates and readings', async (head, time) => {
  const { start, hours, columns, notes } = await read(table(head, (at, row) => [...time(at, row), at.temperature, at.rh]));
  expect([formatDate(start!, 0, 'time'), [...hours], notes]).toEqual(['1 Jan 2021, 00:00', [...HOURS.keys()], []]);
  expect(columns.map(({ quantity, values }) => [quantity, values[5]])).toEqual([['temperature', HOURS[5].temperature], ['rh', 0.75]]);
});

test('every channel is kept, gaps stay gaps, and an event is no row', async () => {
  const rows = [
    '2021-03-14 00:00,50,176,12,',
    '2021-03-14 00:20,,,,Logged',
    '2021-03-14 01:00,-9999,68,,',
    '2021-03-14 09:00,32,50,14,',
  ];
  const { hours, columns } = await read(['Time,Temp (°F),Surface (°F),Wood (%),Event', ...rows].join('\n'));
  expect([...hours]).toEqual([0, 1, 9]);
  expect(columns.map(({ quantity, values }) => [quantity, ...values])).toEqual([
    ['temperature', 10, NaN, 0],
    ['temperature', 80, 20, 10],
    [undefined, 12, NaN, 14],
  ]);
  expect(columnAs(columns[2], 'rh').values[0]).toBe(0.12);
});

test.each(['Time,1,2', 'When,A,B'])('a remark between the rows under %j cuts none off', async (head) => {
  const text = table(head, (at) => [at.iso, 1, 2]).replace('2021-01-01 05', 'Battery,was,changed\n$&');
  const { hours, columns } = await read(text);
  expect([hours.length, ...columns.map(({ heading }) => heading)]).toEqual([72, ...head.split(',').slice(1)]);
});

test('elapsed time has no date, and is given in hours', async () => {
  const logger = await read('time_s,T_S_C,RH_S_fraction\n0,21,0.5\n900,22,0.6');
  expect([logger.start, ...logger.hours, ...logger.columns.map(({ unit }) => unit)]).toEqual([
    undefined,
    0,
    0.25,
    '°C',
    '0 to 1',
  ]);
});

test('one day that may have its year or its day first is asked about', async () => {
  const bytes = Buffer.from('Time,T\n22.05.09 01:00,4\n22.05.09 02:00,5');
  await expect(readLogger(bytes, 'a.csv')).rejects.toThrow(/may have its day or its year first/);
  expect((await readLogger(bytes, 'a.csv', { dateOrder: 'year-first' })).start?.year).toBe(2022);
});
