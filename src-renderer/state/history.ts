interface Step<State> {
  label: string;
  state: State;
}

const MOST_STEPS = 200;

/** Undo and redo over states that are never altered. */
export class History<State> {
  #past: Step<State>[] = [];
  #future: Step<State>[] = [];
  #open = false;

  constructor(private readonly same: (a: State, b: State) => boolean) {}

  get undoLabel(): string | undefined {
    return this.#past.at(-1)?.label;
  }

  get redoLabel(): string | undefined {
    return this.#future.at(-1)?.label;
  }

  /** Changes under one label make one step, as the keys of a number or the moves of a drag do, until `closeStep`. */
  record(label: string, before: State, after: State): void {
    const last = this.#past.at(-1);
    this.#future = [];
    if (!this.#open || last?.label !== label) {
      this.#past = [...this.#past, { label, state: before }].slice(-MOST_STEPS);
      this.#open = true;
    } else if (this.same(last.state, after)) {
      this.#past.pop();
      this.#open = false;
    }
  }

  closeStep(): void {
    this.#open = false;
  }

  undo(current: State): State | undefined {
    return this.#move(this.#past, this.#future, current);
  }

  redo(current: State): State | undefined {
    return this.#move(this.#future, this.#past, current);
  }

  #move(from: Step<State>[], to: Step<State>[], current: State): State | undefined {
    this.#open = false;
    const step = from.pop();
    if (step) to.push({ label: step.label, state: current });
    return step?.state;
  }
}
