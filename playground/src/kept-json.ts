// The JSON that was loaded last. It is kept in IndexedDB, as it may not fit in `localStorage`.
import type { Json } from './json.js';

/** Resolves once the change is stored. Rejects if the browser refuses, or has no room. */
function transact<Result>(act: (store: IDBObjectStore) => IDBRequest<Result>) {
  return new Promise<Result>((resolve, reject) => {
    const fail = () => {
      reject(new Error('The browser would not use its storage.'));
    };
    const opening = indexedDB.open('digwell');
    opening.onupgradeneeded = () => opening.result.createObjectStore('json');
    opening.onerror = fail;
    opening.onsuccess = () => {
      const transaction = opening.result.transaction('json', 'readwrite');
      const request = act(transaction.objectStore('json'));
      transaction.oncomplete = () => {
        resolve(request.result);
      };
      transaction.onabort = fail;
      opening.result.close();
    };
  });
}

export const readKeptJson = () =>
  transact((store) => store.get('last') as IDBRequest<Json | undefined>).catch(() => undefined);

export const forgetJson = () => transact((store) => store.clear()).catch(() => undefined);

/** Says whether it could. If not, an earlier file must not come back in this one's place. */
export const keepJson = (json: Json) =>
  transact((store) => store.put(json, 'last')).then(
    () => true,
    () => forgetJson().then(() => false),
  );
