// Replaces calls of GC_malloc and GC_malloc_atomic with the bump of core/spaces/small.ts.

import {
  block,
  call,
  constantValue,
  globalGet,
  i32,
  instruction,
  load,
  localGet,
  localSet,
  localTee,
  plain,
  store,
  usually,
  VOID,
} from '../wasm/instructions.js';
import { addLocal, exportedGlobal, type Func, type Global, I32, type Instruction } from '../wasm/module.js';
import { Op } from '../wasm/opcodes.js';
import type { Core } from './core.js';

const ALLOCATORS = { GC_malloc: 'conservativeHoles', GC_malloc_atomic: 'pointerFreeHoles' };

interface Temporaries {
  object: number;
  end: number;
  bytes: number;
  hole: number;
}

class Inliner {
  /** The calls that are left, for when a hole is used up. */
  readonly rareCalls = new Set<Instruction>();
  private readonly holes: Map<Func, number>;
  /** With threads, the distance from the shared holes to this thread's. */
  private readonly area: Global | undefined;

  constructor(private readonly core: Core) {
    this.holes = new Map(Object.entries(ALLOCATORS).map(([name, holes]) => [core.function(name), core.address(holes)]));
    this.area = exportedGlobal(core.module, 'areaDistance');
  }

  inlineInto(func: Func): void {
    if (!func.body.some(({ op, ref }) => op === Op.call && this.holes.has(ref as Func))) return;
    const [object, end, bytes, hole] = [0, 0, 0, 0].map(() => addLocal(func, I32));
    const locals = { object, end, bytes, hole };
    const body: Instruction[] = [];
    for (const next of func.body) {
      const holes = next.op === Op.call ? this.holes.get(next.ref as Func) : undefined;
      const size = constantValue(body.slice(-1));
      if (holes === undefined || (size ?? 0) >= this.core.constant('largeBytes')) {
        body.push(next);
      } else if (size !== undefined && this.linearClass(size) <= this.core.constant('lastLinearClass')) {
        body.splice(-1, 1, ...this.ofKnownSize(locals, holes, size));
      } else {
        body.push(...this.ofAnySize(locals, holes, next.ref as Func));
      }
    }
    func.body = body;
  }

  private linearClass(bytes: number): number {
    return Math.max((bytes >> this.core.constant('granuleShift')) + 1, this.core.constant('firstClass'));
  }

  private inArea(): Instruction[] {
    return this.area ? [globalGet(this.area), ...plain(Op.i32Add)] : [];
  }

  private rare(callee: Func): Instruction {
    const next = call(callee);
    this.rareCalls.add(next);
    return next;
  }

  /** Leaves on the stack whether the cell fits. A hole's address is the sum of `base` and `offset`. */
  private tryBump(locals: Temporaries, base: () => Instruction, offset: number, cell: Instruction[]): Instruction[] {
    const cursor = [base(), load(offset + this.core.constant('holeCursor')), localTee(locals.object)];
    const limit = [base(), load(offset + this.core.constant('holeLimit'))];
    return [...cursor, ...cell, ...plain(Op.i32Add), localTee(locals.end), ...limit, ...plain(Op.i32LeU)];
  }

  private advance(locals: Temporaries, base: () => Instruction, offset: number): Instruction[] {
    return [base(), localGet(locals.end), store(I32, offset + this.core.constant('holeCursor'))];
  }

  private ofKnownSize(locals: Temporaries, holes: number, bytes: number): Instruction[] {
    const { core } = this;
    const sizeClass = this.linearClass(bytes);
    const hole = holes + (sizeClass << core.constant('holeShift'));
    const base = (): Instruction => (this.area ? globalGet(this.area) : i32(0));
    return [
      ...this.tryBump(locals, base, hole, [i32(sizeClass << core.constant('granuleShift'))]),
      ...usually([
        ...this.advance(locals, base, hole),
        instruction(Op.else),
        ...[i32(hole), ...this.inArea(), i32(bytes), this.rare(core.function('refillHole')), localSet(locals.object)],
      ]),
      localGet(locals.object),
    ];
  }

  private ofAnySize(locals: Temporaries, holes: number, allocator: Func): Instruction[] {
    const { core } = this;
    const base = (): Instruction => localGet(locals.hole);
    const granules = [localGet(locals.bytes), i32(core.constant('granuleShift')), ...plain(Op.i32ShrU)];
    const sizeClass = [...granules, instruction(Op.i32Load8U, core.address('sizeClasses'))];
    const small = [
      ...[...sizeClass, i32(core.constant('holeShift')), ...plain(Op.i32Shl), ...this.inArea(), localSet(locals.hole)],
      ...this.tryBump(locals, base, holes, [base(), load(holes + core.constant('holeCellBytes'))]),
      ...usually([...this.advance(locals, base, holes), instruction(Op.br, 2)]),
    ];
    return [
      localSet(locals.bytes),
      ...block(Op.block, VOID, [
        ...[localGet(locals.bytes), i32(core.constant('largeBytes')), ...plain(Op.i32LtU), ...usually(small)],
        ...[localGet(locals.bytes), this.rare(allocator), localSet(locals.object)],
      ]),
      localGet(locals.object),
    ];
  }
}

/** Returns the calls that remain, which are made only when a hole is used up or an object is large. */
export function inlineAllocation(functions: readonly Func[], core: Core): Set<Instruction> {
  const inliner = new Inliner(core);
  for (const func of functions) inliner.inlineInto(func);
  return inliner.rareCalls;
}

/** More instructions than lie between a bump and the call beside it, with all that spilling adds. */
const MOST_DISTANCE = 256;

/** If `code` ends with the call of an inlined allocation into the local `object`, the position just after its bump. */
export function endOfBump(code: readonly Instruction[], object: number): number | undefined {
  for (let at = code.length - 2; at > Math.max(code.length - MOST_DISTANCE, 1); at--) {
    const [value, write, leave] = code.slice(at - 2, at + 1);
    if (leave.op === Op.call) return undefined;
    const leaves = leave.op === Op.else || leave.op === Op.br;
    if (leaves && write.op === Op.i32Store && value.op === Op.localGet && value.a === object + 1) return at;
  }
  return undefined;
}
