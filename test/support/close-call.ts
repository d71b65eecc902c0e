import type { CheckedSummary } from '../../solver/assess/uncertainty.ts';
import type { Case } from '../../solver/case/schema.ts';
import type { Accuracy } from '../../solver/engine/run-settings.ts';
import { solveAndJudge } from '../../solver/variants/solve.ts';
import { smallCase } from './small-case.ts';

/** The small wall with a board that is judged as wood, far below its limit. */
export function panelWall(): Case {
  const wall = smallCase({ name: 'Panel wall', durationHours: 24 });
  wall.materials.board.category = 'wood-board';
  return wall;
}

/** The same with its limit on wood moisture at the very figure that a run of this accuracy gives. */
export function wallAtLimit(accuracy: Accuracy): Case {
  const wall = panelWall();
  const outcome = solveAndJudge({ case: wall, attachments: new Map() }, { accuracy });
  if (outcome.kind !== 'finished') throw new Error('The panel wall did not finish.');
  const { value } = outcome.assessment.verdicts.find(({ id }) => id === 'wood-moisture')!;
  return { ...wall, criteria: { panelMoisture: value! } };
}

/** A made-up estimate with its check. */
export function checkedError({
  kelvin,
  tooClose,
}: {
  kelvin: number;
  tooClose: boolean;
}): CheckedSummary['estimatedError'] {
  const at = (error: number) => ({ error, x_m: 0.105, place: 'in board' });
  const figure = { label: 'Moisture', measure: 'share', value: 0.179, checkValue: 0.18, uncertainty: 0.003 } as const;
  const verdict = {
    id: 'wood-moisture',
    ...figure,
    nearestLimit: tooClose ? 0.18 : 0.2,
    checkStatus: 'pass',
    tooClose,
  } as const;
  const check = { temperature_C: at(kelvin), rh: at(0.002), water_kg_m2: at(0.01), verdicts: [verdict] };
  return { temperature_C: kelvin, rh: 0.002, water_kg_m2: 0.01, check };
}
