import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import {
  array,
  bytes,
  f32,
  f64,
  Heap,
  HeapFullError,
  i8,
  i32,
  map,
  string,
  struct,
  toPlain,
  u32,
  u64,
  union,
} from 'ecru';
import { Link, liveBytes, User, Users, user } from '../heap/support.js';
import { temp } from '../support/files.js';
import { LIMIT, run, spawn, THREADED_COLLECTORS, times } from './support.js';

const create = (options) => Heap.create({ shared: true, ...options });

test('roots, identity and nested changes are seen by all, whatever the order of fields', LIMIT, async () => {
  const heap = await create();
  const Team = struct('Team', { lead: User, members: array(User), level: i8, budget: f64 });
  const ada = user(1);
  const team = heap.root('team', Team, { lead: ada, members: [user(2), ada], level: -3, budget: 0.5 });
  heap.root('old', Link);
  const seen = await run(heap, (heap, { array, f64, i8, i32, string, struct }) => {
    const User = struct('User', { name: string, score: f64, id: i32 });
    const team = heap.root('team', struct('Team', { budget: f64, level: i8, members: array(User), lead: User }));
    let refusal;
    try {
      heap.root('team', array(i32));
    } catch (error) {
      refusal = error.message;
    }
    heap.deleteRoot('old');
    return heap.scope(() => {
      team.members[1].name = 'Ada';
      heap.root('mine', struct('Mine', { best: User }), { best: team.lead });
      return [team.lead === team.members[1], team.level, team.budget, refusal];
    });
  });
  const refusal = 'the root "team" has another schema: team is array(i32), but struct Team in the heap';
  assert.deepEqual(seen, [true, -3, 0.5, refusal]);
  assert.deepEqual(heap.rootNames(), ['team', 'mine']);
  const Mine = struct('Mine', { best: User });
  // The image has a root that this thread has not opened.
  assert.equal(toPlain((await Heap.load(heap.toBytes())).root('mine', Mine)).best.name, 'Ada');
  heap.scope(() => assert.equal(heap.root('mine', Mine).best, team.lead));
  assert.equal(heap.root('old', array(i32)).length, 0);
});

test('a thread has one Heap for each shared heap, and attaching reads none of it', async () => {
  const [heap, other] = [await create(), await create()];
  assert.equal(await Heap.attach(structuredClone(heap.share())), heap);
  assert.equal(await Heap.attach(other.share()), other);
  heap.root(
    'users',
    Users,
    times(20_000, (id) => [id, user(id)]),
  );
  const before = heap.stats();
  assert.ok(await run(heap, async (heap, { Heap }) => heap === (await Heap.attach(heap.share()))));
  assert.deepEqual(heap.stats(), before);
});

test('what cannot be shared is refused with its reason', async () => {
  await assert.rejects(create({ collector: 'incremental' }), /cannot be incremental. Use mark-sweep or generational/);
  await assert.rejects(create({ shared: 1 }), /shared: expected a boolean, but got 1/);
  const [heap, alone] = [await create(), await Heap.create()];
  const list = alone.root('list', array(i32));
  for (const use of [() => alone.share(), () => alone.atomics, () => alone.queue(list)]) {
    assert.throws(use, /this heap is not shared. Make it with { shared: true }/);
  }
  assert.equal(
    alone.lock(list, () => 7),
    7,
  );
  assert.throws(() => heap.lock(list, () => {}), /lock: this view belongs to another heap/);
  assert.throws(() => heap.lock(heap.root('list', array(i32)), async () => {}), /lock: the function is async/);
  await assert.rejects(Heap.attach(undefined), /attach: expected what heap.share\(\) returns, but got undefined/);
  await assert.rejects(Heap.attach(JSON.parse(JSON.stringify(heap.share()))), /not as JSON/);
  await assert.rejects(Heap.attach({ ...heap.share(), ecru: 'other' }), /another version of ecru/);
});

test('an image is the same bytes whether or not its heap is shared', async () => {
  const image = readFileSync(new URL('../heap/images/version-1.ecru', import.meta.url));
  const expected = (await Heap.load(image)).toBytes();
  for (const collector of THREADED_COLLECTORS) {
    const heap = await Heap.load(image, { shared: true, collector });
    heap.collect();
    heap.verify();
    await heap.save(temp('shared.ecru'));
    assert.deepEqual(new Uint8Array(readFileSync(temp('shared.ecru'))), expected);
  }
});

