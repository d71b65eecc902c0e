import type { RunInput } from '../../../solver/case/input.ts';
import { elementName } from '../../../solver/climate/surface.ts';
import { lowerFirst, upperFirst } from '../../../solver/core/prose.ts';
import { chartTable } from '../../../solver/present/chart-values.ts';
import { criterionTitle } from '../../../solver/present/criteria-lists.ts';
import {
  type Findings,
  findingsOf,
  variantRows,
  YEARS_HEADING,
  type TextTable,
} from '../../../solver/study/findings.ts';
import { ENDING_LABELS, type Reading } from '../../../solver/study/reading.ts';
import { DEFAULT_SEED, kindOf } from '../../../solver/study/schema.ts';
import { lengthText, methodText } from '../../../solver/study/sentences.ts';
import type { Versions } from '../../store/versions.ts';
import { variantsTable } from '../study-results.ts';
import { appendixBlocks } from './appendix.ts';
import { forClient } from './client-text.ts';
import { commentBlocks, limitBlocks, SHORT_REPORT_PAGES, shortReportNote } from './closing.ts';
import { climateText, conditionBlocks } from './conditions.ts';
import { layerBlocks, materialBlocks } from './construction.ts';
import { type Block, type Cell, type Fact, placed, type Report } from './model.ts';
import type { ReportOptions } from './options.ts';
import { startText } from './period.ts';
import { retarderBlocks } from './retarder-chart.ts';
import { givenNames, layerKeyBlocks, signedBlocks } from './summary.ts';
import { outdatedBlocks, versionFacts } from './versions.ts';
import { warningList } from './warnings.ts';

/** More would fill pages that nobody reads; spreadsheets get them all. */
const MOST_PRINTED_VARIANTS = 150;
const MOST_PRINTED_INPUTS = 4;

interface About extends Versions {
  name: string;
  attachments: RunInput['attachments'];
}

function summary(reading: Reading, findings: Findings, about: About, options: ReportOptions): Block[] {
  const { study, wall, table, criterion, units } = reading;
  const { answer, overall, cautions, inputs } = findings;
  const input = { case: wall, attachments: about.attachments };
  const element = elementName(wall.outside);
  const facts: Fact[] = [
    ['Variants', String(table.size)],
    ['Judged by', criterion ? criterionTitle(criterion, element) : 'All criteria together'],
    ['Reserve', 'Not tested in a study'],
    ['Accuracy', `${upperFirst(study.accuracy ?? 'normal')}, without an error estimate`],
    ['Seed', study.samples === undefined ? '' : String(study.seed ?? DEFAULT_SEED)],
    ...versionFacts(about),
  ];
  const conditions: Fact[] = [
    ['Outside', climateText(input, 'outside', units)],
    ['Inside', climateText(input, 'inside', units)],
    ['Simulated', lengthText(reading)],
  ];
  const blocks: (Block | false | undefined)[] = [
    { kind: 'heading', text: 'Summary' },
    answer && { kind: 'callout', status: answer.status, title: answer.headline, text: forClient(answer.detail) },
    // A reader must not take a pass by one criterion for a safe wall.
    overall !== undefined && { kind: 'paragraph', text: overall },
    cautions.length > 0 && warningList(cautions.map(forClient), options),
    {
      kind: 'table',
      columns: [{ title: 'What was varied' }, { title: 'Values' }],
      rows: inputs.map(({ label, range }) => [label, range]),
    },
    { kind: 'paragraph', small: true, text: methodText(study) },
    { kind: 'sections', title: `Section through the ${element}, before any change`, walls: [{ wall }] },
    ...layerKeyBlocks(wall, options),
    { kind: 'facts', facts: conditions },
    { kind: 'facts', across: 2, facts },
    ...signedBlocks(options),
  ];
  return blocks.filter((block) => !!block);
}

