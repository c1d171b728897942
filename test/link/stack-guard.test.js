import assert from 'node:assert/strict';
import { test } from 'node:test';
import { linkFlags } from '../../dist/link/flags.js';
import { build, needs, run } from '../support/index.js';
import { clang, linked, program } from './modules.js';

const DEEP = program('deep.c');
const STACK = `-Wl,-z,stack-size=${2 ** 20}`;
const SIZED_WAYS = ['alloca', 'array', 'leaf-alloca', 'leaf-array', 'leaf-aligned'];
const WAYS = ['frames', 'spills', 'leaves', 'leaf-loop', 'leaf-branch', ...SIZED_WAYS];

function assertGuarded(module) {
  const attempt = (way, bytes) => run(module, { args: [way, String(bytes)], env: { ECRU_MAX_HEAP: '64M' } });
  const assertReported = (way, bytes) => {
    const { status, stdout, stderr } = attempt(way, bytes);
    assert.match(stderr, /^ecru: stack overflow\. .*stack-size=BYTES\.\n$/, `${way} ${bytes}: ${stdout}${stderr}`);
    assert.deepEqual([status, stdout], [134, '']);
  };
  for (const way of WAYS) {
    assert.deepEqual(attempt(way, 2 ** 16), { status: 0, stdout: '1\n', stderr: '' });
    assertReported(way, 2 ** 20 + 2 ** 12);
  }
  assertReported('huge-frame', 0);
  // Such a size takes the stack pointer around the address space, to just above the stack.
  for (const way of SIZED_WAYS) assertReported(way, 2 ** 32 - 2 ** 16);
}

for (const level of ['-O0', '-O2']) {
  test(`recursion, alloca and arrays of variable length cannot overflow the stack unreported, at ${level}`, () => {
    assertGuarded(build(DEEP, [level, STACK]));
  });
}

test("nor can they in the machine's clang's output, with the stack after the data", needs('clang'), () => {
  const flags = linkFlags().filter((flag) => !flag.includes('--stack-first'));
  assertGuarded(linked(clang(DEEP, ['-O2', ...flags, STACK])));
});
