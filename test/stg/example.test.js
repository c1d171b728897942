import assert from 'node:assert/strict';
import { join } from 'node:path';
import { test } from 'node:test';
import { ROOT, runStg, spawn, temp, write } from './support.js';

const EXAMPLE = join(ROOT, 'examples/lazy');
const translate = (file) => spawn(process.execPath, [join(EXAMPLE, 'compile.js'), file, 'lazy.wasm']);

test('the example front end compiles a program of endless lists', () => {
  assert.deepEqual(translate(join(EXAMPLE, 'primes.lazy')), { status: 0, stdout: '', stderr: '' });
  const numbers = [2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 0, 1, 1, 2, 3, 5, 8, 13, 21, 34];
  assert.deepEqual(runStg(temp('lazy.wasm')), { status: 0, stdout: `${numbers.join('\n')}\n`, stderr: '' });
});

test("ecru's errors point into the example's own source", () => {
  write('slip.lazy', 'double n = n * 2;\nresult = 1 + duoble 3;\n');
  const { status, stderr } = translate('slip.lazy');
  assert.equal(status, 1);
  assert.match(
    stderr,
    /^slip\.lazy:2:14: `duoble` is not in scope\. Did you mean `double`\?\nresult = 1 \+ duoble 3;\n/,
  );
});
