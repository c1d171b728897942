// Threads that end, or that wait for each other, at the worst moments. stress.test.js ends them at random ones.

import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { test } from 'node:test';
import { array, Heap, i32, toPlain, WaitError } from 'ecru';
import { liveBytes } from '../heap/support.js';
import { ROOT } from '../support/files.js';
import { LIMIT, run, spawn, THREADED_COLLECTORS } from './support.js';

const create = (options) => Heap.create({ shared: true, ...options });
const because = (reason) => (error) => error instanceof WaitError && error.reason === reason;

const holdLock = (heap, { array, i32, hang }, ending) => {
  const list = heap.root('list', array(i32));
  heap.lock(list, () => {
    list.push(1);
    if (ending === 'exit') process.exit();
    if (ending === 'throw') throw new Error('failed');
    hang();
  });
};

test('the lock of a thread that has ended gives one error, or is repaired', LIMIT, async () => {
  const heap = await create();
  const list = heap.root('list', array(i32));
  await spawn(heap, holdLock, 'exit').ended;
  assert.throws(() => heap.lock(list, assert.fail), because('abandoned'));
  assert.equal(
    heap.lock(list, () => list.pop()),
    1,
  );

  const worker = spawn(heap, holdLock, 'hang');
  await worker.ready;
  // This thread's event loop does not turn before it has the lock.
  worker.terminate();
  assert.equal(
    heap.lock(
      list,
      () => list.length,
      () => list.pop(),
    ),
    0,
  );

  await assert.rejects(run(heap, holdLock, 'throw'), /failed/);
  assert.equal(
    heap.lock(list, () => list.length, assert.fail),
    1,
  );
});

test('what a terminated thread held is freed, and its pause ends', LIMIT, async () => {
  const heap = await create({ maxBytes: 2 ** 22 });
  const worker = spawn(heap, (heap, { array, i32, hang }) => {
    heap.pause();
    heap.scope(() => heap.alloc(array(i32), Array(100_000).fill(0)) && hang());
  });
  await worker.ready;
  assert.ok(liveBytes(heap) > 400_000);
  await worker.terminate();
  const list = heap.root('list', array(i32));
  for (let count = 0; count < 30; count++) Object.assign(list, { length: 100_000 }).length = 0;
  assert.ok(liveBytes(heap) < 10_000);
});

for (const collector of THREADED_COLLECTORS) {
  test(`a thread that is terminated as it collects or saves holds nobody up (${collector})`, LIMIT, async () => {
    const heap = await create({ collector });
    const rows = Array.from({ length: 20_000 }, (_, id) => [id]);
    const table = heap.root('table', array(array(i32)), rows);
    for (const method of ['collect', 'toBytes']) {
      const worker = spawn(
        heap,
        (heap, { ready }, method) => {
          for (ready(); ; ) heap[method]();
        },
        method,
      );
      await worker.ready;
      await worker.terminate();
      table.push([rows.length]);
      rows.push([rows.length]);
      heap.verify();
    }
    assert.deepEqual(toPlain(table), rows);
  });
}

test('a change of a long array is whole, although its thread is terminated', LIMIT, async () => {
  const heap = await create();
  const length = 300_000;
  const list = heap.root('list', array(i32), Array(length).fill(0));
  const worker = spawn(heap, (heap, { array, i32, ready }) => {
    const list = heap.root('list', array(i32));
    for (let value = 1; ; value++) if (list.fill(value) && value === 3) ready();
  });
  await worker.ready;
  await worker.terminate();
  assert.deepEqual([list.length, new Set(toPlain(list)).size], [length, 1]);
});

test('of two threads that wait for each other, one gets an error', LIMIT, async () => {
  const heap = await create();
  const cross = (heap, { array, i32 }, [first, second]) => {
    const [own, other] = [first, second].map((name) => heap.root(name, array(i32)));
    try {
      return heap.lock(own, () => {
        for (own.push(1); other.length === 0; );
        return heap.lock(other, () => 'locked');
      });
    } catch (error) {
      return error.reason;
    }
  };
  const outcomes = await Promise.all([run(heap, cross, 'ab'), run(heap, cross, 'ba')]);
  assert.match(outcomes.sort().join(), /^deadlock,(locked|deadlock)$/);
});

test('an image waits until no other thread is in a lock', LIMIT, async () => {
  const heap = await create();
  const worker = spawn(heap, (heap, { array, i32, ready }) => {
    const list = heap.root('list', array(i32));
    heap.lock(list, () => {
      list.push(1);
      ready();
      const inner = heap.root('inner', array(i32));
      for (const end = Date.now() + 300; Date.now() < end; ) heap.lock(inner, () => {});
      list.push(2);
    });
  });
  await worker.ready;
  assert.deepEqual([...(await Heap.load(heap.toBytes())).root('list', array(i32))], [1, 2]);
});

test('a heap that every thread has dropped is collected', LIMIT, () => {
  const program = `
    import { setTimeout as sleep } from 'node:timers/promises';
    import { array, f64, Heap } from 'ecru';
    async function use() {
      const heap = await Heap.create({ shared: true });
      heap.onCollection(() => {});
      heap.root('list', array(f64)).length = 4e6;
    }
    await use();
    const first = process.memoryUsage.rss();
    for (let count = 0; count < 12; count++) {
      await use();
      for (const _ of [0, 1]) await sleep(1).then(gc);
    }
    console.log(Math.round((process.memoryUsage.rss() - first) / 32e6));`;
  const heaps = execFileSync(process.execPath, ['--expose-gc', '--input-type=module', '-e', program], { cwd: ROOT });
  assert.ok(Number(heaps) < 6, `${heaps} are left`);
});
