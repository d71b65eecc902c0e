// Searches for remedies: each rule that suits the causes by itself, and then the most promising in pairs.
import { needsAdvice } from '../assess/answer.ts';
import type { Assessment } from '../assess/assess.ts';
import type { Trial, TrialId } from '../assess/reserve.ts';
import type { CriterionId } from '../assess/verdict.ts';
import type { RunInput } from '../case/input.ts';
import { descending } from '../core/statistics.ts';
import type { UnitSystem } from '../core/units.ts';
import { buildUpOf } from './build-up.ts';
import type { Diagnosis } from './causes.ts';
import { experimenting, type AdviceOptions, type Experiments } from './experiment.ts';
import { bestFirst, type Remedy } from './remedy.ts';
import { RULES } from './rules/all.ts';
import { suits, type Aim, type Change, type Rule } from './rules/rule.ts';
import { troubleIn } from './trouble.ts';
import { RemedyTrials } from './try-remedy.ts';

export interface RemedyOptions extends AdviceOptions {
  /** In which the sizes are those that can be bought. */
  units?: UnitSystem;
  /** Layers, from 0, that must stay as they are. One that is a face of the wall is not covered either. */
  locked?: readonly number[];
  /** Gets all that pass so far, the best first, whenever that changes. */
  onFound?: (remedies: Remedy[]) => void;
}

/** The search ends with so many that pass even with faults. It lists no more than `listed`. */
const ENOUGH = { single: 3, withPairs: 2, listed: 5, closest: 2 };
/** Pairs start from so many of the best single changes, and at most so many are tried. */
const PAIRS = { starts: 3, most: 12 };
/** Shares of the limit. A smaller size is preferred while it uses no more than the first, or hardly more than the largest. */
const MARGIN = { comfortable: 0.8, negligible: 0.1 };

const ON_ROOM_SIDE: CriterionId[] = ['surface-mould', 'surface-condensation', 'temperature-factor'];
/** What a wall that fails a trial of the reserve needs help against. */
const TRIAL_AIMS: Partial<Record<TrialId, Aim[]>> = {
  'rain-leak': ['leak'],
  'air-leak': ['air-leak'],
  'wet-start': ['built-in'],
  shade: ['indoor-vapour', 'air-leak'],
};

function aimsOf(reserve: readonly Trial[] | null | undefined): Aim[] {
  return (reserve ?? []).flatMap(({ id, status }) => (status === 'fail' && TRIAL_AIMS[id]) || []);
}

/** Those against the first aim first. A change of use comes last whatever its aim. */
function rulesAgainst(aims: Aim[]): Rule[] {
  const rank = ({ against }: Rule): number => aims.findIndex((aim) => against.includes(aim));
  const suitable =
    aims.length > 0
      ? RULES.filter((rule) => rank(rule) >= 0 && !rule.notWith?.some((aim) => aims.includes(aim)))
      : RULES;
  return suitable.toSorted(
    descending(
      ({ changesUse }) => Number(!changesUse),
      (rule) => -rank(rule),
    ),
  );
}

const holds = ({ answer, reserve }: Remedy): boolean => reserve !== null && answer.status === 'pass';

class Search {
  /** One for each rule or pair of rules that was tried. */
  private readonly found: Remedy[] = [];

  constructor(
    private readonly runs: Experiments,
    private readonly trials: RemedyTrials,
    private readonly aims: Aim[],
    private readonly options: RemedyOptions,
  ) {}

  singles(): void {
    const candidates = this.candidates(this.aims);
    for (const [index, { rule, sizes }] of candidates.entries()) {
      if (this.count(holds) >= ENOUGH.single || this.passing().length >= ENOUGH.listed) return;
      this.runs.expect(3 * (candidates.length - index), 0.8);
      this.tryRule(rule, sizes);
    }
  }

  /** Each start takes its turn, with the second changes in the order of how well they did alone. */
  pairs(): void {
    if (this.found.some((remedy) => holds(remedy) && !remedy.changesUse)) return;
    const singles = bestFirst(this.found.filter(({ changesUse }) => !changesUse));
    const alone = ({ id }: Rule): number => singles.findIndex(({ changes }) => changes[0].rule === id);
    const queue = singles
      .slice(0, PAIRS.starts)
      .flatMap((start, turn) =>
        this.candidates([...aimsOf(start.reserve), ...this.aims], start)
          .filter(({ rule }) => alone(rule) < 0 || alone(rule) > turn)
          .sort(
            descending(
              ({ rule }) => Number(!rule.changesUse),
              ({ rule }) => (alone(rule) < 0 ? -PAIRS.starts : -alone(rule)),
            ),
          )
          .map((candidate, place) => ({ ...candidate, start, place: place + turn })),
      )
      .sort(descending(({ place }) => -place))
      .slice(0, PAIRS.most);
    for (const [index, { rule, sizes, start }] of queue.entries()) {
      if (this.count(holds) >= ENOUGH.withPairs) return;
      this.runs.expect(3 * (queue.length - index), 1);
      this.tryRule(rule, sizes, start);
    }
  }

