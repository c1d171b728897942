import assert from 'node:assert/strict';
import { delimiter } from 'node:path';
import { test } from 'node:test';
import { build, ecru, LIST_PROGRAM, LIST_RESULT, needs, write } from '../support/index.js';
import { NODE_26 } from '../support/needs.js';

test('the commands build and run programs on Node 26, and print nothing of their own', needs('node26'), () => {
  const options = { env: { PATH: [NODE_26, process.env.PATH].join(delimiter) } };
  const built = ecru(['cc', '-O2', write('list.c', LIST_PROGRAM), '-o', 'list.wasm'], options);
  assert.deepEqual(built, { status: 0, stdout: '', stderr: '' });
  for (const program of ['list.wasm', 'list.c', write('list.cpp', LIST_PROGRAM)]) {
    assert.deepEqual(ecru(['run', program], options), LIST_RESULT, program);
  }
});

test('a V8 that is newer than ecru gets only the flags that it has', () => {
  // Node 20 lacks a flag that ecru gives to recent versions, and so stands for a future one that has dropped it.
  const disguise = write('disguise.cjs', "Object.defineProperty(process.versions, 'v8', { value: '99.0' });");
  const env = { NODE_OPTIONS: `--require ${JSON.stringify(disguise)}` };
  assert.deepEqual(ecru(['run', build(write('newer.c', LIST_PROGRAM))], { env }), LIST_RESULT);
});
