import assert from 'node:assert/strict';
import { test } from 'node:test';
import { fileURLToPath } from 'node:url';
import { THREADED_COLLECTORS } from '../../dist/link/collectors.js';
import { emccForLink, linkEmscripten } from '../support/emscripten.js';
import { needs } from '../support/index.js';

test("what one thread has given to libc survives the others' collections", needs('emcc'), () => {
  const source = fileURLToPath(new URL('programs/held-by-libc.c', import.meta.url));
  const program = emccForLink(source, ['-O2', '-pthread', '-sPTHREAD_POOL_SIZE=4', '-sEXIT_RUNTIME']);
  for (const collector of THREADED_COLLECTORS) {
    const { status, stdout, stderr } = linkEmscripten(program, { collector })([], { env: { ECRU_STRESS: '25' } });
    assert.deepEqual([status, stdout], [0, '0\n'], stderr);
  }
});
