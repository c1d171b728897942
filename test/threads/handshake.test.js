import assert from 'node:assert/strict';
import { once } from 'node:events';
import { test } from 'node:test';
import { Worker } from 'node:worker_threads';
import { compileCore } from '../../dist/build/core.js';
import { Core } from '../../dist/link/core.js';
import { initializeOnce } from '../../dist/link/once.js';
import { encode } from '../../dist/wasm/encode.js';
import { REPLAY, SEED } from '../support/seed.js';

const PAGES = 4;
const FLAG = 8;
const NEVER_SLEEPS = 12;
const recordOf = (index) => 1024 + 64 * index;

const core = new Core(
  await compileCore({ entries: ['../../test/threads/handshake-entry'], bindings: {}, isShared: true }),
);
core.moveTo(2 ** 16);
core.module.memories[0].initial = PAGES;
core.module.start = initializeOnce(core.module, FLAG, core.module.start);
const module = new WebAssembly.Module(encode(core.module));

const instantiate = (module, memory) =>
  new WebAssembly.Instance(module, {
    env: { memory, table: new WebAssembly.Table({ element: 'anyfunc', initial: 1 }) },
  }).exports;

function createWorld() {
  const memory = new WebAssembly.Memory({ initial: PAGES, maximum: PAGES, shared: true });
  /** Runs `task(core, argument)` as mutator number `index`. The worker then stays alive, and does nothing. */
  const spawn = (index, task, argument) =>
    new Worker(
      `const { parentPort, workerData: { module, memory, argument } } = require('node:worker_threads');
       const core = (${instantiate})(module, memory);
       core.register(${recordOf(index)});
       parentPort.postMessage((${task})(core, argument));
       setInterval(() => {}, 1000);`,
      { eval: true, workerData: { module, memory, argument } },
    );
  return { memory, main: instantiate(module, memory), spawn };
}

async function answerOf(worker) {
  const [answer] = await once(worker, 'message');
  await worker.terminate();
  return answer;
}

const ROUNDS = 20000;

function workAndLeave(core, [rounds, seed]) {
  const faults = core.work(rounds, seed);
  core.unregister();
  return faults;
}

test('no mutator runs while the world is stopped, and the lock excludes', async () => {
  const { memory, main, spawn } = createWorld();
  new Uint8Array(memory.buffer)[recordOf(0) + NEVER_SLEEPS] = 1;
  const workers = [0, 1, 2, 3].map((index) => spawn(index, workAndLeave, [ROUNDS, SEED + index]));
  assert.deepEqual(await Promise.all(workers.map(answerOf)), [0, 0, 0, 0], REPLAY);
  assert.equal(main.count(), 4 * ROUNDS, REPLAY);
});

test('stopping the world does not wait for a parked mutator', async () => {
  const { main, spawn } = createWorld();
  main.register(recordOf(0));
  main.park();
  assert.equal(await answerOf(spawn(1, workAndLeave, [1000, SEED])), 0);
  assert.equal(main.count(), 1000);
});

test('the others go on once a mutator that died with the world stopped is abandoned', async () => {
  const { main, spawn } = createWorld();
  await answerOf(
    spawn(0, (core) => {
      core.acquire(core.lockAddress());
      core.stopWorld();
    }),
  );
  const waiting = spawn(1, workAndLeave, [1000, SEED]);
  await once(waiting, 'online');
  assert.equal(main.count(), 0);
  main.abandon(recordOf(0));
  assert.equal(await answerOf(waiting), 0);
  assert.deepEqual([main.count(), main.isDamaged()], [1000, 1]);
});
