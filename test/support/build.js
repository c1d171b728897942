// `sources` is a path or a file URL, or a list of them; `write` turns text into one. A `.cpp` or `.cc` file among them
// selects C++. Results are remembered by arguments, so do not change a source after building it.

import { execFileSync } from 'node:child_process';
import { basename } from 'node:path';
import { fileURLToPath } from 'node:url';
import { drive } from '../../dist/cc/driver.js';
import { link } from '../../dist/link/index.js';
import { temp, write } from './files.js';

const results = new Map();
let outputs = 0;

function remember(key, make) {
  const text = JSON.stringify(key);
  if (!results.has(text)) results.set(text, make());
  return results.get(text);
}

const toPaths = (sources) => [sources].flat().map((source) => (source instanceof URL ? fileURLToPath(source) : source));
const isCpp = (paths) => paths.some((path) => /\.(cpp|cc)$/.test(path));
const outputName = (paths) => `${basename(paths[0]).replace(/\.\w+$/, '')}-${outputs++}`;

/** Compiles in this process, and returns the module's bytes as they are before the link pass. Throws on errors. */
export function compile(sources, flags = [], { redirectMalloc = false } = {}) {
  const paths = toPaths(sources);
  return remember(['compile', paths, flags, redirectMalloc, process.env.ECRU_CC], () => {
    let diagnostics = '';
    const report = (text) => {
      diagnostics += text;
    };
    const { product } = drive([...paths, ...flags], { language: isCpp(paths) ? 'c++' : 'c', redirectMalloc, report });
    if (!product) throw new Error(`cannot compile ${paths.join(' ')}:\n${diagnostics}`);
    return product.bytes;
  });
}

/** Compiles, runs the link pass with `linkOptions`, and returns the path of the finished module. */
export function build(sources, flags = [], linkOptions = {}) {
  const paths = toPaths(sources);
  return remember(['build', paths, flags, linkOptions, process.env.ECRU_CC], () =>
    write(`${outputName(paths)}.wasm`, link(compile(paths, flags, linkOptions), linkOptions)),
  );
}

/** Builds with gcc or g++ and the machine's libgc, and returns the program's path. Use with `needs('libgc')`. */
export function native(sources, flags = []) {
  const paths = toPaths(sources);
  return remember(['native', paths, flags], () => {
    const program = temp(outputName(paths));
    execFileSync(isCpp(paths) ? 'g++' : 'gcc', [...paths, ...flags, '-lgc', '-lm', '-o', program], { stdio: 'pipe' });
    return program;
  });
}
