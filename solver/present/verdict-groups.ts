// Several criteria ask the same question by different methods. Where they agree, one row says it for all.
import { decidingVerdict } from '../assess/answer.ts';
import { worstFirst, type CriterionId, type ElementWord, type Verdict } from '../assess/verdict.ts';
import { alignVerdicts, criterionTitle } from './criteria-lists.ts';

/** The first of each gives the row its figure. Without a title, it also gives its name. */
const FAMILIES: { title?: string; ids: CriterionId[] }[] = [
  { ids: ['mould', 'mould-ashrae'] },
  { title: 'Rot', ids: ['wood-decay', 'vtt-decay'] },
  { title: 'Inside surface', ids: ['temperature-factor', 'surface-condensation', 'surface-mould'] },
  { title: 'Glaser check', ids: ['glaser-monthly', 'glaser-period'] },
];

/** Verdicts with one status. */
export interface VerdictGroup {
  title: string;
  /** Its status, figure and sentence stand for the row. */
  lead: Verdict;
  /** The lead first. */
  members: Verdict[];
}

/** A row of a comparison: each run's group, or undefined where the run's rules lacked these criteria. */
export interface GroupRow {
  title: string;
  groups: (VerdictGroup | undefined)[];
}

const applies = ({ status }: Verdict): boolean => status !== 'not-applicable';

function among(verdicts: readonly Verdict[], ids: CriterionId[]): Verdict[] {
  return ids.flatMap((id) => verdicts.find((verdict) => verdict.id === id) ?? []);
}

function groupOf(title: string, ids: CriterionId[], verdicts: readonly Verdict[]): VerdictGroup | undefined {
  const all = among(verdicts, ids);
  const members = all.some(applies) ? all.filter(applies) : all;
  const lead = members.find((member) => member === decidingVerdict(verdicts)) ?? members.at(0);
  return lead && { title, lead, members: [lead, ...members.filter((member) => member !== lead)] };
}

/** The criteria that apply to any run, in their usual order. A family is merged only if it agrees within every run. */
export function alignGroups(ofRuns: readonly (readonly Verdict[])[], element?: ElementWord): GroupRow[] {
  const ids = alignVerdicts(ofRuns).flatMap((row) => row.find((verdict) => verdict !== undefined)?.id ?? []);
  const merged = FAMILIES.filter((family) => {
    const judged = ofRuns.map((verdicts) => among(verdicts, family.ids).filter(applies));
    const agree = (members: Verdict[]): boolean => members.every(({ status }) => status === members[0].status);
    return judged.every(agree) && judged.some((members) => members.length > 1);
  });
  return ids.flatMap((id) => {
    const family = merged.find((each) => each.ids.includes(id)) ?? { ids: [id] };
    if (ids.find((other) => family.ids.includes(other)) !== id) return [];
    const title = family.title ?? criterionTitle(family.ids[0], element);
    return { title, groups: ofRuns.map((verdicts) => groupOf(title, family.ids, verdicts)) };
  });
}

/** The criteria that apply to one run, the worst first. */
export function verdictGroups(verdicts: readonly Verdict[], element?: ElementWord): VerdictGroup[] {
  const groups = alignGroups([verdicts], element).flatMap((row) => row.groups[0] ?? []);
  return worstFirst(groups.map(({ lead }) => lead)).flatMap((lead) => groups.filter((group) => group.lead === lead));
}
