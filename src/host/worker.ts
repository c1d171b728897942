// The thread that runs a program when the main thread's stack is too small.

import { parentPort, workerData } from 'node:worker_threads';
import { runOnThisThread } from './program.js';

parentPort?.postMessage(runOnThisThread(workerData.module, workerData.settings, workerData.stackBytes));
