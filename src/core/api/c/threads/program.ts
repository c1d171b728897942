// What the link pass knows about a program with threads.

/** The size of each thread's thread-local variables, and of the copy of its globals. */
export declare const tlsBytes: usize;
export declare const globalBytes: usize;

/** Where a `pthread_t` points to its thread-specific values; 0 in a program that sets none. */
export declare const keysOffset: usize;

/** Writes `globalBytes`. The link pass takes every call that can lead here for a safepoint. */
export declare function saveGlobals(to: usize): void;

/** `pthread_create`. */
export declare function createThread(handle: usize, attributes: usize, routine: u32, argument: usize): i32;

/** Makes the calls that other threads have asked the main one to make. */
export declare function serveOtherThreads(): void;
