// What each collector's write barrier does after a store.

import { call, i32, instruction, load, plain, when } from '../../wasm/instructions.js';
import { type Func, type Instruction, type Module, PAGE_BYTES } from '../../wasm/module.js';
import { Op } from '../../wasm/opcodes.js';
import type { Collector } from '../collectors.js';
import type { Core } from '../core.js';
import { reserve } from '../layout.js';
import { isEmscripten } from '../supply.js';

export interface Barrier {
  /** The functions whose result needs no barrier until the next call. */
  allocators: Func[];
  /** Whether static data is scanned in full whenever anything is freed. */
  skipsStatic: boolean;
  /** `address` leaves the address of the store's first byte on the stack. */
  afterStore(address: Instruction[], bytes: number, isAligned: boolean): Instruction[];
  /** `range` leaves an address and a length. */
  afterCopy(range: Instruction[]): Instruction[];
}

export function newObjectAllocators(core: Core): Func[] {
  return ['GC_malloc', 'GC_malloc_atomic', 'libcMalloc'].map((name) => core.function(name));
}

/** A table at a constant address makes the shortest barrier. Returns 0 where the memory's layout is not ours. */
export function reserveCards(module: Module, core: Core): number {
  const [memory] = module.memories;
  if (memory.import || isEmscripten(module)) return 0;
  return reserve(module, ((memory.maximum ?? PAGE_BYTES) * PAGE_BYTES) / 2 ** core.constant('cardShift'));
}

/** See core/collectors/generational/cards.ts. */
function cardBarrier(core: Core, table: number): Barrier {
  const field = (name: string): Instruction[] => [i32(0), load(core.address(name))];
  return {
    // A new object is no older than anything that it can point to.
    allocators: newObjectAllocators(core),
    skipsStatic: true,
    afterStore: (address) => [
      ...[...address, i32(core.constant('cardShift')), ...plain(Op.i32ShrU)],
      ...(table ? [] : [...field('cardMask'), ...plain(Op.i32And), ...field('cardTable'), ...plain(Op.i32Add)]),
      ...[i32(core.constant('dirtyCard')), instruction(Op.i32Store8, table)],
    ],
    afterCopy: (range) => [...range, call(core.function('wrote'))],
  };
}

/** See core/collectors/incremental/barrier.ts. */
function shadingBarrier(core: Core): Barrier {
  const whileMarking = (code: Instruction[]): Instruction[] => [
    ...[i32(0), instruction(Op.i32Load8U, core.address('barrierFlag'))],
    ...when(code),
  ];
  const afterCopy = (range: Instruction[]): Instruction[] => whileMarking([...range, call(core.function('wrote'))]);
  return {
    allocators: [core.function('GC_malloc_atomic')],
    skipsStatic: false,
    afterStore: (address, bytes, isAligned) =>
      bytes <= 4 && isAligned
        ? whileMarking([...address, call(core.function('shadeSlot'))])
        : afterCopy([...address, i32(bytes)]),
    afterCopy,
  };
}

export function barrierFor(collector: Collector, core: Core, cardTable: number): Barrier | undefined {
  if (collector === 'generational') return cardBarrier(core, cardTable);
  return collector === 'incremental' ? shadingBarrier(core) : undefined;
}
