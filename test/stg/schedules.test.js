// Threads under random schedules, and in great numbers.

import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { test } from 'node:test';
import { fileURLToPath } from 'node:url';
import { REPLAY, SEED } from '../support/seed.js';
import { build, numbers, statistics } from './programs.js';
import { buildHaskell, needs } from './support.js';

const stg = String.raw;
const SEEDS = 700;

const inFolder = (name) => fileURLToPath(new URL(`schedules/${name}`, import.meta.url));

/** What a program prints under each seed. */
function outputsOf(name) {
  const args = [inFolder('replay.js'), buildHaskell(inFolder(`${name}.hs`)), SEED, SEEDS];
  return execFileSync(process.execPath, args, { encoding: 'utf8', timeout: 300_000 }).split('\0').slice(0, SEEDS);
}

/** The program prints whether all was well, and whether a thread was killed. */
function expectSound(name) {
  const outputs = outputsOf(name);
  const failed = outputs.findIndex((output) => !/^True\n(True|False)\n$/.test(output));
  assert.equal(failed, -1, `seed ${SEED + failed}: ${outputs[failed]}`);
  assert.ok(outputs.filter((output) => output === 'True\nTrue\n').length > SEEDS / 4);
}

test(`no wake-up is lost (${REPLAY})`, needs('ghc'), () => {
  assert.deepEqual(new Set(outputsOf('WakeUps')), new Set([`${150 + 3 * 82}\n`]));
});

test(`transfers in STM keep their total (${REPLAY})`, needs('ghc'), () => expectSound('Transfers'));

test(`every bracket releases once, and no interrupted work is repeated (${REPLAY})`, needs('ghc'), () =>
  expectSound('Brackets'),
);

test('a million threads that wait take less than 1 KiB each', () => {
  const module = build(stg`
    spawn = \r [n action s] case n of {
      0# -> (# () #);
      _ -> case fork# [action s] of (# _ #) -> case -# [n 1#] of m -> spawn m action s
    };
    main = \r [s] case newMVar# [s] of (# gate #) ->
      let { action = \r [s] case takeMVar# [gate s] of (# count #) -> case count of I# n -> case +# [n 1#] of m ->
        let { more = I# [m] } in putMVar# [gate more s] } in
      case spawn 1000000# action s of _ -> case yield# [s] of _ -> case performGC# [s] of _ ->
      let { zero = I# [0#] } in case putMVar# [gate zero s] of _ -> case takeMVar# [gate s] of (# count #) -> printInt count;`);
  const { stdout, heap, live } = statistics(module);
  assert.equal(stdout, '1000000\n');
  assert.ok(live > 100e6 && heap < 1024e6, `${live} bytes live in a heap of ${heap}`);
});

test('a loop that does not allocate is pre-empted, whether it jumps or calls', () => {
  const loops = [
    stg`spin = \r [s] spin s;`,
    stg`spin = \r [s] joinrec { again = \r [n] again n } in again 0#;`,
    stg`spin = \r [s] other s; other = \r [s] case spin2 1# of _ -> spin s; spin2 = \r [n] n;`,
  ];
  for (const loop of loops) {
    const module = build(stg`${loop} main = \r [s] case fork# [spin s] of (# thread #) -> case yield# [s] of _ ->
      case killThread# [thread () s] of _ -> case threadStatus# [thread s] of (# status, _, _ #) -> print status;`);
    assert.deepEqual(numbers(module), [17]);
  }
});
