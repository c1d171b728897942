// `sources` is a path or a file URL, or a list of them; `write` turns text into one. A `.cpp` or `.cc` file among them
// selects C++. Results are remembered by arguments, so do not change a source after building it.

import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { fileURLToPath } from 'node:url';
import { takeStep } from './builder.js';
import { cached } from './cache.js';
import { COLLECTOR } from './collector.js';
import { temp } from './files.js';
import { run } from './run.js';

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

/** Returns the path of the module as it is before the link pass. */
function compiled(paths, flags, { redirectMalloc = false }) {
  const options = [flags, redirectMalloc, process.env.ECRU_CC];
  return remember(['compile', paths, options], () =>
    cached(paths, options, () => {
      const draft = temp(outputName(paths));
      takeStep('compile', [...paths, ...flags], { language: isCpp(paths) ? 'c++' : 'c', redirectMalloc }, draft);
      return readFileSync(draft);
    }),
  );
}

/** Returns the module's bytes as they are before the link pass. Throws on errors. */
export function compile(sources, flags = [], options = {}) {
  return readFileSync(compiled(toPaths(sources), flags, options));
}

/** Compiles, runs the link pass with `linkOptions`, and returns the path of the finished module. */
export function build(sources, flags = [], linkOptions = {}) {
  const paths = toPaths(sources);
  const options = { collector: COLLECTOR, ...linkOptions };
  return remember(['build', paths, flags, options, process.env.ECRU_CC], () => {
    const module = temp(`${outputName(paths)}.wasm`);
    takeStep('link', compiled(paths, flags, options), options, module);
    return module;
  });
}

/** Builds with gcc or g++ and the machine's libgc, and returns the program's path. Use with `needs('libgc')`. */
export function native(sources, flags = []) {
  const paths = toPaths(sources);
  return remember(['native', paths, flags], () =>
    cached(paths, ['native', flags], () => {
      const draft = temp(outputName(paths));
      execFileSync(isCpp(paths) ? 'g++' : 'gcc', [...paths, ...flags, '-lgc', '-lm', '-o', draft], { stdio: 'pipe' });
      return readFileSync(draft);
    }),
  );
}

/** What `run` gives for that native program. The runs on each collector share one answer, so it must not write files. */
export function nativeResult(sources, flags, options) {
  const answer = () => JSON.stringify(run(native(sources, flags), options));
  return JSON.parse(readFileSync(cached(toPaths(sources), ['result', flags, options], answer), 'utf8'));
}
