import assert from 'node:assert/strict';
import { test } from 'node:test';
import * as ecru from 'ecru';
import { array, bytes, Heap, HeapFullError, i32, map, optional, set, string, struct, toPlain, union, weak } from 'ecru';
import { churn, Link, liveBytes, onEach, User, Users, user } from './support.js';

test('a view that has outlived its scope names the field', async () => {
  const heap = await Heap.create();
  const Team = struct('Team', { lead: User, members: array(User), ranks: map(string, i32) });
  const team = heap.root('team', Team, { lead: user(1), members: [user(2)], ranks: [['a', 1]] });
  const [lead, members, ranks, keys] = heap.scope(() => [team.lead, team.members, team.ranks, team.ranks.keys()]);
  const uses = {
    'User.score': [() => lead.score, () => Object.assign(lead, { score: 1 })],
    'Team.members': [() => members[0], () => members.length, () => members.push(user(3)), () => [...members]],
    'Team.ranks': [() => ranks.get('a'), () => ranks.set('b', 2), () => ranks.clear(), () => keys.next()],
    'Team.lead': [() => Object.assign(team, { lead })],
    User: [() => toPlain(lead), () => heap.hold(lead)],
  };
  for (const [where, list] of Object.entries(uses)) {
    for (const use of list) assert.throws(() => heap.scope(use), new RegExp(`${where}: this view has expired`));
  }
  const late = heap.scope(async () => {
    const view = team.lead;
    await null;
    return view.name;
  });
  await assert.rejects(late, /User\.name: this view has expired/);
  assert.throws(() => team.lead, /Team\.lead: an object can be read only inside heap\.scope/);
  assert.throws(() => heap.alloc(User, user(1)), /only inside heap\.scope/);
});

test('a value of the wrong type or range names the field, and changes nothing', async () => {
  const heap = await Heap.create();
  const refused = {
    i8: [[128, -129], ['1']],
    u8: [[256, -1], [true]],
    i16: [[32768], [1n]],
    u16: [[65536], [null]],
    i32: [[2 ** 31, 0.5, Number.NaN], [undefined]],
    u32: [[2 ** 32, -1, Number.POSITIVE_INFINITY], [{}]],
    i64: [[2n ** 63n], [1]],
    u64: [[-1n, 2n ** 64n], ['1']],
    f32: [[1e39], [1n]],
    f64: [[], ['1', null]],
    bigint: [[], [1]],
    bool: [[], [0]],
    string: [[], [1, Symbol('s'), Object('a')]],
    bytes: [[], [[1], new Int8Array(1), 'a', null, Object.create(Uint8Array.prototype)]],
  };
  const All = struct('All', Object.fromEntries(Object.keys(refused).map((kind) => [kind, Reflect.get(ecru, kind)])));
  const all = heap.root('all', All);
  const before = toPlain(all);
  for (const [kind, lists] of Object.entries(refused)) {
    for (const [index, name] of ['RangeError', 'TypeError'].entries()) {
      const error = { name, message: new RegExp(`^All\\.${kind}: expected`) };
      for (const value of lists[index]) assert.throws(() => Object.assign(all, { [kind]: value }), error);
    }
  }
  assert.deepEqual(toPlain(all), before);
});

