// The link pass: a module that imports the collector goes in, and one that contains it comes out.

import { InputError } from '../errors.js';
import { encode } from '../wasm/encode.js';
import { i32 } from '../wasm/instructions.js';
import { exportedFunction, type Func, type Global, I32, type Module, PAGE_BYTES } from '../wasm/module.js';
import { prune } from '../wasm/prune.js';
import { accept, validationError } from './accept.js';
import { barrierFor, reserveCards } from './barrier/code.js';
import { addBarriers } from './barrier/index.js';
import { NOISE_KEEPERS, watchNoise } from './barrier/noise.js';
import { bulkFunctions, copyInWasm, shortenBulkMemory } from './bulk-memory.js';
import { supplyFunctionNames } from './call-stacks.js';
import { Checker, supplyCheckerHooks } from './check/index.js';
import { COLLECTORS, type Collector } from './collectors.js';
import { Core } from './core.js';
import { makeCallsDirect } from './direct-calls.js';
import { callAtExit } from './exit.js';
import { heapFloor, tagsPointers } from './heap-floor.js';
import { takeEnvirons } from './holds.js';
import { describeForHost, exportToHost } from './hosting.js';
import { inlineAllocation } from './inline-allocation.js';
import { findConstants, findLayout, STATE_SYMBOL } from './layout.js';
import { Calls } from './may-collect.js';
import { bindReachable, isCollectorImport, mergeCore } from './merge.js';
import { NOTE_TAKERS } from './notes/code.js';
import { forwardExports, hasOwnHost } from './notes/host.js';
import { addNotes } from './notes/index.js';
import { exportRecording } from './recording.js';
import { unlinkMalloc } from './redirect.js';
import { redirectSbrk } from './sbrk.js';
import { updateSections } from './sections.js';
import { exposeRethrownPayloads } from './spill/exceptions.js';
import { spill } from './spill/index.js';
import { guardStack } from './stack-guard.js';
import { isEmscripten, supplyImports } from './supply.js';
import { jumpBetweenHandlers } from './tail-calls.js';
import { checkThreads, Threads } from './threads/index.js';

export interface LinkOptions {
  collector?: Collector;
  /** The incremental collector's pause target, in microseconds. */
  pause?: number;
  /** Send libc's malloc family to the collector. */
  redirectMalloc?: boolean;
  /** Make the redirected `free` do nothing. */
  ignoreFree?: boolean;
  /** Stop the program at its first use of a freed object. */
  check?: boolean;
  /** The host steps no pointer that it finds in memory, so interior addresses can be told from hashes. */
  trustHost?: boolean;
  /** It is for `ecru/host`, so the collector is there and may use WASI, whatever the program itself does. */
  library?: boolean;
  /** False loses live objects. It is for tests, which show that they depend on spilling. */
  spill?: boolean;
  /** False loses live objects too, and these are for the same purpose. */
  barrier?: boolean;
  anchors?: boolean;
  notes?: boolean;
}

const USUAL_PAUSE = 1000;

/** Such a program frees most of its garbage itself, so it is spared the cost of telling hashes from pointers. */
function onlyCatchesLeaks(module: Module, { redirectMalloc, ignoreFree }: LinkOptions): boolean {
  const allocates = module.functions.some((func) => /^GC_\w*(alloc|dup)/.test(func.import?.name ?? ''));
  return redirectMalloc === true && !ignoreFree && !allocates;
}

