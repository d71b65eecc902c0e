import type { RouterClient } from '@orpc/server';
import { adviceRouter } from './advice.ts';
import { assessRouter } from './assess.ts';
import { attachmentsRouter } from './attachments.ts';
import { climatesRouter } from './climates.ts';
import { detailResultsRouter } from './detail-results.ts';
import { detailRunsRouter } from './detail-runs.ts';
import { detailsRouter } from './details.ts';
import { downloadsRouter } from './downloads.ts';
import { materialsRouter } from './materials.ts';
import { methodsRouter } from './methods.ts';
import { previewsRouter } from './previews.ts';
import { projectsRouter } from './projects.ts';
import { reportsRouter } from './reports.ts';
import { resultsRouter } from './results.ts';
import { runsRouter } from './runs.ts';
import { studiesRouter } from './studies.ts';
import { eventsRouter, logRouter, recoveryRouter, settingsRouter } from './system.ts';
import { validationRouter } from './validation.ts';
import { wallsRouter } from './walls.ts';

/** Everything that the window can ask. A host serves it with the context `{ app }`. */
export const router = {
  projects: projectsRouter,
  walls: wallsRouter,
  attachments: attachmentsRouter,
  runs: runsRouter,
  previews: previewsRouter,
  settings: settingsRouter,
  events: eventsRouter,
  recovery: recoveryRouter,
  log: logRouter,
  materials: materialsRouter,
  climates: climatesRouter,
  downloads: downloadsRouter,
  results: resultsRouter,
  assess: assessRouter,
  advice: adviceRouter,
  methods: methodsRouter,
  validation: validationRouter,
  reports: reportsRouter,
  studies: studiesRouter,
  details: detailsRouter,
  detailRuns: detailRunsRouter,
  detailResults: detailResultsRouter,
};

export type Router = typeof router;
export type Api = RouterClient<Router>;
