// The ways in which `ecru compare` runs each kind of file.

import { fstatSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { compileOnly } from '../cc/index.js';
import { withScratch } from '../cc/toolchain.js';
import { InputError } from '../errors.js';
import { grantFolders, naming, readInput } from '../host/files.js';
import { collectorIn } from '../host/linked.js';
import { loadProgram } from '../host/program.js';
import { during } from '../host/progress.js';
import { compare, type Variant } from '../inspect/compare.js';
import { COLLECTORS } from '../link/collectors.js';
import { link } from '../link/index.js';
import { compileFiles } from '../stg/files.js';
import { C_OPTIONS, isC, isScript, isStg, NOT_FOR_STG, refuse, sourceArguments } from './files.js';
import type { LinkOptions } from './link-options.js';

const NURSERIES = ['256K', '4M', '16M'];

export interface CompareOptions extends LinkOptions {
  runs: number;
  dir?: string[];
  maxHeap?: string;
}

interface Ways {
  heading: string;
  variants: Variant[];
  readsInput: boolean;
}

function readsInput(bytes: Uint8Array<ArrayBuffer>): boolean {
  return WebAssembly.Module.imports(loadProgram(bytes)).some(({ name }) => name === 'fd_read');
}

function waysOfScript(file: string, options: CompareOptions): Ways {
  refuse(file, options, C_OPTIONS, 'applies only to C and C++ programs.');
  const pause = options.pause ? [`--pause=${options.pause}us`] : [];
  const variants = COLLECTORS.map((name) => ({ name, args: [`--collector=${name}`, ...pause, '--', file] }));
  // There is no telling, and to wait for input that never comes would be worse than to give none.
  return { heading: 'collector', variants, readsInput: fstatSync(0).isFile() };
}

function waysOfStg(file: string, bytes: Uint8Array<ArrayBuffer>, scratch: string): Ways {
  const module = join(scratch, 'program.wasm');
  writeFileSync(module, bytes);
  const others = NURSERIES.map((name) => ({ name, args: [`--nursery=${name}`, module] }));
  const variants = [{ name: 'default', args: [module] }, ...others];
  return { heading: 'nursery', variants, readsInput: naming(file, () => readsInput(bytes)) };
}

function waysOfC(file: string, plain: Uint8Array, options: CompareOptions, scratch: string): Ways {
  const { redirectMalloc, ignoreFree, pause } = options;
  const modules = COLLECTORS.map((collector) => {
    const own = { collector, redirectMalloc, ignoreFree, pause: collector === 'incremental' ? pause : undefined };
    return new Uint8Array(during(`adding the ${collector} collector`, () => naming(file, () => link(plain, own))));
  });
  const variants = COLLECTORS.map((name, index) => {
    const module = join(scratch, `${name}.wasm`);
    writeFileSync(module, modules[index]);
    return { name, args: [module] };
  });
  return { heading: 'collector', variants, readsInput: naming(file, () => readsInput(modules[0])) };
}

/** Returns nothing if the compiler has said why it failed. */
function waysOf(file: string, options: CompareOptions, scratch: string): Ways | undefined {
  const refuseForStg = (): void => refuse(file, options, [...C_OPTIONS, 'pause'], NOT_FOR_STG);
  if (isStg(file)) {
    refuseForStg();
    return waysOfStg(file, compileFiles([file]), scratch);
  }
  const bytes = readInput(file);
  if (isScript(file)) return waysOfScript(file, options);
  if (isC(file)) {
    const { args, ...source } = sourceArguments(file);
    const plain = compileOnly(args, { ...source, redirectMalloc: options.redirectMalloc }).product?.bytes;
    return plain && waysOfC(file, plain, options, scratch);
  }
  const runtime = WebAssembly.validate(bytes) ? collectorIn(new WebAssembly.Module(bytes)) : undefined;
  if (runtime === 'stg') {
    refuseForStg();
    return waysOfStg(file, bytes, scratch);
  }
  if (!runtime) return waysOfC(file, bytes, options, scratch);
  throw new InputError(
    `${file}: has the ${runtime} collector for good. Give its source, or the module before \`ecru link\`.`,
  );
}

/** Returns the command's exit status. */
export function compareVariants(file: string, args: string[], options: CompareOptions): number {
  const { runs, dir = [], maxHeap } = options;
  grantFolders(dir);
  const common = [...dir.map((folder) => `--dir=${folder}`), ...(maxHeap ? [`--max-heap=${maxHeap}`] : [])];
  return withScratch((scratch) => {
    const ways = waysOf(file, options, scratch);
    if (!ways) return 1;
    const stdin = fstatSync(0);
    const input =
      ways.readsInput && (stdin.isFile() || stdin.isFIFO() || stdin.isSocket())
        ? naming('<stdin>', () => readFileSync(0))
        : new Uint8Array();
    const variants = ways.variants.map(({ name, args: own }) => ({ name, args: [...common, ...own, ...args] }));
    const { table, failures, outputsDiffer } = compare({ heading: ways.heading, variants, runs, input, scratch });
    console.log(table);
    for (const failure of failures) console.error(`ecru: ${file}: ${failure}`);
    if (outputsDiffer && failures.length === 0)
      console.error(`ecru: ${file}: note: its output was not the same each time`);
    return Number(failures.length > 0);
  });
}
