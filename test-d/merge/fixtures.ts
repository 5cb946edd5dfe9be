/** A value of the given type. */
// eslint-disable-next-line @typescript-eslint/no-unnecessary-type-parameters -- always written out
export declare function a<Value>(): Value;

export interface Item {
  id: number;
  qty: number;
  tags: string[];
}

export interface Options {
  name: string;
  mode: 'fast' | 'slow';
  note?: string | null;
  db: { host: string; port: number };
  plugins: string[];
  quota: Record<string, number>;
  items: Item[];
}

export declare const options: Options;

export type Json = string | number | boolean | null | Json[] | { [key: string]: Json };

export type Shape = { kind: 'circle'; r: number } | { kind: 'square'; side: number };

export interface Tree {
  n: number;
  next?: Tree;
}
