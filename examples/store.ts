// A small store whose callers get digwell's completions and errors, with no cast.
import { dig, set, type Dig, type ValidPath, type ValueAt } from 'digwell';

export class Store<State> {
  #state: State;
  readonly #listeners = new Set<(state: State) => void>();

  constructor(initial: State) {
    this.#state = initial;
  }

  select<const Path extends readonly unknown[]>(...path: ValidPath<State, Path>): Dig<State, Path> {
    return dig(this.#state, ...path);
  }

  assign<const Path extends string | readonly unknown[]>(
    path: ValidPath<State, Path, 'setExisting'>,
    value: ValueAt<State, Path>,
  ): void {
    // A parent that was made up would lack members that `State` promises.
    const next: State = set(this.#state, path, value, { ifMissing: 'throw' });
    // A write that changes nothing returns its input, so listeners hear only of real changes.
    if (next === this.#state) return;
    this.#state = next;
    for (const listener of this.#listeners) listener(next);
  }

  /** Returns the function that unsubscribes. */
  subscribe(listener: (state: State) => void): () => void {
    this.#listeners.add(listener);
    return () => this.#listeners.delete(listener);
  }
}
