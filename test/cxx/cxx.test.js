import assert from 'node:assert/strict';
import { test } from 'node:test';
import { build, ecru, native, needs, run, write } from '../support/index.js';

const source = (name) => new URL(`programs/${name}.cpp`, import.meta.url);

function verdicts(program, env = {}) {
  const { status, stdout, stderr } = run(program, { env });
  assert.equal(status, 0, stderr);
  assert.match(stdout, /^(.+: yes\n)+$/);
  return stdout;
}

const CASES = [
  ['classes derived from gc and gc_cleanup are collected and destroyed', 'classes', ['-O2']],
  ['the classes work in a namespace and with debug headers', 'classes', ['-O0', '-DGC_NAMESPACE', '-DGC_DEBUG']],
  ['standard containers keep their elements alive through the allocators', 'containers', ['-O2']],
  ['with libgccpp, memory from plain new is scanned', 'global-new', ['-O2', '-lgccpp']],
  ['objects from new and the allocators are aligned for their type', 'aligned', ['-O2', '-lgccpp']],
];

for (const [fact, name, flags] of CASES) {
  test(fact, async (t) => {
    const program = build(source(name), flags);
    const output = verdicts(program);
    await t.test('under stress', () => assert.equal(verdicts(program, { ECRU_STRESS: '1' }), output));
    await t.test('as on libgc', needs('libgc'), () => {
      assert.equal(verdicts(native(source(name), [...flags, '-lgctba'])), output);
    });
  });
}

test("objects compiled against libgc's own C++ header link and run", needs('libgc'), () => {
  verdicts(build(source('classes'), ['-O1', '-include', '/usr/include/gc/gc_cpp.h', '-lgctba']));
});

test('without exceptions, an allocation that cannot be met ends the program with a message', () => {
  const { status, stdout, stderr } = run(build(source('full-heap'), ['-O1']));
  assert.equal(stdout, 'the program starts: yes\n');
  assert.match(stderr, /memory/);
  assert.notEqual(status, 0);
});

for (const [subject, name, flags] of [
  ['every form of new and every allocator', 'over-aligned', ['-O2', '-lgccpp']],
  ['the same under GC_DEBUG', 'over-aligned', ['-O0', '-lgccpp', '-DGC_DEBUG']],
  ["cmm.h's heaps", 'over-aligned-cmm', ['-O2']],
]) {
  test(`over-aligned types are aligned, and kept as others are: ${subject}`, () => {
    const program = build(source(name), ['-std=c++17', ...flags]);
    assert.equal(run(program).stderr, '');
    assert.equal(verdicts(program, { ECRU_STRESS: '7' }), verdicts(program));
  });
}

test('`ecru run` has plain new scanned in a file that includes gc_cpp.h, unless that has its own new', () => {
  const program = '#include <gc_cpp.h>\nint main() { int *volatile p = new int; return GC_base(p) ? 1 : 2; }\n';
  const ownNew = `#include <stdlib.h>
    void *operator new(size_t bytes) { return malloc(bytes); }
    void release(char *array) { delete[] array; }\n`;
  const outcome = (text) => ecru(['run', write('plain-new.cpp', text)]);
  assert.deepEqual(outcome(program), { status: 1, stdout: '', stderr: '' });
  assert.deepEqual(outcome(ownNew + program), { status: 2, stdout: '', stderr: '' });
});
