// Solves a wall again with sources of water turned down, and measures how much of its trouble goes with them.
import type { Assessment } from '../assess/assess.ts';
import type { Verdict } from '../assess/verdict.ts';
import type { RunInput } from '../case/input.ts';
import type { Model } from '../case/model.ts';
import { descending, mean } from '../core/statistics.ts';
import type { Experiments } from './experiment.ts';
import { counterparts, severity, troubleIn } from './trouble.ts';
import { ORDINARY_SOURCES, SOURCES, type CauseId, type WaterSource } from './water-sources.ts';

export type Judged = Pick<Assessment, 'verdicts' | 'mould'>;

/** The wall with some sources turned down. */
export interface Result {
  verdicts: Verdict[];
  /** The share of the trouble that has gone. */
  relief: number;
  /** Those of the original's troubles that have not got a better status. */
  remaining: Verdict[];
}
export type Suspect = Result & { source: WaterSource };

/** The sources that are to blame, the chief one first. `jointly` is the wall without them, where none cures it alone. */
export interface Blame {
  suspects: Suspect[];
  jointly?: Result;
}

/** A source that relieves less is no cause, nor is one that relieves less than this share of what the chief one does. */
const LEAST_RELIEF = { absolute: 0.05, ofChief: 1 / 3 };
/** Nobody can do without air, and every wall meets rain. So a fault is the chief cause even if it relieves somewhat less. */
const WEIGHTS: Record<CauseId, number> = {
  leak: 1.5,
  'air-leak': 1.5,
  rain: 1,
  'built-in': 1,
  'indoor-vapour': 0.7,
  'outdoor-vapour': 0.7,
};

const cures = ({ remaining }: Result): boolean => remaining.length === 0;
const chiefFirst = descending<Suspect>(({ source, relief }) => WEIGHTS[source.id] * relief);

/** Of suspects in their order, those that matter. */
function weighty(suspects: Suspect[]): Suspect[] {
  const least = Math.max(LEAST_RELIEF.absolute, LEAST_RELIEF.ofChief * (suspects.at(0)?.relief ?? 0));
  // A drier room also dries the air that leaks. It is no cause of its own where sealing the leak does the job.
  const isSealable = suspects.some((suspect) => suspect.source.id === 'air-leak' && cures(suspect));
  const isOnlyCure = (suspect: Suspect): boolean => suspects.find(cures) === suspect;
  return suspects.filter(
    (suspect) =>
      (suspect.relief >= least || isOnlyCure(suspect)) && !(isSealable && suspect.source.id === 'indoor-vapour'),
  );
}

export class Inquiry {
  readonly trouble: Verdict[];

  /** `input` is the case as it was run, for a fixed time. Every experiment lasts as long, so that like is compared with like. */
  constructor(
    private readonly runs: Experiments,
    private readonly input: RunInput,
    private readonly model: Model,
    private readonly original: Judged,
  ) {
    this.trouble = troubleIn(original.verdicts);
  }

  blame(): Blame {
    const suspects = this.oneByOne(SOURCES);
    if (suspects.some(cures)) return { suspects: weighty(suspects) };
    const pair = suspects.length > 1 ? this.tried(suspects.slice(0, 2)) : undefined;
    const fewest = pair && this.fewestThatCure(suspects, pair);
    if (fewest) return fewest;
    // Behind a source that does all possible harm by itself, another shows only once the first has gone.
    const isMasked = pair && pair.jointly.relief - suspects[0].relief >= LEAST_RELIEF.ofChief * suspects[0].relief;
    if (isMasked && pair.jointly.relief >= LEAST_RELIEF.absolute) return pair;
    const partly = weighty(suspects);
    return { suspects: partly.length > 0 ? partly : weighty(this.oneByOne(ORDINARY_SOURCES)) };
  }

  /** Each of those that the wall has, by itself. */
  private oneByOne(sources: WaterSource[]): Suspect[] {
    const present = sources.filter(({ turnDown }) => turnDown(this.model));
    this.runs.expect(present.length, 0.8);
    return present.map((source) => ({ source, ...this.without([source]) })).sort(chiefFirst);
  }

  private tried(suspects: Suspect[]): Required<Blame> {
    return { suspects, jointly: this.without(suspects.map(({ source }) => source)) };
  }

  /** Unless the likeliest `pair` will do, all go, and then each comes back that can. */
  private fewestThatCure(suspects: Suspect[], pair: Required<Blame>): Blame | undefined {
    let fewest = cures(pair.jointly) || suspects.length === 2 ? pair : this.tried(suspects);
    if (!cures(fewest.jointly)) return undefined;
    for (const spared of suspects.toReversed()) {
      const others = fewest.suspects.filter((suspect) => suspect !== spared);
      const fewer = others.length > 1 && others.length < fewest.suspects.length && this.tried(others);
      if (fewer && cures(fewer.jointly)) fewest = fewer;
    }
    return fewest;
  }

  private without(sources: WaterSource[]): Result {
    const changeLoads = (model: Model): Model =>
      sources.reduce((drier, { turnDown }) => turnDown(drier) ?? drier, model);
    const judged = this.runs.judge(this.input, { changeLoads })?.assessment ?? this.original;
    const now = counterparts(this.trouble, judged.verdicts);
    // A gain of water that is within its limit may still be "too early to tell", but is not what failed the wall.
    const isBetter = ({ id, status, reason, needsLongerRun }: Verdict, before: Verdict): boolean =>
      status !== 'fail' && status !== before.status && (!needsLongerRun || (id === 'drying' && reason === 'creeps'));
    return {
      verdicts: judged.verdicts,
      relief: 1 - this.badness(judged) / this.badness(this.original),
      remaining: this.trouble.filter((before, index) => !isBetter(now[index], before)),
    };
  }

  /** At the worst place the mould index soon reaches its ceiling. The other places still show what a source adds. */
  private badness({ verdicts, mould }: Judged): number {
    const hasMould = this.trouble.some(({ id }) => id.includes('mould'));
    const spread = hasMould ? Math.log1p(mean(mould.map(({ maximum }) => maximum))) : 0;
    return severity(counterparts(this.trouble, verdicts)) + spread;
  }
}