test('a snapshot has what other threads have stored', LIMIT, async () => {
  const heap = await create();
  await run(heap, (heap, { array, string }) => void heap.root('theirs', array(string), ['from a worker']));
  const { strings } = JSON.parse(Buffer.concat([...heap.snapshot()]));
  for (const text of ['theirs', 'array(string)', 'from a worker']) assert.ok(strings.includes(text), text);
});

test('atomic operations give what the operators do, on fields, elements and entries', async () => {
  const heap = await create();
  const Cell = union('Cell', { full: { small: i8, bits: u32, wide: u64, ratio: f32, name: string } });
  const cell = heap.root('cell', Cell, {
    kind: 'full',
    small: 120,
    bits: 2 ** 31,
    wide: 2n ** 63n,
    ratio: 0.1,
    name: '',
  });
  const [list, counts] = [heap.root('list', array(f64), [1, Number.NaN]), heap.root('counts', map(string, i32))];
  const { add, sub, and, or, xor, exchange, compareExchange } = heap.atomics;
  assert.deepEqual([add(cell, 'small', 7), sub(cell, 'small', 255), cell.small], [120, 127, -128]);
  assert.deepEqual(
    [or(cell, 'bits', 3), xor(cell, 'bits', 5), and(cell, 'bits', 5)],
    [0, 3, 6].map((n) => n + 2 ** 31),
  );
  assert.deepEqual([add(cell, 'wide', 1n), exchange(cell, 'wide', 2n), cell.bits], [2n ** 63n, 2n ** 63n + 1n, 4]);
  assert.deepEqual(
    [compareExchange(cell, 'ratio', 0.1, 2), compareExchange(cell, 'ratio', 3, 4)],
    [Math.fround(0.1), 2],
  );
  assert.deepEqual([add(list, 0, 0.5), compareExchange(list, 1, Number.NaN, 9), ...list], [1, Number.NaN, 1.5, 9]);
  assert.deepEqual([add(counts, 'a', 2), add(counts, 'a', 3), compareExchange(counts, 'b', 1, 2)], [0, 2, 0]);
  assert.throws(() => sub(cell, 'small', 1), /Cell.full.small: expected i8, an integer from -128 to 127, but got -129/);
  assert.throws(() => add(cell, 'wide', 1), /wide: expected a bigint, but got 1/);
  assert.throws(() => add(cell, 'name', 1), /name: an atomic operation needs a number/);
  assert.throws(() => add(cell, 'other', 1), /there is no field "other"/);
  assert.throws(() => or(list, 0, 1), /needs an integer, and this is f64/);
  assert.throws(() => add(list, 2, 1), /expected an index below 2, but got 2/);
  assert.deepEqual([cell.small, cell.wide, cell.ratio, [...counts]], [-128, 2n, 2, [['a', 5]]]);
});

test('no addition is lost, whether it is atomic or under a lock', LIMIT, async () => {
  const heap = await create();
  const start = new Int32Array(new SharedArrayBuffer(4));
  const count = (heap, { f64, i32, map, string, struct, toPlain }, start) => {
    const totals = heap.root('totals', struct('Totals', { atomic: f64, locked: i32 }));
    const counts = heap.root('counts', map(string, i32));
    for (Atomics.add(start, 0, 1); Atomics.load(start, 0) < 2; ) Atomics.wait(start, 0, 1, 1);
    for (let step = 0; step < 100_000; step++) {
      heap.atomics.add(totals, 'atomic', 1);
      heap.atomics.add(counts, 'steps', 1);
      heap.lock(totals, () => heap.lock(totals, () => totals.locked++));
    }
    for (Atomics.add(start, 0, 1); Atomics.load(start, 0) < 4; ) Atomics.wait(start, 0, 3, 1);
    return { ...toPlain(totals), steps: counts.get('steps') };
  };
  const [totals] = await Promise.all(times(2, () => run(heap, count, start)));
  assert.deepEqual(totals, { atomic: 200_000, locked: 200_000, steps: 200_000 });
});

