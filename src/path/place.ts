import { each } from './selectors.js';

/** Writes a path for people to read. Where `formatPath` accepts the path, the text is the same. */
export function spell(path: readonly unknown[]): string {
  let text = '';
  for (const segment of path) {
    if (typeof segment === 'string') {
      // Digits are quoted so that they come back as a string.
      if (/^(?!\d+$)[\p{L}\d_$@-]+$/u.test(segment)) text += text ? `.${segment}` : segment;
      else text += `["${segment.replace(/["\\]/g, '\\$&')}"]`;
    } else if (segment === each) text += '[*]';
    // An object or a function used as a segment may hold data, which no message shows.
    else text += Object(segment) === segment ? '[…]' : `[${String(segment)}]`;
  }
  return text;
}

/** Names a place in an error message: `user.tags[0]`, or `the root`. Long paths lose their middle. */
export function placeOf(path: readonly unknown[]): string {
  if (path.length > 24) return `${spell(path.slice(0, 12))} … ${spell(path.slice(-4))}`;
  return spell(path) || 'the root';
}
