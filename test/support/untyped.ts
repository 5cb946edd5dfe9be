import * as digwell from 'digwell';

type Api = typeof digwell;

/** The library as a caller without types sees it: each function takes anything. */
export const untyped = digwell as unknown as {
  [Name in keyof Api]: Api[Name] extends (...args: never) => unknown
    ? (...args: unknown[]) => unknown
    : Api[Name];
};
