// Each reader gets the same few inputs every time. ECRU_TEST_FUZZ=100 searches a hundred times as long, from a new seed.

import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { array, Heap, optional, string, struct } from 'ecru';
import { example } from '../package/support.js';
import { buildStg } from '../stg/support.js';
import { build, compile, temp, write } from '../support/index.js';
import { SEED } from '../support/seed.js';
import { fuzz } from './fuzz.js';

const USUAL_SEED = 1;
const SCALE = Number(process.env.ECRU_TEST_FUZZ ?? 1);
const seed = process.env.ECRU_TEST_FUZZ || process.env.ECRU_TEST_SEED ? SEED : USUAL_SEED;

const PROGRAM = write(
  'small.c',
  `#include <gc.h>
  #include <setjmp.h>
  #include <stdlib.h>
  struct node { struct node *next; char *name; } *head;
  static jmp_buf out;
  static void leave(void *object, void *data) { longjmp(out, 1); }
  int main(int count, char **args) {
    if (setjmp(out)) return head->name[0];
    for (int i = 0; i < count; i++) {
      struct node *node = GC_NEW(struct node);
      *node = (struct node){ head, i % 2 ? GC_strdup(args[i]) : GC_malloc_atomic(i) };
      GC_register_finalizer(head = node, leave, malloc(i), 0, 0);
    }
  }`,
);

const linked = () => readFileSync(build(PROGRAM, ['-O2']));

/** A file to write inputs to, and the text of a small snapshot. */
async function snapshotSamples() {
  const heap = await Heap.create();
  const Link = struct('Link', { name: string, next: optional(() => Link) });
  const lists = heap.root('lists', array(Link));
  for (const name of 'abc') lists.push({ name, next: { name, next: { name, next: null } } });
  return [temp('damaged.heapsnapshot'), Buffer.concat([...heap.snapshot()]).toString()];
}

/** For each module of targets/: what it reads, how many inputs it gets, and its samples. */
const TARGETS = {
  stg: ['STG source', 12],
  tree: ['STG tree', 30],
  image: ['heap image', 200],
  snapshot: ['heap snapshot', 300, snapshotSamples],
  link: [
    'module for `ecru link`',
    12,
    () => [compile(PROGRAM, ['-O2']), compile(PROGRAM, ['-O2'], { redirectMalloc: true })],
  ],
  run: ['module for `ecru run`', 30, () => [linked(), readFileSync(buildStg('main = \\r [s] main;'))]],
  host: [
    'module for `ecru/host`',
    30,
    () => {
      const library = build(new URL('../host/library.c', import.meta.url), ['-O2', '-mexec-model=reactor']);
      return [library, buildStg(example('docs/host.md', 'haskell'))].map((path) => readFileSync(path));
    },
  ],
  record: ['module for `ecru run --report`', 8, () => [linked()]],
};

for (const [target, [subject, rounds, samples]] of Object.entries(TARGETS)) {
  test(`a damaged ${subject} works or gets a clear error (ECRU_TEST_SEED=${seed})`, async (t) => {
    const job = { target, seed, rounds: rounds * SCALE, samples: await samples?.() };
    const { taken, refused, faults } = await fuzz(job);
    t.diagnostic(`${taken} taken, ${refused} refused`);
    assert.equal(faults.length, 0, faults.join('\n\n'));
    // So few inputs from another seed may all go one way.
    if (seed === USUAL_SEED || SCALE >= 10) assert.ok(taken > 0 && refused > 0);
  });
}
