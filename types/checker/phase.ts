/**
 * `any` for a known type. While it waits for a generic one, its constraint is `Meanwhile` alone,
 * since the compiler leaves an `any` branch out of a constraint.
 */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- that is the trick
export type AnyOnceKnown<Type, Meanwhile> = [Type] extends [unknown] ? any : Meanwhile;

/** The key into a table of two. An index is judged by its constraint, which here is `'generic'`. */
export type PhaseOf<Type, Probe = AnyOnceKnown<Type, 0>> = Probe extends unknown
  ? 0 extends 1 & Probe
    ? 'known'
    : 'generic'
  : never;

/**
 * `Exact`, which in generic code passes for `Meanwhile` both ways. It is worked out only once the
 * type parameters are known, so an alias or a wrapper's result loses nothing.
 */
export type WhileGeneric<Exact, Meanwhile> = { known: Exact; generic: Meanwhile }[PhaseOf<Exact>];

/** Passes for `Type` as long as that is generic, and is then `unknown`. It is no indexed access. */
export type OnlyWhileGeneric<Type> = [Type] extends [unknown]
  ? ByProbe<unknown, Type, AnyOnceKnown<Type, 0>>
  : never;

/** `Known` once a probe from `AnyOnceKnown` is `any`. Until then its constraint is `Meanwhile`. */
export type ByProbe<Known, Meanwhile, Probe> = Probe extends unknown
  ? 0 extends 1 & Probe
    ? Known
    : Meanwhile
  : never;

/**
 * What a result passes for in generic code where nothing can be said of it: a type that no value
 * has. It stands as `generic` in an interface that `PhaseOf` indexes. `Readonly` makes the compiler
 * distrust that interface's variance, and so compare two results by what they hold.
 */
export type NotYetKnown<Of, Waiting> = {
  'digwell.waiting': (keys: Readonly<Waiting>, of: Of) => [Waiting, Of];
};

/**
 * The `type` of an interface, once `Called` is known. Until then the compiler sees nothing of it: it
 * infers nothing into it, and takes its constraint for `never`. A generic `type` is not held back.
 *
 * Declare the parameters of the interface `in out`. The compiler then has no need to measure their
 * variance, which it does for any alias when an argument is `any` or is being completed, and which
 * on the types behind a signature would never end.
 */
export type OnceCalled<Holder extends LazyResult, Called> = NoInfer<Holder>[MemberFor<
  AnyOnceKnown<NoInfer<Called>, 0>
>];

/** What such an interface extends. */
export interface Lazy extends LazyResult {
  waiting: never;
}

/** `Lazy`, with a `waiting` of its own: what a wrapper that is typed as our function may return. */
export interface LazyResult {
  type: unknown;
  waiting: unknown;
}

type MemberFor<Probe> = Probe extends unknown ? (0 extends 1 & Probe ? 'type' : 'waiting') : never;
