// The archives that a program's own linker sees, in dist/lib: one for each folder of shims/, and libgc.a.

import { mkdirSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { embeddedToolchain } from '../cc/embedded.js';
import { Workshop, withScratch } from '../cc/toolchain.js';
import type { Core } from '../link/core.js';
import { STATE_SYMBOL } from '../link/layout.js';
import { MALLOC_FAMILY, WRAPPED } from '../link/redirect.js';
import { stateObject } from './state-object.js';

/** No features beyond the first, so that older linkers accept the objects. */
const SHIM_FLAGS = ['-c', '-Os', '-mcpu=mvp', '-fno-exceptions', '-fno-ident', '-Wall', '-Werror'];

/** The linker leaves undefined the names in the `.imports` file beside an archive, and the link pass supplies them. */
function writeImports(core: Core, folder: string): void {
  const functions = core.module.exports.filter(({ kind }) => kind === 'function').map(({ name }) => name);
  const wrapped = [...MALLOC_FAMILY.keys()].map((name) => WRAPPED + name);
  const write = (library: string, names: string[]): void =>
    writeFileSync(join(folder, `lib${library}.imports`), `${names.join('\n')}\n`);
  write('gc', [...functions.filter((name) => /^(GC|ecru)_/.test(name)), ...wrapped]);
  write(
    'cord',
    functions.filter((name) => name.startsWith('CORD_')),
  );
}

export function buildLibraries(core: Core, root: string): void {
  const folder = join(root, 'dist/lib');
  mkdirSync(folder, { recursive: true });
  writeImports(core, folder);
  withScratch((scratch) => {
    const workshop = new Workshop(embeddedToolchain(), scratch);
    const run = (command: string[]): void => {
      const { status, diagnostics } = workshop.run(command);
      if (status) throw new Error(`${command.join(' ')}\n${diagnostics}`);
    };
    const archive = (library: string, objects: string[]): void => {
      const path = join(folder, `lib${library}.a`);
      rmSync(path, { force: true });
      run(['ar', 'rcs', path, ...objects]);
    };

    const variables = core.module.exports.filter(({ kind, name }) => kind === 'global' && /^(GC|__ecru)_/.test(name));
    const offsets = new Map(variables.map(({ name }) => [name, core.constant(name)]));
    writeFileSync(join(scratch, 'state.o'), stateObject(core.constant('stateBytes'), STATE_SYMBOL, offsets));
    archive('gc', [join(scratch, 'state.o')]);

    for (const library of readdirSync(join(root, 'shims'))) {
      const sources = readdirSync(join(root, 'shims', library)).filter((name) => /\.(c|cpp)$/.test(name));
      const objects = sources.map((name) => {
        const object = join(scratch, `${library}-${name}.o`);
        run([
          ...workshop.toolchain.clang,
          ...SHIM_FLAGS,
          `-I${join(root, 'include')}`,
          join(root, 'shims', library, name),
          '-o',
          object,
        ]);
        return object;
      });
      archive(library, objects);
    }
  });
}
