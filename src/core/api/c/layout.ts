// The addresses and offsets that the link pass and the build need, exported so that they are defined only here.

import { MEGABLOCK_SHIFT } from '../../blocks/block';
import { heapMap } from '../../blocks/megablocks';
import { CARD_SHIFT, Cards, cards } from '../../collectors/generational/cards';
import { barrierIsOn } from '../../collectors/incremental/barrier';
import { ORIGIN, STATE_BYTES } from '../../linked';
import { Settings } from '../../settings';
import { CONSERVATIVE, POINTER_FREE } from '../../spaces/kinds';
import { NEWBORN } from '../../spaces/planes';
import { classTable, FIRST_CLASS, GRANULE_SHIFT, LARGE_BYTES, LAST_LINEAR_CLASS } from '../../spaces/size-classes';
import { HOLE_SHIFT, HOLES_PER_KIND, Hole, holes } from '../../spaces/small';
import { FILTER_BYTES, filter, LINE_SHIFT } from './noise';

export const origin = ORIGIN;
export const stateBytes = STATE_BYTES;

export const conservativeHoles = holes + ((<usize>CONSERVATIVE * HOLES_PER_KIND) << HOLE_SHIFT);
export const pointerFreeHoles = holes + ((<usize>POINTER_FREE * HOLES_PER_KIND) << HOLE_SHIFT);
export const holeShift = HOLE_SHIFT;
export const holeCursor = offsetof<Hole>('cursor');
export const holeLimit = offsetof<Hole>('limit');
export const holeCellBytes = offsetof<Hole>('cellBytes');
export const sizeClasses = classTable;
export const granuleShift = GRANULE_SHIFT;
export const firstClass = FIRST_CLASS;
export const lastLinearClass = LAST_LINEAR_CLASS;
export const largeBytes = LARGE_BYTES;

export const megablockShift = MEGABLOCK_SHIFT;
export const heapMegablocks = heapMap;
export const leastAddress = ORIGIN + offsetof<Settings>('leastAddress');
export const greatestAddress = ORIGIN + offsetof<Settings>('greatestAddress');

export const noiseFilter = filter;
export const noiseLines = FILTER_BYTES;
export const noiseLineShift = LINE_SHIFT;

export const cardShift = CARD_SHIFT;
export const dirtyCard: u32 = NEWBORN;
export const cardTable = changetype<usize>(cards) + offsetof<Cards>('table');
export const cardMask = changetype<usize>(cards) + offsetof<Cards>('mask');
export const barrierFlag = barrierIsOn;

// The public variables, as offsets into the state.
export const GC_gc_no = offsetof<Settings>('collections');
export const GC_dont_gc = offsetof<Settings>('disabled');
export const GC_free_space_divisor = offsetof<Settings>('freeSpaceDivisor');
export const GC_dont_expand = offsetof<Settings>('dontExpand');
export const GC_max_retries = offsetof<Settings>('maxRetries');
export const GC_all_interior_pointers = offsetof<Settings>('interiorPointers');
export const GC_non_gc_bytes = offsetof<Settings>('uncollectableBytes');
export const GC_least_plausible_heap_addr = offsetof<Settings>('leastAddress');
export const GC_greatest_plausible_heap_addr = offsetof<Settings>('greatestAddress');
export const GC_find_leak = offsetof<Settings>('findLeak');
export const GC_finalize_on_demand = offsetof<Settings>('finalizeOnDemand');
export const GC_java_finalization = offsetof<Settings>('javaFinalization');
export const GC_use_entire_heap = offsetof<Settings>('useEntireHeap');
export const GC_full_freq = offsetof<Settings>('fullFrequency');
export const GC_no_dls = offsetof<Settings>('noDynamicLibraries');
export const GC_dont_precollect = offsetof<Settings>('dontPrecollect');
export const GC_time_limit = offsetof<Settings>('timeLimit');
export const GC_stackbottom = offsetof<Settings>('stackBottom');
export const GC_oom_fn = offsetof<Settings>('outOfMemory');
export const GC_on_heap_resize = offsetof<Settings>('onHeapResize');
export const GC_finalizer_notifier = offsetof<Settings>('finalizerNotifier');
export const GC_same_obj_print_proc = offsetof<Settings>('sameObjectPrinter');
export const GC_is_valid_displacement_print_proc = offsetof<Settings>('displacementPrinter');
export const GC_is_visible_print_proc = offsetof<Settings>('visiblePrinter');
export const GC_debug_header_size = offsetof<Settings>('debugHeaderBytes');
export const GC_parallel = offsetof<Settings>('markerThreads');
export const GC_gcj_kind = offsetof<Settings>('gcjKind');
export const GC_gcj_debug_kind = offsetof<Settings>('gcjDebugKind');

// The variables of shims/gclibc, likewise.
export const __ecru_holds = offsetof<Settings>('holds');
export const __ecru_malloc_is_collected = offsetof<Settings>('mallocIsCollected');
