// A worker takes long to start, so stress.test.js ends few. A script's timeout stops code in the same way, with no
// `finally`. So here one thread attaches as many, one after another, and each is cut off.

import assert from 'node:assert/strict';
import { test } from 'node:test';
import { Script } from 'node:vm';
import { Random } from '../support/random.js';
import { REPLAY, SEED } from '../support/seed.js';
import { LIMIT, SCALE, THREADED_COLLECTORS } from './support.js';

const MEMBERS = 40;
const ZEROES = new Uint8Array(20_000);

/** Removes the latest member's signs of life, as the engine does when a thread ends. */
let endLatest;
let members = 0;

const { waitAsync } = Atomics;
Atomics.waitAsync = (words, index, value) => {
  waitAsync(words, index, value);
  endLatest = () => Atomics.notify(words, index);
  return { value: new Promise(() => {}) };
};

const { array, bytes, Heap, i32, map, set, toPlain, weakMap } = await import('ecru');
const { checkAgainstModels, checkBank, checkItem, Item, itemOf, plainRoots, rootsOf, withBank, work } = await import(
  './workload.js'
);

// Node loads this global at its first use, which must not be cut off.
performance.now();

const script = new Script('globalThis.doomed()');

function cutOff(timeout, body) {
  globalThis.doomed = body;
  assert.throws(() => script.runInThisContext({ timeout }), { code: 'ERR_SCRIPT_EXECUTION_TIMEOUT' });
}

const attachAnother = (heap) => Heap.attach({ ...heap.share(), id: String(members++) });

const stockOf = (heap) => ({
  items: heap.root('items', map(i32, Item)),
  notes: heap.root('notes', weakMap(Item, Item)),
  keys: heap.root('keys', set(i32)),
  blobs: heap.root('blobs', array(bytes), Array(8).fill(new Uint8Array())),
});

/** Each spends most of its time in one part of the core. `keys` is always a run of 3,000 or 3,001 numbers. */
const LOOPS = [
  (_random, heap) => heap.collect(),
  (random, _heap, { blobs }) => Reflect.set(blobs, random.below(8), ZEROES.subarray(0, random.below(ZEROES.length))),
  (random, _heap, { items, notes }) => {
    const id = random.below(2000);
    notes.set(items.set(id, itemOf(id)).get(id), itemOf(id + 1));
  },
  (_random, _heap, { keys }) => {
    const [first] = keys;
    for (let key = first; key < first + 1000; key++) keys.add(key + 3000).delete(key);
  },
];

for (const collector of THREADED_COLLECTORS) {
  test(`a thread may end as it allocates, collects or compacts a table (${collector}, ${REPLAY})`, LIMIT, async () => {
    const random = new Random(SEED);
    const heap = await Heap.create({ shared: true, collector });
    const { items, notes, keys } = stockOf(heap);
    for (let key = 0; key < 3000; key++) keys.add(key);
    for (let count = 0; count < 160 * SCALE; count++) {
      const member = await attachAnother(heap);
      const stock = stockOf(member);
      const loop = () => LOOPS[count % LOOPS.length](random, member, stock);
      cutOff(1 + random.below(4), () => {
        for (;;) member.scope(loop);
      });
      endLatest();
      heap.collect();
      if (count % LOOPS.length === LOOPS.length - 1) heap.verify();
    }
    const run = [...toPlain(keys)];
    assert.ok(run.length >= 3000 && run.length <= 3001 && run.every((key, index) => key === run[0] + index));
    heap.scope(() => {
      for (const item of items.values()) for (const each of [item, notes.get(item)]) checkItem(each);
    });
  });

  test(`a thread may end at any point of any operation (${collector}, ${REPLAY})`, LIMIT, async () => {
    const random = new Random(SEED);
    for (let round = 0; round < 2 * SCALE; round++) {
      const seed = SEED + round;
      const heap = await Heap.create({ shared: true, collector, stress: round % 2 && random.pick([3, 30, 300]) });
      const { bank } = rootsOf(heap);
      for (let thread = 0; thread < MEMBERS; thread++) {
        const member = await attachAnother(heap);
        cutOff(1 + random.below(12), () => work(member, { seed, thread, isChecked: false }));
        endLatest();
        // Otherwise it is the next member that finds out, and may end as it repairs.
        if (random.below(3) === 0) heap.collect();
      }
      withBank(heap, bank, () => checkBank(bank));
      heap.verify();
      checkAgainstModels(plainRoots(heap), seed, MEMBERS);
    }
  });
}
