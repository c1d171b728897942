// What the link pass knows about the C program.
//
//   stackLow      spillTop()      stackPointer()      stackHigh
//      v              v                 v                 v
//      +--------------+-----------------+-----------------+
//      | spill frames ->              <- the C stack      |

export declare const dataStart: usize;
export declare const dataEnd: usize;
/** The part of the static data that is read-only. It may be empty. */
export declare const constantsStart: usize;
export declare const constantsEnd: usize;
export declare const stackLow: usize;
export declare const stackHigh: usize;

/** The address of two words, each of which is null or points to libc's `environ`; or 0. */
export declare const environs: usize;

/** Whether the program notes its interior pointers, and nothing else makes any. */
export declare const takesNotes: bool;

export declare function stackPointer(): usize;
export declare function spillTop(): usize;

/** Calls `markGlobal` with each word of each of the program's mutable globals. */
export declare function markGlobals(): void;

/** Copies the name of a function that a spill frame names, and returns its length, which is under 256. */
export declare function copyFunctionName(to: usize, name: u32): usize;

/** Does nothing. A program that can reach a call of it gets the names of its functions in its spill frames. */
export declare function wantCallStacks(): void;
