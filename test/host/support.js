import { readFileSync } from 'node:fs';
import { load } from '../../dist/host/index.js';
import { compile, parse } from '../../dist/stg/index.js';

export const moduleOf = (source, options) => new WebAssembly.Module(compile(parse(source, 'test.stg'), options));

const libraries = new Map();

/**
 * Loads programs/library.stg until the end of a test. Imports that are not given do nothing, but for `note`, whose
 * texts go to `log`, as does what the program prints.
 */
export async function loadLibrary(context, { imports, env } = {}) {
  const capabilities = env?.ECRU_CAPABILITIES && 1;
  const source = readFileSync(new URL('programs/library.stg', import.meta.url));
  const library = libraries.get(capabilities) ?? moduleOf(source, { capabilities });
  libraries.set(capabilities, library);
  const log = [];
  const print = (bytes) => log.push(Buffer.from(bytes).toString());
  function note(address) {
    const bytes = Buffer.from(instance.memory.buffer, Number(address));
    log.push(bytes.toString('utf8', 0, bytes.indexOf(0)));
  }
  const idle = Object.fromEntries(['answer', 'real', 'step', 'listen'].map((name) => [name, () => {}]));
  const instance = await load(library, { imports: { ...idle, note, ...imports }, env, stdout: print, stderr: print });
  context?.after(() => instance.shutDown());
  return { instance, log, ...instance.exports };
}

/** An import whose calls wait until the test settles them. `next()` gives each call as `{ resolve, reject, signal }`. */
export function heldImport() {
  const calls = [];
  const callAt = (index) => {
    if (!calls[index]) {
      let arrive;
      calls[index] = Object.assign(new Promise((resolve) => (arrive = resolve)), { arrive });
    }
    return calls[index];
  };
  let [made, taken] = [0, 0];
  function held() {
    return new Promise((resolve, reject) => callAt(made++).arrive({ resolve, reject, signal: this.signal }));
  }
  return Object.assign(held, { next: () => callAt(taken++), count: () => made });
}

/** Whether a promise has not settled by now. */
export async function isPending(promise) {
  const pending = Symbol();
  return (await Promise.race([promise, pending]).catch(() => {})) === pending;
}
