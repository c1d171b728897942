// Puts a call of the checker before each use of memory. See core/api/c/check/accesses.ts for what is called.

import { WASI } from '../../host/linked.js';
import { widthOf } from '../../wasm/accesses.js';
import { call, i32, localGet, localSet, plain } from '../../wasm/instructions.js';
import { addLocal, type Func, I32, type Instruction, type ValueType } from '../../wasm/module.js';
import { isDirectCall, Op, opcodeInfo } from '../../wasm/opcodes.js';
import type { Core } from '../core.js';
import type { Names } from './names.js';

export const CHECKS = [
  'checkLoad',
  'checkStore',
  'checkRead',
  'checkWrite',
  'checkVectors',
  'checkArgument',
  'checkFree',
] as const;
type Check = (typeof CHECKS)[number];

/** The core's functions whose first argument must not be freed, with their names in the source if those differ. */
const CALLEES: [check: Check, callee: string, shown?: string][] = [
  ['checkFree', 'GC_free'],
  ['checkFree', 'GC_realloc'],
  ['checkFree', 'GC_debug_free', 'GC_FREE'],
  ['checkFree', 'GC_debug_realloc', 'GC_REALLOC'],
  ['checkFree', 'GC_debug_realloc_replacement'],
  ['checkFree', 'libcFree', 'free'],
  ['checkFree', 'libcRealloc', 'realloc'],
  ['checkArgument', 'libcReallocWithoutFree', 'realloc'],
  ['checkArgument', 'GC_strdup'],
  ['checkArgument', 'GC_strndup'],
  ['checkArgument', 'GC_wcsdup'],
  ['checkArgument', 'GC_debug_strdup', 'GC_STRDUP'],
  ['checkArgument', 'GC_debug_strndup', 'GC_STRNDUP'],
  ['checkArgument', 'GC_debug_wcsdup', 'GC_WCSDUP'],
  ['checkArgument', 'GC_ptr_store_and_dirty'],
];

/** WASI's functions that take a descriptor, I/O vectors and their count, and whether each writes to memory. */
const TRANSFERS = new Map([
  ['fd_read', true],
  ['fd_pread', true],
  ['fd_write', false],
  ['fd_pwrite', false],
]);

/** Given the locals that hold an instruction's operands, the checks to call, each with all arguments but the place. */
type Guard = (operands: number[]) => [Check, ...Instruction[]][];

function guardOfAccess(next: Instruction): Guard {
  if (next.op === Op.memoryCopy) {
    return ([to, from, bytes]) => [
      ['checkRead', localGet(from), localGet(bytes)],
      ['checkWrite', localGet(to), localGet(bytes)],
    ];
  }
  if (next.op === Op.memoryFill || next.op === Op.memoryInit) {
    return ([to, , bytes]) => [['checkWrite', localGet(to), localGet(bytes)]];
  }
  const check = opcodeInfo(next.op).action === 'store' ? 'checkStore' : 'checkLoad';
  const offset = next.a ? [i32(next.a), ...plain(Op.i32Add)] : [];
  return ([base]) => [[check, localGet(base), ...offset, i32(widthOf(next))]];
}

function guardOfTransfer({ import: from, type }: Func): Guard | undefined {
  const isWrite = from?.module === WASI ? TRANSFERS.get(from.name) : undefined;
  if (isWrite === undefined || type.params[1] !== I32 || type.params[2] !== I32) return undefined;
  return ([, vectors, count]) => [['checkVectors', localGet(vectors), localGet(count), i32(Number(isWrite))]];
}

export class Guards {
  private readonly checks: Record<string, Func>;
  private readonly callees = new Map<Func, Guard>();

  /** `names` must still be empty, since a tombstone has only 16 bits for the name of a callee. */
  constructor(
    core: Core,
    names: Names,
    private readonly accesses: ReadonlySet<Instruction>,
  ) {
    this.checks = Object.fromEntries(CHECKS.map((name) => [name, core.function(name)]));
    for (const [check, callee, shown = callee] of CALLEES) {
      const name = names.numberOf(shown);
      this.callees.set(core.function(callee), ([pointer]) => [[check, localGet(pointer), i32(name)]]);
    }
  }

  /** `place` is the number of the function's name. */
  addTo(func: Func, place: number): void {
    const temporaries = new Map<number, number>();
    const temporary = (type: ValueType, index: number): number => {
      const key = (index << 8) | type;
      if (!temporaries.has(key)) temporaries.set(key, addLocal(func, type));
      return temporaries.get(key) as number;
    };
    const body: Instruction[] = [];
    for (const next of func.body) {
      const callee = isDirectCall(next.op) ? (next.ref as Func) : undefined;
      const guard = this.guardOf(next, callee);
      if (guard) {
        const types = (callee ?? opcodeInfo(next.op)).type?.params ?? [];
        const operands = types.map(temporary);
        body.push(...operands.toReversed().map(localSet));
        for (const [check, ...args] of guard(operands)) body.push(...args, i32(place), call(this.checks[check]));
        body.push(...operands.map(localGet));
      }
      body.push(next);
    }
    func.body = body;
  }

  private guardOf(next: Instruction, callee: Func | undefined): Guard | undefined {
    if (callee) return this.callees.get(callee) ?? guardOfTransfer(callee);
    return this.accesses.has(next) ? guardOfAccess(next) : undefined;
  }
}
