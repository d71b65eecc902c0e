import * as z from 'zod';
import type { App } from '../app.ts';
import { type ReportOptions, reportOptionsSchema } from '../export/report/options.ts';
import { base, idSchema } from './base.ts';

/** `topic` stands for what the report is about, such as a wall or a study: each keeps its own comments. */
const placeSchema = z.object({ projectId: idSchema.nullable(), topic: z.string().min(1).max(2000) });
const lastSchema = reportOptionsSchema.pick({ format: true, paper: true, project: true });

type Remembered = Pick<ReportOptions, 'project' | 'comments'> & Partial<Pick<ReportOptions, 'format' | 'paper'>>;

const LAST = 'report.last';
const commentsKey = (topic: string): string => `report.comments.${topic}`;

function remembered({ store }: App, { projectId, topic }: z.infer<typeof placeSchema>): Remembered {
  const last = lastSchema.safeParse(store.settings.get(LAST)).data;
  const comments = reportOptionsSchema.shape.comments.safeParse(store.settings.get(commentsKey(topic))).data ?? '';
  // The author is most likely the same as last time. The client and the site are not.
  const { author, company } = last?.project.details ?? {};
  const { name = '', details = {}, logo = null } = projectId === null ? {} : store.projects.get(projectId);
  return { ...last, comments, project: { name, details: { author, company, ...details }, logo } };
}

export const reportsRouter = {
  /** What the dialog opens with. Format and paper are absent until they have been chosen once. */
  options: base.input(placeSchema).handler(({ input, context: { app } }) => remembered(app, input)),

  /** Keeps the choices for the next report, and the details and logo with their project. */
  remember: base
    .input(placeSchema.extend({ options: reportOptionsSchema }))
    .handler(({ input: { projectId, topic, options }, context: { app } }) => {
      const { format, paper, project, comments } = options;
      const { settings, projects } = app.store;
      app.store.transaction(() => {
        settings.set(LAST, { format, paper, project: { ...project, logo: null } });
        settings.set(commentsKey(topic), comments || null);
        if (projectId !== null) projects.update(projectId, { details: project.details, logo: project.logo });
      });
    }),
};
