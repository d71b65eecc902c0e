import type { Command } from 'commander';
import { accuracyOption, reserveOption } from './options.ts';
import type { ReportCasesFlags } from './report-cases.ts';
import { addReportFlags } from './report-flags.ts';

export function registerReport(program: Command): void {
  const command = program
    .command('report')
    .description('simulate walls or details, and write a report on one, or a comparison of several')
    .argument('<cases...>', 'the files of walls, or of details; the first is the reference of a comparison')
    .requiredOption('--out <file>', 'the report; its ending picks the format: .pdf, .docx, .html, .xlsx or .csv')
    .addOption(reserveOption())
    .option('--remedies', 'also search for changes that make an unsafe wall pass')
    .addOption(accuracyOption());
  addReportFlags(command).action(async (paths: string[], flags: ReportCasesFlags) =>
    (await import('./report-cases.ts')).reportCaseFiles(paths, flags),
  );
}
