import * as z from 'zod';
import { simulatedMonths } from '../../solver/assess/steady/simulated-months.ts';
import { calendarOf } from '../../solver/case/input.ts';
import { elementName } from '../../solver/climate/surface.ts';
import { STANDARD_IDS } from '../../solver/variants/standard-names.ts';
import { base, byId, draftSchema } from './base.ts';

export const assessRouter = {
  /** What the list of verdicts shows. It is fetched for every preview, so the charts' data stay behind. */
  verdicts: base.input(byId).handler(({ input: { id }, context: { app } }) => {
    const { assessment, input, run } = app.results.get(id);
    const { answer, verdicts, yearlyWater } = assessment;
    const period = { calendar: calendarOf(input), durationHours: input.case.durationHours };
    const element = elementName(input.case.outside);
    return { answer, verdicts, element, repeats: yearlyWater.repeats, ...period, run, preview: run === null };
  }),

  /** The whole assessment, and the simulation's months to set beside Glaser's. */
  details: base.input(byId).handler(({ input: { id }, context: { app } }) => {
    const { assessment, input, solution } = app.results.get(id);
    return {
      assessment,
      simulated: simulatedMonths(
        solution,
        assessment.climate,
        (assessment.glaser?.period ?? assessment.glaser?.monthly)?.nodes[0].x,
      ),
      faces: solution.faces,
      layerNames: input.case.layers.map((layer) => layer.material),
    };
  }),

  /** The draft's case as a standard sets it up, and each assumption that this makes. Nothing is saved. */
  setUpBy: base
    .input(z.object({ draft: draftSchema, standard: z.enum(STANDARD_IDS) }))
    .handler(({ input: { draft, standard }, context: { app }, signal }) =>
      app.pool.run(
        'setUpBy',
        { standard, input: app.store.attachments.inputOf(draft) },
        { signal, priority: 'reading' },
      ),
    ),

  /** How long the wall must run until its moisture settles. Aborting the call ends the search. */
  yearsUntilRepeat: base
    .input(z.object({ draft: draftSchema }))
    .handler(({ input: { draft }, context: { app }, signal }) =>
      app.pool.run('yearsUntilRepeat', { input: app.store.attachments.inputOf(draft), settings: {} }, { signal }),
    ),
};
