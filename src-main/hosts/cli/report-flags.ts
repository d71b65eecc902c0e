import { type Command, InvalidArgumentError, Option } from 'commander';
import type { ReportOptions } from '../../export/report/options.ts';
import { REPORT_LENGTHS, REPORT_SECTIONS, type ReportSection } from '../../export/report/sections.ts';
import type { ProjectDetails } from '../../store/records.ts';

export interface ReportFlags
  extends
    Omit<ProjectDetails, 'number' | 'notes'>,
    Pick<ReportOptions, 'paper' | 'units' | 'length' | 'omit' | 'recommendation'> {
  project?: string;
  projectNumber?: string;
  logo?: string;
  comments?: string;
  commentsFile?: string;
}

function sectionsIn(list: string, earlier: ReportSection[] = []): ReportSection[] {
  const named = list.split(',').map((name) => {
    const section = REPORT_SECTIONS.find((known) => known === name.trim());
    if (!section) throw new InvalidArgumentError(`"${name}" is not a section. Use ${REPORT_SECTIONS.join(', ')}.`);
    return section;
  });
  return [...earlier, ...named];
}

/** The flags of any command that writes a report. `readReportOptions` reads them. */
export function addReportFlags(command: Command): Command {
  return command
    .addOption(
      new Option('--length <length>', 'the full report, or a short one for the client')
        .choices(REPORT_LENGTHS)
        .default('full'),
    )
    .option(
      '--omit <sections>',
      `sections to leave out, with commas between: ${REPORT_SECTIONS.join(', ')}`,
      sectionsIn,
    )
    .addOption(new Option('--paper <size>', 'the size of the pages').choices(['a4', 'letter']).default('a4'))
    .addOption(new Option('--units <system>', 'SI or inch-pound units').choices(['si', 'ip']).default('si'))
    .option('--project <name>', 'the name of the project')
    .option('--project-number <text>', 'its number')
    .option('--client <name>', 'whom the report is for')
    .option('--address <text>', 'the address of the site')
    .option('--author <name>', 'who signs the report')
    .option('--company <name>', 'the company of the author')
    .option('--logo <file>', 'a PNG or JPEG image for the first page')
    .option('--recommendation <text>', 'what the author recommends, printed above the signatures')
    .option('--comments <text>', 'further comments of the author, printed after the first page')
    .addOption(new Option('--comments-file <file>', 'a text file that holds them').conflicts('comments'));
}
