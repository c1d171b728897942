// `npm test -- [folders or files]`: builds ecru if it is stale, then runs every test, and those of C programs again on
// each other collector. Every collection is verified.

import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { availableParallelism, tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { Lane } from './runner/lane.js';
import { inOrder, runsOnce, testsAt } from './runner/plan.js';
import { Report } from './runner/report.js';
import { isStale } from './runner/stale.js';
import { SEED } from './support/seed.js';

const TESTS = fileURLToPath(new URL('.', import.meta.url));
const ROOT = join(TESTS, '..');

function stop(message) {
  console.error(message);
  process.exit(1);
}

const chosen = process.argv.length > 2 ? process.argv.slice(2) : [TESTS];
const wrong = chosen.find((path) => testsAt(TESTS, path).length === 0);
if (wrong) stop(`no tests in ${wrong}`);
const queue = inOrder(chosen.flatMap((path) => testsAt(TESTS, path)));

// Compilers touch much fresh memory, and on huge pages that takes a tenth less time. Only glibc reads this.
process.env.GLIBC_TUNABLES ??= 'glibc.malloc.hugetlb=1';

if (isStale(ROOT) && spawnSync('npm', ['run', 'build'], { cwd: ROOT, stdio: 'inherit' }).status !== 0) {
  stop('the build failed, so no test was run');
}
const { COLLECTORS } = await import('../dist/link/collectors.js');

const collectors = process.env.ECRU_TEST_COLLECTOR?.split(',') ?? COLLECTORS;
const cache = mkdtempSync(join(tmpdir(), 'ecru-test-cache-'));
const report = new Report();

/** A file's runs follow one another, so that the later ones find in the cache what the first compiled. */
async function work() {
  const lane = new Lane();
  for (let name = queue.shift(); name; name = queue.shift()) {
    const once = runsOnce(name);
    for (const collector of once ? [COLLECTORS[0]] : collectors) {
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
