import assert from 'node:assert/strict';
import { execFile } from 'node:child_process';
import { test } from 'node:test';
import { promisify } from 'node:util';
import { array, Heap, i32, optional } from 'ecru';
import { Link, User, user } from '../heap/support.js';
import { ROOT } from '../support/files.js';
import { LIMIT, run, times } from './support.js';

const create = (options) => Heap.create({ shared: true, ...options });

test('each job is taken once, and in the order of its producer, by blocking and by async threads', LIMIT, async () => {
  const heap = await create({ stress: 200 });
  const jobs = heap.root('jobs', array(optional(array(i32))));
  const queue = heap.queue(jobs, { capacity: 4 });
  const work = (heap, { array, i32, optional }, role) => {
    const jobs = heap.root('jobs', array(optional(array(i32))));
    const queue = heap.queue(jobs, { capacity: 4 });
    if (role === 'produce') {
      for (let id = 0; id < 1500; id++) if (!queue.put([id]) || jobs.length > 4) throw new Error('over capacity');
      return undefined;
    }
    const taken = [];
    while (heap.scope(() => [queue.take()].some((job) => job && taken.push(job[0]))));
    return taken;
  };
  const takeAll = async () => {
    const taken = [];
    for (let job = await queue.takeAsync(); job; job = await queue.takeAsync()) taken.push(job[0]);
    return taken;
  };
  const consumers = [run(heap, work, 'consume'), takeAll()];
  const producer = run(heap, work, 'produce');
  for (let id = 1500; id < 3000; id++) await queue.putAsync([id]);
  await producer;
  for (const _ of consumers) await queue.putAsync(null);
  const taken = await Promise.all(consumers);
  const ascending = (ids) => ids.toSorted((one, other) => one - other);
  assert.deepEqual(ascending(taken.flat()), times(3000, Number));
  for (const ids of taken) {
    for (const own of [ids.filter((id) => id < 1500), ids.filter((id) => id >= 1500)])
      assert.deepEqual(own, ascending(own));
  }
});

test('a wait ends at its timeout or its signal, and changes nothing', LIMIT, async () => {
  const heap = await create();
  const list = heap.root('list', array(i32));
  const queue = heap.queue(list, { capacity: 1 });
  assert.deepEqual([queue.take({ timeout: 5 }), await queue.takeAsync({ timeout: 5 })], [undefined, undefined]);
  await assert.rejects(queue.takeAsync({ signal: AbortSignal.timeout(5) }), { name: 'TimeoutError' });
  const taken = queue.takeAsync();
  list.push(0);
  assert.deepEqual([await taken, queue.put(1), queue.put(2, { timeout: 5 })], [0, true, false]);
  assert.equal(await queue.putAsync(3, { timeout: 0 }), false);
  await assert.rejects(queue.putAsync(4, { signal: AbortSignal.abort() }), { name: 'AbortError' });
  assert.deepEqual([...list], [1]);
  assert.throws(() => queue.take({ timeout: -1 }), /take: timeout: expected a number of milliseconds/);
  assert.throws(() => queue.take(5), /take: expected an object of options/);
  assert.throws(() => queue.put('one'), /expected i32/);
  assert.throws(() => heap.queue(list, { capacity: 0 }), /capacity: expected a positive integer/);
  assert.throws(() => heap.queue(heap.root('link', Link)), /queue: expected an array, but got Link/);
});

test('a value that waits to be put survives collections, and `read` keeps its identity', async () => {
  const heap = await create({ stress: 1 });
  const queue = heap.queue(heap.root('users', array(User)), { capacity: 1 });
  const ada = heap.root('ada', User, user(1));
  queue.put(ada);
  const waiting = queue.putAsync(user(2));
  assert.throws(() => queue.take(), /only inside heap.scope/);
  heap.scope(() => heap.alloc(User, user(3)));
  heap.collect();
  assert.equal((await queue.takeAsync({ read: (view) => heap.hold(view) })).value, ada);
  assert.deepEqual([await waiting, await queue.takeAsync()], [true, user(2)]);
});

test('a thread that would wait for ever for one that has ended gets an error', LIMIT, async () => {
  const program = (wait) => `
    import { Worker } from 'node:worker_threads';
    import { array, Heap, i32 } from 'ecru';
    const heap = await Heap.create({ shared: true });
    const queue = heap.queue(heap.root('jobs', array(i32)));
    const source = "await (await import('ecru')).Heap.attach((await import('node:worker_threads')).workerData);";
    new Worker(source, { eval: true, workerData: heap.share() });
    try { ${wait}; } catch (error) { console.log(error.reason); }`;
  const outcome = async (wait) =>
    (await promisify(execFile)(process.execPath, ['--input-type=module', '-e', program(wait)], { cwd: ROOT })).stdout;
  assert.deepEqual(await Promise.all(['queue.take()', 'await queue.takeAsync()'].map(outcome)), ['alone\n', 'alone\n']);
});
