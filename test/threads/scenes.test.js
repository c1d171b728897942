import assert from 'node:assert/strict';
import { test } from 'node:test';
import { fileURLToPath } from 'node:url';
import { emccForLink, linkEmscripten } from '../support/emscripten.js';
import { build, needs, run, write } from '../support/index.js';

const SOURCE = fileURLToPath(new URL('programs/scenes.cpp', import.meta.url));
const FLAGS = ['-O1', '-std=c++14', '-fexceptions', '-pthread', '-sPTHREAD_POOL_SIZE=5', '-sEXIT_RUNTIME', '-lcord'];

let linked;
function play(scene, env = {}) {
  linked ??= linkEmscripten(emccForLink(SOURCE, FLAGS), {});
  return linked([scene], { env: { ECRU_VERIFY: '1', ...env }, timeout: 60_000 });
}

const SCENES = [
  ['a thread that spins, locks, joins, waits or runs JavaScript stalls no collection', 'stalls', `${5 * 5050}`],
  ['nor does a main thread that has gone back to its event loop', 'idle', '5050'],
  ['a function that is stopped in a loop keeps what lies below the stack pointer', 'leaf', '5050'],
  ['references survive exceptions while another thread collects', 'exceptions', `${500 * (10 + 55)}`],
  ['registration gives the answers that libgc gives', 'registration', '0 0 1 0 1 0\n1 0 1 1 1 1'],
  ['the allocation lock excludes, and a stopped world stands still', 'exclusion', '40000 0'],
  ['threads build cords side by side', 'cords', '74000 74000 74000'],
  ['a full heap refuses each thread, and is usable afterwards', 'full', '2 5050'],
  ['three markers lose nothing', 'marking', `2 ${4096 * 1830 + 100000}`, { GC_MARKERS: '3' }],
];

for (const [fact, scene, output, env] of SCENES) {
  test(fact, needs('emcc'), () => {
    const { status, stdout, stderr } = play(scene, env);
    assert.deepEqual([status, stdout], [0, `${output}\n`], stderr);
  });
}

test('what a collection reports on another thread than the main one is printed', needs('emcc'), () => {
  assert.match(play('leaks').stderr, /^Found 10 leaked objects:\n(object at .*\n){10}/);
});

const FAILURES = [
  ["a thread's stack overflow is reported", 'overflow', /ecru: stack overflow/],
  ['a callback that would wait for a stopped thread is reported', 'prints', /while it has all the others stopped/],
  ['a thread that traps ends the program, and does not hang it', 'crash', /unreachable/],
];

for (const [fact, scene, message] of FAILURES) {
  test(fact, needs('emcc'), () => {
    const { status, stderr } = play(scene);
    assert.notEqual(status, 0);
    assert.match(stderr, message);
  });
}

test('without threads, a program for GC_THREADS links and sees one', () => {
  const source = `#define GC_THREADS
    #include <gc.h>
    #include <stdio.h>
    int main(void) {
      struct GC_stack_base base;
      GC_set_markers_count(4);
      GC_INIT();
      GC_allow_register_threads();
      GC_get_stack_base(&base);
      GC_alloc_lock(), GC_alloc_unlock(), GC_stop_world_external(), GC_start_world_external();
      printf("%d %d %d", GC_thread_is_registered(), GC_register_my_thread(&base) == GC_DUPLICATE, GC_get_parallel());
    }`;
  assert.equal(run(build(write('one-thread.c', source))).stdout, '1 1 0');
});
