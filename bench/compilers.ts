// Builds one C source in each of the ways that are compared.

import { spawnSync } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { BenchError, type Command, execute } from './process.js';

/** This file runs from build/bench. */
const ROOT = fileURLToPath(new URL('../..', import.meta.url));
const ECRU = join(ROOT, 'bin/ecru.cjs');
const OUTPUTS = join(ROOT, 'build/bench/programs');

export const PROGRAMS = join(ROOT, 'bench/programs');
export const PROBES = join(ROOT, 'bench/probes');

function outputPath(source: string, suffix: string): string {
  mkdirSync(OUTPUTS, { recursive: true });
  return join(OUTPUTS, basename(source, '.c') + suffix);
}

/** Says what is missing for native builds, if anything. */
export function missingNativeTools(): string | undefined {
  const input = '#include <gc.h>\nint main(void) { GC_INIT(); }';
  const { error, status } = spawnSync('gcc', ['-xc', '-', '-lgc', '-o', outputPath('probe', '')], { input });
  if (error) return 'gcc is not installed (on Debian: apt install gcc libgc-dev)';
  return status === 0 ? undefined : 'libgc is not installed (on Debian: apt install libgc-dev)';
}

export function buildNative(source: string): Command {
  const program = outputPath(source, '');
  execute(['gcc', '-O2', source, '-lgc', '-o', program]);
  return [program];
}

/** Returns the path of the module. */
export function buildModule(source: string, flags: string[] = []): string {
  const module = outputPath(source, '.wasm');
  execute([ECRU, 'cc', '-O2', ...flags, source, '-o', module]);
  return module;
}

export function runCommand(module: string): Command {
  return [ECRU, 'run', module];
}

/** The part of src/cc/driver.ts that is used here. */
interface Driver {
  drive(args: string[], options: { language: 'c'; report(text: string): void }): { product?: { bytes: Uint8Array } };
}

/** Like `buildModule`, with the same toolchain and flags, but stops before the link pass. */
export async function buildPlainModule(source: string, flags: string[]): Promise<string> {
  const { drive }: Driver = await import(pathToFileURL(join(ROOT, 'dist/cc/driver.js')).href);
  const { product } = drive(['-O2', ...flags, source], { language: 'c', report: (text) => process.stderr.write(text) });
  if (!product) throw new BenchError(`cannot compile ${source}`);
  const module = outputPath(source, '-plain.wasm');
  writeFileSync(module, product.bytes);
  return module;
}
