import { InputError } from '../errors.js';
import { grantFolders, naming, readInput } from '../host/files.js';
import { loadProgram, runProgram } from '../host/program.js';
import type { LinkOptions } from './link-options.js';

export interface RunOptions extends LinkOptions {
  dir?: string[];
  maxHeap?: string;
  stats?: boolean;
  stress?: string;
}

export async function run(file: string, args: string[], options: RunOptions): Promise<void> {
  const preopens = grantFolders(options.dir ?? []);
  const bytes = /\.(c|cc|cpp|cxx)$/i.test(file) ? await buildSource(file, options) : readModule(file, options);
  if (!bytes) {
    process.exitCode = 1;
    return;
  }
  const env = {
    ...process.env,
    ...(options.maxHeap && { ECRU_MAX_HEAP: options.maxHeap }),
    ...(options.stats && { ECRU_STATS: '1' }),
    ...(options.stress && { ECRU_STRESS: options.stress }),
  };
  const module = naming(file, () => loadProgram(bytes));
  const { status, trap } = await runProgram(module, { args: [file, ...args], env, preopens });
  if (trap) process.stderr.write(`ecru: ${file}: ${trap}\n`);
  process.exitCode = status;
}

function readModule(file: string, { redirectMalloc, ignoreFree }: LinkOptions): Uint8Array<ArrayBuffer> {
  if (redirectMalloc || ignoreFree) {
    const option = redirectMalloc ? '--redirect-malloc' : '--ignore-free';
    throw new InputError(`${file}: ${option} acts when a program is built. Give it to \`ecru cc\` or \`ecru link\`.`);
  }
  return readInput(file);
}

async function buildSource(file: string, options: LinkOptions): Promise<Uint8Array<ArrayBuffer> | undefined> {
  readInput(file);
  const { buildProgram } = await import('../cc/index.js');
  const { redirectMalloc, ignoreFree } = options;
  const language = file.endsWith('.c') ? 'c' : 'c++';
  const output = `${file.replace(/\.\w+$/, '')}.wasm`;
  const path = /^[-@]/.test(file) ? `./${file}` : file;
  return buildProgram(['-O2', path, '-o', output], { language, redirectMalloc, ignoreFree }).product?.bytes;
}
