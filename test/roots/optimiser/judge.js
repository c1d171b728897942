// Runs a generated program twice, and finds the functions that lose an object.
//
// The oracle is the module as it was before the link pass, with allocation that never frees. So it costs no second
// compilation, and a fault of the compiler is not taken for one of ecru.

import { closeSync, openSync, readFileSync } from 'node:fs';
import { runInNewContext } from 'node:vm';
import { runCommand } from '../../../dist/host/wasi.js';
import { temp } from '../../support/files.js';
import { STRESS } from '../builds.js';

const PAGE_BYTES = 65536;

/** A whole program takes under a second. One that has lost an object might never end. */
const MOST_MILLISECONDS = 20_000;

/**
 * Returns the checksums that a module prints from function number `first` on, and its `complaint` if it stops early.
 * `ecru run` would have each function optimised, which takes far longer than running it once.
 */
function execute(module, first, env, imports = () => ({})) {
  const paths = ['stdout', 'stderr'].map((name) => temp(`judge.${name}`));
  const [stdout, stderr] = paths.map((path) => openSync(path, 'w'));
  let memory;
  const prepare = (instance) => {
    memory = instance.exports.memory;
  };
  const settings = { args: ['generated', `${first}`], env, stdout, stderr };
  const start = () => runCommand(module, settings, prepare, { imports: imports(() => memory), calls: {} });
  let ending;
  try {
    ending = `exit status ${runInNewContext('start()', { start }, { timeout: MOST_MILLISECONDS })}`;
  } catch (error) {
    ending = error.message;
  }
  for (const stream of [stdout, stderr]) closeSync(stream);
  const [output, errors] = paths.map((path) => readFileSync(path, 'utf8'));
  return { checksums: output.match(/^[0-9a-f]{8}$/gm) ?? [], complaint: `${errors}${ending}` };
}

/** The imports of a module that has not been through the link pass. Fresh pages are zero, as calloc's memory is. */
function neverFreeing(memory) {
  const sizes = new Map();
  let [cursor, limit] = [0, 0];
  const allocate = (bytes) => {
    if (cursor + bytes >= limit) {
      const pages = 16 + Math.ceil(bytes / PAGE_BYTES);
      cursor = memory().grow(pages) * PAGE_BYTES;
      limit = cursor + pages * PAGE_BYTES;
    }
    const object = cursor;
    sizes.set(object, bytes);
    cursor += (bytes + 8) & ~7;
    return object;
  };
  const reallocate = (old, bytes) => {
    const object = allocate(bytes);
    new Uint8Array(memory().buffer).copyWithin(object, old, old + Math.min(bytes, sizes.get(old)));
    return object;
  };
  return { env: { GC_malloc: allocate, GC_malloc_atomic: allocate, GC_realloc: reallocate, GC_gcollect() {} } };
}

/** The checksum of each function when nothing is freed. `plain` is the module before the link pass. */
export function expectedChecksums({ functions }, plain) {
  const { checksums, complaint } = execute(new WebAssembly.Module(plain), 0, {}, neverFreeing);
  const stopped = functions[checksums.length];
  if (stopped) throw new Error(`${stopped.name} fails even when nothing is freed: ${complaint}\n${stopped.source}`);
  return checksums;
}

/** Returns the functions that go wrong in the `linked` module under stress, each with its `symptom`. */
export function findLosses(program, plain, linked) {
  const { functions } = program;
  const expected = expectedChecksums(program, plain);
  const module = new WebAssembly.Module(linked);
  const outcomes = [];
  // A function that stops the program must not hide those after it.
  while (outcomes.length < functions.length) {
    const { checksums, complaint } = execute(module, outcomes.length, { ...process.env, ...STRESS });
    outcomes.push(...checksums);
    if (outcomes.length < functions.length) outcomes.push(complaint);
  }
  return functions
    .map((func, index) => ({ ...func, symptom: `expected ${expected[index]}, got ${outcomes[index]}` }))
    .filter((_, index) => outcomes[index] !== expected[index]);
}

/** Says which function went wrong and how, and gives the command that tries it alone. */
export function describeLoss({ name, kind, seed, symptom, source }, { compiler, flags, collector }) {
  const options = `--kind ${kind} --compiler ${compiler} --flags='${flags}' --collector ${collector}`;
  return `${name}: ${symptom}\nnpm run test:long -- --functions 1 --seed ${seed} ${options}\n${source}`;
}
