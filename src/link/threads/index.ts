// What the link pass adds to a program with threads: polls, parking, the heap lock, and the life of each thread.

import { InputError } from '../../errors.js';
import {
  call,
  globalGet,
  globalSet,
  i32,
  instruction,
  localGet,
  plain,
  store,
  VOID,
  wordsIn,
} from '../../wasm/instructions.js';
import { addFunction, type Func, type Global, type Instruction, type Module } from '../../wasm/module.js';
import { Op } from '../../wasm/opcodes.js';
import { type Collector, THREADED_COLLECTORS } from '../collectors.js';
import type { Core } from '../core.js';
import type { Layout } from '../layout.js';
import type { Safepoints } from '../may-collect.js';
import { initializeOnce } from '../once.js';
import type { Stacks } from '../spill/spill-stack.js';
import { coreImport, define, isEmscripten } from '../supply.js';
import { argumentsOf, Boundary } from './boundary.js';
import { type Context, lifecycleExports, recordCreation, recordExit } from './lifecycle.js';
import { lockedFunctions } from './locking.js';
import { addPolls, type LowWaters } from './polls.js';
import { calledFrom, findRuntime } from './runtime.js';

/** The core's functions that run while their thread is parked. */
const PARKING = /^(api\/c\/)?threads\/(hooks|lifecycle|lock|mutator|on|safepoint|wait|world)\/|\/runMarker$/;

export function checkThreads(module: Module, collector: Collector, redirectsMalloc: boolean): void {
  if (!isEmscripten(module)) {
    throw new InputError('it uses shared memory (threads), which ecru supports only in modules from Emscripten');
  }
  if (!THREADED_COLLECTORS.includes(collector)) {
    throw new InputError(
      `it has threads, and the ${collector} collector does not work with them. Use ${THREADED_COLLECTORS.join(' or ')}.`,
    );
  }
  if (redirectsMalloc) throw new InputError('it has threads, and --redirect-malloc does not work with them');
  const [table] = module.tables;
  if (table?.maximum !== table?.initial) {
    throw new InputError('it has threads and a table that can grow. Link without -sALLOW_TABLE_GROWTH.');
  }
}

function redirect(code: readonly Instruction[], replacement: (func: Func) => Func | undefined): void {
  for (const next of code) {
    if (next.op === Op.call || next.op === Op.returnCall || next.op === Op.refFunc)
      next.ref = replacement(next.ref as Func) ?? next.ref;
  }
}

export class Threads {
  private readonly context: Context;
  private readonly parking: Func[];
  private readonly programStart: Func | undefined;
  private readonly saveGlobals: Func;
  private afterExit = new Set<Instruction>();
  private globalBytes = 0;

  /** It must be made before the core is merged. */
  constructor(
    module: Module,
    core: Core,
    stacks: Stacks,
    private readonly layout: Layout,
    spills: boolean,
  ) {
    const [runtime, boundary] = [findRuntime(module), new Boundary(module, core, spills)];
    this.context = { module, core, runtime, boundary, ...stacks, stackHigh: stacks.stackHigh as Global };
    this.parking = core.module.functions.filter(({ name }) => PARKING.test(name ?? ''));
    this.programStart = module.start;
    this.saveGlobals = coreImport(core, 'saveGlobals') as Func;
    const idle = core.address('idleSpillStack');
    stacks.spillTop.init = [i32(idle)];
    // A thread needs some stack to have its last message printed.
    const emptyStacks = [
      globalGet(this.context.stackHigh),
      globalSet(stacks.stackPointer),
      i32(idle),
      globalSet(stacks.spillTop),
    ];
    stacks.overflow.body.unshift(...emptyStacks);
  }

  /** Of the program's mutable `globals`, those that may hold a reference, with those of the link pass. */
  roots(globals: readonly Global[]): Global[] {
    const { module, runtime, boundary } = this.context;
    // Each thread-local variable has a global for its address.
    const setsUpTls = calledFrom(runtime.initTls);
    const writers = module.functions.filter((func) => !setsUpTls.has(func));
    const written = new Set(
      writers.flatMap(({ body }) => body.filter(({ op }) => op === Op.globalSet)).map(({ ref }) => ref),
    );
    const isExported = (global: Global): boolean =>
      module.exports.some((entry) => entry.kind === 'global' && entry.global === global);
    return [
      ...globals.filter((global) => written.has(global) || global.import || isExported(global)),
      ...boundary.results,
    ];
  }

