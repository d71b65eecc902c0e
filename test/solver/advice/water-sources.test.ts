import { expect, test } from 'vitest';
import { ORDINARY_SOURCES, SOURCES } from '../../../solver/advice/water-sources.ts';
import { resolveCase } from '../../../solver/case/resolve.ts';
import { hourlyAir } from '../../../solver/climate/face.ts';
import { signalAt } from '../../../solver/core/signal.ts';
import { saturationPressure } from '../../../solver/physics/humid-air.ts';
import { smallCase } from '../../support/small-case.ts';
import { inputOf } from './walls.ts';

const turnDown = (id, wall, sources = SOURCES) =>
  sources.find((source) => source.id === id).turnDown(resolveCase(inputOf(wall)));

function leaking() {
  const wall = smallCase();
  wall.outside.rain = 2;
  wall.layers[1].sources = [{ kind: 'rain-leak', fraction: 0.02 }, { kind: 'air-leak' }];
  return wall;
}

test('a wall has only the sources that act on it', () => {
  const present = (wall) => SOURCES.filter(({ id }) => turnDown(id, wall)).map(({ id }) => id);
  expect(present(smallCase())).toEqual(['indoor-vapour']);
  expect(present(leaking())).toEqual(['rain', 'leak', 'air-leak', 'indoor-vapour']);
  const tropical = { outside: { temperature: 30, rh: 0.8 }, initial: { temperature: 25, rh: 0.95 } };
  expect(present(smallCase(tropical))).toEqual(['outdoor-vapour', 'built-in']);
});

test('without rain the face gets none, and a leak gets the water that it had', () => {
  const { outside, layers } = turnDown('rain', leaking());
  expect(layers[1].sources[0].fraction).toBe(1);
  expect(signalAt(outside.rain, 5)).toBeCloseTo(0.02 * 2, 12);
});

test('each leak goes by itself', () => {
  const kinds = (id) => turnDown(id, leaking()).layers[1].sources.map(({ kind }) => kind);
  expect([kinds('leak'), kinds('air-leak')]).toEqual([['air-leak'], ['rain-leak']]);
});

test('a room without vapour of its own has the outdoor pressure, and keeps its temperature', () => {
  const { inside, outside } = turnDown('indoor-vapour', smallCase());
  const [room, weather] = [inside, outside].map((face) => hourlyAir(face, 0, 48));
  const own = 0.4 * saturationPressure(20);
  room.pressure.forEach((pressure, hour) => expect(pressure).toBeCloseTo(Math.min(own, weather.pressure[hour]), 6));
  expect(new Set(room.celsius)).toEqual(new Set([20]));
});

test('drier outdoor air leaves a room that follows the weather as it was', () => {
  const wall = smallCase({ inside: { model: 'iso13788-class3' } });
  const { inside, outside } = turnDown('outdoor-vapour', wall, ORDINARY_SOURCES);
  expect(hourlyAir(inside, 0, 48)).toEqual(hourlyAir(resolveCase(inputOf(wall)).inside, 0, 48));
  expect(hourlyAir(outside, 0, 0).pressure[0]).toBeCloseTo(0.7 * saturationPressure(5), 6);
});
