import assert from 'node:assert/strict';
import { test } from 'node:test';
import { inspect } from 'node:util';
import { array, bytes, f64, Heap, i32, map, optional, set, string, struct, toPlain, union, weakMap } from 'ecru';
import { Link, liveBytes, onEach, User, Users, user } from './support.js';

const Shape = union('Shape', { circle: { radius: f64 }, none: {} });

test('a root is empty at first, is the same view each time, and needs no scope', async () => {
  const heap = await Heap.create();
  const users = heap.root('users', Users);
  assert.equal(users.size, 0);
  users.set(1, user(1));
  assert.equal(heap.root('users', map(i32, struct('User', { name: string, id: i32, score: f64 }))), users);
  const All = struct('All', { user: User, link: optional(Link), data: bytes, tags: set(string), list: array(i32) });
  const empty = { user: { id: 0, score: 0, name: '' }, link: null, data: new Uint8Array(), tags: new Set(), list: [] };
  assert.deepEqual(toPlain(heap.root('all', All)), empty);
  assert.throws(() => heap.root('shape', Shape), /shape: Shape is a union, so it has no empty value/);
  assert.equal(heap.root('shape', Shape, { kind: 'circle', radius: 2 }).radius, 2);
  assert.equal(heap.root('shape', Shape, { kind: 'none' }).kind, 'circle');
  assert.deepEqual(heap.rootNames(), ['users', 'all', 'shape']);
  assert.deepEqual([heap.deleteRoot('users'), heap.deleteRoot('users')], [true, false]);
  assert.throws(() => users.size, /users: this view has expired/);
  assert.equal(heap.root('users', array(i32)).length, 0);
});

test('scopes nest, return their results, and end when their functions throw', async () => {
  const heap = await Heap.create();
  const users = heap.root(
    'users',
    Users,
    [1, 2].map((id) => [id, user(id)]),
  );
  const name = heap.scope(() => {
    const first = users.get(1);
    const [again, second] = heap.scope(() => [users.get(1), users.get(2)]);
    assert.equal(again, first);
    assert.throws(() => second.id, /expired/);
    return first.name;
  });
  assert.equal(name, 'user 1');
  let escaped;
  const failing = () => {
    escaped = users.get(1);
    throw new SyntaxError('of the program');
  };
  assert.throws(() => heap.scope(failing), SyntaxError);
  assert.throws(() => escaped.id, /expired/);
});

onEach('an object has one view, however many a scope has', {}, (heap) => {
  const users = heap.root('users', array(User));
  heap.scope(() => {
    const views = Array.from({ length: 70_000 }, (_, id) => heap.alloc(User, user(id)));
    for (const view of views) users.push(view);
    heap.collect();
    assert.ok(users.every((view, id) => view === views[id] && view.id === id));
  });
  assert.equal(
    heap.scope(() => users[69_999].name),
    'user 69999',
  );
});

onEach('a long cycle is copied, saved, converted and freed', {}, async (heap) => {
  const before = liveBytes(heap);
  const first = { value: 0 };
  first.next = Array.from({ length: 30_000 }).reduce((next, _, index) => ({ value: index + 1, next }), first);
  const root = heap.root('ring', Link, first);
  const plain = toPlain((await Heap.load(heap.toBytes())).root('ring', Link));
  let length = 1;
  for (let link = plain.next; link !== plain; link = link.next) length++;
  assert.equal(length, 30_001);
  assert.ok(liveBytes(heap) > before + 400_000);
  heap.scope(() => root.next.value);
  heap.deleteRoot('ring');
  assert.ok(liveBytes(heap) < before + 200);
});

test('alloc copies a view, where a store shares it', async () => {
  const heap = await Heap.create();
  heap.scope(() => {
    const link = heap.alloc(Link, { value: 1, next: { value: 2 } });
    const copy = heap.alloc(Link, link);
    assert.deepEqual([copy === link, copy.value, copy.next === link.next], [false, 1, true]);
  });
});

test('every code unit, in strings of every form, comes back the same', async () => {
  const all = Array.from({ length: 2 ** 16 }, (_, unit) => String.fromCharCode(unit));
  const texts = [...all.slice(0, 300), all.join(''), all.slice(0, 256).join(''), all.toReversed().join('')];
  for (let length = 0; length < 140; length++)
    texts.push(...['', 'ÿ', '\ud800'].map((end) => 'x'.repeat(length) + end));
  const heap = await Heap.create();
  const type = map(string, string);
  const expected = new Map(texts.map((text) => [text, text]));
  heap.root('texts', type, expected);
  const loaded = (await Heap.load(heap.toBytes())).root('texts', type);
  assert.deepEqual(toPlain(loaded), expected);
  assert.ok(texts.every((text) => loaded.has(text)));
});

