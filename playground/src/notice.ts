import { find } from './find.js';

/** Shows a line under the header. An empty one takes it away. */
export function say(text: string) {
  find('notice', HTMLElement).textContent = text;
}
