/** `JSON.stringify` of a string. Most need no escape, and the test is quicker than the call. */
export function quote(text: string): string {
  // eslint-disable-next-line no-control-regex -- these are the characters that JSON escapes
  return /["\\\0-\x1f\ud800-\udfff]/.test(text) ? JSON.stringify(text) : `"${text}"`;
}
