export interface Tag {
  name: string;
  hidden: boolean;
}

export interface Todo {
  id: number;
  status: 'open' | 'done';
  tags: Tag[];
  due?: Date;
}

export interface User {
  name: string;
  nick?: string;
  contact: { email: string; phone: string | null };
}

export interface State {
  user: User;
  todos: Todo[];
  byId: Record<string, User>;
  scores: Map<string, number>;
  labels: Set<string>;
  point: [number, string];
  mode: 'light' | 'dark';
}

export interface Config {
  name: string;
  db?: { host: string; port: number };
  ui?: { theme?: string };
}

export interface Circle {
  kind: 'circle';
  radius: number;
}

export interface Square {
  kind: 'square';
  side: number;
}

export type Shape = Circle | Square;

export type Json = string | number | boolean | null | Json[] | { [key: string]: Json };

export interface Tree {
  value: number;
  left?: Tree;
  children: Tree[];
}

export declare const state: State;
export declare const user: User;
export declare const config: Config;
export declare const shapes: Shape[];
export declare const json: Json;
export declare const tree: Tree;
export declare const id: string;
export declare const index: number;
export declare const keys: string[];
export declare const mystery: unknown;
export declare function isCircle(shape: Shape): shape is Circle;

/** A value of the given type. */
// eslint-disable-next-line @typescript-eslint/no-unnecessary-type-parameters
export declare function some<Type>(): Type;

export interface Section {
  type: 'section';
  id: string;
  title: string;
  blocks: Block[];
}

export interface Paragraph {
  type: 'text';
  id: string;
}

export type Block = Section | Paragraph;

export interface Doc {
  blocks: Block[];
  contents?: { sections: readonly Section[] };
}

export declare const doc: Doc;
