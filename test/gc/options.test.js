import assert from 'node:assert/strict';
import { test } from 'node:test';
import { build, COLLECTOR, run, write } from '../support/index.js';
import { assertPassed, Suite } from './differential.js';

const plain = new Suite(['options.c']);
const configured = new Suite(
  ['options.c'],
  ['-DFIND_LEAK', '-DFINALIZE_ON_DEMAND', '-DPOINTER_MASK=0x1fffffff', '-DPOINTER_SHIFT=3'],
);

function assertOnlyWith(name, result) {
  assertPassed(result, name);
  assert.match(plain.onEcru(name).stdout, /FAILED/);
}

test('GC_COLLECT_AT_MALLOC=N collects at each allocation of about N bytes or more', () => {
  const collections = (env) => Number.parseInt(plain.onEcru('allocate_small_and_large', env).stdout, 10);
  const counts = ['', '100', '0'].map((bytes) => collections({ GC_COLLECT_AT_MALLOC: bytes }));
  // There each allocation takes only a step.
  if (COLLECTOR === 'incremental')
    assert.ok(counts[0] === 0 && counts[1] > 0 && counts[2] > 3 * counts[1], `${counts}`);
  else assert.deepEqual(counts, [0, 10, 100]);
});

test('GC_DUMP_REGULARLY dumps the heap at each collection', () => {
  assert.match(plain.onEcru('collect_once', { GC_DUMP_REGULARLY: '1' }).stdout, /GC Dump collection #1\n/);
});

test('GC_PRINT_VERBOSE_STATS logs each collection, unless it is 0 or empty', () => {
  const log = (value) => plain.onEcru('collect_once', { GC_PRINT_VERBOSE_STATS: value }).stderr;
  assert.match(log('yes'), /^ecru: major collection 1: /);
  assert.deepEqual([log('0'), log('')], ['', '']);
});

test('GC_ALL_INTERIOR_POINTERS overrides a program that turned them off before it started', () => {
  const name = 'interior_pointers_turned_off';
  assertOnlyWith(name, plain.onEcru(name, { GC_ALL_INTERIOR_POINTERS: '1' }));
});

test('GC_IGNORE_GCJ_INFO scans gcj objects whole', () => {
  assertOnlyWith('wrong_gcj_type', plain.onEcru('wrong_gcj_type', { GC_IGNORE_GCJ_INFO: '1' }));
});

test('a size that is not a number stops the program, and the message names the variable', () => {
  const { status, stderr } = plain.onEcru('collect_once', { GC_INITIAL_HEAP_SIZE: '12MB' });
  assert.match(stderr, /^ecru: GC_INITIAL_HEAP_SIZE=12MB: expected a whole number/);
  assert.equal(status, 134);
});

test('-DFIND_LEAK reports leaks in a program that never calls GC_INIT', () => {
  assert.match(configured.onEcru('leak').stderr, /Found (9\d|100) leaked objects/);
  assert.equal(plain.onEcru('leak').stderr, '');
});

test('-DFINALIZE_ON_DEMAND makes finalizers wait', () => {
  assertOnlyWith('finalizers_wait', configured.onEcru('finalizers_wait'));
});

test('-DPOINTER_MASK and -DPOINTER_SHIFT find compressed addresses', () => {
  assertOnlyWith('compressed_pointers', configured.onEcru('compressed_pointers'));
});

test("build options are set before the program's constructors, and GC_INIT does not set them again", () => {
  assertPassed(configured.onEcru('overriding'), 'overriding');
});

/** Three files in strict C89, since the options put code into every file that includes gc.h. */
const REDIRECTED = [
  write(
    'main.c',
    `#define DYNAMIC_POINTER_MASK
#define POINTER_SHIFT 2
#include <gc.h>
#include <stdio.h>
int main(void) { return printf("%d %d", GC_get_pointer_shift(), GC_get_finalize_on_demand()) < 0; }
`,
  ),
  write('second.c', '#include <gc.h>\n'),
  write(
    'own-macros.c',
    `#define ECRU_NO_BUILD_OPTIONS
#define FINALIZE_ON_DEMAND
#define POINTER_MASK(value) ((value) & 7)
#include <gc.h>
`,
  ),
];
const REDIRECTED_FLAGS = ['-std=c89', '-Wall', '-pedantic', '-Werror', '-DREDIRECT_MALLOC=GC_malloc'];

test('-DREDIRECT_MALLOC warns once unless the program is linked with --redirect-malloc', () => {
  assert.match(run(build(REDIRECTED, REDIRECTED_FLAGS)).stderr, /^GC Warning: .*--redirect-malloc.*\n$/);
  assert.equal(run(build(REDIRECTED, REDIRECTED_FLAGS, { redirectMalloc: true })).stderr, '');
});

test('DYNAMIC_POINTER_MASK and ECRU_NO_BUILD_OPTIONS turn build options off', () => {
  assert.equal(run(build(REDIRECTED, REDIRECTED_FLAGS)).stdout, '0 0');
});