  /** Those that pass or, if none does, those that came closest. */
  result(): Remedy[] {
    const passing = this.passing();
    return passing.length > 0 ? passing : bestFirst(this.found).slice(0, ENOUGH.closest);
  }

  private passing(): Remedy[] {
    const passing = bestFirst(this.found.filter(({ passesAsDrawn }) => passesAsDrawn));
    // A second change must earn its place, by holding with faults where no single one does.
    const isSingle = ({ changes }: Remedy): boolean => changes.length === 1;
    const hasSingle = passing.some((remedy) => isSingle(remedy) && !remedy.changesUse);
    const isNeedless = (remedy: Remedy): boolean => hasSingle && !isSingle(remedy) && !holds(remedy);
    return passing.filter((remedy) => !isNeedless(remedy)).slice(0, ENOUGH.listed);
  }

  private count(test: (remedy: Remedy) => boolean): number {
    return this.found.filter(test).length;
  }

  private candidates(aims: Aim[], start?: Remedy): { rule: Rule; sizes: Change[] }[] {
    const buildUp = buildUpOf(start?.case ?? this.trials.original, this.options.units ?? 'si', this.trials.loads);
    return rulesAgainst(aims)
      .filter((rule) => rule.id !== start?.changes[0].rule && suits(rule, buildUp))
      .map((rule) => ({ rule, sizes: rule.propose(buildUp).filter((size) => this.trials.changed(rule, size, start)) }))
      .filter(({ sizes }) => sizes.length > 0);
  }

  /** The largest size tells whether the rule can work at all. If so, it goes down while a margin is left. */
  private tryRule(rule: Rule, sizes: Change[], start?: Remedy): void {
    const largest = this.trials.asDrawn(rule, sizes[sizes.length - 1], start);
    // A second change that is only there to bear faults is not worth a whole reserve if it fails the same ones.
    if (!largest || (start?.reserve && !this.trials.bearsFaultsOf(start.reserve, largest))) return;
    const index = this.found.push(largest) - 1;
    if (!largest.passesAsDrawn) return;
    const offer = (remedy: Remedy): Remedy => {
      this.found[index] = remedy;
      this.options.onFound?.(this.passing());
      return remedy;
    };
    const passing = [offer(largest)];
    const mostUsed = Math.max(MARGIN.comfortable, largest.shareOfLimit + MARGIN.negligible);
    for (const size of sizes.slice(0, -1).reverse()) {
      const smaller = this.trials.asDrawn(rule, size, start);
      if (!smaller?.passesAsDrawn || smaller.shareOfLimit > mostUsed) break;
      passing.unshift(offer(smaller));
    }
    // The smallest stands, unless it takes a larger one to bear the faults too.
    if (holds(offer(this.trials.withReserve(passing[0]))) || passing.length === 1) return;
    const strongest = this.trials.withReserve(largest);
    if (!holds(strongest)) return;
    offer(strongest);
    for (const between of passing.slice(1, -1).reverse()) {
      const tried = this.trials.withReserve(between);
      if (!holds(tried)) return;
      offer(tried);
    }
  }
}

/**
 * `input` is the case as it was stated. Each remedy is judged by the same limits under the same weather.
 * Gives those that pass, the best first, or else those that came closest; and nothing if it is cancelled.
 */
export function findRemedies(
  input: RunInput,
  assessment: Pick<Assessment, 'answer' | 'verdicts' | 'thermal' | 'reserve'>,
  { causes }: Diagnosis,
  options: RemedyOptions = {},
): Remedy[] | undefined {
  if (!needsAdvice(assessment.answer)) return [];
  const isCold = troubleIn(assessment.verdicts).some(({ id }) => ON_ROOM_SIDE.includes(id));
  const aims: Aim[] = [
    ...(isCold ? (['cold-surface'] as const) : []),
    ...causes.map(({ id }) => id),
    ...aimsOf(assessment.reserve),
  ];
  return experimenting(options, (runs) => {
    const search = new Search(runs, new RemedyTrials(runs, input, assessment, options.locked ?? []), aims, options);
    search.singles();
    search.pairs();
    return search.result();
  });
}
