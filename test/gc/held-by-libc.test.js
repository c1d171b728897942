import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { fileURLToPath } from 'node:url';
import { compileFlags, linkFlags } from '../../dist/link/flags.js';
import { link } from '../../dist/link/index.js';
import { decode } from '../../dist/wasm/decode.js';
import { emccForLink, linkEmscripten } from '../support/emscripten.js';
import { build, COLLECTOR, compile, ecru, needs, run, spawn, temp, write } from '../support/index.js';

const [HELD, SEARCH] = ['held-by-libc', 'search'].map((name) =>
  fileURLToPath(new URL(`programs/${name}.c`, import.meta.url)),
);

function assertHeld(start, env = {}) {
  for (const stress of [{}, { ECRU_STRESS: '3' }]) {
    const { status, stdout, stderr } = start({ ...env, ...stress });
    assert.match(stdout, /^(.+: ok\n){13}$/, stdout + stderr);
    assert.equal(status, 0);
  }
}

const assertHeldIn = (program, variables) => assertHeld((env) => run(program, { env }), variables);
const finish = (name, plain, options) => write(name, link(plain, { collector: COLLECTOR, ...options }));

function clang(name, args) {
  const { status, stderr } = spawn('clang', ['--target=wasm32-wasi', ...args, '-o', name]);
  assert.deepEqual({ status, stderr }, { status: 0, stderr: '' });
  return readFileSync(temp(name));
}

for (const flags of [['-O2'], ['-O2', '-s', '-flto']]) {
  test(`an object lives for as long as libc has a pointer to it, with ${flags.join(' ')}`, () => {
    assertHeldIn(build(HELD, flags));
  });
}

for (const flags of [['-O2'], ['-O2', '-flto']]) {
  test(`it does so in a build of your own, with ${flags.join(' ')}`, needs('clang'), () => {
    assertHeldIn(finish('own.wasm', clang('plain.wasm', [HELD, ...flags, ...compileFlags(), ...linkFlags()])));
  });
}

test('it does so with Emscripten', needs('emcc'), () => {
  const start = linkEmscripten(emccForLink(HELD, ['-O2', '-sEXIT_RUNTIME']), { collector: COLLECTOR });
  assertHeld((env) => start([], { env }));
});

test('it does so with malloc redirected, whether or not the linker knew', () => {
  const env = { REDIRECTED: '1' };
  assertHeldIn(build(HELD, ['-O2'], { redirectMalloc: true }), env);
  assertHeldIn(finish('late.wasm', compile(HELD, ['-O2']), { redirectMalloc: true }), env);
});

test("trees and tables answer as libc's own do, and bring no collector with them", () => {
  const program = build(SEARCH, ['-O2']);
  assert.deepEqual(run(program), run(build(SEARCH, ['-O2'], { redirectMalloc: true })));
  assert.doesNotMatch(readFileSync(program, 'latin1'), /markRoots/);
});

test('a program that uses none of these functions gets none of their code', needs('clang'), () => {
  const plain = clang('empty.wasm', [write('empty.c', 'int main(void) {}'), ...linkFlags()]);
  const names = decode(plain).functions.map(({ name }) => name);
  assert.doesNotMatch(names.join(), /environ|malloc|ecru/);
});

test("a program's own functions of these names are the ones it calls, also from its own library", () => {
  const names = ['fmemopen', 'fclose', 'setbuffer', 'putenv', 'tfind', 'hsearch'];
  write('own.c', names.map((name) => `double ${name}(double x) { return x + 1; }`).join('\n'));
  write(
    'caller.c',
    `double ${names.map((name) => `${name}(double)`)};
     void *tsearch(void *, void **, void *), *tree;
     int main(void) { return tsearch(0, &tree, 0) ? ${names.map((name) => `${name}(1)`).join(' + ')} : 0; }`,
  );
  const flags = ['-fno-builtin', '-Wl,--fatal-warnings'];
  for (const command of [
    ['cc', ...flags, '-c', 'own.c'],
    ['ar', 'rcs', 'libown.a', 'own.o'],
    ['cc', ...flags, 'caller.c', '-L.', '-lown', '-o', 'caller.wasm'],
  ]) {
    assert.deepEqual(ecru(command), { status: 0, stdout: '', stderr: '' });
  }
  assert.equal(run('caller.wasm').status, 2 * names.length);
});
