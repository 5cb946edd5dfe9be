import { append, each, prepend, type DefaultMap } from 'digwell';
import { expectType } from 'tsd';
import { id, mystery, some, state, type State } from '../fixtures.js';

const tag = { name: 'a', hidden: false };
expectType<State>(append(state, ['todos'], { id: 1, status: 'open', tags: [] }));
expectType<State>(append(state, ['todos', each, 'tags'], tag, tag));
expectType<State>(prepend(state, ['todos', (todo) => todo.id === 3, 'tags'], tag));
expectType<State>(append(state, ['labels'], 'new'));
expectType<readonly number[]>(append(some<readonly number[]>(), [], 1));
expectType<[1, ...1[]]>(prepend(some<[1, ...1[]]>(), [], 1));
expectType<{ list: string[] }>(append(some<{ list?: string[] }>(), ['list'], 'a'));
expectType<Record<string, 1[]>>(append(some<Record<string, 1[]>>(), [id], 1));
expectType<DefaultMap<string, Set<1>>>(append(some<DefaultMap<string, Set<1>>>(), [id], 1));
expectType<{ list: 1[]; n?: 1 }>(append(some<{ a?: { list: 1[]; n: 1 } }>(), ['a', 'list'], 1).a);
expectType<unknown>(append(mystery, ['a'], 1));

// @ts-expect-error
append(state, ['todos'], tag);
// @ts-expect-error
append(state, ['user'], tag);
// @ts-expect-error
append(state, ['point'], 1);
// @ts-expect-error
append(state, [], 1);
// @ts-expect-error
prepend(state, ['labels'], 'new');
// @ts-expect-error
prepend(some<{ a: [string, ...number[]] }>(), ['a'], 1);
// @ts-expect-error
append(some<{ labels?: Set<string> }>(), ['labels'], 'new');
// @ts-expect-error
append(some<{ a: string[] | number[] }>(), ['a'], 1);
