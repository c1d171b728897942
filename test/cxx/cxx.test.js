import assert from 'node:assert/strict';
import { test } from 'node:test';
import { build, native, needs, run } from '../support/index.js';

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
