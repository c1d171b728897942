// `node main.js [PORT]` serves a slow key for each `/key/WORD`. Workers take the requests in turn, and what one has
// derived, all have. `/stats` reads the same cache from the main thread.

import { createServer } from 'node:http';
import { Worker } from 'node:worker_threads';
import { Heap } from 'ecru';
import { Cache } from './cache.js';

const WORKERS = 4;

const heap = await Heap.create({ shared: true });
const cache = new Cache(heap);
const crew = [];
let turn = 0;

function reply(response, status, body) {
  response.writeHead(status, { 'Content-Type': 'application/json' }).end(`${JSON.stringify(body)}\n`);
}

/** A worker that fails is replaced, and the cache outlives it. */
function hire(place) {
  const worker = new Worker(new URL('worker.js', import.meta.url), { workerData: heap.share() });
  const waiting = [];
  crew[place] = { worker, waiting };
  worker.on('message', (answer) => reply(waiting.shift(), 200, answer));
  worker.on('error', (error) => console.error(error.message));
  worker.on('exit', () => {
    for (const response of waiting) reply(response, 500, { error: 'the worker failed' });
    hire(place);
  });
}

const server = createServer(({ url }, response) => {
  if (url === '/stats') return reply(response, 200, cache.summary);
  if (!url.startsWith('/key/')) return reply(response, 404, { error: 'try /key/WORD or /stats' });
  const { worker, waiting } = crew[turn++ % WORKERS];
  waiting.push(response);
  worker.postMessage(url.slice('/key/'.length));
});

function fail(message) {
  console.error(message);
  process.exit(1);
}

const port = Number(process.argv[2] ?? 8080);
if (!(Number.isInteger(port) && port >= 0 && port < 65536)) fail('usage: node main.js [PORT]');
server.on('error', (error) => fail(error.message));
server.listen(port, '127.0.0.1', () => {
  for (let place = 0; place < WORKERS; place++) hire(place);
  console.log(`http://127.0.0.1:${server.address().port}`);
});
