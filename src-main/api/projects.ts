import * as z from 'zod';
import { fileNameFor } from '../export/file-name.ts';
import { logoSchema, nameSchema, projectDetailsSchema } from '../store/records.ts';
import { base, byId, changingWalls } from './base.ts';

const extras = { details: projectDetailsSchema.optional(), logo: logoSchema.nullable().optional() };

export const projectsRouter = {
  list: base.handler(({ context: { app } }) => app.store.projects.list()),

  /** With the logo. */
  get: base.input(byId).handler(({ input, context: { app } }) => app.store.projects.get(input.id)),

  create: changingWalls
    .input(z.object({ name: nameSchema, ...extras }))
    .handler(({ input, context: { app } }) => app.store.projects.create(input)),

  /** Changes only what is given. */
  update: changingWalls
    .input(byId.extend({ name: nameSchema.optional(), ...extras }))
    .handler(({ input, context: { app } }) => app.store.projects.update(input.id, input)),

  /** Stops its runs and studies. */
  remove: changingWalls.input(byId).handler(async ({ input, context: { app } }) => {
    app.store.projects.remove(input.id);
    await app.jobs.cancel({ projectId: input.id });
  }),

  /** Undoes `remove`. */
  restore: changingWalls.input(byId).handler(({ input, context: { app } }) => app.store.projects.restore(input.id)),

  /** One `.dewline` file with the walls, details, materials, climates and runs. */
  export: base.input(byId).handler(async ({ input, context: { app } }) => {
    const { projectArchive } = await import('../export/project-archive.ts');
    const name = fileNameFor(app.store.projects.get(input.id).name, '.dewline');
    return new File([...projectArchive(app.store, input.id)], name, { type: 'application/zip' });
  }),

  /** Adds the file's project as a new one, and its climates and materials to the libraries. */
  import: changingWalls.input(z.object({ file: z.file() })).handler(async ({ input: { file }, context: { app } }) => {
    const { importProject } = await import('../import/project-archive.ts');
    const { fillLibraries } = await import('../store/fill-libraries.ts');
    const project = await importProject(app.store, new Uint8Array(await file.arrayBuffer()), file.name);
    await fillLibraries(app.store, project.id);
    return project;
  }),
};
