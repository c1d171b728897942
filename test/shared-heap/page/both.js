// This is the page's module, and also that of its workers.

import { array, Heap, i32, map, string, struct, toPlain } from '/dist/index.js';

const Note = struct('Note', { id: i32, text: string });
const textOf = (id) => `a note that is long enough for the host's encoder, number ${id}`;

function rootsOf(heap) {
  return {
    jobs: heap.queue(heap.root('jobs', array(i32)), { capacity: 8 }),
    done: heap.queue(heap.root('done', array(Note))),
    notes: heap.root('notes', map(i32, Note)),
    totals: heap.root('totals', struct('Totals', { count: i32 })),
  };
}

globalThis.onmessage = async ({ data }) => {
  const heap = await Heap.attach(data);
  const { jobs, done, notes, totals } = rootsOf(heap);
  for (let id = jobs.take(); id >= 0; id = jobs.take()) {
    notes.set(id, { id, text: textOf(id) });
    heap.lock(totals, () => totals.count++);
    heap.scope(() => done.put(notes.get(id)));
  }
  heap.lock(totals, () => {
    for (done.put({ id: -1, text: '' }); ; ) heap.collect();
  });
};

function outcomeOf(action) {
  try {
    return action();
  } catch (error) {
    return error.reason ?? error.message;
  }
}

export async function main(collector, count) {
  const heap = await Heap.create({ shared: true, collector, stress: 50 });
  const { jobs, done, notes, totals } = rootsOf(heap);
  const workers = [0, 1].map(() => new Worker(import.meta.url, { type: 'module' }));
  for (const worker of workers) worker.postMessage(heap.share());
  for (let id = 0; id < count; id++) {
    await jobs.putAsync(id);
    heap.lock(totals, () => totals.count++);
  }
  let right = 0;
  for (let left = count; left > 0; left--) {
    const { id, text } = await done.takeAsync();
    if (text === textOf(id)) right++;
  }
  const saved = toPlain((await Heap.load(heap.toBytes())).root('notes', map(i32, Note))).size;

  await jobs.putAsync(-1);
  await done.takeAsync();
  for (const worker of workers) worker.terminate();
  // Chromium lets a worker that is busy run on for two seconds.
  await new Promise((resolve) => setTimeout(resolve, 2100));
  const abandoned = outcomeOf(() => heap.lock(totals, () => 'locked'));
  heap.collect();
  heap.verify();
  return { right, saved, size: notes.size, count: totals.count, abandoned, take: outcomeOf(() => jobs.take()) };
}
