// A library's types may name a package that is not installed, as Vite's do. Such a part is as `any` is.
import { deep, digAll, omit, pick, remove, set, update } from 'digwell';
// @ts-expect-error
import type { Tools } from 'not-installed';
import { expectType } from 'tsd';
import { some } from '../fixtures.js';

const config = some<{ tools?: Tools; server: { port: number; host: string } }>();

digAll(config, deep, 'port');
expectType<{ host: string }>(remove(config, [deep, 'port']).server);
expectType<{ host: string }>(omit(config, [deep, 'port']).server);
expectType<{ port: number } | undefined>(pick(config, [deep, 'port']).server);
expectType<number>(set(config, [deep, 'port'], 1).server.port);
expectType<string>(update(config, [deep, 'port'], () => 'a').server.port);
// @ts-expect-error
set(config, [deep, 'port'], 'a');
