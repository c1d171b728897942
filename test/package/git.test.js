import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { transformSync } from 'esbuild';
import { CACHE_FOLDER } from '../../dist/build/cache.js';
import { needs, ROOT } from '../support/index.js';
import { copyCheckout, example, Project, succeed } from './support.js';

test('installed from a git URL, ecru builds itself, and each way in works', needs('git'), () => {
  const cwd = copyCheckout('repository');
  const identity = ['-c', 'user.name=test', '-c', 'user.email=test@example.invalid', '-c', 'commit.gpgsign=false'];
  for (const args of [['init'], ['add', '.'], ['commit', '-m', 'Copy']])
    succeed('git', [...identity, ...args], { cwd });
  // The cache gives a core only if the clone has every file that went into it.
  const project = new Project('from git', [`git+${pathToFileURL(cwd)}`], { ECRU_BUILD_CACHE: CACHE_FOLDER });
  assert.match(project.shell('ecru run node_modules/ecru/examples/trees.c'), /still has its 131071 nodes/);
  project.write('readme.js', transformSync(example('README.md', 'ts'), { loader: 'ts' }).code);
  assert.equal(project.shell('node readme.js && test -s users.ecru'), '');
  project.write('naturals.stg', example('docs/stg-language.md', 'haskell'));
  assert.equal(project.shell('ecru run naturals.stg'), '42\n');
});

test('the lock file names no registry', () => {
  assert.doesNotMatch(readFileSync(join(ROOT, 'package-lock.json'), 'utf8'), /"resolved"/);
});
