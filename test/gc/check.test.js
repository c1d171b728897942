// `--check` stops a program at its first use of a freed object. check-correct.test.js has the programs that it must not stop.

import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { fileURLToPath } from 'node:url';
import { emccForLink, linkEmscripten } from '../support/emscripten.js';
import { build, COLLECTOR, ecru, LIST_PROGRAM, LIST_RESULT, needs, run, temp, write } from '../support/index.js';

const SOURCE = fileURLToPath(new URL('programs/use-after-free.c', import.meta.url));
const STRESS = { ECRU_STRESS: '1' };

const checked = (flags = [], options = {}) => build(SOURCE, ['-O2', ...flags], { check: true, ...options });
const play = (scenario, program = checked(), env = {}) => run(program, { args: [scenario], env });

function assertStopped({ status, stderr }, ...patterns) {
  assert.match(stderr, /^ecru: check: /m);
  for (const pattern of patterns) assert.match(stderr, pattern);
  assert.notEqual(status, 0);
}

const USES = {
  load: 'peek reads 4 bytes at offset 4',
  store: 'poke writes 4 bytes at offset 8',
  large: 'peek reads 4 bytes at offset 2000004',
  copy_from: 'copy_from reads 24 bytes at offset 0',
  copy_to: 'copy_to writes 24 bytes at offset 0',
  fill: 'fill writes 24 bytes at offset 0',
  vector: 'vector reads 16 bytes at offset 0',
  atomic: 'atomic writes 4 bytes at offset 0',
  string: 'strlen reads 16 bytes at offset 0',
  cord: 'the cord library reads 1 byte at offset 0',
  output: '__wasi_fd_write reads 6 bytes at offset 0',
  duplicate: 'duplicate calls GC_strdup with a pointer to offset 0',
};

for (const [scenario, use] of Object.entries(USES)) {
  test(`the message names the function, the access and the caller of the allocating wrapper: ${scenario}`, () => {
    const first = new RegExp(
      `^ecru: check: ${use} of the freed object 0x\\w+, which was allocated in make_hidden\\.$`,
      'm',
    );
    for (const env of [{}, { ...STRESS, ECRU_VERIFY: '1' }]) {
      assertStopped(play(scenario, checked(), env), first, /A collection freed it, having found no pointer/);
    }
  });
}

test('a fault ends as a trap does, with the callers', () => {
  const result = play('load');
  assertStopped(result, /: stopped at a use of a freed object\n {4}in peek\n {4}in load\n/);
  assert.equal(result.status, 134);
});

test('an unchecked program runs past the same fault, and carries none of the checker', () => {
  const program = build(SOURCE, ['-O2']);
  assert.equal(play('load', program, { ECRU_VERIFY: '1' }).status, 0);
  assert.ok(!readFileSync(program).includes('freed object'));
});

test('a new object does not hide a fault by taking the freed cell', () => assertStopped(play('reused'), /make_hidden/));

const IN_MALLOC = /make_held\.\n.* lay at 0x\w+, in malloc's memory.*\n.*GC_MALLOC_UNCOLLECTABLE.*GC_add_roots/;

test("a pointer in malloc's memory is reported", () => {
  for (const env of [{}, STRESS]) assertStopped(play('in_malloc', checked(), env), IN_MALLOC);
});

test('a pointer in a pointer-free object is reported, with the site of that object', () => {
  assertStopped(play('in_atomic'), /pointer-free object that was allocated in make_holder\.\n.*GC_MALLOC in place of/);
});

test("an object that malloc's memory points to outlasts the quarantine", () => {
  assertStopped(play('long_ago'), IN_MALLOC);
});

test('the message says which call freed an object', () => {
  assertStopped(play('freed'), /peek reads/, /freed when freed called GC_free\./);
  assertStopped(play('resized'), /peek reads/, /freed when resized called GC_realloc\./);
  assertStopped(play('freed_twice'), /freed_twice calls GC_free with/);
});

test('a redirected free or realloc counts as freeing, unless it is ignored', () => {
  const program = checked([], { redirectMalloc: true });
  assertStopped(play('libc_freed', program), /allocated in libc_freed\.\n.*when libc_freed called free\./);
  assertStopped(play('libc_resized', program), /when libc_resized called realloc\./);
  assert.equal(play('in_malloc', program).status, 0);
  const ignoring = checked([], { redirectMalloc: true, ignoreFree: true });
  for (const scenario of ['libc_freed', 'libc_resized']) assert.equal(play(scenario, ignoring).status, 0);
});

