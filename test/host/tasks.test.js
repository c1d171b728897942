// Calls in both directions, through ecru/host.

import assert from 'node:assert/strict';
import { getEventListeners } from 'node:events';
import { describe, test } from 'node:test';
import { setImmediate, setTimeout } from 'node:timers/promises';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { ProgramError } from '../../dist/host/index.js';
import { REPLAY, SEED } from '../support/seed.js';
import { heldImport, isPending, loadLibrary } from './support.js';

const LIMIT = { timeout: 60_000 };
const failure = (message) => ({ constructor: ProgramError, name: 'ProgramError', message });

const MODES = {
  plainly: { ECRU_VERIFY: '1' },
  'under stress': { ECRU_VERIFY: '1', ECRU_STRESS: '1' },
  'on three capabilities': { ECRU_VERIFY: '1', ECRU_CAPABILITIES: '3' },
  [`on a seeded schedule (${REPLAY})`]: { ECRU_VERIFY: '1', ECRU_SCHEDULE_SEED: String(SEED) },
};

for (const [mode, env] of Object.entries(MODES)) {
  describe(mode, LIMIT, () => {
    const start = (context, imports) => loadLibrary(context, { imports, env });

    test('each type crosses in both directions', async (t) => {
      const program = await start(t, { real: async (x) => x / 3 });
      const samples = {
        int: [0n, -(2n ** 63n), 2n ** 63n - 1n],
        word: [2n ** 64n - 1n],
        int8: [-128, 127],
        word32: [2 ** 32 - 1],
        double: [0.1, -0, Number.NaN, -Infinity],
        float: [Math.fround(0.1)],
        char: ['a', '\0', '😀'],
        bool: [true, false],
      };
      for (const [type, values] of Object.entries(samples)) {
        assert.deepEqual(await Promise.all(values.map((value) => program[type](value))), values);
      }
      assert.equal(await program.int(-5), -5n);
      assert.equal(await program.unit(1), undefined);
      assert.equal(await program.reverse('a😀\0é'), 'é\0😀a');
      assert.equal(await program.reverse(''), '');
      assert.equal(await program.third('odd', 1.5, 'even', 3), 'oddeven');
      assert.equal(await program.askReals(1), Math.fround(Math.fround(1 / 3) / 3));
    });

    test('a task has a bound thread, and a thread that it forks is not bound', async (t) => {
      const { isBound, isChildBound } = await start(t);
      assert.deepEqual([await isBound(), await isChildBound()], [1n, 0n]);
    });

    test('a call that returns a promise blocks only its own thread', async (t) => {
      const answer = heldImport();
      const { ask, int, collect } = await start(t, { answer });
      const first = ask(1);
      const firstCall = await answer.next();
      const second = ask(2);
      (await answer.next()).resolve(20);
      assert.deepEqual([await second, await int(3), await collect()], [20n, 3n, undefined]);
      assert.ok(await isPending(first));
      firstCall.resolve(2n ** 62n);
      assert.equal(await first, 2n ** 62n);
    });

    test('calls nest in both directions', async (t) => {
      const fibonacci = async (n) =>
        n < 2n ? n : (await Promise.all([ask(n - 1n), ask(n - 2n)])).reduce((a, b) => a + b);
      const { ask } = await start(t, { answer: (n) => (n === 1n ? n : fibonacci(n)) });
      assert.equal(await ask(7), 13n);
    });

    test('an import that fails raises an exception, whose cause the caller gets', async (t) => {
      const cause = new Error('no 😀');
      const outcomes = [() => Promise.reject(cause), () => assert.fail(cause), () => 'text', async () => 0.5];
      const { ask, askOrExplain } = await start(t, { answer: (index) => outcomes[index]() });
      for (const index of [0, 1]) {
        await assert.rejects(ask(index), { name: 'ProgramError', message: 'answer: failed (no 😀)', cause });
        assert.equal(await askOrExplain(index), 'answer: failed (no 😀)');
      }
      await assert.rejects(ask(2), /the result of `answer` must be a bigint or a safe integer, not a string/);
      await assert.rejects(ask(3), /not 0\.5/);
    });

    test('an uncaught exception rejects only its task', async (t) => {
      const { fail, failInString, failInMessage, raiseUnit, int } = await start(t);
      await assert.rejects(fail('it broke'), failure('it broke'));
      await assert.rejects(failInString(), failure('divide by zero'));
      await assert.rejects(failInMessage(), failure('divide by zero'));
      await assert.rejects(raiseUnit(), failure('uncaught exception'));
      assert.equal(await int(1), 1n);
    });

    test('a deadlocked task is found while others wait for the host or for a later call', async (t) => {
      const answer = heldImport();
      const { askThroughChild, deadlock, receive, send } = await start(t, { answer });
      const waiting = [askThroughChild(0), receive()];
      await assert.rejects(deadlock(), failure('thread blocked indefinitely in an MVar operation'));
      await send(2);
      (await answer.next()).resolve(1);
      assert.deepEqual(await Promise.all(waiting), [1n, 2n]);
    });

    test('killThread# interrupts an interruptible call, and waits for a safe one', async (t) => {
      const answer = heldImport();
      const { killCaller, collect } = await start(t, { answer });
      await killCaller(true);
      const interrupted = await answer.next();
      assert.ok(interrupted.signal.aborted);
      interrupted.reject(new Error('too late'));

      const killer = killCaller(false);
      const call = await answer.next();
      await collect();
      assert.ok((await isPending(killer)) && !call.signal.aborted);
      call.resolve(0);
      await killer;
    });

    test('a signal interrupts a task that runs, sleeps, or waits for an MVar or the host', async (t) => {
      const answer = heldImport();
      const { spin, sleep, receive, askPolitely, int } = await start(t, { answer });
      const controller = new AbortController();
      const { signal } = controller;
      const tasks = [spin({ signal }), sleep(2n ** 62n, { signal }), receive({ signal }), askPolitely(0, { signal })];
      const call = await answer.next();
      assert.equal(await int(1, { signal }), 1n);
      assert.equal(getEventListeners(signal, 'abort').length, tasks.length);
      controller.abort('enough');
      const outcomes = await Promise.allSettled([...tasks, int(1, { signal })]);
      assert.deepEqual(outcomes, Array(5).fill({ status: 'rejected', reason: 'enough' }));
      assert.ok(call.signal.aborted);
    });

    test('a task can catch an abort, or mask it', async (t) => {
      const { survive, masked, send, collect, log } = await start(t);
      const controller = new AbortController();
      const { signal } = controller;
      const [survivor, deferred] = [survive({ signal }), masked({ signal })];
      await collect();
      controller.abort();
      assert.equal(await survivor, 99n);
      await collect();
      assert.ok(await isPending(deferred));
      await Promise.all([send(0), assert.rejects(deferred, { name: 'AbortError' })]);
      assert.deepEqual(log, ['unmasking']);
    });

    test('a computation that is aborted again and again repeats no step', async (t) => {
      let steps = 0n;
      let controller;
      function step(n) {
        assert.equal(n, steps++);
        controller?.abort();
        // It allocates so little that only the time can end its turn.
        if (!env.ECRU_SCHEDULE_SEED) Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 0.2);
        return controller !== undefined && steps < 20_000n;
      }
      const { stepped } = await start(t, { step });
      for (let aborts = 0; aborts < 3; aborts++) {
        controller = new AbortController();
        await assert.rejects(stepped({ signal: controller.signal }), { name: 'AbortError' });
      }
      controller = undefined;
      assert.equal(await stepped(), ((steps - 1n) * (steps - 2n)) / 2n);
    });

    test('a thunk that is aborted in a safe call keeps the result of that call', async (t) => {
      const answer = heldImport();
      const { asked, collect, instance } = await start(t, { answer });
      const controller = new AbortController();
      const task = asked({ signal: controller.signal });
      const call = await answer.next();
      controller.abort();
      await collect();
      call.resolve(42);
      await assert.rejects(task, { name: 'AbortError' });
      assert.deepEqual([await asked(), answer.count()], [42n, 1]);

      instance.revertCafs();
      const again = asked();
      (await answer.next()).resolve(43);
      assert.equal(await again, 43n);
    });

    test('a value that only JavaScript holds lives until it is released', async (t) => {
      const { watched, collect, upTo, sum, log } = await start(t);
      const [box, list] = [await watched(), await upTo(20)];
      await collect();
      assert.deepEqual([log, await sum(list)], [[], 210n]);
      const last = sum(list);
      for (const handle of [box, box, list]) handle.release();
      await collect();
      assert.deepEqual([log, await last], [['finalized'], 210n]);
      await assert.rejects(sum(list), /argument 1 of `sum` is a handle that has been released/);
    });

    test('a function that is returned, or passed to an import, can be called later', async (t) => {
      let callback;
      const listen = (pointer) => {
        callback = instance.adopt(pointer);
      };
      const { instance, adder, subscribe, collect } = await start(t, { listen });
      const add = (await adder(10)).as('Int -> Int');
      await subscribe(100);
      await collect();
      const notify = callback.as('(Int) -> IO (Int)');
      assert.deepEqual([await add(1), await notify(2)], [11n, 102n]);
      callback.release();
      await assert.rejects(notify(2), /released/);
    });
  });
}

