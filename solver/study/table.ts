import type { AnswerKind } from '../assess/answer.ts';
import { HOURS_PER_YEAR } from '../core/constants.ts';
import { inCriteriaOrder } from '../present/criteria-lists.ts';
import { ENDINGS, WATER_POINTS, type BriefVerdict, type Ending, type VariantResult } from './result.ts';

/** One criterion over all variants. `limit` is null unless they all share it, and `failsBy` is that of any. */
export interface Column extends Omit<BriefVerdict, 'status' | 'value' | 'tooEarly'> {
  /** How many variants are too early to tell by it. */
  tooEarly: number;
  codes: Uint8Array;
  /** NaN where there is none. */
  values: Float64Array;
}

/** 0 stands for none. */
const codeOf = (ending: Ending): number => ENDINGS.indexOf(ending) + 1;

/** A study's results in a few hundred bytes each, whatever the order in which they come. */
export class ResultTable {
  /** How many variants have a result. */
  size = 0;
  stalled = 0;
  /** `[variant][point]`, kg/m². */
  water: Float32Array | undefined;
  /** How long each variant ran; NaN where that is not known. */
  readonly hours: Float64Array;
  /** The criteria that the variants' rules had, whether they applied or not. */
  readonly assessed = new Set<string>();
  private readonly answers = new Map<AnswerKind, number>();
  private readonly codes: Uint8Array;
  private readonly byCriterion = new Map<string, Column>();
  private readonly messages: string[];
  private readonly warnings: string[];
  /** Most variants say the same, so each text is kept once. */
  private readonly texts = new Map<string, string>();

  constructor(readonly count: number) {
    this.codes = new Uint8Array(count);
    this.hours = new Float64Array(count).fill(NaN);
    this.messages = Array<string>(count).fill('');
    this.warnings = Array<string>(count).fill('');
  }

  /** A second result for a variant, or one for no variant, is ignored. */
  add(result: VariantResult): void {
    const { index } = result;
    if (this.codes[index] !== 0) return;
    this.size++;
    this.codes[index] = codeOf(result.status === 'finished' ? result.answer : 'unsolved');
    this.messages[index] = this.shared(result.message);
    if (result.status === 'failed') {
      this.stalled += Number(result.cause === 'solver');
      return;
    }
    this.answers.set(result.kind, this.answering(result.kind) + 1);
    for (const id of [...result.verdicts.map((verdict) => verdict.id), ...result.notApplicable]) this.assessed.add(id);
    this.warnings[index] = this.shared(result.warnings.join(' '));
    this.hours[index] = result.hours ?? NaN;
    if (result.water)
      (this.water ??= new Float32Array(this.count * WATER_POINTS)).set(result.water, index * WATER_POINTS);
    for (const { status, value, tooEarly, ...about } of result.verdicts) {
      const column = this.byCriterion.get(about.id) ?? this.addColumn(about);
      column.codes[index] = codeOf(status);
      column.values[index] = value ?? NaN;
      if (tooEarly) column.tooEarly++;
      column.failsBy ??= about.failsBy;
      if (column.limit !== about.limit) column.limit = null;
    }
  }

  /** How many variants have this answer. */
  answering(kind: AnswerKind): number {
    return this.answers.get(kind) ?? 0;
  }

  /** Without a criterion, the overall answer. Undefined until the variant has a result. */
  ending(index: number, criterion?: string): Ending | undefined {
    const overall: Ending | undefined = ENDINGS[this.codes[index] - 1];
    if (!criterion || !overall || overall === 'unsolved') return overall;
    return ENDINGS[(this.byCriterion.get(criterion)?.codes[index] ?? 0) - 1] ?? 'not-applicable';
  }

  value(index: number, criterion: string): number | null {
    const value = this.byCriterion.get(criterion)?.values[index] ?? NaN;
    return Number.isNaN(value) ? null : value;
  }

  years(index: number): number | null {
    return Number.isNaN(this.hours[index]) ? null : this.hours[index] / HOURS_PER_YEAR;
  }

  /** How many variants are too early to tell; without a criterion, by the overall answer. */
  tooEarly(criterion?: string): number {
    return criterion ? (this.byCriterion.get(criterion)?.tooEarly ?? 0) : this.answering('too-early');
  }

  /** The overall answer in a sentence, or why there is none; and the doubts about the inputs. */
  remarks(index: number): { message: string; warnings: string } {
    return { message: this.messages[index], warnings: this.warnings[index] };
  }

  /** The variants that have a result, in order. */
  indices(): number[] {
    return [...this.codes.keys()].filter((index) => this.codes[index] !== 0);
  }

  /** The criteria that apply to any variant. */
  columns(): Column[] {
    return inCriteriaOrder(this.byCriterion.keys()).flatMap((id) => this.byCriterion.get(id) ?? []);
  }

  tally(criterion?: string): Record<Ending, number> {
    const tally = { pass: 0, watch: 0, fail: 0, 'not-applicable': 0, unsolved: 0 };
    for (let index = 0; index < this.count; index++) {
      const ending = this.ending(index, criterion);
      if (ending) tally[ending]++;
    }
    return tally;
  }

  private addColumn(about: Omit<Column, 'tooEarly' | 'codes' | 'values'>): Column {
    const [codes, values] = [new Uint8Array(this.count), new Float64Array(this.count).fill(NaN)];
    const column = { ...about, tooEarly: 0, codes, values };
    this.byCriterion.set(about.id, column);
    return column;
  }

  private shared(text: string): string {
    if (!this.texts.has(text)) this.texts.set(text, text);
    return this.texts.get(text) ?? text;
  }
}
