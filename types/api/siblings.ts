import type { NotAnObject } from '../base/kinds.js';
import type { ParsePath } from '../base/parse-path.js';
import type { ShapeOf } from '../generic/shape.js';
import type { KnownDig } from '../known/read/dig.js';
import type { IsRightText } from './valid-text.js';

/**
 * For a string path that is right, the paths that differ from it in the last name. They are there
 * for completion alone: the argument is `Path` itself, or it would have been inferred otherwise.
 */
export type Siblings<Data, Text extends string, All, Use, Called> = Text extends unknown
  ? // With several texts, one that is wrong could pass as the sibling of another.
    [All] extends [Text]
    ? IsRightText<Data, Text, Use> extends true
      ? ParsePath<Text> extends [...infer Parent, infer Name extends string]
        ? Text extends `${infer Start}${Name}`
          ? `${Start}${PlainNames<ShapeOf<KnownDig<Data, Parent>, Called>>}`
          : never
        : never
      : never
    : never
  : never;

/** All at once, since a test of each key would cost more than the rest of the call. */
type PlainNames<Node> = Node extends NotAnObject
  ? never
  : string extends keyof Node
    ? never
    : [keyof Node & `${string}${'.' | '[' | ']'}${string}`] extends [never]
      ? keyof Node & string
      : Exclude<keyof Node & string, `${string}${'.' | '[' | ']'}${string}`>;