test('a stable pointer that the program has freed is not mistaken for the next', LIMIT, async (t) => {
  const { instance, newStablePtr, deRefStablePtr, freeStablePtr } = await loadLibrary(t);
  const first = await newStablePtr(1);
  await freeStablePtr(first);
  const second = await newStablePtr(2);
  await assert.rejects(deRefStablePtr(first), /the program has freed/);
  first.release();
  assert.equal(await deRefStablePtr(second), 2n);
  assert.throws(() => instance.adopt(12345n), /must be a stable pointer/);
});

test('wrong arguments are refused, and the program goes on', LIMIT, async (t) => {
  const [program, other] = [await loadLibrary(t), await loadLibrary(t)];
  const foreign = await other.upTo(1);
  for (const [name, args, cause] of [
    ['int', [], /argument 1 of `int` must be a bigint or a safe integer, not undefined/],
    ['int', [2 ** 53], /not 9007199254740992/],
    ['int', [2n ** 63n], /must be from -9223372036854775808 to 9223372036854775807/],
    ['int8', [128], /must be from -128 to 127/],
    ['word', [-1], /must be from 0 to/],
    ['int', [1, 2], /`int` has too many arguments/],
    ['int', [1, {}, {}], /too many arguments/],
    ['int', [1, AbortSignal.abort()], /Only `{ signal }` may follow/],
    ['int', [1, { signal: new AbortController() }], /must be an AbortSignal/],
    ['double', [1n], /must be a number/],
    ['bool', [1], /must be a boolean/],
    ['char', ['ab'], /must be one character/],
    ['reverse', [null], /must be a string, not null/],
    ['sum', [[1, 2]], /must be a handle, not an object/],
    ['sum', [foreign], /handle of another instance/],
  ]) {
    await assert.rejects(program[name](...args), cause);
  }
  for (const type of ['', 'Int ->', '(Int', 'Int# -> Int#', 'IO', 7]) assert.throws(() => foreign.as(type), TypeError);
  await assert.rejects(program.instance.main(), /has no `main`/);
  assert.equal(await program.int(1), 1n);
});

