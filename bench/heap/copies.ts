// `copies.js SUBJECT RECORDS WORKERS`: a worker makes a table, hands it to the others, and ends. Once each of those has
// read the table, this reports the memory of the process. It needs `--expose-gc`.

import { once } from 'node:events';
import { BroadcastChannel, isMainThread, type MessagePort, parentPort, Worker, workerData } from 'node:worker_threads';
import { Heap, type HeapOptions } from 'ecru';
import { digest, PLAIN, report, type Table, Users, userOf } from './records.js';

const CHANNEL = 'table';

interface Job {
  subject: string;
  /** Only the maker has it. */
  records?: number;
}

const start = (job: Job): Worker => new Worker(new URL(import.meta.url), { workerData: job });

async function make(subject: string, records: number): Promise<void> {
  const collector = subject as HeapOptions['collector'];
  const heap = subject === PLAIN ? undefined : await Heap.create({ collector, shared: true });
  const users: Table = heap?.root('users', Users) ?? new Map();
  for (let id = 0; id < records; id++) users.set(id, userOf(id, id));
  const channel = new BroadcastChannel(CHANNEL);
  const sent = Date.now();
  channel.postMessage(heap?.share() ?? users);
  channel.close();
  parentPort?.postMessage(sent);
}

async function use(subject: string, port: MessagePort): Promise<void> {
  const channel = new BroadcastChannel(CHANNEL);
  port.postMessage('listening');
  const [{ data }] = await once(channel, 'message');
  channel.close();
  const heap = subject === PLAIN ? undefined : await Heap.attach(data);
  const users: Table = heap?.root('users', Users) ?? data;
  const received = Date.now();
  const read = (): string => digest({ users, scope: (body) => (heap ? heap.scope(body) : body()) });
  globalThis.gc?.();
  port.postMessage([received, read()]);
  await once(port, 'message');
  port.postMessage(read());
}

if (isMainThread) {
  const [subject, records, count] = process.argv.slice(2);
  const workers = Array.from({ length: Number(count) }, () => start({ subject }));
  const hearAll = () => Promise.all(workers.map(async (worker) => (await once(worker, 'message'))[0]));
  await hearAll();
  const maker = start({ subject, records: Number(records) });
  const [answers, [sent]] = await Promise.all([hearAll(), once(maker, 'message'), once(maker, 'exit')]);
  report('memory', process.memoryUsage.rss());
  report('time', 1000 * (Math.max(...answers.map(([received]) => received)) - sent));
  for (const worker of workers) worker.postMessage('again');
  console.log((await hearAll()).join('\n'));
} else {
  const { subject, records } = workerData as Job;
  await (records === undefined ? use(subject, parentPort as MessagePort) : make(subject, records));
}
