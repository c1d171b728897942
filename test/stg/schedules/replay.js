// Runs a module under one seed after another, and ends each output with a zero byte. Every tenth run checks the heap.
// It has a process to itself, since each new memory makes V8 collect all that the process holds.

import { readFileSync, writeSync } from 'node:fs';
import { runCommand } from '../../../dist/host/wasi.js';

const [path, first, count] = process.argv.slice(2);
const module = new WebAssembly.Module(readFileSync(path));
for (let seed = Number(first); seed < Number(first) + Number(count); seed++) {
  const env = { ECRU_SCHEDULE_SEED: `${seed}`, ECRU_SCHEDULE_KILLS: 'victim', ECRU_VERIFY: seed % 10 ? '0' : '1' };
  const status = runCommand(module, { args: [path, '.'], env, stderr: 1 });
  writeSync(1, status ? `status ${status}\0` : '\0');
}
