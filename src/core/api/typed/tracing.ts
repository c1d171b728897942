// Tracing the objects that no bitmap describes: rows, and structs with a header.

import { IS_INCREMENTAL } from '#features';
import { Block, blockAt } from '../../blocks/block';
import { BITMAP_WORDS, FORM_BITS, PER_OBJECT, PROCEDURE } from '../../tracing/description';
import { isSurveyed, markExact, Source, tracer, visit } from '../../tracing/mark';
import { makeRoomOnMarkStack, markStack } from '../../tracing/mark-stack';
import { scan } from '../../tracing/scan';
import { describeRun } from './kinds';
import { HEADER_BYTES } from './layout';
import { firstReferenceOf, referencesOf, strideOf } from './shapes';

/** A struct with too many references for a bitmap. No rows have this shape. */
const WIDE_STRUCT: u32 = PROCEDURE;

/** Marks from every `stride`th byte between two addresses. */
function markStrided(start: usize, end: usize, stride: usize): void {
  if (IS_INCREMENTAL) tracer.budget -= <isize>(end - start);
  if (tracer.inspector) {
    for (let slot = start; slot < end; slot += stride) markExact(slot);
    return;
  }
  let top = markStack.top;
  for (let slot = start; slot < end; slot += stride) {
    const word = load<usize>(slot);
    if (!isSurveyed(word)) continue;
    top = visit(word, top, Source.Exact);
    if (top <= markStack.limit) continue;
    markStack.top = top;
    makeRoomOnMarkStack();
    top = markStack.top;
  }
  markStack.top = top;
}

/** `start` is that of a row. */
function markRows(start: usize, end: usize, shape: u32): void {
  const first = start + firstReferenceOf(shape);
  for (let slot = first; slot < first + 4 * referencesOf(shape) && slot < end; slot += 4) {
    markStrided(slot, end, strideOf(shape));
  }
}

/** @inline */
export function ownDescription(object: usize, description: u32): u32 {
  if (description !== PER_OBJECT) return description;
  const references = <u32>load<u16>(object);
  return references < BITMAP_WORDS ? describeRun(1, references) : WIDE_STRUCT;
}

export function traceDescribed(object: usize, description: u32): void {
  if (description === PER_OBJECT) {
    scan(object, ownDescription(object, description));
  } else if (description === WIDE_STRUCT) {
    markStrided(object + HEADER_BYTES, object + HEADER_BYTES + 4 * <usize>load<u16>(object), 4);
  } else {
    markRows(object, object + blockAt(object).cellBytes, description >> 2);
  }
}

export function tracePart(group: Block, from: usize, to: usize): bool {
  if ((group.description & FORM_BITS) !== PER_OBJECT || group.description === PER_OBJECT) return false;
  const shape = group.description >> 2;
  markRows(from - ((from - group.start) % strideOf(shape)), min(to, group.start + group.cellBytes), shape);
  return true;
}
