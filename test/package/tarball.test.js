// ecru as a new user has it: from the tarball, first without its optional dependencies. Examples are read from the manual.

import assert from 'node:assert/strict';
import { existsSync, lstatSync, readdirSync, readFileSync, rmSync, symlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { test } from 'node:test';
import { buildSync } from 'esbuild';
import { LIST_PROGRAM, needs, ROOT, write } from '../support/index.js';
import { assertPromises, example, examples, Project, pack, succeed } from './support.js';

const project = new Project('a project', ['--omit=optional', pack()]);
symlinkSync(project.path('node_modules/ecru/examples'), project.path('examples'));

const BLOCK_BYTES = 4096;

test('without its optional dependencies, the install takes under 3 MB of a disk with blocks of 4 KiB', (t) => {
  const folder = project.path('node_modules');
  const sizes = readdirSync(folder, { recursive: true }).map((name) => lstatSync(join(folder, name)).size);
  const bytes = sizes.reduce((sum, size) => sum + Math.ceil(size / BLOCK_BYTES) * BLOCK_BYTES, BLOCK_BYTES);
  t.diagnostic(`${bytes} bytes`);
  assert.ok(bytes < 3e6, `${bytes} bytes`);
  assert.ok(!existsSync(join(folder, '@yowasp/clang')));
});

test('what the manual points to in the package is there', () => {
  const pages = readdirSync(project.path('node_modules/ecru/docs')).map((name) => `docs/${name}`);
  for (const page of ['README.md', ...pages]) {
    const text = readFileSync(project.path('node_modules/ecru', page), 'utf8');
    const links = Array.from(text.matchAll(/(?<!!)\[[^\]]*\]\(([\w./-]+)[#)]/g), ([, path]) =>
      join(dirname(page), path),
    );
    const paths = text.match(/(?<=node_modules\/ecru\/)[\w./-]*\w/g) ?? [];
    const absent = [...links, ...paths].filter((path) => !existsSync(project.path('node_modules/ecru', path)));
    assert.deepEqual(absent, [], page);
  }
});

test('a tool that is missing gets one line, which says what to install', () => {
  project.write('app.c', LIST_PROGRAM);
  project.write('Main.hs', 'main = print 1');
  const path = dirname(write('only node/.keep', ''));
  symlinkSync(process.execPath, join(path, 'node'));
  for (const [command, advice] of [
    ['ecru run app.c', /Run `npm install @yowasp\/clang@/],
    ['ecru ar rcs libapp.a', /Run `npm install @yowasp\/clang@/],
    ['ECRU_CC=clang ecru cc app.c', /clang.* Install /],
    ['ecru run Main.hs', /no `ghc` on PATH\. Install /],
  ]) {
    const { status, stderr } = project.attempt(command, path);
    assert.equal(status, 1, stderr);
    assert.match(stderr, /^ecru: .*\n$/);
    assert.match(stderr, advice);
  }
});

test('the examples in TypeScript pass a strict compiler, and print what they say', () => {
  const guide = examples('docs/typed-heap.md', 'ts').join('\n');
  project.write('guide.ts', guide);
  const sharing = examples('docs/shared-heap.md', 'ts');
  project.write('sharing.ts', sharing.join('\n'));
  project.write('readme.ts', example('README.md', 'ts'));
  project.write('others.ts', "export * as host from 'ecru/host';\nexport * as stg from 'ecru/stg';");
  const compilerOptions = { strict: true, module: 'nodenext', target: 'es2022', lib: ['esnext', 'dom'], types: [] };
  project.write('tsconfig.json', JSON.stringify({ compilerOptions }));
  succeed(process.execPath, [join(ROOT, 'node_modules/typescript/bin/tsc')], { cwd: project.path() });
  assert.equal(project.shell('node readme.js && test -s users.ecru'), '');
  assertPromises(guide, project.shell('node guide.js'));
  assertPromises(sharing.join('\n'), project.shell('node sharing.js'));
});

test('a worker shares a heap as the manual says', () => {
  const program = example('docs/shared-heap.md', 'js', 'isMainThread');
  project.write('workers.js', program);
  assertPromises(program, project.shell('node workers.js'));
});

test('a bundler takes the typed heap and the host for browsers', () => {
  const stdin = { contents: "export * from 'ecru'; export * from 'ecru/host';", resolveDir: project.path() };
  assert.deepEqual(buildSync({ stdin, bundle: true, format: 'esm', write: false }).warnings, []);
});

test("the example's cache keeps its entries and their order through a restart", () => {
  const outcomes = (words) =>
    project.shell(`node node_modules/ecru/examples/lru/main.js cache.ecru ${words}`).match(/(?<=\().*(?=\))/g);
  assert.deepEqual(outcomes('a b c a'), ['miss', 'miss', 'miss', 'hit 1']);
  assert.deepEqual(outcomes('d a c b'), ['miss', 'hit 2', 'hit 1', 'miss']);
});

test('the examples of the STG language run', () => {
  const page = 'docs/stg-language.md';
  project.write('naturals.stg', example(page, 'haskell'));
  assert.equal(project.shell(`${example(page, 'sh')} ecru run naturals.wasm`), '42\n42\n');
  const seeds = example('docs/stg-runtime.md', 'sh', '--schedule-seed').replace('seq 1000', 'seq 2');
  assert.equal(project.shell(`cp naturals.wasm app.wasm; ${seeds}`), '42\n42\n');
  project.write('front-end.js', example(page, 'js', 'compile('));
  assert.equal(project.shell('node front-end.js && ecru run app.wasm'), '!!');
  project.write('first.stg', 'one = two;\n');
  const chain = `import { openSync } from 'node:fs';
    import { LexerBuffer, parse } from 'ecru/stg';
    ${example(page, 'js', 'class Chain')}
    const { declarations } = parse(new Chain(openSync('first.stg'), openSync('naturals.stg')));
    console.log(declarations[0].name, declarations.at(-1).name); // one main`;
  project.write('chain.js', chain);
  assertPromises(chain, project.shell('node chain.js'));
});

const CALLER = example('docs/host.md', 'js', 'scale.wasm');

test('JavaScript calls STG as the manual says', () => {
  project.write('scale.stg', example('docs/host.md', 'haskell', 'foreign export scale'));
  project.write('caller.js', CALLER);
  assertPromises(CALLER, project.shell(`${example('docs/host.md', 'sh', 'scale.stg')} node caller.js`));
});

test('and Haskell too', needs('ghc'), () => {
  project.write('Scale.hs', `module Scale where\n${example('docs/host.md', 'haskell', 'foreign export ccall')}`);
  assertPromises(CALLER, project.shell('ecru stg Scale.hs -o scale.wasm && node caller.js'));
});

test('the commands for Haskell run, on one core and on several', needs('ghc'), () => {
  const primes = project.shell(example('README.md', 'sh', 'primes.hs'));
  assert.equal(primes, '[2,3,5,7,11,13,17,19,23,29]\n104729\n');
  project.write('Main.hs', 'import System.Environment\nmain = getArgs >>= print');
  assert.equal(project.shell(`${example('docs/haskell.md', 'sh')} ecru run app.wasm`), '["arguments"]\n[]\n');
  assert.equal(project.shell(example('docs/stg-runtime.md', 'sh', '--capabilities')), '[]\n[]\n');
});

test('with the toolchain added, the commands for C run', async (t) => {
  // The test of a git URL installs it with npm.
  rmSync(project.path('node_modules/@yowasp'), { recursive: true, force: true });
  symlinkSync(join(ROOT, 'node_modules/@yowasp'), project.path('node_modules/@yowasp'));

  await t.test('in the README', () => {
    project.write('app.c', LIST_PROGRAM);
    assert.match(project.shell(example('README.md', 'sh', 'app.c')), /^(499500\n)+$/);
    const inspected = project.shell(example('README.md', 'sh', 'ecru why'));
    assert.match(inspected, /alive.*^mark-sweep .*^generational .*^incremental /ms);
    assert.match(readFileSync(project.path('app.html'), 'utf8'), /^<!doctype html>/i);
  });

  await t.test('for a library that JavaScript calls', () => {
    const page = 'docs/host-c.md';
    project.write('words.c', example(page, 'c'));
    project.write('words.js', example(page, 'js'));
    assertPromises(example(page, 'js'), project.shell(`${example(page, 'sh')} node words.js`));
  });

  await t.test('for cords', () => {
    project.write('app.c', example('docs/cords.md', 'c'));
    const output = project.shell(`${example('docs/cords.md', 'sh')} ecru run app.wasm`);
    assert.equal(output, `${2 ** 26} characters, ending in bab\n`);
  });

  await t.test('for debugging', () => {
    const page = 'docs/boehm-interface.md';
    const vague = (text) => text.replace(/0x\w+|\w+\.c:/g, '');
    project.write('app.c', example(page, 'c', 'greet'));
    const { stderr } = project.attempt(example('docs/options.md', 'sh', 'FIND_LEAK'));
    assert.ok(vague(stderr).startsWith(vague(example(page, '', 'smashed'))), stderr);
  });

  await t.test("for Tredmill's interface", () => {
    project.write('list.c', example('docs/tm.md', 'c'));
    assert.match(project.shell(example('docs/tm.md', 'sh')), /^tm: .* collections/);
  });

  await t.test('for C++ and CMM', () => {
    project.write('trees.cpp', example('docs/cmm.md', 'cpp', 'int main'));
    assert.equal(project.shell(example('docs/cmm.md', 'sh')), '');
    project.write('nodes.cpp', example('docs/cxx.md', 'cpp', 'int main'));
    assert.equal(project.shell('ecru run --max-heap=8M nodes.cpp'), '');
  });

  await t.test('for a report', () => {
    assert.match(project.shell(example('docs/inspecting.md', 'sh', '--report')), /^1500000 requests/);
    assert.match(readFileSync(project.path('sessions.html'), 'utf8'), /log_slow/);
  });

  await t.test("for the machine's clang", needs('clang'), () => {
    // The manual has other commands for a path with spaces.
    project.write('app.c', LIST_PROGRAM);
    const lines = example('docs/command-line.md', 'sh', 'ecru link plain.wasm').replace(/.+/g, 'eval "$&"');
    assert.equal(project.shell(`${lines} ecru run app.wasm`), '499500\n');
  });
});
