import type { DomNode } from './kinds.js';

/**
 * Has `true` in it for an object that is sure to be an instance: it is a DOM node, has a private member,
 * or has its own way to be printed, as a `URL` or a `Decimal` has.
 */
export type IsInstance<Value> = Value extends DomNode
  ? true
  : Pick<Value, keyof Value> extends Value
    ? string extends keyof Value
      ? never
      : Extract<keyof Value, 'toString' | 'toJSON'> extends never
        ? never
        : true
    : true;
