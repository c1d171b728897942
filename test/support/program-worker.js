// The other end of program-thread.js.

import { workerData } from 'node:worker_threads';
import { readInput } from '../../dist/host/files.js';
import { loadProgram, runOnThisThread } from '../../dist/host/program.js';
import { setEngineFlags } from '../../dist/host/wasi.js';

const { port, finished } = workerData;

/** While a module is alive, V8 reuses its machine code for another of the same bytes. */
const modules = new Map();

function run({ program, args, env, streams: [stdin, stdout, stderr] }) {
  try {
    const module = loadProgram(readInput(program));
    modules.set(program, module);
    const { status, trap } = runOnThisThread(module, { args: [program, ...args], env, stdin, stdout, stderr });
    return { status, message: trap };
  } catch (error) {
    return error.name === 'InputError' ? { status: 1, message: error.message } : { error: error.stack };
  } finally {
    // The host chooses flags for a process that runs one program.
    setEngineFlags('--liftoff');
  }
}

port.on('message', (request) => {
  port.postMessage(run(request));
  Atomics.store(finished, 0, 1);
  Atomics.notify(finished, 0);
});
