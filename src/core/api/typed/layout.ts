// The layouts that the typed heap's two halves share. This file is compiled both into the core and into src/heap, so it
// has only plain numbers. Nothing here is part of the image format.

/** Enough for the state of the core. */
export const INITIAL_PAGES = 3;

/** The most references in a struct that has no header. Its kind says how many, and they come first. */
export const MOST_PLAIN_REFERENCES = 8;

// A union, or a struct with more references, starts with this header, and its references follow.
//
//   | references 16 | variant 16 |
export const HEADER_BYTES = 4;
export const HEADER_VARIANT = 2;

// A blob is a string, a bigint or bytes. Its measure is twice its length in bytes, plus one for two-byte characters or
// for a negative number.
//
//   | measure 8 | data |    or, from this measure on,    | LONG_MEASURE 8 | measure 32 | data |
export const LONG_MEASURE = 255;
export const LONG_HEADER_BYTES = 5;
export const MOST_BLOB_BYTES = 0x7ffffff0;

// Rows are the elements of an array, or the entries or buckets of a table. While their capacity is at most a segment,
// `data` is the address of the first. After that it is the address of a directory of segments.
export const SEGMENT_SHIFT = 10;
export const SEGMENT_ROWS = 1 << SEGMENT_SHIFT;
export const MOST_ROWS = 0x7ffffc00;

// A shape says what a row is like.
//
//   | bytes 8 | offset of its first reference 8 | references 8 |
export const SHAPE_FIRST_SHIFT = 8;
export const SHAPE_COUNT_SHIFT = 16;

/** The offsets of what src/heap reads in arrays and tables. Both start with their rows. */
export enum At {
  Data = 0,
  Capacity = 4,
  /** In an array. */
  Length = 8,
  First = 12,
  /** In a table. */
  Size = 16,
  Used = 20,
  Write = 24,
  Read = 28,
}

/** A table's buckets are a second set of rows, at this offset. */
export const TABLE_BUCKETS = 8;

export enum InEntry {
  Key = 4,
  BlobKey = 8,
}

export enum InEphemeron {
  Reference = 4,
  Scalar = 12,
}

/** An entry starts with a link: another's index plus one, or 0 at the end of a chain, or this if it was deleted. */
export const DELETED = -1;

/** How many entries one step of compaction looks at. */
export const COMPACTION_ROWS = 32;

export enum KeyForm {
  /** An integer of up to 32 bits, passed as it is. */
  Word = 1,
  /** 64 bits, passed by address. */
  Wide,
  /** A blob, passed by address and copied if it is added. The entry has its hash, and then the reference. */
  Blob,
}

/** The words of the record that tells the image decoder of a type. */
export enum Plan {
  Form,
  /** The size of a slot that holds it. */
  SlotBytes,
  /** The size of a struct, and how many references it has; or the shape of a collection's rows, and its key form. */
  Bytes,
  References,
  /** A struct's header, or 0 for none; or the offset of the value in an entry or an ephemeron. */
  Extra,
  /** Whether a struct has nothing in it that holds further values. */
  IsLeaf,
  /** How many parts follow: fields, variants, or a key and a value. Each is the address of a plan, and a
   * field's offset, or for a key whether it is a float. */
  Count,
  Parts,
}

export enum Form {
  Number = 1,
  Bool,
  String,
  Bytes,
  BigInt,
  Optional,
  Weak,
  /** This form and those after it have identity. */
  Struct,
  Union,
  Array,
  Table,
  WeakTable,
}

/** The doubles that `readStatistics` writes. Times are in nanoseconds. */
export enum Statistic {
  BytesUsed,
  HeapBytes,
  BytesAllocated,
  BytesFreed,
  Collections,
  TotalPause,
  LongestPause,
  Count,
}

/** The three lists of roots that a mutator has. Each is a vector: its start, its length and its capacity. */
export enum Pins {
  /** What the open scopes have viewed. */
  Viewed,
  /** What a copy has made and not yet linked. */
  Working,
  /** What handles and regions hold. */
  Held,
  Count,
}

// The rest is for shared heaps only.

/** A struct ends with the lock that `heap.lock` takes. */
export const LOCK_BYTES = 8;

/** An entry ends with a double that is greater than any that its table has had. Iterators keep their places by it. */
export const STAMP_BYTES = 8;

/** The offset of the guard that follows an array or a table. */
export const ARRAY_GUARD = 16;
export const TABLE_GUARD = 48;

/** With their guards, they fill whole cache lines, so that threads which change different ones do not slow each other. */
export const SHARED_ARRAY_BYTES = 64;
export const SHARED_TABLE_BYTES = 128;

export enum InGuard {
  /** Odd while a thread waits for an array to change. */
  Watch = 12,
  /** The lock that `heap.lock` takes. */
  Lock = 16,
  Bytes = 24,
}

/** A mutator's registers, through which values pass between JavaScript and what other threads can reach. */
export enum Register {
  /** These are roots. The last object allocated, and its weak map if it is an ephemeron. */
  Made = 0,
  MadeFor = 4,
  /** The last reference read, the key of its entry, and its object if it is weak. */
  Found = 8,
  FoundKey = 12,
  FoundWeakly = 16,
  /** The word on which its thread leaves waiters as a sign of life, and how many of those are left. */
  Lifeline = 20,
  Signs = 24,
  /** Where an iterator goes on. */
  Index = 28,
  Stamp = 32,
  /** The last number read, the key of its entry, and the next value to be stored. */
  Number = 40,
  NumberKey = 48,
  Given = 56,
}

/** The registers that are roots come first. */
export const ROOT_REGISTER_BYTES = 20;

/** How many signs of life a thread leaves. */
export const SIGNS = 64;

/** What a slot holds, where that is not a number of so many bytes. */
export enum Content {
  Nothing = 0,
  Reference = -1,
  Weak = -2,
}

/** What becomes of a try for a lock. */
export enum Attempt {
  Taken,
  /** It was taken from a thread that had ended. */
  Inherited,
  AlreadyHeld,
  Busy,
  Deadlocked,
}

/** What `putElement` returns in place of a length. */
export enum Refusal {
  HeapFull = 0,
  OutOfRange = -1,
}

// The latest collections, for the threads that did not make them.
//
//   | count 32 | unused 32 | events of four doubles: is minor, bytes freed, bytes used, nanoseconds |
export const MOST_EVENTS = 256;
export const EVENT_BYTES = 32;
export const FIRST_EVENT = 8;
