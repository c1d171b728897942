// Several capabilities on one heap.

import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { test } from 'node:test';
import { SEED } from '../support/seed.js';
import { build } from './programs.js';
import { buildHaskell, ecru, needs, ROOT, write } from './support.js';

const stg = String.raw;
const PARALLEL = { capabilities: 2 };

function output(...args) {
  const { status, stdout, stderr } = ecru(['run', ...args]);
  assert.deepEqual([status, stderr], [0, '']);
  return stdout;
}

const SCENARIOS = {
  WakeUps: /^396$/,
  Transfers: /^True\n(True|False)$/,
  Brackets: /^True\n(True|False)$/,
  Sharing: /^True$/,
  Racing: /^True$/,
};

for (const [name, round] of Object.entries(SCENARIOS)) {
  test(`${name} loses nothing on 2, 4 and 8 capabilities (ECRU_TEST_SEED=${SEED})`, needs('ghc'), () => {
    const module = buildHaskell(new URL(`schedules/${name}.hs`, import.meta.url), PARALLEL);
    const seeded = [`--schedule-seed=${SEED}`, '--schedule-kills=victim', '--verify'];
    for (const [count, rounds, flags] of [
      [2, 300, []],
      [2, name === 'Racing' ? 1 : 10, seeded],
      [4, name === 'Racing' ? 1 : 5, seeded],
      [8, name === 'Racing' ? 1 : 3, seeded],
    ]) {
      const printed = output(`--capabilities=${count}`, ...flags, module, '.'.repeat(rounds));
      const each = printed.match(name === 'Transfers' || name === 'Brackets' ? /.+\n.+/g : /.+/g);
      assert.equal(each.length, rounds);
      for (const lines of each) assert.match(lines, round, `${count} capabilities`);
    }
  });
}

/** Neither thread can end until the other has run, and each prints its capability. */
const meeting = (start) => stg`
  here = \r [s] case myThreadId# [s] of (# me #) -> case threadStatus# [me s] of (# _, number, _ #) -> number;
  await = \r [box s] case readMutVar# [box s] of (# seen #) -> case seen of { [] -> await box s; : n _ -> n };
  main = \r [s] case newMutVar# [[] s] of (# box #) ->
    let { action = \r [s] case here s of n -> let { x = I# [n] } in let { seen = : [x []] } in writeMutVar# [box seen s] } in
    ${start} case await box s of I# theirs -> case here s of ours -> case /=# [ours theirs] of differ -> print differ;`;

test('forkOn# starts a thread on that capability, and it stays there', () => {
  const module = build(meeting('case forkOn# [1# action s] of (# _ #) ->'), PARALLEL);
  const pinned = stg`main = \r [s] let { action = \r [s] yield# [s] } in case forkOn# [5# action s] of (# thread #) ->
    case delay# [1000# s] of _ -> case threadStatus# [thread s] of (# _, number, isPinned #) ->
    case print number of _ -> print isPinned;`;
  assert.equal(output(module), '1\n');
  assert.equal(output('--capabilities=3', build(pinned, PARALLEL)), '2\n1\n');
});

test('an idle capability runs a spark', () => {
  const start = stg`let { work = case action void# of _ -> () } in case par# [work] of _ ->`;
  assert.equal(
    output(build(meeting(start).replace('print differ', 'case touch# [work s] of _ -> print differ'), PARALLEL)),
    '1\n',
  );
});

test('an idle capability takes a thread from a busy one', () => {
  const module = build(
    stg`
    moved = \r [s] case myThreadId# [s] of (# me #) -> case threadStatus# [me s] of (# _, number, _ #) ->
      case number of { 0# -> moved s; _ -> (# () #) };
    spin = \r [s] spin s;
    main = \r [s] case forkOn# [0# spin s] of (# _ #) -> case moved s of _ -> print 1#;`,
    PARALLEL,
  );
  assert.equal(output(module), '1\n');
});

test('a spark that nothing else refers to is dropped', () => {
  const module = build(
    stg`main = \r [s] case foreign getchar [s] of end ->
    let { kept = upTo end 1#; lost = upTo end 2# } in case par# [kept] of _ -> case par# [lost] of _ ->
    case numSparks# [s] of (# before #) -> case performGC# [s] of _ -> case numSparks# [s] of (# after #) ->
    case print before of _ -> case print after of _ -> touch# [kept s];`,
    { capabilities: 1 },
  );
  assert.equal(output(module), '2\n1\n');
});

test('a thread that reads holds up no other, and does not keep the program from ending', async () => {
  const module = build(
    stg`
    echo = \r [box s] case foreign getchar [s] of c -> let { x = I# [c] } in case putMVar# [box x s] of _ -> echo box s;
    main = \r [s] case newMVar# [s] of (# box #) -> let { action = \r [s] echo box s } in
      case fork# [action s] of (# _ #) -> case delay# [1000# s] of _ -> case print 1# of _ ->
      case takeMVar# [box s] of (# x #) -> printInt x;`,
    { capabilities: 1 },
  );
  const child = spawn(process.execPath, [join(ROOT, 'bin/ecru.cjs'), 'run', module], { timeout: 120_000 });
  assert.equal(String(await once(child.stdout, 'data')), '1\n');
  child.stdin.write('A');
  const [[rest], [status]] = await Promise.all([once(child.stdout, 'data'), once(child, 'exit')]);
  assert.deepEqual([String(rest), status], ['65\n', 0]);
});

test('deadlocks, loops, overflows and traps on any capability end the program', () => {
  const on = (action) =>
    build(
      stg`main = \r [s] case newMVar# [s] of (# box #) ->
    let { action = \r [s] ${action} } in case forkOn# [1# action s] of (# _ #) -> takeMVar# [box s];`,
      PARALLEL,
    );
  const cases = [
    ['takeMVar# [box s]', 1, /blocked indefinitely/],
    [
      'case foreign getchar [s] of end -> case +# [end 1#] of zero -> case quotInt# [end zero] of n -> print n',
      134,
      /trap/,
    ],
    [
      'let { all = upTo 1# 99999999# } in case total 0# all of n -> case total n all of _ -> takeMVar# [box s]',
      251,
      /heap overflow/i,
    ],
  ];
  for (const [action, expected, message] of cases) {
    const { status, stderr } = ecru(['run', '--max-heap=32M', on(action)]);
    assert.match(stderr, message);
    assert.equal(status, expected);
  }
});

test('what cannot have capabilities is refused', () => {
  const source = write('one.stg', stg`main = \r [s] (# () #);`);
  const cases = [
    [['--capabilities=0', source], /from 1 to 64/],
    [['--capabilities=2', '--ticky', source], /cannot have profiling or ticky counters/],
    [['--capabilities=2', build(stg`main = \r [s] (# () #);`)], /built for one core/],
    [['--capabilities=2', 'x.c'], /applies only to STG/],
  ];
  for (const [args, message] of cases) {
    const { status, stderr } = ecru(['run', ...args]);
    assert.match(stderr, message);
    assert.equal(status, 1);
  }
});
