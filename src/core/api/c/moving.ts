// ecru.h: objects that a function of the program traces exactly, and pinning.

import { kindAt } from '../../spaces/kinds';
import { cellIndex, groupOf } from '../../spaces/objects';
import { setPinned } from '../../spaces/planes';
import { markExact } from '../../tracing/mark';
import { GC_new_kind, isVisiting } from './marking';
import { describeByProcedure, setProgramProcedure, TRACE_FUNCTION } from './procedures';

/** The environment of its description is the pointer to the function. */
export function callTraceFunction(object: usize, top: usize, _limit: usize, trace: u32): usize {
  call_indirect<void>(trace, object);
  return top;
}

export function ecru_new_traced_kind(trace: u32): u32 {
  setProgramProcedure(TRACE_FUNCTION, pointerTo(callTraceFunction));
  const kind = GC_new_kind(0, describeByProcedure(TRACE_FUNCTION, trace), 0, 1);
  kindAt(kind).movable = true;
  return kind;
}

export function ecru_trace(slot: usize): void {
  if (isVisiting()) markExact(slot);
}

function pin(address: usize, isPinned: bool): void {
  const group = groupOf(address);
  if (group) setPinned(group, cellIndex(group, address), isPinned);
}

export function ecru_pin(address: usize): void {
  pin(address, true);
}

export function ecru_unpin(address: usize): void {
  pin(address, false);
}
