import type { Command } from 'commander';
import type { AssessFlags } from './assess-case.ts';
import { accuracyOption, reserveOption } from './options.ts';

export function registerAssess(program: Command): void {
  program
    .command('assess')
    .description('simulate a wall or a detail, and check it against the moisture criteria')
    .argument('<case>', 'the case file, or the file of a detail')
    .option('--json', 'print JSON instead of text')
    .option('--until-repeat', 'extend the run until no layer gains or loses water')
    .option('--verify', 'check that the numerical error cannot change a verdict, and refine the run if it could')
    .addOption(reserveOption())
    .addOption(accuracyOption())
    .action(async (path: string, flags: AssessFlags) => (await import('./assess-case.ts')).assessCaseFile(path, flags));
}
