// The host can compute addresses too, and write them anywhere. So an object that it is handed is exposed, and a word
// that it hands in is noted. That covers WASI and Emscripten's own JavaScript. Other JavaScript may follow pointers through
// memory and step one that it finds, so a module that has any takes no notes, unless it is linked with `--trust-host`.

import { isOwnExport } from '../../host/c/interface.js';
import { WASI } from '../../host/linked.js';
import { call, localGet, wordOf, wordsIn } from '../../wasm/instructions.js';
import { addFunction, F32, F64, type Func, type Instruction, type Module } from '../../wasm/module.js';
import { isDirectCall, Op } from '../../wasm/opcodes.js';
import { functionsIn } from '../../wasm/prune.js';
import type { Holders } from '../bases/holders.js';
import { isCollectorImport } from '../merge.js';
import type { Operand } from '../spill/operands.js';
import type { ValueGraph } from '../spill/value-graph.js';
import type { Analysis } from '../spill/values.js';
import { isEmscripten, isTrampoline } from '../supply.js';
import type { NoteCode } from './code.js';

/** Of WASI's calls, only these write pointers. They point into the buffer that they are given. */
const WRITES_POINTERS = ['args_get', 'environ_get'];

/** Whether a function is one of WASI's that keeps nothing of its arguments. */
export function isWasi({ import: from }: Func): boolean {
  return from?.module === WASI && !WRITES_POINTERS.includes(from.name);
}

/** What Emscripten exports for its own JavaScript, or ecru's flags have it export. */
const EMSCRIPTEN_EXPORTS =
  /^(_|emscripten_|dynCall_|stack[A-Z]|pthread_|(main|(m|c|re|aligned_)alloc|malloc_usable_size|free|(posix_)?memalign|sbrk|getenv|fflush|strerror|setThrew|saveSetjmp|[gs]etTempRet0|[nh]to[nh][sl])$)/;

/** Emscripten's own imports, less those that run JavaScript of the program's. */
const EMSCRIPTEN_IMPORTS =
  /^(?!_?emscripten_(asm_const|(async_)?run_script)|_em(bind|val)_)(_|emscripten_|invoke_|llvm_|(abort|exit|[gs]etTempRet0|clock(_gettime)?|time|gettimeofday|strftime(_l)?)$)/;

/** Whether JavaScript that is the program's own may know an address. It must come before the core is merged. */
export function hasOwnHost(module: Module): boolean {
  const isFromEmscripten = isEmscripten(module);
  const isOwnImport = (func: Func): boolean => {
    const { module: from = WASI, name = '' } = func.import ?? {};
    return from !== WASI && !isCollectorImport(func) && !(isFromEmscripten && EMSCRIPTEN_IMPORTS.test(name));
  };
  const isOwn = (name: string): boolean => (isFromEmscripten ? !EMSCRIPTEN_EXPORTS.test(name) : isOwnExport(name));
  return (
    module.functions.some(isOwnImport) || module.exports.some(({ kind, name }) => kind === 'function' && isOwn(name))
  );
}

const isInteger = (type: number): boolean => type !== F32 && type !== F64;

/** Gives each of the collector's functions that a module exports a body in the program, for `HostEdge` to add to. */
export function forwardExports(module: Module): void {
  for (const entry of module.exports) {
    if (entry.kind !== 'function' || !entry.func.import?.name.startsWith('GC_')) continue;
    const { type } = entry.func;
    const body = [...type.params.map((_, index) => localGet(index)), call(entry.func)];
    entry.func = addFunction(module, `ecru:export:${entry.name}`, type, body);
  }
}

export class HostEdge {
  private readonly leadingOut: Set<Func>;

  constructor(
    module: Module,
    own: ReadonlySet<Func>,
    private readonly exported: ReadonlySet<Func>,
    private readonly code: NoteCode,
    private readonly graph: ValueGraph,
  ) {
    const isHost = (func: Func): boolean => func.import !== undefined && !isWasi(func) && !isTrampoline(func);
    // With threads, the program calls an import through a wrapper.
    const isWrapper = (func: Func): boolean => !own.has(func) && functionsIn(func.body).some(isHost);
    this.leadingOut = new Set(module.functions.filter((func) => isHost(func) || isWrapper(func)));
  }

  instrument({ func, inputs, outputs, carried, results }: Analysis, holders: Holders): void {
    const { code, graph } = this;
    const handOver = (name: 'noteAddress' | 'expose', operands: readonly Operand[], position: number): void => {
      for (const operand of operands.filter(({ type, node }) => isInteger(type) && graph.mayHoldAddress(node))) {
        const { words } = holders.ofOperand(operand, position);
        holders.before(
          position,
          words.flatMap((word) => code.ofWord(name, () => holders.read(word))),
        );
      }
    };
    for (const [position, { op, ref }] of func.body.entries()) {
      const callee = ref as Func;
      if (!isDirectCall(op) || !this.leadingOut.has(callee)) continue;
      handOver('expose', inputs[position], position);
      if (op === Op.call) handOver('noteAddress', outputs[position], position + 1);
    }
    if (!this.exported.has(func)) return;
    const noteParameter = (type: number, local: number): Instruction[] =>
      Array.from({ length: isInteger(type) ? wordsIn(type) : 0 }, (_, index) =>
        code.ofWord('noteAddress', () => wordOf(localGet(local), type, index)),
      ).flat();
    holders.before(0, func.type.params.flatMap(noteParameter));
    for (const [from] of carried.filter(([from, to]) => from.consumer >= 0 && results.includes(to))) {
      handOver('expose', [from], from.consumer);
    }
  }
}
