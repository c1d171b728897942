import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { build, native, needs, run, write } from '../support/index.js';
import { BUILDS, program, STRESS } from './builds.js';

const SOURCE = program('interior.c');
const CASES = readFileSync(SOURCE, 'utf8')
  .match(/(?<=^CASE\()\w+/gm)
  .sort();

function casesThatAre(verdict, executable) {
  const { status, stdout, stderr } = run(executable, { env: STRESS });
  assert.equal(status, 0, stdout + stderr);
  return stdout.match(new RegExp(`^\\w+(?=: ${verdict})`, 'gm')).sort();
}

for (const flags of BUILDS) {
  test(`an interior pointer in memory keeps its object however it was made, at ${flags.join(' ')}`, () => {
    assert.deepEqual(casesThatAre('kept', build(SOURCE, flags)), CASES);
  });
}

test('so does one into an object that is longer than its address is high', () => {
  const source = write(
    'long.c',
    `
    #include <gc.h>
    #include <stdio.h>
    static char *volatile top;
    static volatile size_t bytes = 300 << 20, used = 299 << 20;
    __attribute__((noinline)) static void fill(void) { top = (char *)GC_MALLOC_ATOMIC(bytes) + bytes - used; }
    int main(void) { fill(), GC_gcollect(), puts(GC_base(top) ? "kept" : "lost"); }`,
  );
  assert.equal(run(build(source, ['-O2'])).stdout, 'kept\n');
});

test('without notes, only the one that the collector made does', () => {
  assert.deepEqual(casesThatAre('kept', build(SOURCE, ['-O2'], { notes: false })), ['stepped_by_the_collector']);
});

test('native libgc keeps the same objects', needs('libgc'), () => {
  assert.deepEqual(casesThatAre('kept', native(SOURCE, ['-O2'])), CASES);
});
