// Runs the cases of programs/*.c on ecru, with and without stress, and on native libgc.

import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { build, nativeResult, needs, run } from '../support/index.js';

const CASE = /^(LONG_)?CASE\((\w+), "(.+)"\) \{$/gm;

/** A prime, so that collections do not fall in step with a loop. */
const LONG_STRESS_INTERVAL = 20011;

export const libgc = needs('libgc');

const locate = (name) => new URL(`programs/${name}`, import.meta.url);

/** Asserts that a case ran to its end, gave at least one verdict, and that all of its verdicts hold. */
export function assertPassed({ status, stdout, stderr }, where) {
  const report = `${where}:\n${stdout}${stderr}`;
  assert.match(stdout, /^(ok: .*\n)+done\n$/, report);
  assert.equal(status, 0, report);
}

/** C files that are built into one program. */
export class Suite {
  constructor(names, flags = []) {
    this.sources = [...names, 'cases.c'].map(locate);
    this.flags = ['-O2', ...flags];
  }

  onEcru(name, env = {}) {
    return run(build(this.sources, this.flags), { args: [name], env, timeout: 30_000 });
  }

  onNative(name, env = {}) {
    return nativeResult(this.sources, this.flags, { args: [name], env, timeout: 30_000 });
  }

  get cases() {
    return this.sources
      .flatMap((source) => [...readFileSync(source, 'utf8').matchAll(CASE)])
      .map(([, long, name, fact]) => ({ name, fact, stressInterval: long ? LONG_STRESS_INTERVAL : 1 }));
  }

  /** Declares a test for each case, and one that compares them all with native libgc. */
  testCases(subject) {
    const verdicts = new Map();
    for (const { name, fact, stressInterval } of this.cases) {
      test(fact, () => {
        const plain = this.onEcru(name);
        verdicts.set(name, plain.stdout);
        assertPassed(plain, name);
        const stressed = this.onEcru(name, { ECRU_STRESS: String(stressInterval) });
        assertPassed(stressed, `${name} with ECRU_STRESS=${stressInterval}`);
        assert.equal(stressed.stdout, plain.stdout);
      });
    }
    test(`native libgc gives the same verdicts on ${subject}`, libgc, () => {
      assert.notEqual(this.cases.length, 0);
      for (const { name } of this.cases) {
        assert.equal(verdicts.get(name) ?? this.onEcru(name).stdout, this.onNative(name).stdout, name);
      }
    });
  }

  /** Declares that `check` holds on ecru and on native libgc. It gets a function that runs a scenario. */
  testOnBoth(fact, check) {
    test(fact, () => check((name, env) => this.onEcru(name, env)));
    test(`${fact}, as on native libgc`, libgc, () => check((name, env) => this.onNative(name, env)));
  }
}
