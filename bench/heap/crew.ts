// `crew.js WORKLOAD COLLECTOR WORKERS`: divides a fixed amount of work on one heap between workers. With 0 workers, the
// heap is not shared, and the main thread does it all.

import { once } from 'node:events';
import { isMainThread, type MessagePort, parentPort, Worker, workerData } from 'node:worker_threads';
import { Heap, type HeapOptions, i32, optional, struct, type View } from 'ecru';
import { randomBelow, report, Users, userOf } from './records.js';

/** The work comes in this many parts, and one more warms each worker up. */
const PARTS = 8;

const TABLE_RECORDS = 1_000_000;
const OWN_RECORDS = 20_000;

const Tree = struct('Tree', { value: i32, left: optional(() => Tree), right: optional(() => Tree) });

const keyOf = (id: number): number => Math.imul(id, 0x9e3779b1);

function grow(heap: Heap, depth: number): View<typeof Tree> {
  const [left, right] = depth > 0 ? [grow(heap, depth - 1), grow(heap, depth - 1)] : [null, null];
  return heap.alloc(Tree, { value: depth, left, right });
}

const sum = (tree: View<typeof Tree> | null): number => (tree ? tree.value + sum(tree.left) + sum(tree.right) : 0);

function useTable(heap: Heap, part: number, writeEvery: number): number {
  const users = heap.root('users', Users);
  const random = randomBelow(TABLE_RECORDS, part + 1);
  let total = 0;
  for (let step = 0; step < 400_000; step++) {
    const id = random();
    if (step % writeEvery === 0) users.set(keyOf(id), userOf(id, step));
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
    for (let step = 0; step < 600_000; step++) own.set(keyOf(random()), userOf(part, step));
    const { size } = own;
    own.clear();
    return size;
  },
  'map-99': (heap, part) => useTable(heap, part, 100),
  'map-95': (heap, part) => useTable(heap, part, 20),
};

/** Warms up, and returns what does one worker's share. */
function prepare(heap: Heap, name: string, worker: number, workers: number): () => number {
  WORKLOADS[name](heap, PARTS + worker);
  return () => {
    let total = 0;
    for (let part = worker; part < PARTS; part += workers) total += WORKLOADS[name](heap, part);
    return total;
  };
}

async function hire(heap: Heap, name: string, index: number, workers: number): Promise<() => Promise<number>> {
  const worker = new Worker(new URL(import.meta.url), { workerData: { shared: heap.share(), name, index, workers } });
  await once(worker, 'message');
  return async () => {
    worker.postMessage('go');
    return (await once(worker, 'message'))[0];
  };
}

if (isMainThread) {
  const [name, collector] = process.argv.slice(2);
  const workers = Number(process.argv[4]);
  const heap = await Heap.create({ collector: collector as HeapOptions['collector'], shared: workers > 0 });
  const users = heap.root('users', Users);
  for (let id = 0; name.startsWith('map') && id < TABLE_RECORDS; id++) users.set(keyOf(id), userOf(id, id));
  const hired = await Promise.all(Array.from({ length: workers }, (_, index) => hire(heap, name, index, workers)));
  const shares = workers > 0 ? hired : [prepare(heap, name, 0, 1)];
  const start = performance.now();
  const totals = await Promise.all(shares.map((share) => share()));
  report('time', 1000 * (performance.now() - start));
  console.log(totals.reduce((all, total) => all + total));
} else {
  const { shared, name, index, workers } = workerData;
  const port = parentPort as MessagePort;
  const share = prepare(await Heap.attach(shared), name, index, workers);
  port.postMessage('ready');
  await once(port, 'message');
  port.postMessage(share());
}
