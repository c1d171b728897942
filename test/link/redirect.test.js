import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { linkFlags } from '../../dist/link/flags.js';
import { link } from '../../dist/link/index.js';
import { build, compile, native, needs, run, spawn, write } from '../support/index.js';
import { clang, clangAlone, hasSection, linked, program } from './modules.js';

const REDIRECTED = program('redirected.c');
const DONE = { status: 0, stdout: 'done\n', stderr: '' };
const FREEING = { redirectMalloc: true };
const IGNORING = { redirectMalloc: true, ignoreFree: true };

const attempt = (module, name, env) => run(module, { args: [name], env: { ECRU_MAX_HEAP: '8M', ...env } });
const onEcru = (options) => build(REDIRECTED, ['-O2'], options);

function assertRedirected(module) {
  for (const name of ['family', 'inside-libc']) assert.deepEqual(attempt(module, name, { ECRU_STRESS: '1' }), DONE);
}

for (const [way, options] of Object.entries({ honoured: FREEING, ignored: IGNORING })) {
  test(`with free ${way}, malloc's family and libc's own calls to it go to the collector`, () => {
    assertRedirected(onEcru(options));
  });

  test(`with free ${way}, what the program leaks is reclaimed`, () => {
    assert.deepEqual(attempt(onEcru(options), 'leak'), DONE);
  });

  test(`with free ${way}, an allocation that fails sets errno and harms nothing`, () => {
    assert.deepEqual(attempt(onEcru(options), 'failure'), DONE);
  });
}

test('without the option, malloc is left alone', () => {
  assert.match(attempt(onEcru({}), 'inside-libc').stdout, /is_collected\(copy\)/);
});

test('free gives memory back at once, unless it is ignored', () => {
  assert.deepEqual(attempt(onEcru(FREEING), 'reuse'), DONE);
  assert.equal(attempt(onEcru(IGNORING), 'reuse').status, 1);
});

test('ignoring free makes double frees, wild frees and use after free harmless', () => {
  assert.deepEqual(attempt(onEcru(IGNORING), 'misuse'), DONE);
  assert.match(attempt(onEcru(FREEING), 'misuse').stderr, /is not the start of an object/);
});

test("C++'s new, aligned new and containers go to the collector", needs('libgc'), () => {
  const source = program('leaky.cpp');
  for (const [count, env] of [['50000'], ['100', { ECRU_STRESS: '1' }]]) {
    assert.deepEqual(attempt(build(source, ['-O2'], IGNORING), count, env), attempt(native(source), count));
  }
});

test('malloc is found by name in a module that was linked without --wrap', () => {
  assertRedirected(linked(compile(REDIRECTED, ['-O2']), FREEING));
});

test("the machine's clang can redirect malloc, with or without --wrap", needs('clang'), () => {
  const wrapped = linked(clang(REDIRECTED, ['-O2', ...linkFlags(FREEING)]), FREEING);
  assertRedirected(wrapped);
  assert.deepEqual(attempt(wrapped, 'failure'), DONE);
  assertRedirected(linked(clangAlone(REDIRECTED, linkFlags()), IGNORING));
});

test('without --wrap or names, malloc cannot be found, and the error says what to do', () => {
  assert.throws(
    () => link(compile(REDIRECTED, ['-O2', '-s']), FREEING),
    /cannot find malloc.*--link --redirect-malloc/,
  );
});

test('an allocator that wasm-opt has inlined is refused, not half replaced', needs('clang', 'wasm-opt'), () => {
  const sources = {
    'all of it': write('once.c', '#include <stdlib.h>\nvoid *volatile kept; int main(void) { kept = malloc(1); }'),
    realloc: write(
      'resize.c',
      `#include <stdlib.h>
      void *volatile kept;
      int main(void) { kept = malloc(1); kept = realloc(kept, 99); free(kept); kept = malloc(2); free(kept); }`,
    ),
  };
  for (const [inlined, source] of Object.entries(sources)) {
    const plain = write('plain.wasm', clangAlone(source, linkFlags()));
    // It inlines nothing in a module that it has read DWARF from.
    for (const pass of ['--strip-dwarf', '-O2'])
      assert.equal(spawn('wasm-opt', [pass, '-g', plain, '-o', plain]).status, 0);
    assert.ok(hasSection(readFileSync(plain), 'name'));
    assert.throws(() => link(readFileSync(plain), FREEING), /cannot \w+ malloc.*--link --redirect-malloc/, inlined);
  }
});
