// `crew.js WORKLOAD COLLECTOR ROUNDS`: times the same two parts of work on one worker, and on two. One pair of workers
// shares a heap. Another has an unshared heap each, which shows what the machine's second core is worth. The four take
// turns, so that a slow spell of the machine falls on all alike.

import { once } from 'node:events';
import { isMainThread, parentPort, Worker, workerData } from 'node:worker_threads';
import { Heap, type HeapOptions, i32, optional, type SharedHeap, struct, type View } from 'ecru';
import { median } from '../statistics.js';
import { randomBelow, report, Users, userOf } from './records.js';

interface Job {
  name: string;
  collector: HeapOptions['collector'];
  shared: SharedHeap | undefined;
}

const WARM_ROUNDS = 2;

const TABLE_RECORDS = 1_000_000;
const WRITE_EVERY = 20;
const OWN_RECORDS = 20_000;

const Tree = struct('Tree', { value: i32, left: optional(() => Tree), right: optional(() => Tree) });

const keyOf = (id: number): number => Math.imul(id, 0x9e3779b1);

function grow(heap: Heap, depth: number): View<typeof Tree> {
  const [left, right] = depth > 0 ? [grow(heap, depth - 1), grow(heap, depth - 1)] : [null, null];
  return heap.alloc(Tree, { value: depth, left, right });
}

const sum = (tree: View<typeof Tree> | null): number => (tree ? tree.value + sum(tree.left) + sum(tree.right) : 0);

function useTable(heap: Heap, part: number): number {
  const users = heap.root('users', Users);
  const random = randomBelow(TABLE_RECORDS, part + 1);
  let total = 0;
  for (let step = 0; step < 150_000; step++) {
    const id = random();
    if (step % WRITE_EVERY === 0) users.set(keyOf(id), userOf(id, step));
    else total += heap.scope(() => users.get(keyOf(id))?.id ?? Number.NaN);
  }
  return total;
}

/** Each does a part, and returns a number that does not depend on what other workers do. */
const WORKLOADS: Record<string, (heap: Heap, part: number) => number> = {
  trees(heap) {
    let total = 0;
    for (let count = 0; count < 600; count++) total += heap.scope(() => sum(grow(heap, 8)));
    return total;
  },
  records(heap, part) {
    const own = heap.root(`part ${part}`, Users);
    const random = randomBelow(OWN_RECORDS, part + 1);
    for (let step = 0; step < 300_000; step++) own.set(keyOf(random()), userOf(part, step));
    const { size } = own;
    own.clear();
    return size;
  },
  map: useTable,
};

function fill(heap: Heap, name: string): Heap {
  const users = heap.root('users', Users);
  for (let id = 0; name === 'map' && id < TABLE_RECORDS; id++) users.set(keyOf(id), userOf(id, id));
  return heap;
}

/** Returns a function that has a new worker do some parts. */
function hire(job: Job): (parts: number[]) => Promise<number> {
  const worker = new Worker(new URL(import.meta.url), { workerData: job });
  return async (parts) => {
    worker.postMessage(parts);
    return (await once(worker, 'message'))[0];
  };
}

if (isMainThread) {
  const [name, chosen, rounds] = process.argv.slice(2);
  const collector = chosen as HeapOptions['collector'];
  const heap = fill(await Heap.create({ collector, shared: true }), name);
  const turns = Object.entries({ shared: heap.share(), own: undefined }).flatMap(([label, shared]) => {
    const [first, second] = [hire({ name, collector, shared }), hire({ name, collector, shared })];
    return [
      { label: `${label} 1`, run: () => [first([0, 1])], times: [] as number[] },
      { label: `${label} 2`, run: () => [first([0]), second([1])], times: [] as number[] },
    ];
  });
  const results = new Set<number>();
  for (let round = -WARM_ROUNDS; round < Number(rounds); round++) {
    for (const { run, times } of turns) {
      const start = performance.now();
      results.add((await Promise.all(run())).reduce((all, total) => all + total));
      if (round >= 0) times.push(performance.now() - start);
    }
  }
  if (results.size > 1) throw new Error(`the results differ: ${[...results]}`);
  for (const { label, times } of turns) {
    report(label, 1000 * median(times));
    report(`fastest of ${label.replace(' ', ' on ')}`, 1000 * Math.min(...times));
  }
  process.exit();
} else {
  const { name, collector, shared } = workerData as Job;
  const heap = shared ? await Heap.attach(shared) : fill(await Heap.create({ collector }), name);
  parentPort?.on('message', (parts: number[]) => {
    parentPort?.postMessage(parts.reduce((total, part) => total + WORKLOADS[name](heap, part), 0));
  });
}
