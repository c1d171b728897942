// What the STG compiler supplies. A module's memory is laid out as
//
//   | built-in info tables | state | static data | results | unwound frames | cards | young space | the heap ...
//                                  ^ staticStart ^ staticEnd                        ^ youngStart

export declare const staticStart: usize;
export declare const staticEnd: usize;
export declare const youngStart: usize;

/** The CAFs lie together. */
export declare const cafStart: usize;
export declare const cafEnd: usize;

/** With several capabilities, each has its own results and unwound frames, counted from its record, and takes `ownBytes` in all. */
export declare const ownBytes: usize;

/** Where functions leave the pointers in an unboxed tuple, but for its last component. */
export declare const resultStart: usize;
export declare const resultEnd: usize;

/** Where running functions write their frames when the host's stack is unwound. */
export declare const unwoundStart: usize;

/** A byte for each card of the address space. */
export declare const cardTable: usize;

/** The info tables of I# and C#. */
export declare const intInfo: usize;
export declare const charInfo: usize;

/** How many capabilities there are, unless the environment says otherwise. */
export declare const usualCapabilities: u32;

/** Whether CAFs keep their values although no code can reach them. */
export declare const keepsCafs: u32;

/** The first of the counters that a profiled build keeps, or 0. */
export declare const firstCounter: usize;

/** The program's `main`, or 0. It is no root, so that a CAF which only it names can be freed. */
export declare const mainClosure: usize;

/** A vector of the closures in closures.ts, and of those that the host may call. */
export declare const staticRoots: usize;

/** Runs the code of a frame that has just been popped, until it returns or unwinds. */
export declare function enterFrame(entry: u32, frame: usize, value: u64): u64;
