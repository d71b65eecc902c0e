import { weatherOf } from '../../../solver/case/weather-of.ts';
import { counted, lowerFirst } from '../../../solver/core/prose.ts';
import type { UnitSystem } from '../../../solver/core/units.ts';
import { caseDifferences, type Difference, type RunInputs } from '../../../solver/present/case-diff.ts';
import { letterOf } from '../../../solver/present/run-labels.ts';
import { shortened } from '../shortened.ts';
import type { Block, Cell, Fact } from './model.ts';
import type { ReportedRun } from './reported-run.ts';

/** The first page names so many changes, shared among the options. */
const MOST_CHANGES = 12;
const LONGEST_VALUE = 70;

/** The inputs as they were given. Generated weather is attached, so that it is labelled like any other. */
function statedInputs({ input, statedCase: wall, settings, engineVersion }: ReportedRun): RunInputs {
  const [attachments, weather] = [new Map(input.attachments), weatherOf(input)];
  if (weather && wall.outside.weather !== undefined) attachments.set(wall.outside.weather, weather);
  return { input: { case: wall, attachments }, settings, engineVersion };
}

/** "Layer 2, thickness: 120 mm instead of 50 mm", from the differences of two runs. */
function changeText({ group, label, cells }: Difference): string {
  const [before, after] = cells.map(({ text }) => shortened(text, LONGEST_VALUE));
  const [place] = group.split(':');
  // Where a layer's number differs between the two, the option's own comes last.
  const own = place.replace(/\d+ \/ /, '');
  if (label === 'Layer' && before === 'None') return `Added as ${lowerFirst(own)}: ${after}`;
  if (label === 'Layer') return `Without ${lowerFirst(own)} of A: ${before}`;
  const { phrase } = cells[1];
  if (/^with(out)? /.test(phrase)) return `${own}: ${phrase}`;
  const what = label === 'Material' ? own : `${own}, ${lowerFirst(label)}`;
  return before === 'Not set' ? `${what}: ${after}` : `${what}: ${after} instead of ${before}`;
}

/** For the first page: how each option differs from the first. */
export function differenceFacts(runs: ReportedRun[], units: UnitSystem): Fact[] {
  const [reference, ...others] = runs.map(statedInputs);
  return changeFacts(others.map((other) => caseDifferences([reference, other], units)));
}

/** The same from the differences between the first option and each of the others. */
export function changeFacts(ofOthers: Difference[][]): Fact[] {
  const most = Math.max(1, Math.floor(MOST_CHANGES / Math.max(2, ofOthers.length)));
  return ofOthers.map((differences, index) => {
    // What has no phrase in either run is a detail of a leak that one of them lacks.
    const changes = differences.filter(({ cells }) => cells.some(({ phrase }) => phrase)).map(changeText);
    const more = changes.length - most;
    const lines = more > 1 ? [...changes.slice(0, most), `and ${counted(more, 'more difference')}`] : changes;
    return [`${letterOf(index + 1)} against A`, lines.join('\n') || 'The two have the same inputs.'];
  });
}

/** Every input that differs. */
export function differenceBlocks(runs: ReportedRun[], units: UnitSystem): Block[] {
  return differenceTable(caseDifferences(runs.map(statedInputs), units));
}

export function differenceTable(differences: Difference[]): Block[] {
  const rows = differences.map(({ group, label, cells }, row, all): Cell[] => [
    // A layer's materials are named once; its number is enough after that.
    {
      text: label,
      note: label === 'Material' || (row > 0 && all[row - 1].group === group) ? group.split(':')[0] : group,
    },
    ...cells.map(({ text, changed }) => ({ text, strong: changed })),
  ]);
  if (rows.length === 0) return [];
  const columns = [{ title: 'Input', width: 1.5 }, ...differences[0].cells.map((_, run) => ({ title: letterOf(run) }))];
  return [
    { kind: 'heading', text: 'All inputs that differ' },
    { kind: 'table', columns, rows },
    { kind: 'paragraph', small: true, text: 'Bold values differ from option A.' },
  ];
}
