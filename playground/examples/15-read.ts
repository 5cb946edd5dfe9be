// Read what may be missing
import { dig, digOrThrow, get, has } from 'digwell';

interface User {
  name: string;
  address?: { city: string };
  logins: Map<string, Date[]>;
}
const user: User = { name: 'Ada', logins: new Map([['web', [new Date('2026-01-05')]]]) };

// A path leads through objects, arrays and Maps. -1 is the last element.
dig(user, 'logins', 'web', -1);

has(user, 'address', 'city');
get(user, 'address.city', 'unknown');

// Where a miss is a mistake, the error says where the path ended.
digOrThrow(user, 'address', 'city'); // meant to throw