test('the place that an object has moved from counts as freed', () => {
  if (COLLECTOR === 'generational') assertStopped(play('moved'), /make_movable\.\n.*moved it while .* malloc's memory/);
  else assert.equal(play('moved').status, 0);
});

test('with GC_DEBUG the message has the file and the line', () => {
  const lineOf = (text) => readFileSync(SOURCE, 'utf8').split(text)[0].split('\n').length;
  const at = (text) => new RegExp(`offset 4 of .* at \\S*use-after-free\\.c:${lineOf(text)}\\.\n`);
  const program = checked(['-DGC_DEBUG']);
  for (const env of [{}, STRESS]) {
    assertStopped(play('in_malloc', program, env), at('void make_held'), /malloc's memory/);
    assertStopped(play('freed', program, env), at('int *object = kept'), /called GC_FREE/);
  }
  assert.equal(play('neighbours', program, STRESS).stderr, '');
});

test('a stripped module has numbers for names', () => {
  assertStopped(play('load', checked(['-s'])), /check: function \d+ reads .* allocated in function \d+\./);
});

test('string routines may read into a freed neighbour', () => {
  for (const program of [checked(), checked(['-s'])]) {
    assert.deepEqual(play('neighbours', program), { status: 0, stdout: '2272\n', stderr: '' });
  }
});

test('the checks keep nothing alive: without spilling they report the loss', () => {
  const source = write('list.c', LIST_PROGRAM);
  assert.deepEqual(run(build(source, ['-O2'], { check: true }), { env: STRESS }), LIST_RESULT);
  assertStopped(run(build(source, ['-O2'], { check: true, spill: false }), { env: STRESS }), /allocated in main\./);
});

test("in C++, the site is the allocator's caller, and a plain container is malloc's memory", () => {
  const source = `#include <gc_cpp.h>
    #include <vector>
    struct Node : gc { int value = 1; };
    __attribute__((noinline)) void add(std::vector<Node *> &nodes) { nodes.push_back(new Node); }
    int main() { std::vector<Node *> nodes; add(nodes); add(nodes); GC_gcollect(); return nodes[0]->value - 1; }`;
  assertStopped(
    run(build(write('nodes.cpp', source), ['-O2'], { check: true })),
    /allocated in add\(.*\n.*malloc's memory/,
  );
});

test('a program from Emscripten is checked too', needs('emcc'), () => {
  const source = `#include <gc.h>
    #include <stdio.h>
    #include <stdlib.h>
    int *volatile *volatile holder;
    __attribute__((noinline)) void make_held(void) { *holder = GC_MALLOC(32); }
    int main(void) { holder = malloc(4); make_held(); puts("made"); GC_gcollect(); return **holder; }`;
  const program = emccForLink(write('held.c', source), ['-O1', '-g2']);
  assertStopped(linkEmscripten(program, { collector: COLLECTOR, check: true })([]), IN_MALLOC);
});

const figures = (result) => {
  assert.equal(result.status, 0, result.stderr);
  return result.stdout.trim().split(' ').map(Number);
};

test('memory levels off', () => {
  const [, second, third, heap] = figures(play('steady', checked(), { ECRU_VERIFY: '' }));
  assert.equal(third, second);
  assert.ok(heap < 64, `a heap of ${heap} MiB`);
});

test('garbage in quarantine changes neither the size of the heap nor the pace of collections', () => {
  const [[heap, collections], [usualHeap, usualCollections]] = [checked(), build(SOURCE, ['-O2'])].map((program) =>
    figures(play('garbage', program)),
  );
  assert.ok(heap <= 1.25 * usualHeap, `${heap} bytes against ${usualHeap}`);
  assert.ok(
    Math.abs(collections - usualCollections) <= usualCollections / 8,
    `${collections} against ${usualCollections}`,
  );
});

test('the quarantine gives way at the limit of the heap, and at that of the memory', () => {
  const passed = { status: 0, stdout: '', stderr: '' };
  assert.deepEqual(play('crowded', checked(), { ECRU_MAX_HEAP: '8M', ECRU_VERIFY: '' }), passed);
  const small = checked([`-Wl,--max-memory=${32 * 2 ** 20}`]);
  assert.deepEqual(play('crowded', small, { ECRU_VERIFY: '' }), passed);
  assertStopped(play('long_ago', small, { ECRU_VERIFY: '' }), IN_MALLOC);
});

test('ecru run builds a source with --check, and refuses a module that was built without it', () => {
  assertStopped(ecru(['run', '--check', `--collector=${COLLECTOR}`, SOURCE, 'load']), /peek reads/);
  assertStopped(ecru(['run', '--check', checked(), 'load']), /peek reads/);
  const refused = ecru(['run', '--check', build(SOURCE, ['-O2']), 'load']);
  assert.match(refused.stderr, /--check acts when a program is built/);
  assert.equal(refused.status, 1);
  assert.match(ecru(['run', '--check', write('main.stg', '')]).stderr, /--check does not apply to STG/);
  assert.equal(ecru(['flags', '--link', '--check']).stdout, ecru(['flags', '--link']).stdout);
});

test('a snapshot of a checked program names its sites', () => {
  const snapshot = temp('checked.heapsnapshot');
  assertStopped(ecru(['run', `--snapshot=${snapshot}`, checked(), 'in_atomic']), /make_held/, /make_holder/);
  const { strings } = JSON.parse(readFileSync(snapshot, 'utf8'));
  assert.deepEqual([strings.includes('make_holder'), strings.includes('make_held')], [true, false]);
});
