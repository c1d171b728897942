// Cords from files and to them. The core cannot name libc's functions, so shims/cord passes pointers to them.

import { lockHeap, unlockHeap } from '#threads';
import { fail } from '../../system/console';
import { GC_register_finalizer } from '../c/finalization';
import { allocateCharacters, allocateScanned, failForSize } from './allocation';
import { CORD_balance } from './balance';
import { CORD_cat } from './concatenate';
import { adopt, fromBytes, newComputed } from './make';
import { addressOf, asChar, Cord, EMPTY, lengthOf } from './node';
import { copyRange } from './read';

/** A leaf of a file that is read at once. With its NUL and a cell's spare byte, it fills a block. */
const CHUNK_BYTES: usize = 4094;

const PAGE_BYTES: usize = 4096;
const CACHED_PAGES: usize = 16;
const TAGS_BYTES: usize = CACHED_PAGES * sizeof<usize>();

/** How much is gathered for each write. It is the size of a stream's buffer in libc. */
const WRITE_BYTES: usize = 1024;

/** A `struct file_functions`. */
@unmanaged
class FileFunctions {
  read: u32;
  seek: u32;
  measure: u32;
  failed: u32;
  close: u32;
}

// What every piece of a lazy cord refers to, so it is finalized when the last of them dies. Page n of the file can
// be only in slot n % CACHED_PAGES of the cache, and that slot's tag is then n + 1.
//
//   cache: | tag | tag | ... | page | page | ... |
@unmanaged
class LazyFile {
  file: usize;
  functions: FileFunctions;
  length: usize;
  cache: usize;
}

function read(functions: FileFunctions, file: usize, destination: usize, count: usize): usize {
  const got = call_indirect<usize>(functions.read, destination, 1, count, file);
  if (got < count && call_indirect<i32>(functions.failed, file)) fail(text`ecru: cannot read the file of a cord\n`);
  return got;
}

function requireFile(file: usize): void {
  if (!file) fail(text`ecru: a cord function was given a null FILE. Check the result of fopen.\n`);
}

export function CORD__read_rest(file: usize, functions: FileFunctions): Cord {
  requireFile(file);
  let cord = EMPTY;
  let got = CHUNK_BYTES;
  while (got === CHUNK_BYTES) {
    const chunk = allocateCharacters(CHUNK_BYTES);
    got = read(functions, file, chunk, CHUNK_BYTES);
    cord = CORD_cat(cord, got === CHUNK_BYTES ? adopt(chunk, got) : fromBytes(chunk, got));
  }
  call_indirect<i32>(functions.close, file);
  return CORD_balance(cord);
}

/** The `CORD_fn` of a lazy file. */
export function lazyFileCharacter(index: usize, lazy: LazyFile): i32 {
  // Threads share the cache and the file's position.
  const took = lockHeap();
  const page = index / PAGE_BYTES;
  const tag = (page % CACHED_PAGES) * sizeof<usize>();
  const slot = TAGS_BYTES + (page % CACHED_PAGES) * PAGE_BYTES;
  if (load<usize>(lazy.cache + tag) !== page + 1) {
    const start = page * PAGE_BYTES;
    const count = min(lazy.length - start, PAGE_BYTES);
    const isThere = call_indirect<i32>(lazy.functions.seek, lazy.file, start) === 0;
    if (!isThere || read(lazy.functions, lazy.file, lazy.cache + slot, count) < count) {
      fail(text`ecru: cannot read byte %u of a cord's file. It must not change while the cord is in use.\n`, index);
    }
    store<usize>(lazy.cache + tag, page + 1);
  }
  const character = asChar(load<u8>(lazy.cache + slot + (index % PAGE_BYTES)));
  unlockHeap(took);
  return character;
}

export function closeLazyFile(lazy: LazyFile, _data: usize): void {
  call_indirect<i32>(lazy.functions.close, lazy.file);
}

export function CORD__read_whole(file: usize, functions: FileFunctions, mostEagerBytes: usize): Cord {
  requireFile(file);
  // A stream that cannot seek measures less than nothing.
  const length = call_indirect<i64>(functions.measure, file);
  if (length <= <i64>mostEagerBytes) return CORD__read_rest(file, functions);
  if (length > <i64>u32.MAX_VALUE) failForSize();
  const lazy = changetype<LazyFile>(allocateScanned(offsetof<LazyFile>()));
  lazy.file = file;
  lazy.functions = functions;
  lazy.length = <usize>length;
  lazy.cache = allocateCharacters(TAGS_BYTES + min(lazy.length, CACHED_PAGES * PAGE_BYTES));
  memory.fill(lazy.cache, 0, TAGS_BYTES);
  const took = lockHeap();
  GC_register_finalizer(changetype<usize>(lazy), pointerTo(closeLazyFile), 0, 0, 0);
  unlockHeap(took);
  return newComputed(pointerTo(lazyFileCharacter), changetype<usize>(lazy), 0, lazy.length);
}

/** `write` is `fwrite`. Returns whether all was written. */
export function CORD__write(cord: Cord, file: usize, write: u32): i32 {
  requireFile(file);
  if (!cord) return 1;
  const length = lengthOf(cord);
  if (addressOf(cord)) return i32(call_indirect<usize>(write, addressOf(cord), 1, length, file) === length);
  const buffer = allocateCharacters(min(length, WRITE_BYTES));
  for (let start: usize = 0; start < length; ) {
    const count = min(length - start, WRITE_BYTES);
    copyRange(buffer, cord, start, count);
    if (call_indirect<usize>(write, buffer, 1, count, file) !== count) return 0;
    start += count;
  }
  return 1;
}
