import assert from 'node:assert/strict';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { fileURLToPath } from 'node:url';
import { build, ecru, native, needs, ROOT, run, spawn, write } from '../support/index.js';

const INCLUDE = join(ROOT, 'include');
const MACROS = fileURLToPath(new URL('programs/macros.c', import.meta.url));
const STRICT = ['-Wall', '-Wextra', '-Wundef', '-pedantic', '-Werror'];

const ALL = readdirSync(join(INCLUDE, 'gc')).filter((name) => name.endsWith('.h'));
const FOR_C = ALL.filter((name) => !['gc_cpp.h', 'gc_allocator.h'].includes(name));

const includes = (headers) => headers.map((header) => `#include <${header}>\n`).join('');

/** A source file for each header, which includes it under both of its names and nothing else. */
const alone = (headers, extension) =>
  headers.map((name) => write(`${name}.${extension}`, `${includes([name, `gc/${name}`])}extern int not_empty;\n`));

function compilesQuietly(command, args) {
  const { status, stderr } = ecru([command, '-fsyntax-only', ...STRICT, ...args]);
  assert.deepEqual({ status, stderr }, { status: 0, stderr: '' });
}

test('each C header compiles alone as C89 without a warning', () => {
  compilesQuietly('cc', ['-std=c89', ...alone(FOR_C, 'c'), MACROS]);
});

test('each header compiles alone as C++98 without a warning', () => {
  compilesQuietly('c++', ['-std=c++98', ...alone(ALL, 'cpp'), write('macros.cpp', includes([MACROS]))]);
});

test('the headers compile together in the newest languages, with their options on', () => {
  const options = [
    'DEBUG',
    'THREADS',
    'REQUIRE_WCSDUP',
    'NAMESPACE',
    'NAMESPACE_ALLOCATOR',
    'NAME_CONFLICT',
    'NO_FINALIZATION',
  ];
  const flags = options.map((option) => `-DGC_${option}`);
  const uses = 'int GC; struct Bytes {}; GC_DECLARE_PTRFREE(Bytes); template class boehmgc::gc_allocator<Bytes>;\n';
  compilesQuietly('cc', ['-std=c23', ...flags, write('all.c', includes([...FOR_C, 'mkirchner/gc.h'])), MACROS]);
  compilesQuietly('c++', ['-std=c++23', ...flags, write('all.cpp', includes(ALL) + uses)]);
});

test("another library's ec.h is found before the cords' one", () => {
  const folder = join(write('other/ec.h', 'extern int other_library;\n'), '..');
  compilesQuietly('cc', ['-isystem', folder, write('ec.c', `${includes(['ec.h'])}int *found = &other_library;\n`)]);
});

for (const flags of [[], ['-DGC_DEBUG']]) {
  test(`the macros do what their names say${flags.length ? ', with GC_DEBUG too' : ''}`, async (t) => {
    const program = build(MACROS, ['-O2', ...flags]);
    const { stdout, stderr } = run(program);
    assert.match(stdout, /^(.+: yes\n){21}$/, stdout + stderr);
    assert.equal(run(program, { env: { ECRU_STRESS: '1' } }).stdout, stdout);
    await t.test('as on libgc', needs('libgc'), () => assert.equal(run(native(MACROS, flags)).stdout, stdout));
  });
}

/** Has clang list what some headers declare: each function's and variable's type, and the names of macros. */
function declared(folder) {
  const source = write('declared.c', includes(FOR_C.filter((name) => name !== 'cord_pos.h')));
  const clang = (...args) =>
    spawn('clang', ['--target=wasm32-wasi', '-DGC_REQUIRE_WCSDUP', `-I${folder}`, ...args, source]);
  const { inner } = JSON.parse(clang('-fsyntax-only', '-Xclang', '-ast-dump=json').stdout);
  const describe = (node) => [node.name, node.type?.qualType, node.kind === 'RecordDecl' && node.inner?.map(describe)];
  const names = inner.flatMap((node) => (node.kind === 'EnumDecl' ? node.inner : [node]));
  const macros = clang('-E', '-dM').stdout.match(/(?<=^#define )(GC|CORD)_\w+/gm);
  const isPublic = (node) => /^(GC|CORD)/.test(node.name ?? '');
  return { types: new Set(names.filter(isPublic).map((node) => JSON.stringify(describe(node)))), macros };
}

test("all that libgc's headers declare is declared with the same type", needs('libgc', 'clang'), () => {
  const ours = declared(INCLUDE);
  const theirs = declared('/usr/include/gc');
  assert.ok(theirs.types.size > 300);
  assert.deepEqual(
    [...theirs.types].filter((type) => !ours.types.has(type)),
    [],
  );
  // GC_INIT's private steps, and a macro that only stands in for the function of its name.
  const isPrivate = (name) => name.startsWith('GC_INIT_CONF_') || name === 'CORD_iter';
  assert.deepEqual(
    theirs.macros.filter((name) => !isPrivate(name) && !ours.macros.includes(name)),
    [],
  );
});
