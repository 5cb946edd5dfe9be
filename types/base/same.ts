/**
 * Whether two types are identical. type-fest's `IsEqual` first assigns each to the other, which
 * walks all of a large type where this stops at the first difference.
 */
// The outer test makes the compiler wait until both types are known.
export type Same<First, Second> = [First, Second] extends [unknown, unknown]
  ? // Two deferred conditionals match only if they test identical types.
    // `NoInfer` keeps the compiler from searching all of `First` for a place to infer `Probe` from.
    // eslint-disable-next-line @typescript-eslint/no-unnecessary-type-parameters -- it defers them
    (<Probe>() => Probe extends NoInfer<First> ? 1 : 2) extends <Probe>() => Probe extends Second
      ? 1
      : 2
    ? // The compiler takes the type of an empty array literal for identical to any array.
      [First, Second] extends [Second, First]
      ? true
      : false
    : false
  : never;
