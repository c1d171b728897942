// What version-1.ecru holds. Neither file may change: every later ecru must load it.

import * as ecru from 'ecru';

const { array, f64, i8, i32, map, optional, set, string, struct, u64, union, weak, weakMap } = ecru;

const scalars = {
  i8: -128,
  u8: 255,
  i16: -300,
  u16: 65535,
  i32: -70000,
  u32: 2 ** 32 - 1,
  i64: -(2n ** 63n),
  u64: 2n ** 64n - 1n,
  f32: 1.5,
  f64: -0,
  bigint: -(10n ** 30n),
  bool: true,
  string: 'café',
  bytes: Uint8Array.of(0, 255),
};

const Node = struct('Node', { name: string, next: optional(() => Node), parent: weak(() => Node) });

export const Everything = struct('Everything', {
  scalars: struct('Scalars', Object.fromEntries(Object.keys(scalars).map((kind) => [kind, Reflect.get(ecru, kind)]))),
  shapes: array(union('Shape', { square: { side: f64 }, none: {} })),
  maybes: array(optional(i32)),
  numbers: array(i8),
  ring: Node,
  byName: map(string, Node),
  byFloat: map(f64, string),
  large: set(u64),
  notes: weakMap(Node, i32),
});

const first = { name: 'x'.repeat(130), parent: null };
const second = { name: '😀\ud800', next: first, parent: first };
first.next = second;

export const everything = {
  scalars,
  shapes: [{ kind: 'none' }, { kind: 'square', side: 2 }],
  maybes: [1, null],
  numbers: [-1, 0, 1],
  ring: first,
  byName: new Map([['', second]]),
  byFloat: new Map([[Number.NaN, '']]),
  large: new Set([2n ** 60n, 0n]),
  notes: new Map([[second, 7]]),
};
