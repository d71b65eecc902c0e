import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { yearsUntilRepeat } from '../../../../solver/variants/until-steady.ts';
import { inputOf, material, wallOf, YEAR } from '../../../solver/assess/walls.ts';
import { dewline, temporaryFolder } from '../../../support/cli.ts';
import { air, slowBoard } from '../../../support/slow-board.ts';

function assess(wall, ...flags) {
  const path = join(temporaryFolder(), 'case.json');
  writeFileSync(path, JSON.stringify(wall));
  return dewline('assess', path, ...flags);
}

describe('dewline assess', () => {
  test('gives the mould index from hourly values, whatever the output interval', async () => {
    const wall = wallOf([[material(1.8, 10, { density: 2400, mouldClass: 'sensitive' }), 0.2]], {
      durationHours: 2016,
      initial: { temperature: 22, rh: 0.97 },
      outside: air(22, 0.97),
      inside: air(22, 0.97),
      output: { intervalHours: 500, positions: [0, 0.05] },
    });
    const { status, stdout } = await assess(wall, '--json');
    const json = JSON.parse(stdout);
    expect(status).toBe(0);
    expect(json.mould).toMatchObject(
      [0, 0.05, 0.2].map((x) => ({ x_m: x, maximum: expect.closeTo(3.6235, 2), critical: x === 0.2 })),
    );
    expect(json).toMatchObject({
      answer: { status: 'fail' },
      uValue_W_m2K: expect.closeTo(3.557, 3),
      decrement: expect.closeTo(0.5136, 4),
      timeShift_h: expect.closeTo(5.676, 3),
      glaserPeriod: { condensed_kg_m2: expect.any(Number), evaporable_kg_m2: expect.any(Number) },
    });
    expect(json.verdicts.find(({ id }) => id === 'surface-mould')).toMatchObject({
      status: 'fail',
      x_m: 0.2,
      layer: 1,
      time_h: 2016,
      limit: 1,
    });
  });

  test('prints the answer first, and finds the steady U-value again in steady air', async () => {
    const wall = wallOf(
      [
        ['brick', 0.12],
        ['foam', 0.1],
      ],
      { outside: { heatTransfer: 25 }, inside: { ...air(20, 0.4), heatTransfer: 1 / 0.13 } },
    );
    const { stdout } = await assess(wall);
    expect(stdout).toMatch(/^Too early to tell: water content in brick \(layer 1\) rises/);
    expect(stdout).toContain('U-value (ISO 6946): 0.31 W/(m² K)');
    expect(stdout).toContain('Transient U-value, Jun: 0.31 W/(m² K)');
  });

  test('runs until the years repeat', async () => {
    const { stdout, stderr } = await assess(slowBoard(), '--json', '--until-repeat');
    const { duration_h, verdicts } = JSON.parse(stdout);
    expect(stderr).toContain(`settles after ${duration_h / YEAR} years`);
    expect(verdicts[0]).toMatchObject({ id: 'drying', status: 'pass' });
    const shorter = await assess(slowBoard({ durationHours: duration_h - YEAR }), '--json');
    expect(JSON.parse(shorter.stdout).verdicts[0]).toMatchObject({ status: 'watch', needsLongerRun: true });
  });

  test('refuses a limit given in percent', async () => {
    const { status, stderr } = await assess({ ...slowBoard(), criteria: { panelMoisture: 18 } });
    expect([status, stderr]).toEqual([2, expect.stringContaining('criteria.panelMoisture')]);
  });
});

describe('running until the years repeat', () => {
  test('says so when they never do', () => {
    const wall = slowBoard();
    wall.materials.m0.sd = wall.materials.m2.sd = 1500;
    wall.criteria = { yearlyGain: 0.001 };
    expect(yearsUntilRepeat(inputOf(wall))).toEqual({ kind: 'found', durationHours: 30 * YEAR, repeats: false });
  });

  test('refuses loads that end', () => {
    const wall = slowBoard({
      inside: air(20, {
        points: [
          [0, 0.3],
          [YEAR, 0.6],
        ],
      }),
    });
    expect(() => yearsUntilRepeat(inputOf(wall))).toThrow(/inside\.rh does not repeat/);
  });
});
