import { adviseCase } from '../../solver/advice/advise.ts';
import { assessWall } from '../../solver/variants/assess-wall.ts';
import { answerAfresh, FAILING } from '../validation/advice.ts';
import { markdownTable } from '../validation/markdown.ts';
import { median } from './baseline.ts';

const cpuSeconds = () => process.cpuUsage().user / 1e6;

function measure({ causes, case: wall }) {
  const input = { case: wall, attachments: new Map() };
  const settle = () => {
    const before = cpuSeconds();
    assessWall(input, { untilSettled: true });
    return cpuSeconds() - before;
  };
  // The first run also makes the weather and the materials' tables.
  const oneRun = Math.min(settle(), settle());
  const start = cpuSeconds();
  let first = Infinity;
  const advice = adviseCase(input, { onFound: () => (first = Math.min(first, cpuSeconds() - start)) });
  const whole = cpuSeconds() - start;
  const [best] = advice.remedies;
  const passes = best !== undefined && answerAfresh(best.case).status === 'pass';
  return {
    isCauseRight: causes.includes(advice.causes[0]?.id),
    passes,
    holds: passes && answerAfresh(best.case, true).status === 'pass',
    first,
    whole,
    oneRun,
  };
}

/** On the casebook's failing walls. */
export function benchAdvice() {
  const walls = FAILING.map(measure);
  const count = (key) => String(walls.filter((wall) => wall[key]).length);
  const row = (title, figureOf) => [
    title,
    ...[median(walls.map(figureOf)), Math.max(...walls.map(figureOf))].map((value) => value.toFixed(1)),
  ];
  const scores = markdownTable(
    [`Of ${walls.length} failing walls`, 'Walls'],
    [
      ['The chief cause is among those of the field', count('isCauseRight')],
      ['The first remedy passes when assessed afresh', count('passes')],
      ['It passes with its reserve too', count('holds')],
    ],
  );
  const times = markdownTable(
    ['CPU time', 'Median', 'Worst'],
    [
      row('To the first passing remedy, in settled runs of the wall', ({ first, oneRun }) => first / oneRun),
      row('The same, s', ({ first }) => first),
      row('The whole advice, with each remedy’s reserve, s', ({ whole }) => whole),
    ],
  );
  return `${scores}\n\n${times}`;
}
