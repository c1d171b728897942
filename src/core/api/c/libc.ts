// libc's allocator, for programs linked with `--redirect-malloc`.

import { findBlock } from '../../blocks/block';
import { allocateAligned } from '../../collectors/allocate';
import { freeObject } from '../../collectors/free';
import { collector } from '../../collectors/state';
import { settings } from '../../settings';
import { CONSERVATIVE, UNCOLLECTABLE } from '../../spaces/kinds';
import { cellAt, cellIndex, groupOf } from '../../spaces/objects';
import { classOf, LARGE_BYTES } from '../../spaces/size-classes';
import { bump, holeFor, unbump } from '../../spaces/small';
import {
  GC_free,
  GC_memalign,
  GC_posix_memalign,
  GC_size,
  moveObject,
  outOfMemory,
  ownedGroup,
  resizeInPlace,
} from './allocation';
import { forgetNoise } from './noise';
import { EINVAL, ENOMEM } from './results';
import { copyReferences } from './stores';

/** What compilers assume of malloc on wasm32. */
const ALIGNMENT: usize = 16;

/** The link pass supplies this. */
declare function setErrno(code: i32): void;

function orNoMemory(object: usize): usize {
  if (!object) setErrno(ENOMEM);
  return object;
}

export function libcMalloc(bytes: usize): usize {
  // Small cells come in every multiple of the granule, and all the others are aligned.
  let object: usize = bytes < LARGE_BYTES ? bump(holeFor(CONSERVATIVE, classOf(bytes | (ALIGNMENT - 1)))) : 0;
  if (!object) object = allocateAligned(bytes, CONSERVATIVE, ALIGNMENT);
  return object ? object : orNoMemory(outOfMemory(bytes));
}

/** What a module's exported `malloc` becomes. */
export function libcMallocForHost(bytes: usize): usize {
  const object = allocateAligned(bytes, UNCOLLECTABLE, ALIGNMENT);
  settings.uncollectableBytes += GC_size(object);
  return object ? object : orNoMemory(outOfMemory(bytes));
}

export function libcCalloc(count: usize, bytes: usize): usize {
  return libcMalloc(<usize>min<u64>(<u64>count * bytes, usize.MAX_VALUE));
}

export function libcAlignedAlloc(alignment: usize, bytes: usize): usize {
  return orNoMemory(GC_memalign(max(alignment, ALIGNMENT), bytes));
}

export function libcPosixMemalign(result: usize, alignment: usize, bytes: usize): i32 {
  if (alignment < sizeof<usize>() || alignment & (alignment - 1)) return EINVAL;
  return GC_posix_memalign(result, max(alignment, ALIGNMENT), bytes);
}

/** The last byte of a cell is for the pointer just past the object. */
export function libcUsableSize(object: usize): usize {
  return groupOf(object) ? GC_size(object) - 1 : 0;
}

export function libcRealloc(object: usize, bytes: usize): usize {
  if (!object) return libcMalloc(bytes);
  return resizeInPlace(ownedGroup(object, text`realloc`), object, bytes)
    ? object
    : moveObject(libcMalloc(bytes), object, bytes);
}

/** Programs often free what they have only just allocated, and its cell is best used again while it is in the cache. */
export function libcFree(object: usize): void {
  const block = findBlock(object);
  if (!block || !block.reciprocal || <u32>block.kind !== CONSERVATIVE || collector.isOneByOne) {
    GC_free(object);
    return;
  }
  forgetNoise(object, block.cellBytes);
  if (unbump(block, object)) return;
  if (cellAt(block, cellIndex(block, object)) === object) freeObject(block, object);
  else GC_free(object);
}

export function libcIgnoreFree(_object: usize): void {}

/** A program whose `free` cannot be trusted may use the old object after `realloc` too. */
export function libcReallocWithoutFree(object: usize, bytes: usize): usize {
  if (object && resizeInPlace(ownedGroup(object, text`realloc`), object, bytes)) return object;
  const copy = libcMalloc(bytes);
  if (copy) copyReferences(copy, object, min(bytes, GC_size(object)));
  return copy;
}
