import { InvalidArgumentError, Option, type Command } from 'commander';
import type { Shard } from '../../services/solve-study.ts';
import { accuracyOption, wholeNumber } from './options.ts';
import { addReportFlags } from './report-flags.ts';
import type { StudyFlags } from './run-study.ts';

const MOST_JOBS = 256;

function shard(text: string): Shard {
  const [, part, of] = (/^(\d{1,6})\/(\d{1,6})$/.exec(text) ?? []).map(Number);
  if (part >= 1 && part <= of) return { part, of };
  throw new InvalidArgumentError('Give I/N, such as 2/8, with I from 1 to N.');
}

export function registerStudy(program: Command): void {
  const command = program
    .command('study')
    .description('solve the variants of a study file, or resume a stopped study')
    .argument('<study>', 'the study file')
    .requiredOption('--out <dir>', 'the folder for variants.csv and summary.json')
    .option('--jobs <n>', 'how many variants to solve at once (default: one per core)', wholeNumber(1, MOST_JOBS))
    .option('--shard <i/n>', 'solve only part I of N, counted from 1', shard)
    .addOption(new Option('--merge <dir...>', 'merge the results of shards from other folders').conflicts('shard'))
    .addOption(accuracyOption())
    .option('--report <file>', 'also write a report, to which the options below apply');
  addReportFlags(command).action(async (path: string, flags: StudyFlags) =>
    (await import('./run-study.ts')).runStudyFile(path, flags),
  );
}
