/** A parameter type that nothing fits, so that the compiler's error shows the reason. */
export interface Problem<Reason extends string> {
  readonly 'digwell.problem': Reason;
}

/** What is offered, or a reason where nothing is. */
export type OrProblem<Offered, Reason extends string> = [Offered] extends [never]
  ? Problem<Reason>
  : Offered;
