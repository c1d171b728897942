// `npm test -- [folders or files]`: runs every test, and those of C programs again on each other collector.
// Every collection is verified.

import { mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { availableParallelism, tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { COLLECTORS } from '../dist/link/collectors.js';
import { Lane } from './runner/lane.js';
import { Report } from './runner/report.js';
import { SEED } from './support/seed.js';

const TESTS = fileURLToPath(new URL('.', import.meta.url));

/** These run no program from test/support's `build`, or choose their collectors themselves. */
const RUN_ONCE =
  /^(cc|cli|collectors|core|host|package|wasm)\/|^(headers\/headers|gc\/mark-sweep|link\/(bad-input|stack-guard)|programs\/emscripten)\./;

/** These start first, in this order, so that no core is left to finish a long file alone. */
const SLOWEST = [
  'programs/sqlite',
  'package/',
  'programs/',
  'roots/generated',
  'cord/',
  'gc/everyday',
  'speed-paths/',
  'cxx/',
];

const chosen = process.argv.slice(2).map((path) => resolve(path));
const files = readdirSync(TESTS, { recursive: true })
  .filter((name) => name.endsWith('.test.js'))
  .filter((name) => chosen.length === 0 || chosen.some((path) => join(TESTS, name).startsWith(path)))
  .sort();
if (files.length === 0) {
  console.error(`no tests in ${chosen.join(', ')}`);
  process.exit(1);
}

// Compilers touch much fresh memory, and on huge pages that takes a tenth less time. Only glibc reads this.
process.env.GLIBC_TUNABLES ??= 'glibc.malloc.hugetlb=1';

const rank = (name) => [...SLOWEST, ''].findIndex((start) => name.startsWith(start));
const queue = files.toSorted((a, b) => rank(a) - rank(b));
const collectors = process.env.ECRU_TEST_COLLECTOR?.split(',') ?? COLLECTORS;
const cache = mkdtempSync(join(tmpdir(), 'ecru-test-cache-'));
const report = new Report();

/** A file's runs follow one another, so that the later ones find in the cache what the first compiled. */
async function work() {
  const lane = new Lane();
  for (let name = queue.shift(); name; name = queue.shift()) {
    const once = RUN_ONCE.test(name);
    for (const collector of collectors.filter((collector) => !once || collector === COLLECTORS[0])) {
      const env = { ECRU_TEST_COLLECTOR: collector, ECRU_TEST_CACHE: cache, ECRU_TEST_SEED: SEED, ECRU_VERIFY: '1' };
      const start = process.uptime();
      const result = await lane.run(join(TESTS, name), env);
      report.add(once ? `test/${name}` : `test/${name} on ${collector}`, result, process.uptime() - start);
    }
  }
  lane.close();
}

await Promise.all(Array.from({ length: availableParallelism() }, work));
rmSync(cache, { recursive: true });
report.finish();
process.exitCode = report.passed ? 0 : 1;
