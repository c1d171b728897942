// Modules that were not linked as `ecru cc` links them.

import assert from 'node:assert/strict';
import { test } from 'node:test';
import { linkFlags } from '../../dist/link/flags.js';
import { link } from '../../dist/link/index.js';
import { build, ECRU, needs, run, spawn } from '../support/index.js';
import { clang, clangAlone, hasSection, linked, program } from './modules.js';

const MIXED = program('mixed.c');
const SUMS = { status: 0, stdout: '55 210 465 820\n', stderr: '' };
const STRESS = { env: { ECRU_STRESS: '1', ECRU_MAX_HEAP: '16M' } };
const NONE_OF_OURS = ['-Wl,--allow-undefined'];

const LAYOUTS = {
  "ecru's flags": linkFlags(),
  'the stack after the data': linkFlags().filter((flag) => !flag.includes('--stack-first')),
  "none of ecru's flags": NONE_OF_OURS,
  "the stack first, and none of ecru's flags": [...NONE_OF_OURS, '-Wl,--stack-first'],
};

const hasNames = (module) => hasSection(module, 'name');

for (const [layout, flags] of Object.entries(LAYOUTS)) {
  test(`every root is found in a module with ${layout}, named or stripped`, needs('clang'), () => {
    const modules = [clangAlone(MIXED, flags), clangAlone(MIXED, [...flags, '-s']), clang(MIXED, [...flags, '-s'])];
    assert.deepEqual(modules.map(hasNames), [true, false, false]);
    for (const module of modules) assert.deepEqual(run(linked(module), STRESS), SUMS);
  });

  test(`every root is found in a module with ${layout}, after wasm-opt`, needs('clang', 'wasm-opt'), () => {
    const module = clang(MIXED, [...flags, '-O2']);
    assert.ok(!hasNames(module));
    assert.deepEqual(run(linked(module), STRESS), SUMS);
    assert.notDeepEqual(run(linked(module, { spill: false }), STRESS), SUMS);
  });
}

test("the embedded toolchain's modules may be stripped, and have the stack after the data", () => {
  assert.deepEqual(run(build(MIXED, ['-O2', '-s', '-Wl,--no-stack-first']), STRESS), SUMS);
});

test('a memory that cannot grow is reported, when linking or at the start', needs('clang'), () => {
  const small = clangAlone(MIXED, [...NONE_OF_OURS, '-Wl,--max-memory=262144']);
  assert.throws(() => link(small), /no room for the collector.*ecru flags --link/);
  const full = clangAlone(MIXED, [...linkFlags(), `-Wl,--max-memory=${17 * 2 ** 20}`]);
  assert.match(run(linked(full)).stderr, /^ecru: the memory cannot grow/);
});

test('Bun gives the same output under stress, and with malloc redirected', needs('bun'), () => {
  for (const options of [{}, { redirectMalloc: true }]) {
    assert.deepEqual(spawn('bun', [ECRU, 'run', build(MIXED, ['-O2'], options)], STRESS), SUMS);
  }
});
