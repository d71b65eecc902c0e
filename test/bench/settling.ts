import { asRun } from '../../solver/case/input.ts';
import { wallTemplates } from '../../solver/case/templates.ts';
import { HOURS_PER_YEAR } from '../../solver/core/constants.ts';
import { assessCase } from '../../solver/variants/solve.ts';
import { markdownTable } from '../validation/markdown.ts';
import { CASEBOOK } from '../validation/casebook.ts';
import { median } from './baseline.ts';

const ROUNDS = 5;
const YEARS = { fewest: 5, most: 15 };
const WALLS = 6;

function timed(input: Parameters<typeof assessCase>[0]) {
  const started = performance.now();
  const outcome = assessCase(input);
  if (outcome.kind !== 'finished') throw new Error(`The run of ${input.case.name} did not finish.`);
  return { seconds: (performance.now() - started) / 1000, hours: outcome.hours };
}

/** On the first templates and casebook walls that take several years to settle, from a case of one year. */
export function benchSettling() {
  const rows = [];
  for (const { name, case: wall } of [...wallTemplates(), ...CASEBOOK]) {
    const input = { case: { ...wall, durationHours: HOURS_PER_YEAR, untilSettled: true }, attachments: new Map() };
    const { hours } = timed(input);
    const years = hours / HOURS_PER_YEAR;
    if (years < YEARS.fewest || years > YEARS.most) continue;
    const rounds = Array.from({ length: ROUNDS }, () => [input, asRun(input, hours)].map((one) => timed(one).seconds));
    const [settling, plain] = [0, 1].map((kind) => median(rounds.map((round) => round[kind])));
    rows.push([name, String(years), ...[settling, plain, settling / plain].map((value) => value.toFixed(2))]);
    if (rows.length === WALLS) break;
  }
  return markdownTable(['Wall', 'Years', 'Until settled, s', 'A run of that length, s', 'Ratio'], rows);
}
