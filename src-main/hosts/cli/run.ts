import { Option, type Command } from 'commander';
import { accuracyOption, positiveNumber, wholeNumber } from './options.ts';
import type { RunFlags } from './run-case.ts';

export function registerRun(program: Command): void {
  program
    .command('run')
    .description('simulate a wall or a detail')
    .argument('<case>', 'the case file, or the file of a detail')
    .requiredOption('--out <dir>', 'the folder for series.csv, layers.csv or regions.csv, and summary.json')
    .addOption(accuracyOption().conflicts('method'))
    .option('--verify', 'estimate the numerical error, by a second and finer run')
    .option('--save', 'also store the run in the database')
    .addOption(
      new Option('--method <name>', "one of the paper's isothermal methods").choices([
        'tau',
        'euler',
        'crank-nicolson',
      ]),
    )
    .option('--modes <n>', 'tau: Chebyshev modes per layer', wholeNumber(1, 1e9))
    .option('--quadrature <m>', 'tau: quadrature points', wholeNumber(1, 1e9))
    .option('--tolerance <t>', "tau: the time stepper's tolerance", positiveNumber)
    .option('--cells <n>', 'euler, crank-nicolson: number of cells', wholeNumber(1, 1e9))
    .option('--step <hours>', 'euler, crank-nicolson: the time step', positiveNumber)
    .action(async (path: string, flags: RunFlags, command: Command) =>
      (await import('./run-case.ts')).runCaseFile(path, flags, command),
    );
}
