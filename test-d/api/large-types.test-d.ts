// Types on which a walk that is not linear would stall the compiler.
import { deep, digAll, flatten, merge, omit, pick, remove, type PathsOf } from 'digwell';
import type { CSSProperties } from 'react';
import { expectAssignable, expectType } from 'tsd';
import { some } from '../fixtures.js';

interface View {
  name: string;
  token?: string;
  el: HTMLElement | null;
}
const view = some<View>();

// A DOM node has no own keys, so nothing is found in it. A path still reads it.
expectType<string[]>(digAll(view, deep, 'name'));
expectType<HTMLElement | null>(remove(view, [deep, 'token']).el);
expectType<HTMLElement | null>(flatten(view).el);
expectAssignable<PathsOf<View>[]>(['name', 'el', 'el.id', 'el.style.color']);
// @ts-expect-error
expectAssignable<PathsOf<View>>('el.parentElement.style.color');
expectAssignable<PathsOf<{ frame: Window }>>('frame.location.href');

const style = some<CSSProperties>();
const styled = merge(style, { color: 'red' }, style, { margin: 0 });
expectAssignable<CSSProperties>(styled);
expectAssignable<string | number>(styled.margin);
expectType<CSSProperties['color']>(pick(style, 'color', 'margin').color);
// @ts-expect-error
expectAssignable<unknown>(omit(style, 'color').color);

// Twenty levels, each of which may be missing.
type Level<Below> = { below?: Below | null; size: number };
type FourLevels<Below> = Level<Level<Level<Level<Below>>>>;
const tower = some<FourLevels<FourLevels<FourLevels<FourLevels<FourLevels<0>>>>>>();
expectType<number | undefined>(flatten(tower)['below.below.size']);
