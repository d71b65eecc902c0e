import type { Command } from 'commander';
import { printJson, say, withApp } from './options.ts';
import { printList } from './print-list.ts';

const RUN_AGAIN = 'This release may give other numbers or verdicts, so run it again before you rely on it.';

export function registerRuns(program: Command): void {
  const runs = program.command('runs').description('list and export stored runs');
  runs
    .command('list')
    .description('list the stored runs, pinned and newest first')
    .option('--json', 'print JSON')
    .option('--details', 'list the runs of details, not those of walls')
    .action(({ json, details }: { json?: boolean; details?: boolean }, command: Command) =>
      withApp(command, ({ store }) => {
        const advice = 'There are no stored runs. Store one with: dewline run CASE --out DIR --save';
        const stored = details ? store.detailRuns.list() : store.runs.list();
        if (json) return printJson(stored);
        const rows = stored.map((run) => ({
          wallName: '',
          detailName: '',
          ...run,
          outdated: run.outdated ? 'yes' : 'no',
        }));
        printList(
          rows,
          ['id', 'status', 'verdict', 'createdAt', details ? 'detailName' : 'wallName', 'name', 'outdated'],
          false,
          advice,
        );
        if (!details && store.detailRuns.list({ limit: 1 }).length > 0)
          say('note: Runs of details are listed by: dewline runs list --details');
        if (stored.some(({ outdated }) => outdated))
          say(`note: An outdated run was made by another release. ${RUN_AGAIN}`);
      }),
    );
  runs
    .command('export')
    .description("write a stored run's series.csv, layers.csv or regions.csv, and summary.json")
    .argument('<id>', 'from "runs list"')
    .requiredOption('--out <dir>', 'the folder to write to')
    .action(async (id: string, { out }: { out: string }, command: Command) => {
      const { writeTogether } = await import('../../export/atomic-write.ts');
      const { resultFiles } = await import('../../export/results.ts');
      const { storedDetailFiles } = await import('../../export/detail-results.ts');
      const result = await withApp(command, (app) =>
        (app.store.detailRuns.find(id) ? app.detailResults : app.results).get(id),
      );
      writeTogether(out, 'kind' in result ? storedDetailFiles(result) : resultFiles(result));
      if (result.run?.outdated) {
        const { engineVersion, rulesVersion } = result.run;
        say(
          `warning: This run is outdated: it is from engine ${engineVersion} and rules ${rulesVersion}. ${RUN_AGAIN}`,
        );
      }
      say(`The results are in ${out}.`);
    });
}
