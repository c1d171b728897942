import assert from 'node:assert/strict';
import { cpSync, existsSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { needs, ROOT, spawn, temp, write } from '../support/index.js';

const EXAMPLE = 'node_modules/ecru/examples/trees.c';

function succeed(command, args, cwd) {
  const { status, stdout, stderr } = spawn(command, args, { cwd, timeout: 600_000 });
  assert.equal(status, 0, stdout + stderr);
  return stdout;
}

/** Packing runs the build, which must not rewrite the files that other tests are using. */
function copyCheckout(name, keep) {
  const left = ['.git', 'node_modules', 'build', 'dist'].filter((entry) => entry !== keep);
  const filter = (path) => !left.some((entry) => path === join(ROOT, entry));
  cpSync(ROOT, temp(name), { recursive: true, filter });
  return temp(name);
}

function install(name, specifier) {
  write(`${name}/package.json`, '{ "private": true }');
  succeed('npm', ['install', '--prefer-offline', '--no-audit', '--no-fund', specifier], temp(name));
  return (...args) => spawn(temp(name, 'node_modules/.bin/ecru'), args, { cwd: temp(name) });
}

test('installed from a tarball, ecru compiles and runs a program, and says so when its toolchain is missing', () => {
  const copy = copyCheckout('packed', 'dist');
  const manifest = JSON.parse(readFileSync(join(copy, 'package.json'), 'utf8'));
  write('packed/package.json', JSON.stringify({ ...manifest, scripts: {} }));
  const tarball = join(copy, succeed('npm', ['pack', '--silent'], copy).trim());
  const ecru = install('from a tarball', tarball);
  assert.ok(existsSync(temp('from a tarball/node_modules/ecru/cmake/ecru.cmake')));
  assert.equal(ecru('cc', '-O2', EXAMPLE, '-o', 'trees.wasm').stderr, '');

  rmSync(temp('from a tarball/node_modules/@yowasp'), { recursive: true });
  assert.match(ecru('run', 'trees.wasm').stdout, /still has its 131071 nodes/);
  assert.match(ecru('run', EXAMPLE).stderr, /^ecru: .*not installed\. Run `npm install @yowasp\/clang@.*\n$/);
});

test('installed from a git URL, ecru builds itself, then compiles and runs a program', needs('git'), () => {
  const copy = copyCheckout('repository');
  const identity = ['-c', 'user.name=test', '-c', 'user.email=test@example.invalid', '-c', 'commit.gpgsign=false'];
  for (const args of [['init'], ['add', '.'], ['commit', '-m', 'Copy']]) succeed('git', [...identity, ...args], copy);
  const ecru = install('from git', `git+${pathToFileURL(copy)}`);
  assert.match(ecru('run', EXAMPLE).stdout, /still has its 131071 nodes/);
});

test('the lock file names no registry', () => {
  assert.doesNotMatch(readFileSync(join(ROOT, 'package-lock.json'), 'utf8'), /"resolved"/);
});
