import { each, oneOf } from 'digwell';
import { untyped } from '../support/untyped.js';
import type { Dice } from './dice.js';
import { membersOf, names, nil, nothing, type Shape } from './shapes.js';

export interface Step {
  segment: unknown;
  source: string;
  selects: boolean;
  /** A key into a record, array or Map: the types take its entry to be there. */
  trusted: boolean;
}

export interface Route {
  steps: Step[];
  /** What each member of each union on the way has at the end. */
  ends: Shape[];
  /** Whether the contract lets every write take this route. */
  writable: boolean;
}

const isMissing = (shape: Shape) => shape === nil || shape === nothing;
const containersIn = (shapes: Shape[]) =>
  shapes.flatMap(membersOf).filter((shape) => shape.kind !== 'leaf');

export function keyStep(key: string | number, trusted = false): Step {
  return { segment: key, source: JSON.stringify(key), selects: false, trusted };
}

/** The children that a key may reach in one container, or all of them for no key. */
function childrenAt(shape: Shape, key: string | number | undefined): Shape[] {
  if ('item' in shape) {
    const fits =
      shape.kind !== 'set' && typeof key === (shape.kind === 'array' ? 'number' : 'string');
    return key === undefined || fits ? [shape.item] : [];
  }
  if (!('fields' in shape)) return [];
  const last = shape.fields.length - 1;
  return shape.fields
    .filter((field) => {
      if (key !== -1) return key === undefined || field.key === key;
      return field.key === last || (field.key === last - 1 && shape.fields[last]?.optional);
    })
    .map((field) =>
      field.optional ? { kind: 'union', members: [field.shape, nothing] } : field.shape,
    );
}

function keyIn(shape: Shape, dice: Dice): string | number | undefined {
  if (shape.kind === 'set') return undefined;
  if (shape.kind === 'array') return dice.pick([0, 0, 1, -1]);
  if (shape.kind === 'tuple' && dice.chance(0.25)) return -1;
  return 'fields' in shape ? dice.pick(shape.fields).key : dice.pick(names);
}

function selectorStep(key: string | number | undefined, dice: Dice): Step {
  const step = { selects: true, trusted: false };
  if (key !== undefined)
    return { ...step, segment: oneOf(key), source: `oneOf(${JSON.stringify(key)})` };
  if (dice.chance(0.6)) return { ...step, segment: each, source: 'each' };
  return { ...step, segment: (_: unknown, at: unknown) => at !== 'a' && at !== 0, source: 'some' };
}

/** A path that can be read in a shape. A write that `creates` cannot go through a missing Map. */
export function routeIn(root: Shape, dice: Dice, creates = true): Route {
  const route: Route = { steps: [], ends: [root], writable: true };
  let mayBeMissing = false;
  do {
    const members = route.ends.flatMap(membersOf);
    const named = keyIn(dice.pick(containersIn(members)), dice);
    const selects = named === undefined || dice.chance(0.2);
    const key = selects && dice.chance(0.7) ? undefined : named;
    const trusted = members.some((member) => 'item' in member);
    route.steps.push(selects ? selectorStep(key, dice) : keyStep(key as string | number, trusted));

    mayBeMissing ||= members.some(isMissing);
    const blocks = (member: Shape) =>
      !childrenAt(member, key).length || (creates && mayBeMissing && member.kind === 'map');
    if (members.some((member) => !isMissing(member) && blocks(member))) route.writable = false;
    route.ends = members.flatMap((member) => childrenAt(member, key));
  } while (containersIn(route.ends).length && dice.chance(0.75));
  return route;
}

/** Whether, in this data, one of the first `count` steps is a trusted key that finds nothing. */
export function missesTrustedKey(data: unknown, steps: Step[], count: number): boolean {
  const path = steps.map((step) => step.segment);
  return steps.slice(0, count).some((step, at) => {
    if (!step.trusted) return false;
    // Below the last selector, each match is a place of its own.
    const start = steps.slice(0, at).findLastIndex(({ selects }) => selects) + 1;
    const places = untyped.digAll(data, ...path.slice(0, start)) as unknown[];
    return places.some((place) => !untyped.has(place, ...path.slice(start, at + 1)));
  });
}
