// `sources` is a path or a file URL, or a list of them; `write` turns text into one. A `.cpp` or `.cc` file among them
// selects C++. Results are remembered by arguments, so do not change a source after building it.

import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { drive } from '../../dist/cc/driver.js';
import { writeOutput } from '../../dist/host/files.js';
import { link } from '../../dist/link/index.js';
import { COLLECTOR } from './collector.js';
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

/** A folder that the runs on each collector share, so that a program is compiled once. */
const CACHE = process.env.ECRU_TEST_CACHE;

/** The files beside a source may be its headers. Temporary folders differ from run to run, so they do not count. */
function cachePath(paths, options) {
  const hash = createHash('sha256').update(JSON.stringify([paths, options]).replaceAll(temp(), ''));
  const headers = readdirSync(dirname(paths[0])).filter((name) => name.endsWith('.h'));
  for (const path of [...paths, ...headers.map((name) => join(dirname(paths[0]), name))])
    hash.update(readFileSync(path));
  return join(CACHE, hash.digest('hex'));
}

/** Compiles in this process, and returns the module's bytes as they are before the link pass. Throws on errors. */
export function compile(sources, flags = [], { redirectMalloc = false } = {}) {
  const paths = toPaths(sources);
  const options = [flags, redirectMalloc, process.env.ECRU_CC];
  return remember(['compile', paths, options], () => {
    const cached = CACHE && cachePath(paths, options);
    if (cached && existsSync(cached)) return readFileSync(cached);
    let diagnostics = '';
    const report = (text) => {
      diagnostics += text;
    };
    const { product } = drive([...paths, ...flags], { language: isCpp(paths) ? 'c++' : 'c', redirectMalloc, report });
    if (!product) throw new Error(`cannot compile ${paths.join(' ')}:\n${diagnostics}`);
    if (cached) writeOutput(cached, product.bytes);
    return product.bytes;
  });
}

/** Compiles, runs the link pass with `linkOptions`, and returns the path of the finished module. */
export function build(sources, flags = [], linkOptions = {}) {
  const paths = toPaths(sources);
  const options = { collector: COLLECTOR, ...linkOptions };
  return remember(['build', paths, flags, options, process.env.ECRU_CC], () =>
    write(`${outputName(paths)}.wasm`, link(compile(paths, flags, options), options)),
  );
}

/** Builds with gcc or g++ and the machine's libgc, and returns the program's path. Use with `needs('libgc')`. */
export function native(sources, flags = []) {
  const paths = toPaths(sources);
  return remember(['native', paths, flags], () => {
    const program = CACHE ? cachePath(paths, ['native', flags]) : temp(outputName(paths));
    if (existsSync(program)) return program;
    const draft = temp(outputName(paths));
    execFileSync(isCpp(paths) ? 'g++' : 'gcc', [...paths, ...flags, '-lgc', '-lm', '-o', draft], { stdio: 'pipe' });
    writeOutput(program, readFileSync(draft), 0o777);
    return program;
  });
}
