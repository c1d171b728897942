import assert from 'node:assert/strict';
import { test } from 'node:test';
import { setTimeout as sleep } from 'node:timers/promises';
import { Heap } from 'ecru';
import { Random } from '../support/random.js';
import { REPLAY, SEED } from '../support/seed.js';
import { LIMIT, run, SCALE, spawn, THREADED_COLLECTORS, times } from './support.js';
import { checkAgainstModels, checkBank, checkImage, plainRoots, rootsOf, withBank } from './workload.js';

const work = (heap, { work, ready }, data) => {
  ready();
  return work(heap, data);
};

const sorted = (numbers) => numbers.toSorted((one, other) => one - other);

for (const [index, threads] of [2, 4, 8].entries()) {
  for (const collector of THREADED_COLLECTORS) {
    test(`${threads} workers do what plain data does, and lose nothing (${collector}, ${REPLAY})`, LIMIT, async () => {
      const seed = SEED + index;
      const heap = await Heap.create({
        shared: true,
        collector,
        stress: [150, 0, 400][index],
        maxBytes: 2 ** 23 * SCALE,
      });
      const steps = (SCALE * 8000) / threads;
      const results = Promise.all(times(threads, (thread) => run(heap, work, { seed, thread, steps })));
      const { steps: counts } = rootsOf(heap);
      while (counts.at(0) < steps / 2) await Promise.race([results, sleep(5)]);
      const image = await checkImage(heap.toBytes());
      const tallies = await results;
      heap.verify();
      const plain = plainRoots(heap);
      for (const state of [image, plain]) {
        checkAgainstModels(state, seed, threads);
        checkBank(state.bank);
      }
      assert.deepEqual(plain.steps.slice(0, threads), Array(threads).fill(steps));
      assert.equal(
        plain.arena.count,
        tallies.reduce((sum, { added }) => sum + added, 0),
      );
      assert.deepEqual(
        sorted([...plain.tokens, ...tallies.flatMap(({ taken }) => taken)]),
        sorted(tallies.flatMap(({ put }) => put)),
      );
    });
  }
}

for (const collector of THREADED_COLLECTORS) {
  test(`workers that are terminated at random leave the heap whole (${collector}, ${REPLAY})`, LIMIT, async () => {
    const random = new Random(SEED);
    for (let round = 0; round < SCALE; round++) {
      const seed = SEED + round;
      const heap = await Heap.create({ shared: true, collector, stress: random.pick([20, 100, 500]) });
      const stop = new Int32Array(new SharedArrayBuffer(4));
      const survivor = spawn(heap, work, { seed, thread: 0, stop });
      let threads = 1;
      const kill = async () => {
        for (let count = 0; count < 5; count++) {
          const victim = spawn(heap, work, { seed, thread: threads++, isChecked: false });
          await victim.ready;
          await Promise.race([sleep(random.below(80)), victim.result, survivor.result]);
          await victim.terminate();
        }
      };
      await Promise.all([kill(), kill()]);
      Atomics.store(stop, 0, 1);
      await survivor.result;
      const { bank } = rootsOf(heap);
      withBank(heap, bank, () => checkBank(bank));
      heap.collect();
      heap.verify();
      const plain = plainRoots(heap);
      checkAgainstModels(plain, seed, threads);
      assert.equal(new Set(plain.tokens).size, plain.tokens.length);
    }
  });
}
