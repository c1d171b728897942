import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { array, f64, Heap, ImageError, i32, map, string, struct, toPlain, u8 } from 'ecru';
import { COLLECTORS } from '../../dist/link/collectors.js';
import { Random } from '../support/random.js';
import { REPLAY, SEED } from '../support/seed.js';
import { pack, unpack, xxh64 } from './format.js';
import { Everything, everything } from './images/version-1.js';
import { churn, Link, onEach, User, Users, user } from './support.js';

const FIRST = readFileSync(new URL('images/version-1.ecru', import.meta.url));

const refuses = (image, reason, message = /./) =>
  assert.rejects(Heap.load(image), { name: 'ImageError', reason, message });

test('an image of version 1 loads on every collector', async () => {
  for (const collector of COLLECTORS) {
    const heap = await Heap.load(Uint8Array.from(FIRST).buffer, { collector });
    heap.collect();
    heap.verify();
    const plain = toPlain(heap.root('everything', Everything));
    assert.deepEqual(plain, everything);
    assert.ok(plain.ring.next === plain.byName.get('') && plain.notes.has(plain.ring.next));
  }
});

onEach('an image depends only on the live data', { stress: 3 }, (heap) => {
  churn(heap, 50);
  const root = heap.root('everything', Everything, everything);
  heap.scope(() => {
    const held = heap.hold(heap.alloc(Everything.fields.ring, { name: 'held' })).value;
    root.notes.set(held, 1);
    root.ring.parent = held;
  });
  assert.deepEqual(Buffer.from(heap.toBytes()), FIRST);
});

test('images are as their documentation says', async () => {
  assert.equal(xxh64(Buffer.alloc(0), 0n), 0xef46db3751d8e999n);
  const heap = await Heap.create();
  const ring = { value: 7 };
  heap.root('ring', Link, Object.assign(ring, { next: ring }));
  const long = Array.from({ length: 70_000 }, (_, index) => index % 251);
  heap.root('long', array(u8), long);
  const types = [
    [
      'struct',
      'Link',
      [
        ['value', 'i32'],
        ['next', 2],
      ],
    ],
    ['array', 'u8'],
    ['optional', 0],
  ];
  const image = pack(
    {
      types,
      roots: [
        ['ring', 0],
        ['long', 1],
      ],
    },
    [1, 7, 0, 0, 0, 1, 2, 0, 0xf0, 0xa2, 4, ...long],
  );
  assert.deepEqual(Buffer.from(heap.toBytes()), image);
});

test('a foreign, newer, cut or damaged image says which it is', async () => {
  await refuses(Buffer.from('{"users": []}'), 'foreign', /is not an ecru image/);
  await refuses(Buffer.from(FIRST).fill(2, 8, 9), 'newer', /newer format, version 2/);
  await refuses(Buffer.concat([FIRST, Buffer.of(0)]), 'damaged', /1 bytes after its end/);
  for (const length of [0, 5, 31, 32, 100, FIRST.length - 1]) await refuses(FIRST.subarray(0, length), 'truncated');
  for (let at = 12; at < FIRST.length; at += at < 40 ? 1 : 37) {
    await refuses(FIRST.with(at, FIRST[at] ^ 4), 'damaged', /checksum/);
  }
  await assert.rejects(Heap.load(5), /load: expected a path or bytes/);
});

test('sound checksums do not get unsound contents in', async () => {
  const of = (...types) => ({ types, roots: [['root', 0]] });
  const pair = of(
    [
      'struct',
      'Pair',
      [
        ['a', 1],
        ['b', 2],
      ],
    ],
    ['array', 'u8'],
    ['array', 'string'],
  );
  for (const [schema, values, message] of [
    ['{', [], /schema is not valid/],
    [of(['array', 5]), [], /names no type/],
    [of(['map', 'bool', 'i32']), [], /the key of a map/],
    [of(['array', 1], ['optional', 1]), [], /schema is not valid/],
    [pair, [0, 1, 0, 2], /an object of another type/],
    [pair, [0, 2], /leads to no object/],
    [pair, [0, 0, 0, 0, 1], /end too soon/],
    [pair, [0, 0, 0, 0, 0, 0], /more after its last value/],
    [pair, [0, 0, 0, 0, 1, 5, 65, 0], /wrong width/],
    [of(['set', 'u8']), [0, 2, 7, 7], /a key is in a map twice/],
    [of(['array', 'bool']), [0, 1, 2], /neither 0 nor 1/],
    [of(['union', 'U', [['a', []]]]), [0, 1], /no such variant/],
    [of(['array', 0]), Array(3000).fill([0, 0xe8, 7]).flat(), /a length is more than/],
  ]) {
    await refuses(pack(schema, values), 'damaged', message);
  }
});

test(`changed contents either load as a sound heap or are refused (${REPLAY})`, async () => {
  const random = new Random(SEED);
  const [schema, values] = unpack(FIRST);
  let loaded = 0;
  for (let count = 0; count < 400; count++) {
    const changed = values.with(random.below(values.length), random.pick([0, 1, 2, 3, 128, random.below(256)]));
    const retyped = random.below(4)
      ? schema
      : schema.replace(/\b\d+\b/g, (index) => (random.below(12) ? index : random.below(12)));
    const heap = await Heap.load(pack(retyped, changed), { collector: random.pick(COLLECTORS) }).catch((error) => {
      assert.ok(error instanceof ImageError, error);
    });
    if (!heap) continue;
    loaded++;
    heap.verify();
    heap.collect();
    (await Heap.load(heap.toBytes())).verify();
  }
  assert.ok(loaded > 50 && loaded < 390);
});

test('opening a root with another schema names what differs', async () => {
  const saved = await Heap.create();
  saved.root('users', Users).set(1, user(1));
  const heap = await Heap.load(saved.toBytes());
  const users = (fields) => map(i32, struct('User', fields));
  for (const [type, message] of [
    [users({ ...User.fields, score: i32 }), /User\.score is i32, but f64 in the heap/],
    [users({ ...User.fields, age: i32 }), /User\.age is not in the heap/],
    [users({ id: i32, score: f64 }), /User\.name is only in the heap/],
    [map(string, User), /users is map\(string, User\), but map\(i32, User\) in the heap/],
  ]) {
    assert.throws(() => heap.root('users', type), message);
  }
  const again = await Heap.load(heap.toBytes());
  again.scope(() => again.root('users', Users).set(2, again.alloc(User, user(2))));
  assert.deepEqual([...toPlain(again.root('users', Users)).values()], [user(1), user(2)]);
});
