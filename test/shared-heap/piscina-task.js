import { Heap, i32, map, string } from 'ecru';
import { workerData } from 'piscina';

export default async function count({ words, hangs }) {
  const heap = await Heap.attach(workerData);
  const counts = heap.root('counts', map(string, i32));
  for (const word of words) heap.atomics.add(counts, word, 1);
  if (!hangs) return;
  heap.lock(counts, () => {
    for (counts.set('hanging', 1); ; );
  });
}
