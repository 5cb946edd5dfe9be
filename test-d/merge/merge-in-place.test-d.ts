import { mergeInPlace } from 'digwell';
import { expectType } from 'tsd';
import { config, some, state, type Config, type State, type User } from '../fixtures.js';

expectType<State>(
  mergeInPlace(state, { user: { name: 'Bo' } }, some<boolean>() && { mode: 'dark' }),
);
expectType<Config>(mergeInPlace(config, { db: { host: 'a', port: 1 } }));
export const rename = <Own extends User>(own: Own): Own => mergeInPlace(own, { name: 'Bo' });

class Cart {
  #paid = false;
  note = '';
  pay() {
    this.#paid = !this.#paid;
  }
}
expectType<Cart>(mergeInPlace(new Cart(), { note: 'gift' }));

// @ts-expect-error: there is no key 'nme'
mergeInPlace(state, { user: { nme: 'Bo' } });
// @ts-expect-error: nor on an instance
mergeInPlace(new Cart(), { nte: 'gift' });
// @ts-expect-error: a value must fit
mergeInPlace(state, { mode: 'dim' });
// @ts-expect-error: db may be missing, so it must be whole
mergeInPlace(config, { db: { port: 1 } });
// @ts-expect-error: the target is an object
mergeInPlace('text', {});
