import assert from 'node:assert/strict';
import { join } from 'node:path';
import { test } from 'node:test';
import { build, ROOT, run } from '../support/index.js';

const sources = ['mkirchner.c', 'mkirchner-other.c'].map((name) => new URL(`programs/${name}`, import.meta.url));

test("a program for mkirchner/gc builds with one -I, and each object's destructor runs exactly once", () => {
  const program = build(sources, ['-O2', `-I${join(ROOT, 'include/mkirchner')}`]);
  for (const env of [{}, { ECRU_STRESS: '1' }]) {
    const { stdout, stderr } = run(program, { env });
    assert.equal(stdout, 'done\n', stdout + stderr);
  }
});
