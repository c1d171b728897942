export const MOST_KINDS: u32 = 32;

// These four always exist. Their numbers are part of the C interface.
export const POINTER_FREE: u32 = 0;
export const CONSERVATIVE: u32 = 1;
export const UNCOLLECTABLE: u32 = 2;
export const POINTER_FREE_UNCOLLECTABLE: u32 = 3;

/** What the objects of one block have in common, besides their size. */
@unmanaged
export class Kind {
  /** The description of its objects, after their size has been added if `addsSize` is set. */
  description: u32;
  addsSize: bool;
  /** Whether new objects are zeroed. */
  zeroes: bool;
  /** Whether its objects live until they are freed. They are roots. */
  uncollectable: bool;
  /** Whether its small objects may be moved while nothing ambiguous points at them. */
  movable: bool;

  @inline describe(bytes: usize): u32 {
    return this.description + (this.addsSize ? <u32>bytes : 0);
  }
}

const count = memory.data(4);
const table = memory.data(<i32>MOST_KINDS * 8, 8);

/** @inline */
export function kindAt(index: u32): Kind {
  return changetype<Kind>(table + ((<usize>index) << 3));
}

/** @inline */
export function kindCount(): u32 {
  return load<u32>(count);
}

/** Returns the new kind's number. The caller has checked that there is room. */
export function addKind(description: u32, addsSize: bool, zeroes: bool, uncollectable: bool): u32 {
  const index = kindCount();
  const kind = kindAt(index);
  kind.description = description;
  kind.addsSize = addsSize;
  kind.zeroes = zeroes;
  kind.uncollectable = uncollectable;
  store<u32>(count, index + 1);
  return index;
}
