import { parentPort, workerData } from 'node:worker_threads';
import * as ecru from 'ecru';
import * as workload from './workload.js';

const ready = (value) => parentPort.postMessage({ ready: value });

function hang() {
  ready();
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0);
}

const heap = await ecru.Heap.attach(workerData.shared);
const job = new Function(`return ${workerData.source}`)();
parentPort.postMessage({ result: await job(heap, { ...ecru, ...workload, ready, hang }, workerData.data) });