  /** Defines the imports of core/api/c/threads/program.ts. */
  supply(roots: readonly Global[]): void {
    const { core, runtime } = this.context;
    const saves: Instruction[] = [];
    for (const global of roots.filter(({ type }) => wordsIn(type))) {
      saves.push(localGet(0), globalGet(global), store(global.type, this.globalBytes));
      this.globalBytes += 4 * wordsIn(global.type);
    }
    if (this.globalBytes > core.constant('mostGlobalBytes')) {
      throw new InputError(
        `it has threads, and more than ${core.constant('mostGlobalBytes')} bytes of mutable globals`,
      );
    }
    define(this.saveGlobals, saves);
    define(coreImport(core, 'createThread') as Func, [...argumentsOf(runtime.create.type), call(runtime.create)]);
    define(coreImport(core, 'serveOtherThreads') as Func, [call(runtime.serveQueue)]);
  }

  get constants(): Record<string, number> {
    const { tlsBytes, keysOffset } = this.context.runtime;
    return { tlsBytes, keysOffset, globalBytes: this.globalBytes };
  }

  /** Emscripten's `sbrk` fails if another thread grows the memory between its look at the size and its request. */
  private forgiveRaces(sbrk: Func[]): void {
    const { module } = this.context;
    const resize = module.functions.find((func) => func.import?.name === 'emscripten_resize_heap');
    if (!resize) return;
    const lastPage = [localGet(0), i32(1), ...plain(Op.i32Sub), i32(16), ...plain(Op.i32ShrU)];
    const size = [i32(0), instruction(Op.memoryGrow)];
    const body = [localGet(0), call(resize), ...lastPage, ...size, ...plain(Op.i32LtS, Op.i32Or)];
    const forgiving = addFunction(module, 'ecru:resizeHeap', resize.type, body);
    for (const func of sbrk) redirect(func.body, (callee) => (callee === resize ? forgiving : undefined));
  }

  /** Rewrites the program's `own` functions. Returns the calls that polls rarely make. */
  instrument(own: readonly Func[], lowWaters: LowWaters): Set<Instruction> {
    const { module, core, runtime, boundary, stackPointer } = this.context;
    // The collector calls `sbrk`, which must then neither stop nor park.
    const underCollector = calledFrom(runtime.sbrk);
    this.forgiveRaces([...underCollector]);
    const functions = own.filter((func) => !func.import && !underCollector.has(func));
    const locked = lockedFunctions(module, core);
    const imports = new Set(own.filter((func) => func.import));
    const replacement = (func: Func): Func | undefined =>
      imports.has(func) ? boundary.exitThrough(func) : locked.get(func);
    for (const { body } of functions) redirect(body, replacement);
    for (const { items } of module.elements) redirect(items, replacement);
    boundary.parkWaits(functions, stackPointer, lowWaters);
    recordCreation(this.context);
    const polls = addPolls(module, functions, core, stackPointer, lowWaters);
    this.afterExit = recordExit(this.context);
    const steps = lifecycleExports(this.context);
    for (const entry of module.exports) {
      if (entry.kind !== 'function') continue;
      entry.func = steps.get(entry.func) ?? boundary.entryTo(replacement(entry.func) ?? entry.func);
    }
    return polls;
  }

  /** Has the first instance, which is the main thread's, start the core. It must come before unreachable code is dropped. */
  startOnMainThread(): void {
    const { module, core, spillTop } = this.context;
    const { stackLow, stackHigh } = this.layout;
    const starts = [core.module.start ? [call(core.module.start)] : [], i32(stackLow), globalSet(spillTop)].flat();
    const body = [...starts, i32(stackLow), i32(stackHigh), call(core.function('mainThreadStarts'))];
    module.start = addFunction(module, 'ecru:startMainThread', VOID, body);
    this.context.boundary.frameless.add(module.start);
  }

  /** What must be linked although nothing calls it yet. */
  get pending(): Func[] {
    return this.programStart ? [this.programStart] : [];
  }

  /** It must come once the core's strings and function pointers are in place. */
  finish(): Safepoints {
    const { module, core, boundary } = this.context;
    // The program's own start zeroes its data, and with it the core's state.
    const once = initializeOnce(module, core.address('initializedWord'), module.start);
    module.start = addFunction(module, 'ecru:initialize', VOID, [...this.pending, once].map(call));
    boundary.exportHostTable();
    const functions = [this.saveGlobals, core.function('enterProgram')];
    return {
      functions,
      frameless: new Set([...this.parking, ...boundary.frameless, once, module.start]),
      never: this.afterExit,
    };
  }
}