test('wrong plain data, keys and indices are refused whole', async () => {
  const heap = await Heap.create();
  const users = heap.root('users', Users);
  const Post = struct('Post', { tags: array(string), state: union('State', { open: {}, shut: { by: i32 } }) });
  const post = heap.root('post', Post, { tags: ['a'], state: { kind: 'open' } });
  const assign = (values) => () => Object.assign(post, values);
  for (const [use, message] of [
    [() => users.set(1, { id: 1, score: 0 }), /User\.name: expected a string, but got undefined/],
    [() => users.set(1, { ...user(1), age: 3 }), /User\.age: there is no such field/],
    [() => users.set(1, null), /users: expected User, but got null/],
    [() => users.set(1, []), /users: expected User, but got an array/],
    [() => users.set('1', user(1)), /users: expected i32/],
    [() => users.get(0.5), /users: expected i32/],
    [() => users.set(1, post), /users: expected User, but got a view of Post/],
    [() => users.set(1, heap.alloc(struct('User', { id: i32 }), { id: 1 })), /User\.score is not in the view/],
    [() => post.tags.push('b', 3), /Post\.tags: expected a string, but got 3/],
    [() => Object.assign(post.tags, { 2: 'b' }), /Post\.tags: expected an index from 0 to 1, but got 2/],
    [() => Object.assign(post.tags, { '-1': 'b' }), /Post\.tags: expected an index/],
    [() => Object.assign(post.tags, { length: -1 }), /Post\.tags\.length/],
    [() => Object.assign(post.tags, { length: 2 ** 32 + 1 }), /Post\.tags: an array may have/],
    [() => Object.assign(post.state, { kind: 'shut' }), /State\.kind: a value cannot change its variant/],
    [assign({ tags: 'ab' }), /Post\.tags: expected array\(string\)/],
    [assign({ tags: {} }), /Post\.tags: expected array\(string\)/],
    [assign({ tag: [] }), /Post\.tag: there is no such field/],
    [assign({ state: { kind: 'ajar' } }), /State\.kind: expected one of open, shut, but got "ajar"/],
    [assign({ state: { kind: 'shut' } }), /State\.shut\.by: expected i32/],
    [() => heap.alloc(Users, [1]), /expected a pair/],
  ]) {
    assert.throws(() => heap.scope(use), message);
  }
  assert.deepEqual([users.size, toPlain(post)], [0, { tags: ['a'], state: { kind: 'open' } }]);
  heap.verify();
});

test('a view of another heap is refused', async () => {
  const [heap, other] = await Promise.all([Heap.create(), Heap.create()]);
  const foreign = other.root('link', Link);
  const link = heap.root('link', Link);
  assert.throws(
    () => Object.assign(link, { next: { value: 1, next: foreign } }),
    /Link\.next: this view belongs to another heap/,
  );
  for (const name of ['hold', 'weakRef', 'onFree', 'pin']) assert.throws(() => heap[name](foreign), /another heap/);
});

test('bad schemas and options are refused', async () => {
  const heap = await Heap.create();
  const endless = () => struct('Endless', { next: optional(() => endless()) });
  const Loop = struct('Loop', { self: () => Loop });
  for (const [use, message] of [
    [() => struct('A', { id: 'i32' }), /A\.id: expected a type/],
    [() => struct({ id: i32 }), /struct: expected a name first/],
    [() => map(User, i32), /the key of a map: expected an integer type, f64 or string/],
    [() => optional(optional(i32)), /never null/],
    [() => weak(string), /weak: expected a struct/],
    [() => union('U', { a: { kind: i32 } }), /names a variant/],
    [() => heap.root('a', i32), /a: expected a struct, a union or a collection/],
    [
      () =>
        heap.root(
          'a',
          array(() => 1),
        ),
      /expected a type/,
    ],
    [() => heap.root('a', Loop), /Loop\.self: Loop contains itself/],
    [() => heap.root('a', endless()), /the schema has over \d+ parts/],
    [() => new Heap(), /Heap\.create/],
  ]) {
    assert.throws(use, message);
  }
  assert.deepEqual(heap.rootNames(), []);
  await assert.rejects(Heap.create({ maxBytes: 2 ** 33 }), /maxBytes: expected a number from/);
  await assert.rejects(Heap.create({ collector: 'fast' }), /collector: expected one of mark-sweep/);
  await assert.rejects(Heap.create({ max: 1 }), /max: no such option/);
});

test('a method or an accessor refuses a view of another type', async () => {
  const heap = await Heap.create();
  const [users, keys, link] = [Users, set(i32), Link].map((type, name) => heap.root(String(name), type));
  assert.throws(() => keys.add.call(users, 1), /not a set/);
  assert.throws(() => users.set.call(keys, 1, user(1)), /not a map/);
  assert.throws(() => Reflect.set(link, 'value', 1, users), /Link\.value: this is a view of something else/);
  heap.verify();
});

onEach("a value's getters and iterators may use the heap while it is being copied", { stress: 1 }, (heap) => {
  const list = heap.root('list', array(User), [user(1), user(2)]);
  const meddling = (meddle) => ({
    id: 7,
    get score() {
      meddle();
      heap.collect();
      churn(heap, 3);
      return 1;
    },
    name: 'late',
  });
  assert.throws(
    () => Object.assign(list, { 1: meddling(() => Object.assign(list, { length: 0 })) }),
    /an index from 0 to 0/,
  );
  list.push(
    user(1),
    meddling(() => list.push(user(3))),
  );
  assert.deepEqual(
    toPlain(list).map(({ id }) => id),
    [3, 1, 7],
  );
  list.sort(() => {
    list.length = 1;
    heap.collect();
    return -1;
  });
  assert.deepEqual(toPlain(list), [{ id: 7, score: 1, name: 'late' }]);
  const handle = heap.scope(() => heap.hold(heap.alloc(Users, [])));
  const held = handle.value;
  assert.throws(() => held.set(1, meddling(handle.release)), /expired/);
});

