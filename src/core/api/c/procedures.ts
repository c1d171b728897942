// Objects that the program describes with a mark procedure, or with a description kept in each object.

import { HAS_THREADS } from '#threads';
import { Block } from '../../blocks/block';
import { holdInPlace } from '../../spaces/planes';
import { crew } from '../../tracing/crew';
import { FORM_BITS, PER_OBJECT, PROCEDURE } from '../../tracing/description';
import { markStack } from '../../tracing/mark-stack';
import { scan } from '../../tracing/scan';
import { noise } from './noise';

const PROCEDURE_BITS: u32 = 6;
export const MOST_PROCEDURES: u32 = 1 << PROCEDURE_BITS;
export const MOST_ENVIRONMENTS: u32 = 1 << (30 - PROCEDURE_BITS);

// Three of the eight procedure numbers that gc_mark.h reserves.
export const TRACE_FUNCTION: u32 = 5;
export const LONG_BITMAP: u32 = 6;
export const ARRAY: u32 = 7;

/** A negative offset in a per-object description is into the type that the object's first word points to. */
export const INDIRECT_BIAS: i32 = 0x10;

const procedures = memory.data(4 * MOST_PROCEDURES);

/** The kinds of gc_typed.h, once they exist. Their objects keep their descriptions after their last byte. */
@unmanaged
class TypedKinds {
  single: u32;
  array: u32;
  /** A function `(array, from, to) => void` that marks from the elements that overlap a range. */
  markElements: u32;
}

export const typedKinds = changetype<TypedKinds>(memory.data(offsetof<TypedKinds>()));

/** @inline */
export function setProcedure(index: u32, procedure: u32): void {
  store<u32>(procedures + 4 * index, procedure);
}

/** The program's own code cannot run on a thread that is stopped, so from here on one thread marks. @inline */
export function setProgramProcedure(index: u32, procedure: u32): void {
  if (procedure) noise.isWatched = true;
  if (HAS_THREADS && procedure) crew.isBarred = true;
  setProcedure(index, procedure);
}

/** @inline */
export function describeByProcedure(index: u32, environment: u32): u32 {
  return (((environment << PROCEDURE_BITS) | index) << 2) | PROCEDURE;
}

/** The description that a per-object one leads to; any other as it is. @inline */
export function ownDescription(object: usize, description: u32): u32 {
  if ((description & FORM_BITS) !== PER_OBJECT) return description;
  if (<i32>description >= 0) return load<u32>(object + description - PER_OBJECT);
  const type = load<usize>(object);
  holdInPlace(type);
  return type ? load<u32>(type - (<i32>description + INDIRECT_BIAS - 3)) : 0;
}

export function traceDescribed(object: usize, description: u32): void {
  if ((description & FORM_BITS) === PROCEDURE) {
    const procedure = load<u32>(procedures + (description & ((MOST_PROCEDURES - 1) << 2)));
    // `GC_mark_and_push` keeps the stack itself, so the pointers that pass through the procedure are only tokens.
    call_indirect<usize>(procedure, object, markStack.top, markStack.limit, description >> (2 + PROCEDURE_BITS));
    return;
  }
  scan(object, ownDescription(object, description));
}

/** Marks from the slots of a large object between two addresses. Returns false when it can be traced only whole. */
export function tracePart(group: Block, from: usize, to: usize): bool {
  if (!typedKinds.array || group.kind !== typedKinds.array) return false;
  call_indirect<void>(typedKinds.markElements, group.start, from, to);
  return true;
}

/** Whether a group's objects have a trace function, which is expected to name every reference in them. */
export function isTraced(group: Block): bool {
  return (group.description & 0xff) === describeByProcedure(TRACE_FUNCTION, 0);
}
