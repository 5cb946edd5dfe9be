/** Intersected with an object type, it keeps the editor from offering that type's keys. */
export type NotOffered = new () => never;
