import assert from 'node:assert/strict';
import { chmodSync, existsSync, mkdirSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { test } from 'node:test';
import { buildStg, ecru, needs, runStg, temp, write } from './support.js';

const ECHO = String.raw`main = \r [s] case foreign getchar [s] of { -1# -> (# s, main #); c -> case foreign putchar [c s] of _ -> main s };`;
const GREETING = String.raw`main = \r [s] case next 'g'# of c -> foreign putchar [c s];`;
const NEXT = String.raw`next = \r [c] +# [c 1#];`;
const DEEP = String.raw`depth = \r [n] case n of { 0# -> 0#; _ -> case -# [n 1#] of m -> case depth m of d -> +# [d 1#] };
  main = \r [s] case depth 100000# of _ -> foreign putchar ['k'# s];`;
/** Builds a list of 200 cells, or with any input one that has no end. */
const HOARD = String.raw`grow = \r [n list] case n of { 0# -> (# list #); _ -> let { more = : [list list] } in case -# [n 1#] of m -> grow m more };
  main = \r [s] case foreign getchar [s] of { -1# -> grow 200# []; _ -> grow -1# [] };`;
const RACE = String.raw`
  repeat = \r [c n s] case n of {
    0# -> (# s, () #);
    _ -> case foreign putchar [c s] of _ -> case yield# [s] of _ -> case -# [n 1#] of m -> repeat c m s };
  main = \r [s] let { child = \r [s] repeat 'b'# 200# s } in
    case fork# [child s] of (# _, thread #) -> case labelThread# [thread "victim"# s] of _ ->
    case repeat 'a'# 200# s of _ -> case delay# [10000# s] of _ -> (# s, () #);`;

const printed = (stdout) => ({ status: 0, stdout, stderr: '' });
write('echo.stg', ECHO);

function assertRefused(args, cause, options) {
  const { status, stdout, stderr } = ecru(args, options);
  assert.deepEqual([status, stdout], [1, ''], stderr);
  assert.match(stderr, cause);
  assert.doesNotMatch(stderr, /^ +at /m);
}

/** The options of a command that finds Node and this script as `ghc`, and nothing else. */
function withGhc(folder, script) {
  mkdirSync(temp(folder));
  symlinkSync(process.execPath, temp(folder, 'node'));
  if (script) chmodSync(write(`${folder}/ghc`, `#!/bin/sh\n${script}`), 0o755);
  return { env: { PATH: temp(folder) } };
}

test('stg compiles files and standard input to one module, and each flag reaches the compiler', () => {
  const flags = ['--eager-blackholing', '--keep-cafs', '--profile', '--ticky'];
  write('greeting.stg', GREETING);
  assert.deepEqual(ecru(['stg', ...flags, 'greeting.stg', '-', '-o', 'app.wasm'], { stdin: NEXT }), printed(''));
  const options = { eagerBlackholing: true, keepCafs: true, profile: true, ticky: true };
  assert.ok(readFileSync(temp('app.wasm')).equals(readFileSync(buildStg([GREETING, NEXT], options))));
  assert.equal(ecru(['run', '--collector=generational', '--nursery=64K', 'app.wasm']).stdout, 'h');
});

test('run compiles a file with the counters that it is asked for, and leaves standard input to the program', () => {
  const { status, stdout, stderr } = ecru(['run', '--profile', '--ticky', 'echo.stg'], { stdin: 'é\n' });
  assert.deepEqual([status, stdout], [0, 'é\n']);
  assert.match(stderr, /cost centre\n(.*\n)* +\d+ +4 +0 {2}main\n(.*\n)*.* code\n(.*\n)* +4 +0 {2}main\n/);
});

test('run reads a program from standard input, after any options', () => {
  assert.deepEqual(ecru(['run', '--verify', '--stress', '-'], { stdin: GREETING + NEXT }), printed('h'));
  assertRefused(['run', '-'], /^ecru: <stdin>:1:8: .*\nmain = 1;\n {7}\^\n$/, { stdin: 'main = 1;' });
});

test('--max-stack limits the stack', () => {
  const module = buildStg(DEEP);
  assert.deepEqual(ecru(['run', '--max-stack=16M', module]), printed('k'));
  const { status, stderr } = ecru(['run', '--max-stack', '64K', module]);
  assert.notEqual(status, 0);
  assert.match(stderr, /stack overflow/i);
});

test('--max-heap limits the heap, and --stress with --verify collects at each allocation', () => {
  const module = buildStg(HOARD);
  const { status, stderr } = ecru(['run', '--max-heap=4M', module], { stdin: 'x' });
  assert.equal(status, 251);
  assert.match(stderr, /heap overflow: use --max-heap/);
  assert.match(ecru(['run', '--stats', module]).stderr, /: 0 collections/);
  assert.match(ecru(['run', '--stats', '--stress', '--verify', module]).stderr, /: [2-9]\d\d collections/);
});

test('--schedule-seed chooses a schedule and replays it, and --schedule-kills kills threads', () => {
  const module = buildStg(RACE);
  const outputOf = (...flags) => ecru(['run', ...flags, module]).stdout;
  const seeded = outputOf('--schedule-seed=7');
  assert.equal([...seeded].sort().join(''), 'a'.repeat(200) + 'b'.repeat(200));
  assert.equal(seeded, runStg(module, { env: { ECRU_SCHEDULE_SEED: '7' } }).stdout);
  assert.notEqual(seeded, runStg(module).stdout);
  assert.match(outputOf('--schedule-seed=7', '--schedule-kills=victim').replaceAll('a', ''), /^b{0,199}$/);
  assertRefused(['run', '--schedule-kills=victim', module], /--schedule-kills needs --schedule-seed/);
});

test('a flag that does not apply is refused', () => {
  const module = buildStg(ECHO);
  for (const [args, cause] of [
    [['--generations=3', module], /--generations does not apply to STG/],
    [['--redirect-malloc', 'echo.stg'], /--redirect-malloc does not apply to STG/],
    [['--collector=incremental', 'echo.stg'], /always has the generational collector/],
    [['--profile', module], /--profile acts when a program is built\. Give it to `ecru stg`/],
    [['--max-stack=1M', 'app.c'], /--max-stack applies only to STG/],
  ]) {
    assertRefused(['run', ...args], cause);
  }
});

test('a file that cannot be compiled is named, and nothing is written', () => {
  assertRefused(['stg', 'absent.stg', '-o', 'none.wasm'], /^ecru: absent\.stg: no such file/);
  assertRefused(['stg', '.', '-o', 'none.wasm'], /^ecru: \.: is a folder/);
  assertRefused(['stg', 'echo.stg', './echo.stg', '-o', 'none.wasm'], /echo\.stg: is given twice/);
  assertRefused(['stg', 'echo.stg', '-o', './echo.stg'], /would overwrite this source/);
  assert.ok(!existsSync(temp('none.wasm')));
  assert.equal(readFileSync(temp('echo.stg'), 'utf8'), ECHO);
});

test('run compiles Haskell with the modules beside it, in any locale, and leaves nothing behind', needs('ghc'), () => {
  const main = write('a: b/-it $(is).HS', 'import Deep.Words\nmain = putStrLn (λ 3)');
  write('a: b/Deep/Words.hs', 'module Deep.Words where\n{-# NOINLINE λ #-}\nλ :: Int -> String\nλ n = show (n + 1)');
  mkdirSync(temp('scratch'));
  assert.deepEqual(ecru(['run', main], { env: { LC_ALL: 'C', TMPDIR: temp('scratch') } }), printed('4\n'));
  assert.deepEqual(readdirSync(temp('a: b'), { recursive: true }).sort(), ['-it $(is).HS', 'Deep', 'Deep/Words.hs']);
  assert.deepEqual(readdirSync(temp('scratch')), []);
});

test("GHC's own errors are shown", needs('ghc'), () => {
  write('@Wrong.hs', 'main = putStrLn missing');
  assertRefused(
    ['run', '@Wrong.hs'],
    /^ecru: @Wrong\.hs: ghc failed\n.*@Wrong\.hs:1:17: error:.*not in scope: missing/s,
  );
});

test('a missing GHC, and one of another version, are reported', () => {
  write('Main.hs', 'main = return ()');
  assertRefused(['run', 'Main.hs'], /^ecru: Main\.hs: .*no `ghc` on PATH\. Install .*\n$/, withGhc('none'));
  assertRefused(
    ['run', 'Main.hs'],
    /needs GHC 9\.0, but the `ghc` on PATH is 9\.4\.7\. Install .*\n$/,
    withGhc('newer', 'echo 9.4.7'),
  );
});