function fullEnding(reading: Reading, { attachments }: About): Block[] {
  const { wall, units } = reading;
  const input = { case: wall, attachments };
  const tried = withTriedMaterials(reading);
  return [
    ...placed({ section: 'construction' }, [
      { kind: 'heading', text: 'Construction' },
      ...layerBlocks(wall, units),
      ...materialBlocks([tried], units),
    ]),
    ...placed({ section: 'climate' }, [
      { kind: 'heading', text: 'Climate and starting conditions' },
      ...conditionBlocks(input, `From ${startText(input)}: ${lowerFirst(lengthText(reading))}`, units),
    ]),
    ...limitBlocks(),
    ...appendixBlocks([tried], units),
  ];
}

export function studyReport(reading: Reading, about: About, options: ReportOptions): Report {
  const { wall, units } = reading;
  const { name } = about;
  const findings = findingsOf(reading);
  const { charts, risks } = findings;
  const isShort = options.length === 'short';
  const figures = charts.map(({ spec }, index): Block => ({
    kind: 'chart',
    spec,
    ifCrowded: index > 0 ? 'drop' : undefined,
  }));
  const blocks: Block[] = [
    ...outdatedBlocks([about]),
    ...summary(reading, findings, about, options),
    ...commentBlocks(options),
    { kind: 'heading', text: 'Results' },
    ...placed({ section: 'charts' }, figures),
    ...placed({ section: 'verdicts', ifCrowded: 'drop' }, [
      ...(risks ? [riskBlock(risks)] : []),
      ...variantBlocks(reading),
    ]),
    ...placed({ ifCrowded: 'drop' }, retarderBlocks([withTriedMaterials(reading)], units)),
    ...(isShort ? [...limitBlocks(), shortReportNote([about])] : fullEnding(reading, about)),
  ];
  const sheets = ['xlsx', 'csv'].includes(options.format)
    ? [
        { name: 'Variants, in SI units', rows: [...variantsTable(reading)] },
        ...charts.map(({ spec }) => ({ name: spec.title, rows: chartTable(spec, units) })),
      ]
    : [];
  const subject = wall.name && wall.name !== name ? `${wall.name} – ${name}` : name;
  const [names, mostPages] = [givenNames([], [wall]), isShort ? SHORT_REPORT_PAGES : undefined];
  return { title: 'Hygrothermal study', subject, options, names, mostPages, blocks, sheets };
}

/** The table of materials lists those of the layers, so each material that a variant tries gets a layer. */
function withTriedMaterials({ study, wall }: Reading): Reading['wall'] {
  const tried = study.vary.flatMap(({ path, values = [] }) => {
    const layer = wall.layers.at(Number(/^layers\.(\d+)\.material$/.exec(path)?.[1] ?? Infinity));
    const names = values.map(String).filter((name) => Object.hasOwn(wall.materials, name));
    return layer ? names.map((material) => ({ ...layer, material })) : [];
  });
  return { ...wall, layers: [...wall.layers, ...tried] };
}

function riskBlock({ head, rows }: TextTable): Block {
  const columns = head.map((title, at) => (at === 0 ? { title, width: 2 } : { title, align: 'right' as const }));
  return { kind: 'table', columns, rows };
}

function variantBlocks(reading: Reading): Block[] {
  const { study, table, criterion } = reading;
  if (table.size > MOST_PRINTED_VARIANTS || study.vary.length > MOST_PRINTED_INPUTS || kindOf(study) === 'samples')
    return [{ kind: 'paragraph', small: true, text: `The ${table.size} variants are not listed one by one here.` }];
  const { head, rows } = variantRows(reading, table.indices());
  const columns = [
    { title: 'No.', width: 0.4 },
    ...head.map((title) => ({ title, width: title === YEARS_HEADING ? 0.5 : 1 })),
    { title: criterion ? criterionTitle(criterion) : 'Verdict', width: 0.7 },
    { title: criterion ? 'By all criteria together' : 'Reason', width: 3 },
  ];
  const cells = rows.map(({ number, cells, ending, message }, row): Cell[] => [
    String(number),
    ...cells,
    { text: ENDING_LABELS[ending], status: ending === 'unsolved' ? undefined : ending },
    row > 0 && message === rows[row - 1].message ? 'As above' : forClient(message),
  ]);
  return [{ kind: 'table', columns, rows: cells }];
}