test('long texts, and thousands of tasks at once, cross whole', LIMIT, async (t) => {
  const { reverse, ask } = await loadLibrary(t, { imports: { answer: (n) => setImmediate(-n) } });
  assert.ok((await reverse('ab😀'.repeat(100_000))) === '😀ba'.repeat(100_000));
  const numbers = Array.from({ length: 5000 }, (_, index) => BigInt(index));
  assert.deepEqual(
    await Promise.all(numbers.map((n) => ask(n))),
    numbers.map((n) => -n),
  );
});

test('a task that overflows its stack or the heap fails alone', LIMIT, async (t) => {
  const { recurse, hoard, int } = await loadLibrary(t, { env: { ECRU_MAX_STACK: '1M', ECRU_MAX_HEAP: '8M' } });
  await assert.rejects(recurse(0), failure('stack overflow'));
  await assert.rejects(hoard(), failure('heap overflow'));
  assert.equal(await int(1), 1n);
});

test('what is printed before a call comes before it, and an address points into the memory', LIMIT, async (t) => {
  const { greet, log } = await loadLibrary(t);
  await greet();
  assert.deepEqual(log, ['a', 'héllo', 'c']);
});

test('the event loop has its turns during a computation, and during a chain of short calls', LIMIT, async (t) => {
  const { spin, int } = await loadLibrary(t);
  let hasFired = false;
  setTimeout(1).then(() => (hasFired = true));
  while (!hasFired) await int(0);
  await assert.rejects(spin({ signal: AbortSignal.timeout(20) }), { name: 'TimeoutError' });
});

