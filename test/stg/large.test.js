import assert from 'node:assert/strict';
import { statSync } from 'node:fs';
import { test } from 'node:test';
import { buildStg, runStg } from './support.js';

const lines = (count, write) => Array.from({ length: count }, (_, index) => write(index)).join('\n');

/** A quarter each of functions, static data, alternatives, and statements of one function. */
function programOf(length) {
  const count = length / 4;
  return String.raw`${lines(count, (i) => String.raw`step${i} = \r [x] case xorI# [x ${i}#] of y -> +# [y 1#];`)}
${lines(count, (i) => `cell${i} = Cell [${i}# cell${(i + 1) % count}];`)}
data Ring = Cell Int# Ring;
triple = \r [x] case x of { ${lines(count, (i) => `${i}# -> ${3 * i}#;`)} };
sum = \r [ring n total] case n of {
  0# -> total;
  _ -> case ring of Cell x rest -> case triple x of y -> case +# [total y] of more -> case -# [n 1#] of m -> sum rest m more };
main = \r [s] case sum cell0 ${count}# 0# of x0 ->
${lines(count, (i) => `case step${i} x${i} of x${i + 1} ->`)}
  case remInt# [x${count} 127#] of c -> foreign putchar [c s];`;
}

test('a program of 10,000 lines compiles and runs, and its module grows in proportion', () => {
  const [small, large] = [1000, 10_000].map((length) => buildStg(programOf(length)));
  let expected = (3 * 2500 * 2499) / 2;
  for (let step = 0; step < 2500; step++) expected = (expected ^ step) + 1;
  assert.deepEqual(runStg(large), { status: 0, stdout: String.fromCharCode(expected % 127), stderr: '' });
  assert.ok(statSync(large).size < 10 * statSync(small).size);
});
