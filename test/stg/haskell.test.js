// Haskell programs print what GHC's build of them prints, and end as it does: plainly, and under stress.

import assert from 'node:assert/strict';
import { basename, join } from 'node:path';
import { test } from 'node:test';
import { parse } from '../../dist/stg/index.js';
import { buildStg, needs, ROOT, runStg, STRESS, spawn, temp } from './support.js';

const env = { LC_ALL: 'C.UTF-8' };
/** For programs that allocate too much to check the heap at every allocation. */
const SPARSE_STRESS = { ...STRESS, ECRU_STRESS: '97' };
/** GHC itself takes a quarter less time with a larger nursery. */
const ROOMY_GHC = ['+RTS', '-A32m', '-RTS'];
const builds = new Map();

/** GHC is slow, so one run of it gives both programs. */
function build(file) {
  const name = basename(file, '.hs');
  const flags = [
    ...ROOMY_GHC,
    '-O',
    '-fno-stg-cse',
    '-ddump-stg-final',
    '-dynamic',
    '-v0',
    '-w',
    '-outputdir',
    temp(`${name}.out`),
  ];
  const { status, stdout, stderr } = spawn('ghc', [...flags, '-o', temp(name), join(ROOT, file)], { env });
  assert.equal(status, 0, stderr);
  return { native: temp(name), module: buildStg(parse(stdout.replace(/^=====.*\n/gm, ''), `${file} (as STG)`)) };
}

function assertAgrees(file, { args = [], stdin, stress = STRESS }) {
  if (!builds.has(file)) builds.set(file, build(file));
  const { native, module } = builds.get(file);
  const expected = spawn(native, args, { env, stdin });
  assert.notEqual(expected.stdout + expected.stderr, '');
  for (const env of [{}, stress]) {
    const actual = runStg(module, { args, env, stdin, timeout: 60_000 });
    actual.stderr = actual.stderr.replaceAll(basename(module), basename(native));
    assert.deepEqual({ ...actual, env }, { ...expected, env });
  }
}

const BENCHMARK_SIZES = {
  arrays: 10,
  interpreter: 8,
  knots: 1,
  parser: 1,
  queens: 5,
  sieve: 30,
  'tree-map': 60,
};

for (const [name, size] of Object.entries(BENCHMARK_SIZES)) {
  test(`the benchmark ${name} prints what GHC's build prints`, needs('ghc'), () =>
    assertAgrees(`bench/haskell/${name}.hs`, {
      args: [String(size)],
      stress: name === 'parser' ? SPARSE_STRESS : STRESS,
    }),
  );
}

/** What each program shows of the library, and how it is run. */
const PROGRAMS = {
  deriving: ['derived instances', { stress: SPARSE_STRESS }],
  lists: ['lists and characters', {}],
  numbers: ['numbers', { stress: SPARSE_STRESS }],
  bits: ['integers of every width', { stress: SPARSE_STRESS }],
  printf: ["printf's formats", {}],
  exceptions: ['exceptions', {}],
  dialogue: ['reads of standard input', { stdin: 'Zoë\n2\n10 20\n1 2.5\n3 4\n1\n2\nx\n3' }],
  polymorphism: ['functions that take instances', {}],
  containers: ['maps and sets', { stress: { ...STRESS, ECRU_STRESS: '997' } }],
  tries: ['maps and sets of Int', { stress: SPARSE_STRESS }],
  paths: ['changes along a path, and casts to bits', {}],
  unicode: ["Unicode's categories and cases", { stress: { ECRU_VERIFY: '1' } }],
};

for (const [name, [subject, options]] of Object.entries(PROGRAMS)) {
  test(`${subject} give what they give under GHC`, needs('ghc'), () =>
    assertAgrees(`test/stg/haskell/${name}.hs`, options),
  );
}

/** For each program, the arguments that choose its scenes, and what each shows. */
const SCENES = {
  threads: {
    fork: 'threads fork, fail alone, and end with the main thread',
    yield: 'threads that yield take turns',
    delay: 'sleepers wake in the order of their times',
    status: "a thread's status says what it waits for",
    'pre-emption': 'a loop that does not allocate is pre-empted',
    fairness: 'an MVar serves takers and putters in order',
    try: 'the try forms of an MVar never wait, and wake those who do',
    read: "an MVar's readers all see the next value",
    'black-hole': 'threads wait for a thunk that another is evaluating',
    channels: 'channels and semaphores pass work between threads',
    timeout: 'timeouts nest',
  },
  kill: {
    running: 'a running thread can be killed',
    finished: 'killing a finished thread does nothing',
    self: 'a thread that throws to itself is hit at once, masked or not',
    mvar: 'a thread that is killed leaves the queue of its MVar',
    'black-hole': "a thunk's owner and its waiters can be killed",
    stm: 'killing a thread aborts its transaction',
    delay: 'a sleeper can be killed',
    thrower: 'killing a blocked thrower withdraws its throw',
    masks: 'the three masking states nest, and pass to handlers and children',
    masked: 'a throw waits until its target unmasks',
    interruptible: 'a masked thread that blocks can be interrupted',
    uninterruptible: 'an uninterruptible thread that blocks cannot',
    mutual: 'of two threads that throw to each other, one is hit',
    resume: 'a thunk outlives the threads that work on it, and repeats no work',
    'resume-deep': 'a deep stack of thunks is frozen and resumed',
    bracket: 'brackets release once, however they end',
  },
  stm: {
    transfers: 'transfers keep their total',
    retry: 'retry waits for a change',
    orElse: 'orElse undoes its first branch, and waits on both',
    catch: 'catchSTM undoes only what it guards',
    abort: 'an exception aborts a transaction',
    structures: "the stm package's queues and channels work",
    'deadlock-mvar': 'a thread blocked for ever on an MVar gets an exception',
    'deadlock-stm': 'a thread blocked for ever in STM gets an exception',
    'deadlock-cycle': 'the collector finds threads that wait for each other',
    'deadlock-reachable': 'a thread that a sleeper can wake is not deadlocked',
  },
  memory: {
    weak: 'weak pointers die with their keys',
    'weak-chain': "a finalizer holds its key's successor, but not its key",
    finalizers: 'each finalizer runs once',
    'weak-thread': 'a weak pointer to a thread dies after the thread',
    'stable-names': 'stable names survive collections',
    'stable-pointers': 'a stable pointer holds its object until it is freed',
    loop: 'a thunk that needs itself gives <<loop>>',
  },
};

for (const [name, scenes] of Object.entries(SCENES)) {
  for (const [scene, fact] of Object.entries(scenes)) {
    test(`${fact}, as under GHC`, needs('ghc'), () => assertAgrees(`test/stg/haskell/${name}.hs`, { args: [scene] }));
  }
}
