import assert from 'node:assert/strict';
import { test } from 'node:test';
import { build, nativeResult, needs, run } from '../support/index.js';

const SOURCE = new URL('programs/noise.c', import.meta.url);

const WORKLOADS = {
  xorshift: 'a queue whose ids come from xorshift',
  congruential: 'a queue whose ids come from a congruential generator',
  weyl: 'a queue whose ids come from additions',
  timestamp: 'a queue of timestamps',
  from_libc: 'a queue whose ids come from rand',
  xoshiro: 'a queue whose ids come from xoshiro',
  fraction: 'a queue of doubles',
  long_queue: 'a queue of 100,000 messages with random ids',
  chained: 'a chained dictionary with cached hashes',
  open_addressed: 'an open dictionary with cached hashes',
  blobs: 'a cache of compressed blobs',
  weak: 'a weak table',
  in_static_data: 'a static table of random words',
  on_the_stack: 'a buffer of random words on the stack',
};

const SLACK_KIB = 8 << 10;

function figures({ status, stdout, stderr }) {
  assert.equal(status, 0, stderr);
  const [checksum, kibibytes] = stdout.split('\n').map(Number);
  return { checksum, kibibytes };
}

// The verifier would take most of the time.
const env = { ECRU_MAX_HEAP: '256M', ECRU_VERIFY: '' };
const onEcru = (name, length) => figures(run(build(SOURCE, ['-O2']), { args: [name, `${length}`], env }));

for (const [name, workload] of Object.entries(WORKLOADS)) {
  test(
    `${workload} stays within three times native's heap and 8 MiB, for ten times as long too`,
    needs('libgc'),
    (t) => {
      const native = figures(nativeResult(SOURCE, ['-O2'], { args: [name, '1'] }));
      const [short, long] = [onEcru(name, 1), onEcru(name, 10)];
      t.diagnostic(`KiB: ${native.kibibytes} natively, ${short.kibibytes}, and ${long.kibibytes} in the long run`);
      assert.equal(short.checksum, native.checksum);
      assert.ok(long.kibibytes <= 3 * native.kibibytes + SLACK_KIB);
      // A peak is the worst of many collections, so a longer run may meet a somewhat worse one.
      assert.ok(long.kibibytes <= 1.5 * short.kibibytes + SLACK_KIB / 2);
    },
  );
}