function addCollector(module: Module, options: LinkOptions): void {
  const { collector = COLLECTORS[0], library = false } = options;
  const hasThreads = module.memories[0].shared;
  const core = Core.load(collector, hasThreads);
  // Cords are a client of the collector like any other, and hold their references in locals and objects.
  const cords = core.module.functions.filter(({ name }) => name?.startsWith('api/cord/'));
  const usesCollector = library || module.functions.some(isCollectorImport);
  // Emscripten's modules have a host of their own.
  const isHosted = !isEmscripten(module) && (describeForHost(module) || library);
  const isCommand = !isEmscripten(module) && exportedFunction(module, '_start') !== undefined;
  const mindsHashes = usesCollector && !onlyCatchesLeaks(module, options);
  const takesNotes = mindsHashes && (options.trustHost === true || !(library || hasOwnHost(module)));
  if (takesNotes) forwardExports(module);
  const own = module.functions.filter((func) => !isCollectorImport(func));
  const exported = new Set(module.exports.flatMap((entry) => (entry.kind === 'function' ? [entry.func] : [])));
  const anchors = options.anchors === false ? undefined : { core, shiftsPointers: tagsPointers(module) };
  const floor = heapFloor(module);
  copyInWasm(module);
  exposeRethrownPayloads(module);
  const mutableGlobals = module.globals.filter((global) => global.mutable);
  const checker = options.check ? new Checker(module, core, [...own, ...cords]) : undefined;
  supplyCheckerHooks(core, checker !== undefined);
  const initialMemoryEnd = module.memories[0].initial * PAGE_BYTES;
  redirectSbrk(module, core);

  const layout = findLayout(module, core.constant('stateBytes'));
  const { stackPointer, state, ...addresses } = layout;
  const addGlobal = (name: string, value: number): Global => {
    const global = { name, type: I32, mutable: true, import: undefined, init: [i32(value)] };
    module.globals.push(global);
    return global;
  };
  const stacks = {
    stackPointer,
    spillTop: addGlobal('ecru:spillTop', layout.stackLow),
    stackHigh: hasThreads ? addGlobal('ecru:stackHigh', layout.stackHigh) : undefined,
    overflow: core.function('stackOverflow'),
  };
  module.exports = module.exports.filter(({ name }) => name !== STATE_SYMBOL);

  core.moveTo(state);
  const threads = hasThreads ? new Threads(module, core, stacks, layout, options.spill !== false) : undefined;
  const globals = options.spill === false ? [] : mutableGlobals.filter((global) => global !== stackPointer);
  const roots = threads?.roots(globals) ?? globals;
  mergeCore(module, core, options.ignoreFree ?? false);
  if (usesCollector) callAtExit(module, own, core.function('atExit'));
  if (isCommand || (isHosted && usesCollector)) exportRecording(module, core, usesCollector);
  if (isHosted && usesCollector) exportToHost(module, core);
  supplyImports(module, core, stacks, roots, library);
  threads?.supply(roots);
  const lowWaters = guardStack(module, own, stacks, layout);
  const polls = threads?.instrument(own, lowWaters) ?? [];
  const reservedCards = collector === 'generational' ? reserveCards(module, core) : 0;
  const barrier = options.barrier === false ? undefined : barrierFor(collector, core, reservedCards);
  if (barrier) addBarriers(module, own, cords, barrier, stackPointer);
  // Another thread could read a slot while the collector hides it.
  if (mindsHashes && !threads) watchNoise(module, own, cords, core, stackPointer);
  if (takesNotes && options.notes !== false) addNotes(module, core, { own, library: cords, exported, stackPointer });
  const rareCalls = new Set([...inlineAllocation(own, core), ...polls]);
  threads?.startOnMainThread();
  const constants = {
    ...addresses,
    ...findConstants(module, layout),
    ...threads?.constants,
    takesNotes: Number(takesNotes),
    isChecked: 0,
    ...checker?.constants,
    heapFloor: floor,
    environs: takeEnvirons(module),
    initialMemoryEnd,
    reservedCards,
    pauseMicroseconds: options.pause ?? USUAL_PAUSE,
  };
  bindReachable(
    module,
    core,
    [stacks.overflow, ...bulkFunctions(core).values(), ...(threads?.pending ?? []), ...(checker?.roots ?? [])],
    constants,
  );
  const nameOf = supplyFunctionNames(module, core, own);

  const linked = (...names: string[]): Func[] =>
    names.map((name) => core.function(name)).filter((func) => module.functions.includes(func));
  const calls = new Calls(
    module,
    linked('collect'),
    linked('wrote', 'shadeSlot', 'ecru_trace', ...NOTE_TAKERS, ...NOISE_KEEPERS),
    threads?.finish(),
  );
  // A cycle of tail calls that this made would have no poll.
  if (!threads) jumpBetweenHandlers(own.filter((func) => calls.referenced.has(func)));
  if (options.spill !== false) spill(module, { stacks, calls, rareCalls, nameOf, anchors });
  if (!calls.tableIsOpen) makeCallsDirect(module, own, calls.referenced);
  checker?.instrument();
  shortenBulkMemory(own, core);
  prune(module);
}

/** Throws an `InputError` whose message is the cause, and follows the file's name well. */
export function link(bytes: Uint8Array, options: LinkOptions = {}): Uint8Array {
  const module = accept(bytes);
  if (options.pause && options.collector !== 'incremental')
    throw new InputError('--pause needs --collector=incremental');
  if (options.library && isEmscripten(module)) {
    throw new InputError('--library is for `ecru/host`, and a module from Emscripten has JavaScript of its own');
  }
  if (module.memories[0].shared && options.check)
    throw new InputError('it has threads, and --check does not work with them');
  if (module.memories[0].shared)
    checkThreads(module, options.collector ?? COLLECTORS[0], options.redirectMalloc ?? false);
  if (options.redirectMalloc) unlinkMalloc(module);
  const isStripped = module.functions.every((func) => func.import || func.name === undefined);
  addCollector(module, options);
  if (isStripped) for (const func of module.functions) func.name = undefined;
  updateSections(module, options.collector ?? COLLECTORS[0]);
  const linked = encode(module);
  const reason = validationError(linked);
  if (reason) throw new InputError(`with the collector added, the engine refuses the module: ${reason}`);
  return linked;
}
