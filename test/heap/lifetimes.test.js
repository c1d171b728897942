import assert from 'node:assert/strict';
import { test } from 'node:test';
import { array, bytes, Heap, HeapFullError, i32, map, optional, struct, toPlain, weak, weakMap } from 'ecru';
import { churn, Link, liveBytes, onEach, User, Users, user } from './support.js';

const isAlive = (heap, reference) => {
  heap.collect();
  return heap.scope(() => reference.deref() !== undefined);
};

onEach('a handle keeps its object and its view until it is released', { stress: 5 }, async (heap) => {
  const view = heap.scope(() => heap.hold(heap.alloc(User, user(1)))).value;
  const handle = heap.scope(() => heap.hold(heap.alloc(User, user(2))));
  const second = heap.hold(handle.value);
  const reference = heap.weakRef(handle.value);
  await null;
  churn(heap, 200);
  handle[Symbol.dispose]();
  handle.release();
  assert.throws(() => handle.value, /the handle of User: it has been released/);
  assert.ok(isAlive(heap, reference));
  const kept = second.value;
  heap.scope(() => {
    assert.equal(reference.deref(), kept);
    second.release();
    heap.collect();
    assert.equal(kept.name, 'user 2');
  });
  assert.throws(() => kept.name, /User\.name: this view has expired/);
  assert.deepEqual([isAlive(heap, reference), view.name], [false, 'user 1']);
});

onEach('a region frees its objects together, but for those that are still reachable', {}, (heap) => {
  const users = heap.root('users', Users);
  const before = liveBytes(heap);
  const region = heap.region();
  const views = Array.from({ length: 5000 }, (_, id) => region.alloc(User, user(id)));
  const link = heap.scope(() => region.hold(heap.alloc(Link, { value: 3 })));
  users.set(1, views[1]);
  assert.ok(liveBytes(heap) >= before + 160_000);
  assert.deepEqual([views[4999].id, link.value], [4999, 3]);
  region.release();
  assert.throws(() => views[1].id, /expired/);
  assert.throws(() => region.alloc(User, user(1)), /region: it has been released/);
  assert.ok(liveBytes(heap) < before + 200);
  assert.deepEqual(toPlain(users), new Map([[1, user(1)]]));
});

onEach('a weak field is null once its object has been collected', { stress: 5 }, (heap) => {
  const root = heap.root('root', struct('Root', { strong: optional(User), weak: weak(User) }));
  root.strong = user(1);
  heap.scope(() => Object.assign(root, { weak: root.strong }));
  churn(heap, 200);
  assert.ok(heap.scope(() => root.weak === root.strong));
  root.strong = null;
  heap.collect();
  assert.equal(root.weak, null);
});

onEach("a weak map's values live as long as their keys, and do not keep them alive", {}, async (heap) => {
  const type = weakMap(Link, Link);
  const table = heap.root('table', type);
  const root = heap.root('root', Link);
  heap.scope(() => {
    // Each value is the key of the entry before it, and refers to its own key.
    const links = Array.from({ length: 5001 }, (_, value) => heap.alloc(Link, { value }));
    for (let index = 1; index < links.length; index++) {
      table.set(links[index], links[index - 1]);
      links[index - 1].next = links[index];
    }
    root.next = links[5000];
    table.set(heap.alloc(Link, { value: -1 }), root);
    assert.throws(() => table.get({ value: 1 }), /table: expected a view of Link/);
  });
  assert.equal((await Heap.load(heap.toBytes())).root('table', type).size, 5000);
  heap.collect();
  assert.equal(table.size, 5000);
  heap.verify();
  root.next = null;
  heap.collect();
  assert.equal(table.size, 0);
  assert.ok(liveBytes(heap) < 1000);
});

onEach('a weak map whose keys keep dying stays small', { maxBytes: 2 ** 19 }, (heap) => {
  const table = heap.root('table', weakMap(Link, i32));
  const root = heap.root('root', Link);
  table.set(root, -1);
  for (let value = 0; value < 60_000; value++) heap.scope(() => table.set(heap.alloc(Link, { value }), value));
  heap.collect();
  assert.deepEqual([table.size, table.get(root)], [1, -1]);
});

