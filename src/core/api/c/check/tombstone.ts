/** How an object was freed, and what else is known of that. */
export enum Cause {
  /** The program freed it. `detail` is the name of the caller and `label` that of the callee, or both are 0. */
  Freed = 1,
  /** A collection freed or moved it, and no pointer to it was found. */
  Unreached,
  /** The same, but `detail` is the address of a pointer to it in malloc's memory. */
  InMalloc,
  /** `detail` is the address of a pointer to it in a pointer-free object, and `label` is that object's site. */
  InPointerFree,
}

/** What the first 16 bytes of a cell in quarantine hold. No cell is smaller. */
@unmanaged
export class Tombstone {
  /** From its debugging header, if it had one. The line is first, where a neighbour's overrun does least harm. */
  line: u32;
  file: usize;
  /** An address is inverted, so that it keeps nothing alive when the cell is used again without being cleared. */
  detail: usize;
  label: u16;
  cause: u8;
  hasMoved: bool;
}
