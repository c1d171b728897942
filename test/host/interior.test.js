import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { loadC } from 'ecru/host';
import { build, ecru, temp, write } from '../support/index.js';

const SOURCE = write(
  'cursor.c',
  `
  #include <gc.h>
  #include <string.h>
  #define EXPORT(name) __attribute__((export_name(#name))) name
  __attribute__((import_name("step"))) char *step(void);
  static char *volatile cursor;
  static volatile unsigned zero;
  static int finalized;
  static void finalize(void *dead, void *data) { finalized++; }
  void EXPORT(begin)(void) { GC_register_finalizer(cursor = GC_STRDUP("hello world"), finalize, 0, 0, 0); }
  char *volatile *EXPORT(slot)(void) { return &cursor; }
  char *EXPORT(get)(void) { return cursor; }
  void EXPORT(set)(char *pointer) { cursor = pointer; }
  void EXPORT(ask)(void) { cursor = step(); }
  void EXPORT(spoil)(void) { cursor = (char *)((unsigned)cursor * (zero + 1) + 6); }
  int EXPORT(freed)(void) { return GC_gcollect(), finalized; }`,
);

/** Each way leaves only a pointer that JavaScript has computed, or none. */
const WAYS = {
  inMemory: ({ write, read }) => write(read() + 6),
  asArgument: ({ set, read }) => set(read() + 6),
  asResult: ({ ask }) => ask(),
  fromWhatItWasHanded: ({ get, write }) => write(get() + 6),
  byChance: ({ spoil }) => spoil(),
};

async function waysThatKeep(path) {
  const kept = [];
  for (const [name, way] of Object.entries(WAYS)) {
    const program = await loadC(readFileSync(path), { imports: { step: () => read() + 6 } });
    const words = () => new DataView(program.memory.buffer, program.exports.slot());
    const read = () => words().getUint32(0, true);
    program.exports.begin();
    way({ ...program.exports, read, write: (word) => words().setUint32(0, word, true) });
    if (!program.exports.freed()) kept.push(name);
  }
  return kept;
}

test('an interior pointer keeps its object whatever JavaScript did to make it', async () => {
  assert.deepEqual(await waysThatKeep(build(SOURCE, ['-O2', '-mexec-model=reactor'])), Object.keys(WAYS));
});

test('with --trust-host, it does if it crossed a call or its object did, and a chance word keeps nothing', async () => {
  const { status, stderr } = ecru(['cc', '-O2', '--library', '--trust-host', SOURCE, '-o', temp('trusted.wasm')]);
  assert.equal(status, 0, stderr);
  assert.deepEqual(await waysThatKeep(temp('trusted.wasm')), ['asArgument', 'asResult', 'fromWhatItWasHanded']);
});
