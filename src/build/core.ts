// Compiles the core with AssemblyScript, after expanding what src/core/macros.d.ts declares.

import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join, relative, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { decode } from '../wasm/decode.js';
import { encode } from '../wasm/encode.js';
import { constantValue, i32 } from '../wasm/instructions.js';
import type { Module } from '../wasm/module.js';
import { isolateWaits } from '../wasm/waits.js';
import { cached, type Read } from './cache.js';

interface Compiler {
  main(
    args: string[],
    host: {
      readFile(name: string, base: string): string | null;
      writeFile(name: string, contents: Uint8Array | string): void;
    },
  ): Promise<{ error: Error | null; stderr: object }>;
}

const { version: COMPILER_VERSION } = createRequire(import.meta.url)('assemblyscript/package.json');

const CORE = fileURLToPath(new URL('../../src/core', import.meta.url));

export interface CoreRecipe {
  /** Files whose exports become the module's, relative to src/core. */
  entries: string[];
  /** The file that each `#name` import stands for. */
  bindings: Record<string, string>;
  /** Whether to spend size on speed. It also selects the exact forms of `Math`'s functions. */
  isForSpeed?: boolean;
  /** Whether its memory is shared between threads. It binds `#threads`, and allows atomics. */
  isShared?: boolean;
}

/** Reads a constant of src/core/linked.ts, where the core's place in memory is defined. */
function linkedConstant(name: string): number {
  const source = readFileSync(join(CORE, 'linked.ts'), 'utf8');
  return Number(new RegExp(`${name}: usize = (\\w+);`).exec(source)?.[1]);
}

function expand(source: string, file: string, bindings: CoreRecipe['bindings']): string {
  const declarations: string[] = [];
  const imported = (module: string, name: string, type: string): string => {
    const identifier = `__${module}${declarations.length}`;
    declarations.push(`@external("${module}", "${name}") declare const ${identifier}: ${type};`);
    return identifier;
  };
  const expanded = source
    .replace(/(?<![\w`])text`([^`]*)`/g, (_, literal: string) =>
      imported('text', literal.replaceAll('"', '\\"'), 'usize'),
    )
    .replace(/\bpointerTo\((\w+)\)/g, (_, name: string) => imported('pointer', name, 'u32'))
    .replace(/@inline\s*\*\/\n/g, (tag) => `${tag}@inline `)
    .replace(/from '#(\w+)'/g, (_, name: string) => {
      return `from './${relative(dirname(file), resolve(CORE, bindings[name])).replaceAll('\\', '/')}'`;
    });
  return `${expanded}\n${declarations.join('\n')}\n`;
}

/** Zeroed state would be half of the file. One byte of it stays, to show where the state ends. */
function withoutZeroes(module: Module): Module {
  const end = Math.max(...module.data.map(({ offset, bytes }) => (constantValue(offset) ?? 0) + bytes.length));
  const filled = module.data.filter(({ bytes }) => bytes.some((byte) => byte !== 0));
  module.data = [{ offset: [i32(end - 1)], bytes: new Uint8Array(1) }, ...filled];
  return module;
}

export async function compileCore(recipe: CoreRecipe): Promise<Uint8Array> {
  const { entries, isForSpeed, isShared } = recipe;
  const bindings = {
    threads: isShared ? 'threads/on' : 'threads/off',
    mutators: 'threads/hooks',
    checker: 'blocks/unchecked',
    ...recipe.bindings,
  };
  const options = [
    ['--outFile', 'core.wasm'],
    ['--runtime', 'stub'],
    ['--use', 'abort='],
    ['--memoryBase', String(linkedConstant('ORIGIN') + linkedConstant('SETTINGS_BYTES'))],
    ['--enable', 'simd'],
    ['--optimizeLevel', isForSpeed ? '3' : '2'],
    ['--shrinkLevel', isForSpeed ? '0' : '1'],
    // `--debug` keeps the names of functions, which then show in traps and profiles.
    ['--debug', '--noAssert'],
    // With a table of its own, which would be empty, the optimiser concludes that no indirect call returns.
    ['--importMemory', '--importTable'],
    isShared ? ['--enable', 'threads', '--sharedMemory', '--maximumMemory', '65536'] : [],
  ];
  const args = [...entries.map((entry) => `${entry}.ts`), ...options.flat()];
  const read: Read = (name) => {
    const file = resolve(CORE, name);
    try {
      const source = readFileSync(file, 'utf8');
      return file.endsWith('.ts') ? expand(source, file, bindings) : source;
    } catch {
      return null;
    }
  };
  const binary = await cached([COMPILER_VERSION, args, bindings], read, (noting) => runCompiler(args, noting));
  const module = decode(binary);
  return encode(withoutZeroes(isShared ? isolateWaits(module) : module));
}

async function runCompiler(args: string[], read: Read): Promise<Uint8Array> {
  // Its own declarations define globals that clash with Node's, so TypeScript must not follow this import.
  const asc: Compiler = await import(String('assemblyscript/asc'));
  let binary: Uint8Array | undefined;
  const { error, stderr } = await asc.main([...args, '--baseDir', CORE], {
    readFile: (name, base) => read(relative(CORE, resolve(base, name))),
    writeFile(_name: string, contents: Uint8Array | string): void {
      if (typeof contents !== 'string') binary = contents;
    },
  });
  // Its warnings are of integers that silently change sign.
  if (error || !binary || String(stderr)) throw new Error(`the core does not compile\n${stderr}`);
  return binary;
}
