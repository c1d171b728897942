// Makes a linked module say where each object is allocated. `ecru run` does this as it loads a module whose heap is to
// be inspected, so that no other run pays for it, and `--check` does as it links one. A site is a function, which must
// have a name. A wrapper allocates for its caller, who leaves its own site in a global before the call.

import { MOST_SITES } from '../core/recording/records.js';
import { SITES_SECTION } from '../host/linked.js';
import { decode } from '../wasm/decode.js';
import { encode } from '../wasm/encode.js';
import { call, globalGet, globalSet, i32, localGet, plain } from '../wasm/instructions.js';
import {
  exportedFunction,
  type Func,
  type Global,
  I32,
  type Instruction,
  type Module,
  signature,
} from '../wasm/module.js';
import { isDirectCall, Op } from '../wasm/opcodes.js';
import { closure, entryPoints, functionsIn } from '../wasm/prune.js';
import { endOfBump } from './inline-allocation.js';
import { exportName } from './recording.js';

/** The core's functions that return a new object. */
const ALLOCATOR =
  /^(GC_\w*(alloc(?!_lock|_many|d_)|dup)|GC_memalign$|ecru_(allocate_pages|memalign_kind)$|ecru:(refillHole$|libc\w*lloc))/;

/** It is tried on a name without its template arguments and parameters. */
const WRAPPER = /^(GC_|CORD_|ecru:|ecru_new$)|(^| )std::|operator[ _]new|((m|c|re)alloc\w*|alloc(ate)?|strn?dup)_?$/i;

/** What clang calls `main`. */
const MAIN = /^(__original_main|__main_argc_argv|__main_void)$/;

const KEEPER = 'ecru:spill';

export interface Sited {
  bytes: Uint8Array<ArrayBuffer>;
  /** By site. Site 0 is unknown. */
  names: string[];
}

function bareName(name: string): string {
  let depth = 0;
  const outside = name.replace('(anonymous namespace)', '').replace(/[<>]|[^<>]+/g, (part) => {
    if (part === '<' || part === '>') depth += part === '<' ? 1 : -1;
    return depth > 0 || part === '>' ? '' : part;
  });
  return outside.split(/[([]/)[0];
}

function findAllocators({ functions }: Module): Set<Func> {
  const allocators = new Set(
    functions.filter(({ name = '', type }) => ALLOCATOR.test(name) && `${type.results}` === `${I32}`),
  );
  const keepers = functions.filter(
    ({ name, body }) => name === KEEPER && functionsIn(body).some((callee) => allocators.has(callee)),
  );
  return new Set([...allocators, ...keepers]);
}

/** Those that lead to an allocator, and that only direct calls can reach. */
function findWrappers(module: Module, allocators: Set<Func>): Set<Func> {
  const escaping = new Set(entryPoints(module));
  const callers = new Map<Func, Set<Func>>();
  for (const func of module.functions) {
    if (escaping.has(func) || !WRAPPER.test(bareName(func.name ?? ''))) continue;
    for (const callee of functionsIn(func.body))
      callers.set(callee, (callers.get(callee) ?? new Set<Func>()).add(func));
  }
  return closure(allocators, (func) => callers.get(func) ?? []);
}

export function sourceName({ name }: Func): string | undefined {
  return name?.replace(MAIN, 'main');
}

/** Has each allocation followed by a call of `noteSite`. Returns the names, by site. */
export function noteSites(module: Module, noteSite: Func, nameOf: (func: Func) => string): string[] {
  const names = [''];
  const allocators = findAllocators(module);
  const wrappers = findWrappers(module, allocators);
  const caller: Global = { name: 'ecru:site', type: I32, mutable: true, import: undefined, init: [i32(0)] };
  module.globals.push(caller);
  const sites = new Map<string, number>();

  for (const func of module.functions.filter((each) => !allocators.has(each))) {
    const name = nameOf(func);
    const site = (): Instruction => {
      if (wrappers.has(func)) return globalGet(caller);
      if (!sites.has(name) && names.length < MOST_SITES) sites.set(name, names.push(name) - 1);
      return i32(sites.get(name) ?? 0);
    };
    const body: Instruction[] = [];
    for (const [position, next] of func.body.entries()) {
      const callee = next.ref as Func;
      if (next.op === Op.call && allocators.has(callee)) {
        body.push(next);
        const after = func.body[position + 1];
        const bumped = after?.op === Op.localSet ? endOfBump(body, after.a) : undefined;
        if (bumped) body.splice(bumped, 0, localGet(after.a), site(), call(noteSite), ...plain(Op.drop));
        body.push(site(), call(noteSite));
      } else {
        if (isDirectCall(next.op) && wrappers.has(callee) && !wrappers.has(func)) body.push(site(), globalSet(caller));
        body.push(next);
      }
    }
    func.body = body;
  }
  return names;
}

/** The sites of a module that `--check` has given them to. A damaged list names none. */
function parseSites(section: Uint8Array): string[] {
  try {
    return JSON.parse(new TextDecoder().decode(section)).map(String);
  } catch {
    return [''];
  }
}

export function addSites(bytes: Uint8Array<ArrayBuffer>): Sited {
  const module = decode(bytes);
  const section = module.customs.find(({ name }) => name === SITES_SECTION);
  if (section) return { bytes, names: parseSites(section.bytes) };
  const noteSite = exportedFunction(module, exportName('noteSite'));
  if (!noteSite?.name || noteSite.type !== signature([I32, I32], [I32])) return { bytes, names: [''] };
  const names = noteSites(module, noteSite, (func) => sourceName(func) ?? '(no name)');
  return { bytes: encode(module), names };
}
