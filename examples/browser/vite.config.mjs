import { execFileSync } from 'node:child_process';
import { mkdirSync } from 'node:fs';
import { createRequire } from 'node:module';
import { basename, dirname, join } from 'node:path';

const ECRU = join(dirname(createRequire(import.meta.url).resolve('ecru/package.json')), 'bin/ecru.cjs');

/** Makes `import url from './file.c'` give the address of the module that the file compiles to. */
function compileC(...flags) {
  let folder;
  return {
    name: 'compile C',
    configResolved({ cacheDir }) {
      folder = join(cacheDir, 'c');
    },
    load(file) {
      if (!file.endsWith('.c')) return undefined;
      const module = join(folder, `${basename(file, '.c')}.wasm`);
      mkdirSync(folder, { recursive: true });
      execFileSync(process.execPath, [ECRU, 'cc', '--library', ...flags, file, '-o', module]);
      return `export { default } from ${JSON.stringify(`${module}?url`)};`;
    },
  };
}

export default {
  base: './',
  // With --collector=mark-sweep, each collection falls in one frame.
  plugins: [compileC('-O2', '--collector=incremental')],
  build: { rolldownOptions: { checks: { bundlerTimings: false } } },
};
