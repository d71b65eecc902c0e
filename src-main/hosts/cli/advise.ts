import { Option, type Command } from 'commander';
import type { AdviseFlags } from './advise-case.ts';
import { accuracyOption, wholeNumber } from './options.ts';

const layerNumbers = (text: string, earlier: number[] = []): number[] => [
  ...earlier,
  ...text.split(',').map((part) => wholeNumber(1, 1000)(part.trim())),
];

export function registerAdvise(program: Command): void {
  program
    .command('advise')
    .description('say why a wall fails, and find changes that make it pass')
    .argument('<case>', 'the case file')
    .requiredOption('--out <dir>', 'the folder for the remedies, each a case file')
    .option('--json', 'print JSON instead of text')
    .option('--lock <layers>', 'leave these layers as they are, counted from 1 outside: 1,2', layerNumbers)
    .addOption(new Option('--units <system>', 'of the sizes to buy (default: si)').choices(['si', 'ip']))
    .addOption(accuracyOption())
    .action(async (path: string, flags: AdviseFlags) => (await import('./advise-case.ts')).adviseCaseFile(path, flags));
}
