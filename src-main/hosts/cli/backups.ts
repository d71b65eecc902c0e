import type { Command } from 'commander';
import { say, withApp } from './options.ts';
import { printList } from './print-list.ts';

export function registerBackups(program: Command): void {
  const backups = program.command('backups').description('back up the database, and restore it');
  backups
    .command('list')
    .description('list the backups, newest first')
    .option('--json', 'print JSON')
    .action(async ({ json }: { json?: boolean }, command: Command) => {
      const { listBackups } = await import('../../store/backups.ts');
      const advice = 'There are no backups. Make one with: dewline backups create';
      await withApp(command, ({ dataDir }) => printList(listBackups(dataDir), ['madeAt', 'path'], json, advice));
    });
  backups
    .command('create')
    .description('back up the database now')
    .action(async (_flags: unknown, command: Command) => {
      const { backUp } = await import('../../store/backups.ts');
      say(`The backup is ${await withApp(command, ({ db, dataDir }) => backUp(db, dataDir))}.`);
    });
  backups
    .command('restore')
    .description('restore the items in a backup that are missing from the database')
    .argument('[file]', 'the backup; by default the newest')
    .action(async (path: string | undefined, _flags: unknown, command: Command) => {
      say(`Restored ${await withApp(command, ({ recovery }) => recovery.restore(path))}.`);
    });
}