test('an idle program sleeps until its next thread is due', LIMIT, async (t) => {
  const { sleep } = await loadLibrary(t);
  const clock = t.mock.method(performance, 'now');
  const began = process.hrtime.bigint();
  await sleep(200_000);
  assert.ok(process.hrtime.bigint() - began >= 199_000_000n);
  assert.ok(clock.mock.callCount() < 100, `the clock was read ${clock.mock.callCount()} times`);
});

test('a task counts its own time, and not the time that it waits', LIMIT, async (t) => {
  const { upTo, sum, receive, send } = await loadLibrary(t);
  const list = await upTo(1_000_000);
  const began = performance.now();
  const [idle, busy] = [receive(), sum(list)];
  await busy;
  const elapsed = performance.now() - began;
  await Promise.all([send(0), idle]);
  assert.ok(busy.mutatorTime > 0 && busy.collectorTime > 0);
  assert.ok(busy.mutatorTime + busy.collectorTime < elapsed);
  assert.ok(idle.mutatorTime > 0 && idle.mutatorTime < elapsed - busy.collectorTime);
  assert.equal(idle.collectorTime, 0);
});

test('a trap, and an unsafe call that throws or waits, end the program', LIMIT, async (t) => {
  const answer = (n) => (n ? Promise.resolve(n) : assert.fail('no'));
  for (const [name, argument, cause] of [
    ['divide', 0, /the program has stopped: divide by zero/],
    ['askUnsafely', 0, /the unsafe call of `answer` failed: no/],
    ['askUnsafely', 1, /`answer` returned a promise, which only a safe call can wait for/],
  ]) {
    const program = await loadLibrary(t, { imports: { answer } });
    const [finished, waiting, fatal] = [program.reverse('ab'), program.receive(), program[name](argument)];
    await Promise.all([waiting, fatal].map((task) => assert.rejects(task, cause)));
    await assert.rejects(program.int(1), cause);
    assert.equal(await finished, 'ba');
  }
});

test('an import can shut the program down, and none of it runs after that', LIMIT, async (t) => {
  const { instance, greet, log } = await loadLibrary(t, { imports: { note: () => instance.shutDown() } });
  await assert.rejects(greet(), failure('the program has been shut down'));
  assert.deepEqual(log, ['a']);
});

test('shutting down ends every task, call and timer, and frees the memory while handles remain', LIMIT, async (t) => {
  setFlagsFromString('--expose-gc');
  const timers = () => process.getActiveResourcesInfo().filter((name) => name === 'Timeout').length;
  const answer = heldImport();
  const before = timers();
  const { instance, ask, sleep, upTo, sum, log } = await loadLibrary(t, {
    imports: { answer },
    env: { ECRU_STATS: '1' },
  });
  const memory = new WeakRef(instance.memory);
  const [list, tasks] = [await upTo(3), [sleep(1e9), ask(0)]];
  const call = await answer.next();
  assert.ok(timers() > before);
  instance.shutDown();
  assert.equal(timers(), before);
  assert.ok(call.signal.aborted);
  assert.match(log.join(''), /collections/);
  await Promise.all(
    [...tasks, sum(list)].map((task) => assert.rejects(task, failure('the program has been shut down'))),
  );
  await setImmediate();
  runInNewContext('gc')();
  assert.equal(memory.deref(), undefined);
  list.release();
  call.resolve(0);
});
