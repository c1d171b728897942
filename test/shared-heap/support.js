import { once } from 'node:events';
import { after } from 'node:test';
import { Worker } from 'node:worker_threads';

export { THREADED_COLLECTORS } from '../../dist/link/collectors.js';

/** ECRU_TEST_SCALE=20 makes the random tests that much longer. */
export const SCALE = Number(process.env.ECRU_TEST_SCALE ?? 1);

/** A hang fails its test. */
export const LIMIT = { timeout: 120_000 * SCALE };

const workers = new Set();

after(() => Promise.all([...workers].map((worker) => worker.terminate())));

/**
 * Runs `job(heap, tools, data)` on a new thread, where it has none of its closure. `tools` has the exports of ecru and
 * of workload.js, `ready()`, and `hang()`, which does that and then sleeps for ever.
 */
export function spawn(heap, job, data) {
  const workerData = { shared: heap.share(), source: String(job), data };
  const worker = new Worker(new URL('worker.js', import.meta.url), { workerData });
  workers.add(worker);
  const message = (name) =>
    new Promise((resolve, reject) => {
      worker.on('message', (sent) => name in sent && resolve(sent[name]));
      worker.on('error', reject);
    });
  const [ready, result] = [message('ready'), message('result')];
  const ended = once(worker, 'exit').finally(() => workers.delete(worker));
  for (const promise of [ready, result, ended]) promise.catch(() => {});
  return { ready, result, ended, terminate: () => worker.terminate() };
}

export const run = (heap, job, data) => spawn(heap, job, data).result;

export const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));
