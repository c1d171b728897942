// Answers the requests that main.js hands it.

import { scryptSync } from 'node:crypto';
import { parentPort, threadId, workerData } from 'node:worker_threads';
import { Heap } from 'ecru';
import { Cache } from './cache.js';

const cache = new Cache(await Heap.attach(workerData));

parentPort.on('message', (word) => {
  const make = () => ({ text: scryptSync(word, 'example', 8).toString('hex'), madeBy: threadId });
  parentPort.postMessage({ ...cache.get(word, make), servedBy: threadId });
});
