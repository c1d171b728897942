// Runs a module as `ecru run` does, but on a thread of this process. Most runs are shorter than starting Node and
// compiling the module again would be.

import { closeSync, fstatSync, openSync, readFileSync, rmSync } from 'node:fs';
import { MessageChannel, receiveMessageOnPort, Worker } from 'node:worker_threads';
import { temp } from './files.js';

/** As much as `ecru run` gives. */
const STACK_MEGABYTES = 60;
const WATCH_MILLISECONDS = 200;

let thread;

function startThread() {
  const { port1, port2 } = new MessageChannel();
  const finished = new Int32Array(new SharedArrayBuffer(4));
  const worker = new Worker(new URL('program-worker.js', import.meta.url), {
    workerData: { port: port2, finished },
    transferList: [port2],
    execArgv: [],
    resourceLimits: { stackSizeMb: STACK_MEGABYTES },
  });
  worker.unref();
  return { worker, port: port1, finished };
}

/** Returns the thread's answer, unless `objection` first gives a reason to stop it. */
function ask(request, objection) {
  thread ??= startThread();
  const { worker, port, finished } = thread;
  Atomics.store(finished, 0, 0);
  port.postMessage(request);
  while (Atomics.load(finished, 0) === 0) {
    const error = Atomics.wait(finished, 0, 0, WATCH_MILLISECONDS) === 'timed-out' && objection();
    if (!error) continue;
    worker.terminate();
    thread = undefined;
    return { error };
  }
  return receiveMessageOnPort(port).message;
}

/** The program may have closed any of its streams. */
function ifOpen(action, descriptor) {
  try {
    return action(descriptor);
  } catch (error) {
    if (error.code !== 'EBADF') throw error;
  }
}

/** Returns `{ status, stdout, stderr }`. Standard input is empty, and the other two streams are files. */
export function runOnThread(program, args, { env, timeout, maxBuffer }) {
  const paths = ['stdin', 'stdout', 'stderr'].map((name) => temp(`.${name}`));
  const streams = paths.map((path) => openSync(path, 'w+'));
  const deadline = performance.now() + timeout;
  const { status, message, error } = ask({ program, args, env, streams }, () => {
    if (performance.now() > deadline) return `still running after ${timeout} ms`;
    return streams.some((stream) => ifOpen(fstatSync, stream)?.size > maxBuffer) && 'too much output';
  });
  const [, stdout, stderr] = paths.map((path) => readFileSync(path, 'utf8'));
  for (const path of paths) rmSync(path);
  // A thread that was told to stop may yet write, so its descriptors must not be reused.
  if (error) throw new Error(`${program} ${args.join(' ')}: ${error}\n${stderr}`);
  for (const stream of streams) ifOpen(closeSync, stream);
  return { status, stdout, stderr: message ? `${stderr}ecru: ${program}: ${message}\n` : stderr };
}
