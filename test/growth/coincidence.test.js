import assert from 'node:assert/strict';
import { test } from 'node:test';
import { build, run, write } from '../support/index.js';

const SOURCE = new URL('programs/coincidence.c', import.meta.url);

const verdict = (name, flags = ['-O2']) => run(build(SOURCE, flags), { args: [name] }).stdout.trim();

test('a hash that equals the start of an object does not keep it, and is left as it was', () => {
  assert.equal(verdict('store_hash'), 'freed');
});

test('nor does a word inside it that no pointer was stepped to', () => assert.equal(verdict('point_inside'), 'freed'));

test('a real pointer that takes the place of that hash keeps the object, however it is written', () => {
  for (const way of ['store_pointer', 'copy_pointer', 'copy_bytes', 'have_collector_store', 'replace_holder']) {
    assert.equal(verdict(way), 'kept', way);
  }
});

test('a constant that equals the start of an object does not keep it, and a variable does', () => {
  const source = write(
    'constants.c',
    `
    #include <gc.h>
    #include <stdio.h>
    QUALIFIER unsigned table[1] = {ADDRESS};
    static unsigned *volatile used = (unsigned *)table;
    static void *volatile object;
    static int is_finalized;
    static void finalize(void *dead, void *data) { is_finalized = 1; }
    int main(void) {
      GC_register_finalizer(object = GC_MALLOC(64), finalize, NULL, NULL, NULL);
      printf("%u ", ~(unsigned)object);
      object = NULL;
      GC_gcollect();
      printf("%u %s", ~*used, is_finalized ? "freed" : "kept");
    }`,
  );
  const answer = (qualifier, address) =>
    run(build(source, ['-O2', `-DQUALIFIER=${qualifier}`, `-DADDRESS=${address}u`])).stdout.split(' ');
  const [hidden] = answer('const', 1);
  assert.deepEqual(answer('const', ~hidden >>> 0), [hidden, hidden, 'freed']);
  assert.deepEqual(answer('', ~hidden >>> 0), [hidden, hidden, 'kept']);
});
