import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { setTimeout } from 'node:timers/promises';
import { load } from '../../dist/host/index.js';
import { buildHaskell, needs, STRESS, spawn, temp, write } from '../stg/support.js';

// GHC writes an object beside a C file.
const copyOf = (name) => write(name, readFileSync(new URL(`programs/${name}`, import.meta.url)));

async function runHosted(bytes, env) {
  let stdout = '';
  const imports = {
    descend: async (n) => (n ? 2n * (await exports.ascend(n)) : 1n),
    blend: (x, y) => x + 3 * y,
    isEven: (n) => n % 2n === 0n,
    probe: () => exports.mix(-1000, 200, '😀', true, 1.5, -2.5),
    async twice(pointer, n) {
      const f = adopt(pointer).as('Int -> IO Int');
      return f(await f(n));
    },
    async later(pointer) {
      const box = adopt(pointer);
      await setTimeout(1);
      await exports.deliver(box, 77);
      box.release();
    },
    usleep: (microseconds) => setTimeout(Number(microseconds) / 1000),
    hang: () => new Promise(() => {}),
  };
  const { exports, adopt, main } = await load(bytes, { imports, env, stdout: (text) => (stdout += Buffer.from(text)) });
  return { status: await main(), stdout, stderr: '' };
}

test("Haskell's imports, exports and wrappers do with JavaScript what they do with C", needs('ghc'), async () => {
  const haskell = copyOf('Calls.hs');
  const built = spawn('ghc', ['-threaded', '-dynamic', haskell, copyOf('calls.c'), '-o', 'native']);
  assert.equal(built.status, 0, built.stderr);
  const expected = spawn(temp('native'));
  assert.match(expected.stdout, /^in 3\n.*thread killed\n1\n$/s);
  const bytes = readFileSync(buildHaskell(haskell));
  for (const env of [{}, STRESS]) assert.deepEqual(await runHosted(bytes, env), expected);
});