test('bytes that lie about their length are copied as they are', async () => {
  const heap = await Heap.create();
  const short = Object.defineProperty(new Uint8Array(100).fill(1), 'length', { value: 1 });
  assert.equal(heap.root('list', array(bytes), [short])[0].length, 100);
});

onEach('a full heap throws, keeps what it had, and goes on', { maxBytes: 2 ** 20 }, async (heap) => {
  const users = heap.root('users', Users);
  const numbers = heap.root('numbers', array(i32), [1, 2]);
  const full = { name: 'HeapFullError', message: /(users|User\.name): the heap is full. Its maxBytes is 1048576/ };
  assert.throws(() => {
    for (let id = 0; id < 1e6; id++) users.set(id, user(id));
  }, full);
  const { size } = users;
  assert.ok(size > 18_000 && heap.stats().heapBytes <= 2 ** 20, `${size} fitted`);
  assert.throws(() => Object.assign(numbers, { length: 1e6 }), HeapFullError);
  assert.throws(() => users.set(0, { ...user(1), name: 'x'.repeat(1e5) }), HeapFullError);
  heap.verify();
  const expected = new Map(Array.from({ length: size }, (_, id) => [id, user(id)]));
  assert.deepEqual([toPlain(users), toPlain(numbers)], [expected, [1, 2]]);
  assert.deepEqual(toPlain((await Heap.load(heap.toBytes())).root('users', Users)), expected);
  await assert.rejects(Heap.load(heap.toBytes(), { maxBytes: 2 ** 19 }), HeapFullError);
  for (let id = 0; id < 2000; id++) users.delete(id);
  for (let id = 0; id < 1900; id++) users.set(-1 - id, user(id));
  users.clear();
  assert.ok(liveBytes(heap) < 1000);
  numbers.length = 200_000;
});

onEach('the entries that were deleted from a full set make room for others', { maxBytes: 2 ** 17 }, (heap) => {
  const keys = heap.root('keys', set(i32));
  assert.throws(() => {
    while (keys.size < 1e6) keys.add(keys.size);
  }, HeapFullError);
  const iterator = keys.keys();
  for (let key = 0; key < 10; key++) keys.delete(iterator.next().value);
  for (let key = 1; key <= 10; key++) keys.add(-key);
  assert.equal(iterator.next().value, 10);
});

onEach('a stack overflow in the midst of an operation leaves the heap whole', { stress: 3 }, (heap) => {
  const users = heap.root('users', map(string, User));
  const list = heap.root('list', array(Link));
  const keys = heap.root('keys', set(i32));
  const operations = [
    (step) => users.set(`key ${step % 40}`, user(step)),
    (step) => users.delete(`key ${(step * 7) % 40}`),
    (step) => list.unshift({ value: step }, { value: step, next: { value: 0 } }),
    () => heap.scope(() => list.splice(1, 2)),
    (step) => keys.add(step).delete(step - 50),
    (step) => heap.scope(() => heap.hold(heap.alloc(User, user(step))).release()),
    (step) => step % 16 || heap.collect(),
  ];
  for (let step = 0; step < 300; step++) for (const operate of operations) operate(step);
  let overflows = 0;
  for (const operate of operations) {
    // On the way back from the deepest call, each try has a little more stack than the last.
    let successes = 0;
    const descend = (depth) => {
      try {
        descend(depth + 1);
      } catch {}
      if (successes > 50) return;
      try {
        operate(depth);
        successes++;
      } catch (error) {
        if (!(error instanceof RangeError)) successes = Number.POSITIVE_INFINITY;
        overflows++;
      }
    };
    descend(0);
    assert.equal(successes, 51);
    heap.verify();
  }
  assert.ok(overflows > 0);
  heap.scope(() => heap.alloc(User, user(1)));
  users.clear();
  keys.clear();
  list.length = 0;
  const { collections } = heap.stats();
  heap.collect();
  assert.ok(heap.stats().collections > collections);
});
