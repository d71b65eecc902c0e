/**
 * Starts jobs of which only the newest matters. One that is under way gets `patience` ms from its start to finish,
 * since cutting each short would show nothing during a drag; of those that arrive meanwhile, only the last starts.
 */
export class LatestFirst {
  #waiting: (() => Promise<void>) | undefined;
  #deadline: ReturnType<typeof setTimeout> | undefined;

  constructor(private readonly patience: number) {}

  /** `job` must not reject. */
  submit(job: () => Promise<void>): void {
    this.#waiting = job;
    if (this.#deadline === undefined) this.#startNext();
  }

  /** Drops what waits, and lets the next job start at once. */
  clear(): void {
    this.#waiting = undefined;
    this.#startNext();
  }

  #startNext(): void {
    const job = this.#waiting;
    clearTimeout(this.#deadline);
    this.#waiting = this.#deadline = undefined;
    if (!job) return;
    const deadline = (this.#deadline = setTimeout(() => this.#startNext(), this.patience));
    void job().then(() => this.#deadline === deadline && this.#startNext());
  }
}
