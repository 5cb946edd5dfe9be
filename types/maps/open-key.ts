/** Whether a key stands for many, as `string` does, and so promises none in particular. */
export type IsOpenKey<Key extends PropertyKey> =
  // eslint-disable-next-line @typescript-eslint/no-empty-object-type -- only an index signature accepts `{}`
  {} extends Record<Key, unknown> ? true : false;