test('a reader never sees half of a change to an array or a map', LIMIT, async () => {
  const heap = await create();
  const list = heap.root('list', array(i32), Array(3000).fill(0));
  const table = heap.root('table', map(string, i32), [['always', 1]]);
  const writer = spawn(heap, (heap, { array, i32, map, ready, string }) => {
    const [list, table] = [heap.root('list', array(i32)), heap.root('table', map(string, i32))];
    ready();
    for (let step = 1; step <= 1500; step++) {
      list.fill(step);
      for (let key = 0; key < 20; key++) table.set(String(key), key);
      for (let key = 0; key < 20; key++) table.delete(String(key));
    }
  });
  await writer.ready;
  while (list.at(0) < 1500) {
    const seen = toPlain(list);
    assert.ok(seen.every((value) => value === seen[0]));
    for (const [key, value] of toPlain(table)) assert.equal(value, key === 'always' ? 1 : Number(key));
  }
  await writer.result;
});

test('a sort keeps what is added while it compares, and does not bring back what is removed', async () => {
  const list = (await create()).root('list', array(i32), [5, 3, 9, 3, 1]);
  let isFirst = true;
  list.sort((one, other) => {
    if (isFirst) list.splice(1, 2, 0);
    isFirst = false;
    return one - other;
  });
  assert.deepEqual([...list], [1, 3, 5, 0]);
});

test('an object that is popped with no scope is refused, and stays', async () => {
  const list = (await create()).root('list', array(User), [user(1)]);
  assert.throws(() => list.pop(), /only inside heap.scope/);
  assert.equal(list.length, 1);
});

test('pinned bytes reach other threads when they are released', LIMIT, async () => {
  const heap = await create();
  const pages = heap.root('pages', array(bytes), [new Uint8Array(3)]);
  await run(heap, (heap, { array, bytes }) => {
    const page = heap.pin(heap.root('pages', array(bytes)), 0);
    page.value.fill(7);
    page.release();
  });
  assert.deepEqual([...pages[0]], [7, 7, 7]);
});

test('an idle thread stalls no collection, keeps what it holds, and hears of what is freed', LIMIT, async () => {
  const heap = await create();
  const worker = spawn(heap, (heap, { Item, map, i32, ready }) => {
    const items = heap.root('items', map(i32, Item));
    const events = [];
    heap.onCollection(({ kind }) => events.push(kind));
    const held = heap.scope(() => heap.hold(heap.alloc(Item, { id: 1, name: 'held', parts: [] })));
    items.set(2, { id: 2, name: 'stored', parts: [] });
    const timer = setInterval(() => {}, 1000);
    const freed = new Promise((resolve) => heap.scope(() => heap.onFree(items.get(2), resolve)));
    heap.deleteRoot('items');
    ready();
    return freed.then(() => clearInterval(timer) ?? [held.value.name, events]);
  });
  await worker.ready;
  heap.collect();
  heap.root('others', array(string), Array(1000).fill('over'));
  assert.deepEqual(await worker.result, ['held', ['full']]);
});

test('a root that another thread has deleted is let go of at the next collect', LIMIT, async () => {
  const heap = await create();
  const users = heap.root(
    'users',
    Users,
    times(1000, (id) => [id, user(id)]),
  );
  await run(heap, (heap) => heap.deleteRoot('users'));
  assert.equal(users.size, 1000);
  assert.ok(liveBytes(heap) < 1000);
  assert.throws(() => users.size, /expired/);
});

test('a heap that one thread has filled refuses the others, who can empty it', LIMIT, async () => {
  const heap = await create({ maxBytes: 2 ** 20 });
  const fill = (heap, { i32, map, string }) => {
    const texts = heap.root('texts', map(i32, string));
    for (;;) texts.set(texts.size, 'some text');
  };
  await assert.rejects(run(heap, fill), /texts: the heap is full/);
  const texts = heap.root('texts', map(i32, string));
  assert.throws(() => texts.set(-1, 'x'.repeat(1e5)), HeapFullError);
  heap.verify();
  texts.clear();
  assert.equal(texts.set(-1, 'x'.repeat(1e5)).size, 1);
});
