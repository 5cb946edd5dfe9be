import * as mobx from 'mobx';
import { reactive, watchSyncEffect } from 'vue';

mobx.configure({ enforceActions: 'never' });

/** Each framework's name, its way to observe data, and its effect that runs at once. */
export const observers = [
  ['Vue', reactive, watchSyncEffect],
  ['MobX', mobx.observable, mobx.autorun],
] as [string, <Data>(data: Data) => Data, (run: () => void) => unknown][];
