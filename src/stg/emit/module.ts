// Lays out the memory, and puts the compiled functions and the runtime together.

import { LINKED_SECTION, WASI } from '../../host/linked.js';
import { LOOPS_SECTION, OFFER_STACK } from '../../host/tiering.js';
import { bindReachable } from '../../link/merge.js';
import { exportRecording } from '../../link/recording.js';
import { encode } from '../../wasm/encode.js';
import { i32, instruction } from '../../wasm/instructions.js';
import { FUNCREF, type Func, type Instruction, type Module, PAGE_BYTES } from '../../wasm/module.js';
import { Op } from '../../wasm/opcodes.js';
import type { Global } from '../check/resolved.js';
import { exportToHost, interfaceSection } from '../interface.js';
import type { Lowered } from '../lower/index.js';
import { StaticTables } from '../lower/reach.js';
import type { Area, Unit } from '../lower/unit.js';
import type { Value } from '../lower/value.js';
import { emitFunction } from './functions.js';
import { defineShims } from './shims.js';
import { offerThreads, shareMemory } from './threads.js';

function allocateVector(unit: Unit, capacity: number): number {
  const vector = unit.data.allocate(unit.runtime.constant('elements') + 4 * capacity);
  unit.data.set(vector, unit.runtime.header('Vector'));
  return vector;
}

function fillVector({ data, runtime }: Unit, vector: number, entries: number[]): number {
  data.set(vector + 4, entries.length);
  for (const [index, entry] of entries.entries()) data.set(vector + runtime.constant('elements') + 4 * index, entry);
  return vector;
}

function addStaticTables(unit: Unit): void {
  const tables = new StaticTables(
    unit.referring.map(({ reach }) => reach),
    (capacity) => allocateVector(unit, capacity),
    (table, entries) => fillVector(unit, table, entries),
  );
  for (const { info, reach } of unit.referring) unit.setField(info, 'Statics', tables.for(reach));
}

/** Returns the addresses that the runtime imports. `heaviest` is the most of the host's stack that a function takes. */
function placeAreas(unit: Unit, heaviest: number): Record<string, number> {
  const { runtime, data, resultCount } = unit;
  const staticEnd = Math.ceil(data.end / 4) * 4;
  let end = runtime.isParallel ? runtime.constant('capabilityBytes') : staticEnd;
  const take = (bytes: number, alignment: number): number => {
    end = Math.ceil(end / alignment) * alignment + bytes;
    return end - bytes;
  };
  const results = take(4 * resultCount, 4);
  const unboxedResults = take(8 * resultCount, 8);
  // A frame is smaller than its function's weight. The last two functions may be past the end of the room.
  const unwoundStart = take(runtime.constant('mostRoom') + 4 * heaviest, 16);
  const ownBytes = runtime.isParallel ? take(0, PAGE_BYTES) : 0;
  if (runtime.isParallel) end = staticEnd;
  const cards = take(2 ** (32 - runtime.constant('cardShift')), 8);
  const youngStart = take(0, PAGE_BYTES);
  const areas: Record<Area, number> = {
    results,
    unboxedResults,
    cards,
    floor: youngStart + runtime.constant('survivorBytes'),
  };
  for (const { area, instruction } of unit.unplaced) instruction.a += areas[area];
  const pages = (areas.floor + runtime.constant('nurseryRoom') + runtime.constant('survivorBytes')) / PAGE_BYTES + 1;
  unit.module.memories.push({ initial: pages, maximum: undefined, shared: false, import: undefined });
  const resultEnd = results + 4 * resultCount;
  return {
    staticStart: data.start,
    staticEnd,
    ownBytes,
    resultStart: results,
    resultEnd,
    unwoundStart,
    cardTable: cards,
    youngStart,
  };
}

function addTable({ module, table }: Unit): void {
  const slots = [...table.keys()].sort((one, other) => one - other);
  let items: Instruction[] = [];
  for (const [index, slot] of slots.entries()) {
    if (slot !== slots[index - 1] + 1) {
      items = [];
      module.elements.push({ mode: 'active', table: 0, offset: [i32(slot)], type: FUNCREF, items });
    }
    items.push(instruction(Op.refFunc, 0, 0, table.get(slot)));
  }
  const size = slots[slots.length - 1] + 1;
  module.tables.push({ type: FUNCREF, initial: size, maximum: size, import: undefined });
}

function mergeRuntime({ module, runtime, program }: Unit): void {
  const { core } = runtime;
  for (const func of core.module.functions) {
    func.name = `ecru:${func.name?.split('/').at(-1) ?? func.import?.name}`;
    if (func.import?.module === 'wasi') func.import.module = WASI;
  }
  module.functions.push(...core.module.functions);
  module.globals.push(...core.module.globals.filter((global) => global.mutable));
  module.data.push(...core.module.data);
  module.start = core.module.start;
  module.exports.push({ name: 'memory', kind: 'memory', index: 0 });
  if (program.main) module.exports.push({ name: '_start', kind: 'function', func: core.function('runProgram') });
  module.exports.push({ name: OFFER_STACK, kind: 'function', func: core.function('offerStack') });
}

/** The runtime's loops are short, but for the scheduler's. */
function findLoops({ functions }: Module): Uint8Array {
  const defined = functions.filter((func) => !func.import);
  const lasts = ({ name = '', body }: Func): boolean =>
    name.startsWith('ecru:') ? /^ecru:run(Thread|Capability)/.test(name) : body.some(({ op }) => op === Op.loop);
  return Uint8Array.from(defined, (func) => Number(lasts(func)));
}

export function emitModule({ unit, globals, statics, cafStart, cafEnd }: Lowered): Uint8Array<ArrayBuffer> {
  const { module, program, runtime, data } = unit;
  const addressOf = (global: Global): number => Number((globals.get(global) as Value).constant);
  let heaviest = 0;
  for (const graph of unit.graphs) heaviest = Math.max(heaviest, emitFunction(unit, graph));
  defineShims(unit);
  addStaticTables(unit);
  const roots = [...program.builtIns.values(), ...program.exports.map(({ target }) => target)].map(addressOf);
  const constants = {
    ...Object.fromEntries([...program.builtIns].map(([name, global]) => [name, addressOf(global)])),
    staticRoots: fillVector(unit, allocateVector(unit, roots.length), roots),
    mainClosure: program.main ? addressOf(program.main) : 0,
    intInfo: statics.describe(program.int).info,
    charInfo: statics.describe(program.char).info,
    keepsCafs: Number(unit.options.keepCafs === true),
    usualCapabilities: unit.options.capabilities ?? 1,
    firstCounter: unit.counters.first,
    // Any but 0 lets the core take address space in large steps.
    heapFloor: 1,
    cafStart,
    cafEnd,
  };
  const areas = placeAreas(unit, heaviest);
  module.data.push({ offset: [i32(data.start)], bytes: data.bytes });
  addTable(unit);
  mergeRuntime(unit);
  if (runtime.isParallel) offerThreads(unit);
  const isLoadable = program.isHosted || !runtime.isParallel;
  if (isLoadable) exportToHost(unit);
  exportRecording(module, runtime.core, true);
  bindReachable(module, runtime.core, [], { ...constants, ...areas });
  module.customs.push({ name: LINKED_SECTION, bytes: Buffer.from('stg') });
  module.customs.push({ name: LOOPS_SECTION, bytes: findLoops(module) });
  if (program.main) module.customs.push(unit.names.section);
  if (runtime.isParallel) shareMemory(unit);
  if (isLoadable) module.customs.push(interfaceSection(unit, addressOf));
  return encode(module);
}
