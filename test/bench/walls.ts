import { resolveCase } from '../../solver/case/resolve.ts';
import type { Case } from '../../solver/case/schema.ts';
import { HOURS_PER_YEAR } from '../../solver/core/constants.ts';
import { judgeError } from '../../solver/engine/error-size.ts';
import { runCase } from '../../solver/engine/run.ts';
import { simulateInBlocks } from '../../solver/engine/wall/simulate.ts';
import { everydayWalls } from '../support/everyday-walls.ts';
import { markdownTable } from '../validation/markdown.ts';
import { median } from './baseline.ts';

/** The engine's constants were fitted to the walls of seed 1. */
const SEED = 2;
const WALLS = 200;

const inputOf = (wall: Case, years: number, freezing = false) => ({
  case: { ...wall, durationHours: years * HOURS_PER_YEAR, freezing },
  attachments: new Map(),
});

/** Steps and CPU time per year. A run that stalls takes for ever. */
function costOf(wall: Case, years: number, freezing = false) {
  const model = resolveCase(inputOf(wall, years, freezing));
  const before = process.cpuUsage();
  const outcome = simulateInBlocks(model, {}, { onFrames: () => undefined, keepsNone: true });
  if (outcome.kind !== 'finished') return { steps: Infinity, milliseconds: Infinity };
  return { steps: outcome.summary.steps / years, milliseconds: process.cpuUsage(before).user / 1000 / years };
}

export function benchWalls() {
  const walls = everydayWalls(SEED, WALLS).map((wall) => {
    const { estimatedError } = runCase(inputOf(wall, 1), { verify: true }).summary;
    return { three: costOf(wall, 3), eight: costOf(wall, 8), frozen: costOf(wall, 3, true), error: estimatedError };
  });
  const row = (title: string, decimals: number, figureOf: (wall: (typeof walls)[number]) => number) => {
    const figures = walls.map(figureOf);
    return [title, ...[median(figures), Math.max(...figures)].map((figure) => figure.toFixed(decimals))];
  };
  const table = markdownTable(
    [`Of ${WALLS} walls`, 'Median', 'Worst'],
    [
      row('Steps a year, over three years', 0, ({ three }) => three.steps),
      row('The same with freezing', 0, ({ frozen }) => frozen.steps),
      row('CPU time, ms a year', 0, ({ three }) => three.milliseconds),
      row('Steps a year, eight years against three', 2, ({ eight, three }) => eight.steps / three.steps),
      row(
        'CPU time a year, eight years against three',
        2,
        ({ eight, three }) => eight.milliseconds / three.milliseconds,
      ),
      row('Estimated error of the first year, K', 3, ({ error }) => error.temperature_C),
      row('The same in % RH', 2, ({ error }) => 100 * error.rh),
    ],
  );
  const beyond = walls.filter(({ error }) => judgeError(error).level === 'too-large').length;
  return `${table}\n\n${beyond} of them exceed 0.1 K or 1 % RH.`;
}
