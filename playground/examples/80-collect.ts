// Group and count with Maps
import { DefaultMap, ValueMap } from 'digwell';

// A missing key gets a new list.
const byLetter = new DefaultMap<string, string[]>(() => []);
for (const word of ['tea', 'rye', 'thyme']) byLetter.get(word.charAt(0)).push(word);
Object.fromEntries(byLetter);

// Keys are compared by their content.
const board = new ValueMap<{ x: number; y: number }, string>();
board.set({ x: 1, y: 2 }, 'rook');
board.get({ y: 2, x: 1 });
