// Pieces of STG that the tests of the runtime share.

import assert from 'node:assert/strict';
import { buildStg, runStg, STRESS } from './support.js';

/** `print` writes an Int# on a line. */
export const PRINT = String.raw`
printDigits = \r [n]
  case quotRemWord# [n 10##] of (# rest, last #) ->
  case +# [last '0'#] of digit ->
  case rest of { 0## -> foreign putchar [digit]; _ -> case printDigits rest of _ -> foreign putchar [digit] };
print = \r [n]
  case <# [n 0#] of {
    0# -> printPositive n;
    _ -> case foreign putchar ['-'#] of _ -> case negateInt# [n] of size -> printPositive size
  };
printPositive = \r [n] case printDigits n of _ -> foreign putchar ['\n'#];
`;

const LISTS = String.raw`
printInt = \r [boxed] case boxed of I# n -> print n;
upTo = \r [from to] case ># [from to] of {
  1# -> [];
  _ -> case +# [from 1#] of next -> let { x = I# [from]; rest = upTo next to } in : [x rest]
};
total = \r [sum list] case list of { [] -> sum; : x xs -> case x of I# n -> case +# [sum n] of more -> total more xs };
`;

/** Compiles a program, with `print`, `printInt`, the list `upTo` and its `total`. */
export function build(source, options) {
  return buildStg(source + PRINT + LISTS, options);
}

/** The numbers that a module prints. It must end well. */
export function numbers(module, env = {}) {
  const { status, stdout, stderr } = runStg(module, { env });
  assert.equal(status, 0, stderr);
  return stdout.split('\n').filter(Boolean).map(Number);
}

/** Checks what a program prints, as it is and under stress. */
export function expectNumbers(source, expected, options) {
  const module = build(source, options);
  assert.deepEqual(numbers(module), expected);
  assert.deepEqual(numbers(module, STRESS), expected);
}

/** In bytes, from the summary that a run prints. */
export function statistics(module, env = {}) {
  const { status, stdout, stderr } = runStg(module, { env: { ...env, ECRU_STATS: '1' } });
  assert.equal(status, 0, stderr);
  const [heap, allocated, live] = /heap (\d+) KiB, (\d+) KiB allocated, (\d+) KiB live/.exec(stderr).slice(1);
  return { stdout, heap: heap * 1024, allocated: allocated * 1024, live: live * 1024 };
}
