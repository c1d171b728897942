// `npm test -- [folders or files]`: runs every test, then those of C programs again on each other collector.
// Every collection is verified.

import { spawnSync } from 'node:child_process';
import { mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { availableParallelism, tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { COLLECTORS } from '../dist/link/collectors.js';
import { SEED } from './support/seed.js';

const TESTS = fileURLToPath(new URL('.', import.meta.url));

/** These run no program from test/support's `build`, or choose their collectors themselves. */
const RUN_ONCE =
  /^(cc|cli|collectors|core|host|package|wasm)\/|^(headers\/headers|gc\/mark-sweep|link\/(bad-input|stack-guard)|programs\/emscripten)\./;

const chosen = process.argv.slice(2).map((path) => resolve(path));
const files = readdirSync(TESTS, { recursive: true })
  .filter((name) => name.endsWith('.test.js'))
  .filter((name) => chosen.length === 0 || chosen.some((path) => join(TESTS, name).startsWith(path)))
  .sort();
if (files.length === 0) {
  console.error(`no tests in ${chosen.join(', ')}`);
  process.exit(1);
}

const cache = mkdtempSync(join(tmpdir(), 'ecru-test-cache-'));
for (const collector of process.env.ECRU_TEST_COLLECTOR?.split(',') ?? COLLECTORS) {
  const due = files.filter((name) => collector === COLLECTORS[0] || !RUN_ONCE.test(name));
  if (due.length === 0) continue;
  console.log(`\nOn the ${collector} collector\n`);
  const flags = ['--test', '--test-reporter=spec', `--test-concurrency=${availableParallelism()}`];
  const env = {
    ...process.env,
    ECRU_TEST_COLLECTOR: collector,
    ECRU_TEST_CACHE: cache,
    ECRU_TEST_SEED: SEED,
    ECRU_VERIFY: '1',
  };
  const paths = due.map((name) => join(TESTS, name));
  if (spawnSync(process.execPath, [...flags, ...paths], { env, stdio: 'inherit' }).status !== 0) process.exitCode = 1;
}
rmSync(cache, { recursive: true });