onEach('a finalizer runs once, after its object has died, and may use the heap', { stress: 50 }, async (heap) => {
  const freed = heap.root('freed', array(i32));
  const users = heap.root('users', Users);
  const registrations = [];
  for (let id = 0; id < 300; id++) {
    users.set(id, user(id));
    registrations.push(heap.scope(() => heap.onFree(users.get(id), () => freed.push(id))));
  }
  heap.collect();
  assert.equal(freed.length, 0);
  registrations[5].release();
  for (let id = 1; id < 300; id++) users.set(id, user(0));
  heap.collect();
  for (const registration of registrations.slice(1)) registration.release();
  heap.collect();
  await null;
  const expected = Array.from({ length: 300 }, (_, id) => id).filter((id) => id !== 0 && id !== 5);
  assert.deepEqual(
    [...freed].sort((a, b) => a - b),
    expected,
  );
});

onEach('pinned bytes stay in place while the heap collects and grows, and their changes count', {}, async (heap) => {
  const Files = map(i32, struct('File', { data: bytes, size: i32 }));
  const files = heap.root('files', Files, [[1, { data: new Uint8Array(4), size: 4 }]]);
  const [pinned, again] = heap.scope(() => [0, 1].map(() => heap.pin(files.get(1), 'data')));
  const data = pinned.value;
  assert.equal(again.value, data);
  again.release();
  heap.root('large', array(bytes), [new Uint8Array(2 ** 25)]);
  heap.deleteRoot('large');
  heap.collect();
  const stored = (from) => [...toPlain(from).get(1).data];
  data[0] = 1;
  assert.deepEqual(stored((await Heap.load(heap.toBytes())).root('files', Files)), [1, 0, 0, 0]);
  data[1] = 2;
  assert.deepEqual(stored(files), [1, 2, 0, 0]);
  data[2] = 3;
  pinned.release();
  new Uint8Array(data.buffer).fill(9);
  assert.deepEqual(stored(files), [1, 2, 3, 0]);
  assert.throws(() => heap.scope(() => heap.pin(files.get(1), 'size')), /pin: File has no bytes at "size"/);
});

test('elements and entries can be pinned, each by itself', async () => {
  const heap = await Heap.create();
  const pages = heap.root('pages', array(optional(bytes)), [null, null, null]).fill(new Uint8Array(1), 1);
  const table = heap.root('table', map(i32, bytes), [[5, new Uint8Array(1)]]);
  heap.pin(pages, 1).value[0] = 7;
  heap.pin(table, 5).value[0] = 8;
  assert.deepEqual([pages[1][0], pages[2][0], table.get(5)[0]], [7, 0, 8]);
  for (const key of [0, 3, 0.5]) assert.throws(() => heap.pin(pages, key), /no bytes/);
});

onEach('pauses nest, and a paused heap collects only when it is told to', { maxBytes: 2 ** 20 }, (heap) => {
  heap.pause();
  heap.pause();
  heap.resume();
  assert.throws(() => churn(heap, 50_000), HeapFullError);
  assert.equal(heap.stats().collections, 0);
  assert.ok(liveBytes(heap) < 1000);
  assert.throws(() => churn(heap, 50_000), /collection is paused/);
  heap.resume();
  churn(heap, 50_000);
  assert.throws(() => heap.resume(), /not paused/);
});

onEach('events and statistics agree', { maxBytes: 2 ** 20 }, async (heap, { collector }) => {
  const events = [];
  const listening = heap.onCollection((event) => events.push(event));
  churn(heap, 100_000);
  heap.collect();
  const stats = heap.stats();
  const total = (name) => events.reduce((sum, event) => sum + event[name], 0);
  assert.deepEqual([events.length, total('bytesFreed')], [stats.collections, stats.bytesFreed]);
  assert.deepEqual([stats.bytesFreed, stats.bytesUsed], [3_200_000, events.at(-1).bytesUsed]);
  assert.equal(stats.bytesAllocated, stats.bytesFreed + stats.bytesUsed);
  assert.ok(Math.abs(total('pause') - stats.totalPause) < 1e-3 && stats.longestPause > 0);
  assert.equal(
    events.some(({ kind }) => kind === 'minor'),
    collector === 'generational',
  );
  listening.release();
  heap.collect();
  await null;
  assert.equal(events.length, stats.collections);
});
