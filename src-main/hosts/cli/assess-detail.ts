import { detailAssessmentJson } from '../../../solver/assess/detail/public-json.ts';
import { withoutMoisture } from '../../../solver/assess/detail/steady-verdicts.ts';
import { assessmentText } from '../../../solver/assess/plain-text.ts';
import type { Row } from '../../../solver/assess/verdict-text.ts';
import {
  detailErrorRows,
  detailErrorSentence,
  withDetailCloseCalls,
} from '../../../solver/present/detail/accuracy-text.ts';
import { detailCalendar } from '../../../solver/present/detail/charts.ts';
import { steadyRows } from '../../../solver/present/detail/steady-sheet.ts';
import { hoursOf } from '../../../solver/solution/sample.ts';
import type { AssessFlags } from './assess-case.ts';
import { warn } from './open-case.ts';
import { judgedInCommand, openDetailFile, refuseWallFlags } from './open-detail.ts';
import { printJson, printText } from './options.ts';

/** `dewline assess` on a detail, whose file holds `content`. */
export async function assessDetailFile(path: string, content: unknown, flags: AssessFlags): Promise<void> {
  const { json, verify, accuracy = 'normal' } = flags;
  refuseWallFlags({ reserve: flags.reserve, 'until-repeat': flags.untilRepeat });
  const input = await openDetailFile(path, content);
  const settings = { accuracy, verify };
  const run = judgedInCommand(input, settings);
  const assessment = withDetailCloseCalls(run.assessment, settings);
  const warnings = [...run.summary.warnings, ...assessment.steady.warnings];
  for (const warning of warnings) warn(warning);
  const sentence = detailErrorSentence(assessment, settings);
  const isSteady = run.kind === 'steady';
  if (json) {
    const numericalError = verify ? { accuracy, sentence, ...assessment.check } : undefined;
    printJson({
      ...detailAssessmentJson(assessment, isSteady ? null : hoursOf(run.solution)),
      numericalError,
      warnings,
    });
  } else {
    const rows = detailErrorRows(assessment).map(({ label, value }): Row => [label, value]);
    const calendar = isSteady ? undefined : detailCalendar(input);
    const { verdicts, note = [] } = withoutMoisture(assessment.verdicts);
    const printed = { ...assessment, verdicts, assumptions: [note, assessment.assumptions].flat() };
    printText(
      assessmentText(printed, calendar, verify ? { sentence, rows } : undefined, steadyRows(assessment.steady)),
    );
  }
}
