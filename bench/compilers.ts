// Builds one C source in each of the ways that are compared.

import { spawnSync } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { BenchError, type Command, execute } from './process.js';

/** This file runs from build/bench. */
const ROOT = fileURLToPath(new URL('../..', import.meta.url));
export const ECRU = join(ROOT, 'bin/ecru.cjs');
const OUTPUTS = join(ROOT, 'build/bench/programs');

export const PROGRAMS = join(ROOT, 'bench/programs');
export const HASKELL = join(ROOT, 'bench/haskell');
export const PROBES = join(ROOT, 'bench/probes');

export const NATIVE = 'native';
export const COLLECTORS = ['mark-sweep', 'generational', 'incremental'];

export function outputPath(source: string, suffix: string): string {
  mkdirSync(OUTPUTS, { recursive: true });
  return join(OUTPUTS, basename(source).replace(/\.(c|hs)$/, '') + suffix);
}

/** Says what is missing for native builds, if anything. */
export function missingNativeTools(): string | undefined {
  const input = '#include <gc.h>\nint main(void) { GC_INIT(); }';
  const { error, status } = spawnSync('gcc', ['-xc', '-', '-lgc', '-o', outputPath('probe', '')], { input });
  if (error) return 'gcc is not installed (on Debian: apt install gcc libgc-dev)';
  return status === 0 ? undefined : 'libgc is not installed (on Debian: apt install libgc-dev)';
}

function buildNative(source: string): Command {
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

/** The command that runs a source on each collector, by name; and on native Boehm, as NATIVE, if that is wanted. */
export function buildAll(source: string, collectors: readonly string[], native: boolean): Map<string, Command> {
  const commands = new Map<string, Command>(native ? [[NATIVE, buildNative(source)]] : []);
  for (const collector of collectors) {
    const module = outputPath(source, `-${collector}.wasm`);
    execute([ECRU, 'cc', '-O2', `--collector=${collector}`, source, '-o', module]);
    commands.set(collector, runCommand(module));
  }
  return commands;
}

/** Returns the path of the object file. */
export function buildObject(source: string, flags: string[]): string {
  const object = outputPath(source, '.o');
  execute([ECRU, 'cc', '-O2', '-c', ...flags, source, '-o', object]);
  return object;
}

export function linkCommand(input: string, output: string, flags: string[]): Command {
  return [ECRU, 'link', ...flags, input, '-o', output];
}

/** Loads a module by its path in the checkout. `T` is the part of it that the caller uses. */
export function load<T>(path: string): Promise<T> {
  return import(pathToFileURL(join(ROOT, path)).href);
}

interface Driver {
  drive(
    args: string[],
    options: { language: 'c'; redirectMalloc: boolean; report(text: string): void },
  ): { product?: { bytes: Uint8Array } };
}

/** Like `buildModule`, with the same toolchain and flags, but stops before the link pass. */
export async function buildPlainModule(source: string, flags: string[], redirectMalloc = false): Promise<string> {
  const { drive } = await load<Driver>('dist/cc/driver.js');
  const report = (text: string): boolean => process.stderr.write(text);
  const { product } = drive(['-O2', ...flags, source], { language: 'c', redirectMalloc, report });
  if (!product) throw new BenchError(`cannot compile ${source}`);
  const module = outputPath(source, redirectMalloc ? '-redirected.wasm' : '-plain.wasm');
  writeFileSync(module, product.bytes);
  return module;
}
