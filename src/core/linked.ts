// What the link pass supplies. See also macros.d.ts.
//
// The core keeps its state in `memory.data` and has globals only for what is private to a thread. It is compiled as if
// that state lay at ORIGIN, and the link pass moves every constant near ORIGIN to the room that the program reserved.

/** Where the state lies until it is linked. No other constant in the core may fall in the state's range. */
export const ORIGIN: usize = 0x5ec00000;

/** The room that a program reserves for the state. */
export const STATE_BYTES: usize = 128 * 1024;

/** The start of the state is at the same place for every collector, because C programs name its fields. */
export const SETTINGS_BYTES: usize = 256;

/** Like `sbrk`: adds zeroed bytes to the end of memory and returns the old end, or -1 when it cannot. */
export declare function extendMemory(bytes: usize): usize;

/** The heap starts no lower than this, if memory can grow that far. */
export declare const heapFloor: usize;

/** Where memory ended before the link pass made it larger. */
export declare const initialMemoryEnd: usize;

/** The card table that the link pass has reserved, or 0 when the generational collector must allocate one. */
export declare const reservedCards: usize;

/** The incremental collector's pause target, unless the environment or the program sets another. */
export declare const pauseMicroseconds: u32;
