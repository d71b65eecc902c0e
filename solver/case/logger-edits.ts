import type { InsideSpec } from '../climate/surface-schema.ts';
import { formatStart, parseStart } from '../core/calendar.ts';
import type { TableColumn } from '../core/value-schema.ts';
import { tableColumnsIn } from './input.ts';
import { clearKeys, setKey } from './key-edits.ts';
import type { Case } from './schema.ts';
import { HELD_SURFACE, releaseSurface, useGivenOutdoorAir } from './surface-edits.ts';

/** When a logger recorded: from and to so many hours after midnight on `start`, or without dates after the run's start. */
export interface LoggerPeriod {
  start?: string;
  from: number;
  to: number;
}

/** h: a shorter record is not cut to whole days. */
const SHORTEST_CUT = 72;

/** Lets a run cover the readings. It starts at a midnight, and a load must be known from then on. */
export function runOverPeriod(wall: Case, { start, from, to }: LoggerPeriod): void {
  const skipped = start === undefined ? 0 : 24 * (to - from >= SHORTEST_CUT ? Math.ceil : Math.floor)(from / 24);
  if (start !== undefined) wall.start = formatStart(parseStart(start), skipped);
  wall.durationHours = Math.max(1, Math.floor(to - skipped));
  delete wall.untilSettled;
}

/** Whether a logger or another table gives a face its temperature or humidity. */
export function isLogged({ temperature, rh, vapourPressure }: InsideSpec): boolean {
  return tableColumnsIn([temperature, rh, vapourPressure]).length > 0;
}

export interface FaceReadings {
  temperature?: TableColumn;
  rh?: TableColumn;
  /** The sensors lay on the face, which is then held at their readings. Otherwise they hung in the air. */
  onSurface: boolean;
  /** Whether sun, sky and rain still come from the weather. */
  keepsWeather: boolean;
}

/** What the logger lacks stays as it was: from the weather, the indoor model or the given value. */
export function driveFace(wall: Case, side: 'outside' | 'inside', readings: FaceReadings): void {
  const { temperature, rh, onSurface, keepsWeather } = readings;
  const face: InsideSpec = wall[side];
  releaseSurface(face);
  if (temperature) setKey(face, 'temperature', temperature);
  if (rh) setKey(face, 'rh', rh);
  if (temperature && onSurface) face.heatTransfer = HELD_SURFACE.heatTransfer;
  if (rh && onSurface) face.vapourTransfer = HELD_SURFACE.vapourTransfer;
  if (!temperature || !rh) return;
  if (side === 'inside' || wall.outside.space === 'room') clearKeys(face, 'model', 'settings', 'file');
  else if (!keepsWeather) useGivenOutdoorAir(wall.outside);
}
