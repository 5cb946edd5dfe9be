// Users store fingerprints and digests. Add rows here, but never change one.
import { digest, fingerprint } from 'digwell';
import { createHash } from 'node:crypto';
import { expect, test } from 'vitest';

const bytes = Uint8Array.of(1, 2, 255);

const golden: [string, unknown][] = [
  ['[null,true,false,"",[],{}]', [null, true, false, '', [], {}]],
  ['[0,0,-1.5,100000000000000000000,1e+21]', [0, -0, -1.5, 1e20, 1e21]],
  ['[0.000001,1e-7,5e-324,0.30000000000000004]', [1e-6, 1e-7, 5e-324, 0.1 + 0.2]],
  [String.raw`"\"\\/\b\t\n\f\r\u0000\u001f"`, '"\\/\b\t\n\f\r\0\x1f'],
  ['"\x7f\u2028é🪣"', '\x7f\u2028é🪣'],
  ['"\\udc00\\ud800"', '\udc00\ud800'],
  ['{"":0,"10":0,"9":0,"B":0,"a":0,"a!":0}', { 'a!': 0, a: 0, B: 0, 9: 0, 10: 0, '': 0 }],
  ['{"\\n":0,"A":0,"🪣":0,"\uff21":0}', { '\uff21': 0, '🪣': 0, A: 0, '\n': 0 }],
  ['{"__proto__":1,"constructor":2}', JSON.parse('{"constructor":2,"__proto__":1}')],
  ['undefined', undefined],
  ['{"b":null}', { a: undefined, b: null }],
  ['[undefined,undefined]', new Array(2).fill(undefined, 1)],
  ['[NaN,Infinity,-Infinity]', [NaN, Infinity, -Infinity]],
  ['[0n,-18446744073709551616n]', [0n, -(2n ** 64n)]],
  ['[Date(86400000),Date(-1),Date(NaN)]', [new Date('1970-01-02'), new Date(-1), new Date(NaN)]],
  [String.raw`RegExp("\"\\d\\/","gi")`, new RegExp('"\\d/', 'ig')],
  ['RegExp("(?:)","")', new RegExp('')],
  ['[Set[],Map{}]', [new Set(), new Map()]],
  ['Set[9,10,"a",[1],[1],undefined]', new Set([undefined, [1], 9, 10, [1], 'a'])],
  ['Map{1:"x",10:"y","a":undefined}', new Map().set(10, 'y').set(1, 'x').set('a', undefined)],
  ['Set["ab","🪣","\uff21\uff21","abc"]', new Set(['abc', '\uff21\uff21', '🪣', 'ab'])],
  ['Map{[]:9,[]:10}', new Map().set([], 10).set([], 9)],
  ['[Uint8Array[1,2,255],Uint8Array[1,2,255]]', [bytes, Buffer.from(bytes)]],
  ['[Uint8Array[2],Uint8ClampedArray[]]', [bytes.subarray(1, 2), new Uint8ClampedArray()]],
  ['[Int8Array[-1],Int16Array[-258]]', [Int8Array.of(-1), Int16Array.of(-258)]],
  ['[Int32Array[-1],Uint16Array[258]]', [Int32Array.of(-1), Uint16Array.of(258)]],
  ['Uint32Array[4294967295]', Uint32Array.of(-1)],
  ['Float32Array[0.10000000149011612]', Float32Array.of(0.1)],
  ['Float64Array[0,NaN,-Infinity,1e+21]', Float64Array.of(-0, NaN, -Infinity, 1e21)],
  ['[BigInt64Array[-1],BigUint64Array[1]]', [BigInt64Array.of(-1n), BigUint64Array.of(1n)]],
  ['[ArrayBuffer[1,2,255],SharedArrayBuffer[0]]', [bytes.buffer, new SharedArrayBuffer(1)]],
  ['DataView[2]', new DataView(bytes.buffer, 1, 1)],
];

test.each(golden)('%s', (text, value) => {
  expect(fingerprint(value)).toBe(text);
  expect(digest(value)).toBe(createHash('sha256').update(text, 'utf8').digest('hex'));
});

test('a digest is 64 lower-case hex digits', () => {
  expect(digest({ b: new Set(['é']), a: 1n })).toBe(
    'cff9aa336f5999f0947dd74d142f8c7f831c88a924200756c68f977d291bbfac',
  );
});
