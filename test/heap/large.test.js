import assert from 'node:assert/strict';
import { test } from 'node:test';
import { array, bytes, Heap, map, string, struct, toPlain, weak, weakMap } from 'ecru';
import { User, user } from './support.js';

// This collector also moves objects and keeps cards by their addresses.
test('a heap works past 2 GiB', async () => {
  const heap = await Heap.create({ collector: 'generational' });
  const ballast = heap.region().alloc(array(bytes), []);
  const page = new Uint8Array(2 ** 26);
  while (heap.stats().heapBytes < 2 ** 31) ballast.push(page.fill(ballast.length, -1));

  const Root = struct('Root', { users: map(string, User), last: weak(User), notes: weakMap(User, string) });
  const root = heap.root('root', Root);
  const expected = new Map();
  for (let id = 0; id < 100_000; id++) {
    const key = `key ${id % 40_000}`;
    expected.set(key, user(id));
    heap.scope(() => {
      root.last = root.users.set(key, user(id)).get(key);
      if (id % 100 === 0) root.notes.set(root.last, key);
    });
  }
  heap.collect();
  heap.verify();
  assert.ok(heap.stats().bytesUsed > 2 ** 31 + 2 ** 21);
  assert.equal(ballast.at(-1).at(-1), ballast.length - 1);
  for (const each of [root, (await Heap.load(heap.toBytes())).root('root', Root)]) {
    const { users, last, notes } = toPlain(each);
    assert.deepEqual(users, expected);
    assert.deepEqual([last, notes.size], [user(99_999), 400]);
  }
});
