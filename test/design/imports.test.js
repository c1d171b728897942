// Which part of src may import which: see docs/architecture.md.

import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import { test } from 'node:test';
import { filesIn } from '../../dist/build/files.js';
import { ROOT } from '../support/files.js';

const ANYONE = ['errors', 'printable'];
const RECORDS = 'core/recording/records';

/** For each part, the folders and modules that it may import besides its own. */
const PARTS = {
  errors: [],
  printable: [],
  prebuilt: [],
  wasm: [],
  link: ['wasm/', 'prebuilt', 'host/linked', 'host/c/interface', RECORDS],
  cc: ['link/', 'wasm/', 'host/files', 'host/progress', 'host/wasi'],
  stg: ['link/', 'wasm/', 'prebuilt', 'host/'],
  index: ['heap/'],
  heap: ['core/api/typed/layout', RECORDS, 'link/collectors', 'inspect/graph/', 'inspect/subjects/subject'],
  host: [RECORDS, 'inspect/graph/', 'inspect/subjects/'],
  inspect: ['host/', 'link/recording', 'link/sites', 'heap/observer', 'heap/options', RECORDS],
  cli: ['cc/', 'host/', 'inspect/', 'link/', 'stg/'],
  build: ['cc/', 'host/files', 'link/', 'wasm/', 'prebuilt', 'stg/prelude-files', 'core/api/typed/layout'],
};

/** The core's layers, from the bottom. */
const LAYERS = 'linked settings system threads blocks spaces recording tracing weak collectors verify api'.split(' ');

const IMPORT = /(?:^(?:import|export) (type )?[^;']*?\bfrom |^import |(?<![.\w])(import|require)\()'([^']+)'/gm;

/** Modules are paths from src with no suffix. `loads` says whether importing the first loads the second. */
const imports = filesIn(join(ROOT, 'src'))
  .filter((name) => name.endsWith('.ts'))
  .flatMap((name) =>
    Array.from(readFileSync(join(ROOT, 'src', name), 'utf8').matchAll(IMPORT), ([, isType, call, path]) => {
      const isOwn = path.startsWith('.');
      const to = isOwn ? posix.join(posix.dirname(name), path).replace(/\.js$/, '') : path;
      return { from: name.replace(/(\.d)?\.ts$/, ''), to, isOwn, loads: !isType && !call };
    }),
  );

const partOf = (module) => module.split('/')[0];
const layerOf = (module) => /^core\/(api\/\w+|\w+)/.exec(module)?.[1] ?? '';
const isAmong = (list, module) => list.some((item) => (item.endsWith('/') ? module.startsWith(item) : module === item));

function assertAll(some, isAllowed) {
  assert.notEqual(some.length, 0);
  assert.deepEqual(
    some.filter((each) => !isAllowed(each)).map(({ from, to }) => `${from} imports ${to}`),
    [],
  );
}

const inCore = imports.filter(({ from }) => partOf(from) === 'core');
const outside = imports.filter(({ from }) => partOf(from) !== 'core');

test('each part imports only what the design allows it', () => {
  assertAll(
    outside.filter(({ isOwn }) => isOwn),
    ({ from, to }) => isAmong([`${partOf(from)}/`, ...ANYONE, ...PARTS[partOf(from)]], to),
  );
});

test('a layer of the core imports only those below it, and what the build binds', () => {
  const height = (module) => LAYERS.indexOf(partOf(layerOf(module)));
  assertAll(inCore, ({ from, to }) => {
    if (to.startsWith('#') || layerOf(to) === layerOf(from)) return true;
    const isCordOnC = layerOf(from) === 'api/cord' && layerOf(to) === 'api/c';
    return (height(to) >= 0 && height(to) < height(from)) || isCordOnC;
  });
});

test('what is shipped imports only packages that are installed with it', () => {
  const { dependencies, optionalDependencies } = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));
  // The report's script is bundled whole.
  const shipped = outside.filter(({ from }) => partOf(from) !== 'build' && from !== 'inspect/report/script');
  assertAll(
    shipped.filter(({ isOwn }) => !isOwn),
    ({ to, loads }) => to.startsWith('node:') || to in dependencies || (!loads && to in optionalDependencies),
  );
});

for (const [name, entry] of [
  ['ecru', 'index'],
  ['ecru/host', 'host/index'],
]) {
  test(`importing ${name} loads no compiler, no package and nothing of Node`, () => {
    const loaded = new Set([entry]);
    for (const module of loaded)
      for (const { from, to, loads } of imports) if (from === module && loads) loaded.add(to);
    assertAll(
      imports.filter(({ from, loads }) => loads && loaded.has(from)),
      ({ to, isOwn }) => isOwn && !/^(cc|stg|wasm|prebuilt|link(?!\/(collectors|recording)$))\b/.test(to),
    );
  });
}
