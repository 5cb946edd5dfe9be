/** The element of index.html that has this id. */
export function find<Kind extends HTMLElement>(id: string, kind: new () => Kind) {
  const found = document.getElementById(id);
  if (!(found instanceof kind)) throw new Error(`The page has no ${kind.name} with the id ${id}.`);
  return found;
}
