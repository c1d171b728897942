// The interface's functions run under the heap lock, but for those that need none or take it themselves.

import { call, localGet, localSet } from '../../wasm/instructions.js';
import { addFunction, addLocal, type Func, I32, type Module } from '../../wasm/module.js';
import type { Core } from '../core.js';
import { argumentsOf } from './boundary.js';

const WITHOUT_LOCK = [
  // Allocation takes it on its slow path.
  /^GC_(gcj_)?malloc(_atomic|_kind|_explicitly_typed)?(_uncollectable|_ignore_off_page)?$/,
  /^GC_(realloc|free|memalign|posix_memalign|p?valloc|strn?dup|wcsdup)$/,
  /^ecru_memalign_kind$/,
  // These read only what cannot change while the caller has its object.
  /^GC_(base|size|is_heap_ptr|get_kind_and_size|same_obj|pre_incr|post_incr|get_gc_no|noop1)$/,
  /^GC_(ptr_store_and_dirty|end_stubborn_change|change_stubborn)$/,
  // These are called during a collection.
  /^(GC_mark_and_push|GC_push_\w+|ecru_trace)$/,
  // These are about the calling thread, or about the lock itself.
  /^GC_(do_blocking|call_with_\w+|get_stack_base|get_my_stackbottom|clear_stack)$/,
  /^GC_(pthread_create|(un)?register_my_thread|thread_is_registered|alloc_(un)?lock|(stop|start)_world_external)$/,
];

/** The core's functions that need the lock, each with one that calls it under the lock. */
export function lockedFunctions(module: Module, core: Core): Map<Func, Func> {
  const named = core.module.exports.flatMap((entry) =>
    entry.kind === 'function' && /^(GC|ecru)_/.test(entry.name) ? [entry] : [],
  );
  // One function may have several names.
  const free = new Set(
    named.filter(({ name }) => WITHOUT_LOCK.some((form) => form.test(name))).map(({ func }) => func),
  );
  const wrappers = new Map<Func, Func>();
  for (const { name, func } of named) {
    if (free.has(func) || wrappers.has(func)) continue;
    const wrapper = addFunction(module, `ecru:locked:${name}`, func.type, []);
    const took = addLocal(wrapper, I32);
    wrapper.body = [
      ...[call(core.function('lockHeap')), localSet(took), ...argumentsOf(func.type), call(func)],
      ...[localGet(took), call(core.function('unlockHeap'))],
    ];
    wrappers.set(func, wrapper);
  }
  return wrappers;
}
