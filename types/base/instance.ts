/**
 * Has `true` in it for an object that is sure to be an instance: it has a private member,
 * or its own way to be printed, as a `URL` or a `Decimal` has.
 */
export type IsInstance<Value> = Value extends unknown
  ? Pick<Value, keyof Value> extends Value
    ? string extends keyof Value
      ? never
      : Extract<keyof Value, 'toString' | 'toJSON'> extends never
        ? never
        : true
    : true
  : never;