test('the methods of arrays do what those of an Array do', async () => {
  const heap = await Heap.create();
  const list = heap.root('list', array(f64));
  const positions = [undefined, 0, 2, -2, 9, -9, 1.5, Number.NaN];
  const isBig = (value, index, all) => value > 2 && all.length > index;
  const calls = [
    ...['slice', 'splice'].flatMap((name) => positions.flatMap((start) => positions.map((end) => [name, start, end]))),
    ...positions.flatMap((at) => [
      ['at', at],
      ['splice', at],
      ['fill', 7, at],
      ['fill', 7, 1, at],
      ['splice', at, 1, 8, 9],
    ]),
    ...['indexOf', 'lastIndexOf', 'includes'].flatMap((name) => [
      ...positions.map((at) => [name, 3, at]),
      ...[3, Number.NaN, -0].map((value) => [name, value]),
    ]),
    ...['find', 'findIndex', 'some', 'every', 'filter', 'map', 'forEach'].map((name) => [name, isBig]),
    ...['pop', 'shift', 'push', 'unshift', 'splice', 'reverse', 'sort', 'join', 'toString', 'keys', 'entries'].map(
      (name) => [name],
    ),
    ['reduce', (text, value) => `${text} ${value}`, 'start'],
    ['flatMap', (value) => [value, value]],
    ['concat', [1], 2],
    ['join', '-'],
  ];
  for (const values of [[3, 10, Number.NaN, 0, 3], []]) {
    for (const [name, ...given] of calls) {
      list.splice(0, list.length, ...values);
      const [expected, actual] = [[...values], list].map((subject) => {
        const result = subject[name](...given);
        return [typeof result === 'object' ? [...result] : result, [...subject]];
      });
      assert.deepEqual(actual, expected, `${name}(${given})`);
    }
  }
  assert.throws(() => list.reduce(Math.max), /list: there is nothing to reduce/);
  list[0] = 4;
  list.length = 3;
  assert.deepEqual(
    [list.reduce((sum, value) => sum + value), list[1], list[3], list[-1]],
    [4, 0, undefined, undefined],
  );
});

test('a longer array of objects has a new one in each place', async () => {
  const heap = await Heap.create();
  const users = heap.root('users', array(User));
  users.length = 2;
  heap.scope(() => users[0].id++);
  assert.deepEqual(
    toPlain(users).map(({ id }) => id),
    [1, 0],
  );
});

test('views print as plain data does, with no scope', async () => {
  const heap = await Heap.create();
  const numbers = Array.from({ length: 5000 }, (_, index) => index);
  for (const [type, plain] of [
    [array(i32), numbers],
    [set(i32), new Set(numbers)],
    [map(i32, array(string)), new Map(numbers.map((key) => [key, ['a']]))],
  ]) {
    const words = (value) => inspect(value).replace(/\s+/g, ' ');
    assert.equal(words(heap.root(type.kind, type, plain)), words(plain));
  }
  const ring = heap.root('ring', Link, { value: 1 });
  ring.next = { value: 2, next: ring };
  assert.equal(inspect(ring, { depth: null }), 'Link { value: 1, next: Link { value: 2, next: [Circular] } }');
  assert.equal(inspect(ring, { depth: 0 }), 'Link { value: 1, next: [Link] }');
  assert.equal(inspect(heap.scope(() => ring.next)), '[expired view of Link]');
  assert.equal(inspect(heap.root('weak', weakMap(Link, i32))), 'WeakMap(0) {}');
  assert.equal(JSON.stringify(heap.root('shapes', array(Shape), [{ kind: 'none' }])), '[{"kind":"none"}]');
});

test('a field may have the name of something that every object has', async () => {
  const heap = await Heap.create();
  const Odd = struct('Odd', { constructor: optional(i32), toJSON: i32, toString: string });
  assert.deepEqual(toPlain(heap.root('odd', Odd, { toJSON: 1, toString: 'a' })), {
    constructor: null,
    toJSON: 1,
    toString: 'a',
  });
});
