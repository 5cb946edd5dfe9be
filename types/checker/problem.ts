/** A parameter type that nothing fits, so that the compiler's error shows the reason. */
export interface Problem<Reason extends string> {
  readonly 'digwell.problem': Reason;
}
