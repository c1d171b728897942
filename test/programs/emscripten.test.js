// The recipe in docs/emscripten.md.

import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { fileURLToPath } from 'node:url';
import { COLLECTORS } from '../../dist/link/collectors.js';
import { link } from '../../dist/link/index.js';
import { importsOf } from '../link/modules.js';
import { emccForLink as build, emcc, linkEmscripten } from '../support/emscripten.js';
import { ECRU, ecru, LIST_PROGRAM, native, needs, run, spawn, write } from '../support/index.js';

const tools = needs('emcc', 'libgc');
const source = (name) => fileURLToPath(new URL(`sources/${name}`, import.meta.url));
const [EXCEPTIONS, BESIDE_MALLOC] = ['exceptions.cpp', 'beside-malloc.c'].map(source);

const linkAndRun = (program, options, { args = [], env = { ECRU_STRESS: '1' } } = {}) =>
  linkEmscripten(program, options)(args, { env });

test("the documented commands build a program that reads the collector's variables", tools, () => {
  write('app.c', LIST_PROGRAM);
  const page = readFileSync(new URL('../../docs/emscripten.md', import.meta.url), 'utf8');
  const commands = [...page.matchAll(/```sh\n(.*?)```/gs)].map((match) => match[1]).join('');
  const { status, stdout, stderr } = spawn('sh', ['-ec', `ecru() { "$ECRU" "$@"; }\n${commands}`], { env: { ECRU } });
  assert.deepEqual([status, stdout], [0, '499500\n499500\n'], stderr);
  assert.match(stderr, /^ecru: major collection 1000: /m);
  assert.match(ecru(['run', '--trace=app.json', 'app.js']).stderr, /^ecru: app\.js: a program from Emscripten/);
});

for (const level of ['-O0', '-O2']) {
  test(`the collector shares memory with Emscripten's malloc, and survives longjmp, at ${level}`, tools, () => {
    const program = build(BESIDE_MALLOC, [level]);
    const expected = run(native(BESIDE_MALLOC));
    for (const collector of COLLECTORS) {
      assert.deepEqual(linkAndRun(program, { collector }), expected, collector);
      assert.deepEqual(linkAndRun(program, { collector }, { env: {} }), expected, collector);
    }
    const needed = importsOf(program.plain).filter((name) => !name.startsWith('env.GC_'));
    assert.deepEqual(
      importsOf(readFileSync(program.module)).filter((name) => !needed.includes(name)),
      [],
    );
  });
}

test("Emscripten's malloc can have what the collector has reserved and not used", tools, () => {
  const [program, cases] = ['exhaustion.c', 'cases.c'].map((name) => source(`../../gc/programs/${name}`));
  const start = linkEmscripten(build(program, [cases, '-O2', '-sMAXIMUM_MEMORY=256MB']), {});
  for (const FIRST_MIB of ['100', '130']) {
    const { stdout, stderr } = start(['malloc_takes_the_rest'], { env: { FIRST_MIB, ECRU_VERIFY: '' } });
    assert.match(stdout, /^(ok: .*\n)+done\n$/, stderr);
  }
});

for (const exceptions of ['-fexceptions', '-fwasm-exceptions']) {
  const expected = (args) => run(native(EXCEPTIONS, ['-lgctba']), { args, env: { GC_DONT_GC: '1' } });

  test(`references survive the unwinding of ${exceptions}, which they do not without spilling`, tools, () => {
    const program = build(EXCEPTIONS, ['-O2', exceptions]);
    for (const collector of COLLECTORS) assert.deepEqual(linkAndRun(program, { collector }), expected([]), collector);
    assert.notDeepEqual(linkAndRun(program, { spill: false }), expected([]));
  });

  test(`with malloc redirected, an exception of ${exceptions} keeps what it points to alive`, tools, () => {
    const program = build(EXCEPTIONS, ['-O2', exceptions], { redirectMalloc: true });
    for (const ignoreFree of [false, true]) {
      const args = ['thrown references'];
      assert.deepEqual(linkAndRun(program, { redirectMalloc: true, ignoreFree }, { args }), expected(args));
    }
  });
}

test('output that the collector cannot be added to is refused, with the remedy', tools, () => {
  const list = write('list.c', LIST_PROGRAM);
  assert.throws(() => link(build(list, ['-O3']).plain), /minified.*-O2/);
  assert.throws(() => link(emcc(list, ['-sERROR_ON_UNDEFINED_SYMBOLS=0']).plain), /no room.*--emscripten/);
  assert.throws(() => link(build(BESIDE_MALLOC, ['-O2']).plain, { redirectMalloc: true }), /--redirect-malloc/);
});

test('random words keep no garbage in a program that has no JavaScript of its own', tools, () => {
  const program = build(fileURLToPath(new URL('../growth/programs/noise.c', import.meta.url)), ['-O2']);
  const { stdout, stderr } = linkAndRun(program, {}, { args: ['in_static_data', '1'], env: { ECRU_VERIFY: '' } });
  assert.ok(Number(stdout.split('\n')[1]) < 16 << 10, stdout + stderr);
});

test('EM_ASM may step the only pointer to an object', tools, () => {
  const stepping = write(
    'stepping.c',
    `
    #include <emscripten.h>
    #include <gc.h>
    #include <stdio.h>
    static char *volatile cursor;
    __attribute__((noinline)) static void begin(void) { cursor = GC_STRDUP("hello world"); }
    int main(void) {
      begin();
      EM_ASM({ HEAPU32[$0 >> 2] += 6; }, &cursor);
      GC_gcollect();
      puts(cursor);
    }`,
  );
  assert.equal(linkAndRun(build(stepping, ['-O2']), {}).stdout, 'world\n');
});
