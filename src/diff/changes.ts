import type { Change } from '../../types/known/diff/patch.js';
import { containerCost } from '../containers/allowance.js';
import { kindOf, type Kind, type Members } from '../containers/kind.js';
import { lineUp } from '../containers/line-up.js';
import { isPlain } from '../containers/plain.js';
import { movesOf } from './moves.js';
import { pairElements } from './pair-elements.js';
import { pairEntries } from './pair-entries.js';
import { elementScope, scopeAt, type Scope } from './rules.js';
import { usedBy } from './subsequence.js';
import { Walk } from './walk.js';

/** The kind of two containers that a diff goes into: those that a merge does, and arrays and Sets. */
function sharedKind(before: unknown, after: unknown): Kind | undefined {
  if (isPlain(before)) return isPlain(after) ? 'object' : undefined;
  const kind = kindOf(before);
  return kind !== 'object' && kind === kindOf(after) ? kind : undefined;
}

/** The walker behind `diff`. Users store what it writes: the form is set out in docs/changes.md. */
export class Changes extends Walk {
  readonly found: Change[] = [];
  /** The nearest Map or Set above this place. */
  #through: Change['through'];
  /** The steps of the latest changes. They take memory, so those in a shared part count each time. */
  #unpaid = 0;

  /** Notes how the value at this place has changed. */
  compare(before: unknown, after: unknown, scope: Scope | undefined): void {
    if (before === after) return;
    const kind = sharedKind(before, after);
    if (!kind) {
      if (this.equal(before, after)) return;
      this.#note({ op: 'replace', path: this.path.slice(), value: after, oldValue: before });
      return;
    }
    this.enter(before, after);
    if (kind === 'object') this.#compareMembers(before as Members, after as Members, scope);
    else if (kind === 'array')
      this.#compareElements(before as unknown[], after as unknown[], scope);
    else this.#compareEntries(before as object, after as object, kind, scope);
    this.leave();
    if (this.#unpaid) this.count(after as object, this.#unpaid);
    this.#unpaid = 0;
  }

  #note(change: Change): void {
    this.#unpaid += containerCost + change.path.length;
    this.found.push(this.#through ? { ...change, through: this.#through } : change);
  }

  #add(key: unknown, value: unknown): void {
    this.#note({ op: 'add', path: [...this.path, key], value });
  }

  #remove(key: unknown, oldValue: unknown): void {
    this.#note({ op: 'remove', path: [...this.path, key], oldValue });
  }

  #compareAt(key: unknown, before: unknown, after: unknown, scope: Scope | undefined): void {
    this.push(key);
    this.compare(before, after, scope);
    this.path.pop();
  }

  #compareMembers(before: Members, after: Members, scope: Scope | undefined): void {
    const { keys, lefts, rights } = lineUp(before, after);
    this.count(before, keys.length);
    this.count(after, keys.length);
    for (let at = 0; at < keys.length; at++) {
      const old = lefts[at];
      const value = rights[at];
      if (old === value) continue;
      const key = keys[at];
      if (old === undefined) this.#add(key, value);
      else if (value === undefined) this.#remove(key, old);
      else this.#compareAt(key, old, value, scopeAt(scope, key));
    }
  }

  /** Removals come first, from the end, so each has its old index. All but moves then have their new one. */
  #compareElements(before: unknown[], after: unknown[], scope: Scope | undefined): void {
    if (!before.length && !after.length) return;
    const { start, befores, afters, sources } = pairElements(this, before, after, scope?.list);
    const used = usedBy(sources, befores.length);
    for (let at = befores.length - 1; at >= 0; at--) {
      if (!used[at]) this.#remove(start + at, befores[at]);
    }
    for (const [from, to] of movesOf(sources, befores.length)) {
      this.#note({
        op: 'move',
        from: [...this.path, start + from],
        path: [...this.path, start + to],
      });
    }
    const inner = elementScope(scope);
    for (let at = 0; at < afters.length; at++) {
      const source = sources[at] as number;
      if (source < 0) this.#add(start + at, afters[at]);
      else this.#compareAt(start + at, befores[source], afters[at], inner);
    }
  }

  #compareEntries(
    before: object,
    after: object,
    kind: 'map' | 'set',
    scope: Scope | undefined,
  ): void {
    const outer = this.#through;
    this.#through = kind === 'map' ? 'Map' : 'Set';
    // A member of a Set is its own key.
    const held = kind === 'map' ? 1 : 0;
    for (const [old, entry] of pairEntries(this, before, after, kind)) {
      if (old && entry) this.#compareAt(old[0], old[1], entry[1], scopeAt(scope, old[0]));
      else if (old) this.#remove(old[0], old[held]);
      else if (entry) this.#add(entry[0], entry[held]);
    }
    this.#through = outer;
  }
}
