import type { Command } from 'commander';
import { InputError } from '../../../solver/core/input-error.ts';
import type { App } from '../../services/app.ts';
import { say, withApp } from './options.ts';
import { printList } from './print-list.ts';

function projectIdOf({ store }: App, idOrName: string): string {
  const matches = store.projects.list().filter(({ id, name }) => id === idOrName || name === idOrName);
  if (matches.length === 1) return matches[0].id;
  const fault = matches.length === 0 ? 'No project has the id or name' : 'Several projects have the name';
  throw new InputError(`${fault} "${idOrName}". See: dewline project list`);
}

export function registerProject(program: Command): void {
  const project = program.command('project').description('move whole projects between computers');
  project
    .command('list')
    .description('list the projects')
    .option('--json', 'print JSON')
    .action(({ json }: { json?: boolean }, command: Command) =>
      withApp(command, ({ store }) =>
        printList(
          store.projects.list(),
          ['id', 'createdAt', 'name'],
          json,
          'There are no projects. Make one in the app.',
        ),
      ),
    );
  project
    .command('export')
    .description('write a project, with its walls, details, materials, climates and runs, to one file')
    .argument('<project>', 'its id or name')
    .requiredOption('--out <file>', 'the .dewline file to write')
    .action(async (idOrName: string, { out }: { out: string }, command: Command) => {
      const { writeWhole } = await import('../../export/atomic-write.ts');
      const { projectArchive } = await import('../../export/project-archive.ts');
      await withApp(command, (app) => writeWhole(out, projectArchive(app.store, projectIdOf(app, idOrName))));
      say(`The project is in ${out}.`);
    });
  project
    .command('import')
    .description('add the project in a file as a new one, and print its id')
    .argument('<file>', 'a .dewline file')
    .action(async (path: string, _flags: unknown, command: Command) => {
      const { ARCHIVE_BYTES } = await import('../../import/archive-schema.ts');
      const { importProject } = await import('../../import/project-archive.ts');
      const bytes = (await import('../../import/read-file.ts')).readFileWithin(path, ARCHIVE_BYTES);
      const { fillLibraries } = await import('../../store/fill-libraries.ts');
      const id = await withApp(command, async (app) => {
        const project = await importProject(app.store, bytes, path);
        await fillLibraries(app.store, project.id);
        return project.id;
      });
      process.stdout.write(`${id}\n`);
    });
}
