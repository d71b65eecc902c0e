import type { Accuracy } from '../../solver/engine/run-settings.ts';
import { ALL_BENCHMARK_IDS, type AnyBenchmarkId } from '../../solver/validation/catalogue.ts';
import type { BenchmarkResult } from '../../solver/validation/run-benchmark.ts';
import { api } from '../host/index.ts';
import { toasts } from '../ui/toasts.svelte.ts';

/** The benchmarks as run on this machine since the app started. */
class Benchmarks {
  selected = $state<AnyBenchmarkId>(ALL_BENCHMARK_IDS[0]);
  /** The limits are meant for `fine`. */
  accuracy = $state<Accuracy>('fine');
  results = $state.raw<Partial<Record<AnyBenchmarkId, BenchmarkResult>>>({});
  waiting = $state.raw<AnyBenchmarkId[]>([]);
  #running = new AbortController();

  /** Results at one accuracy must not stand beside those at another. */
  setAccuracy(accuracy: Accuracy): void {
    this.cancel();
    this.accuracy = accuracy;
    this.results = {};
  }

  run(ids: readonly AnyBenchmarkId[]): void {
    for (const id of ids) if (!this.waiting.includes(id)) void this.#runOne(id, this.#running.signal);
  }

  cancel(): void {
    this.#running.abort();
    this.#running = new AbortController();
    this.waiting = [];
  }

  async #runOne(id: AnyBenchmarkId, signal: AbortSignal): Promise<void> {
    this.waiting = [...this.waiting, id];
    this.results = { ...this.results, [id]: undefined };
    try {
      const result = await api.validation.run({ id, accuracy: this.accuracy }, { signal });
      if (!signal.aborted) this.results = { ...this.results, [id]: result };
    } catch (error) {
      if (!signal.aborted) toasts.error(error);
    }
    if (!signal.aborted) this.waiting = this.waiting.filter((other) => other !== id);
  }
}

export const benchmarks = new Benchmarks();
