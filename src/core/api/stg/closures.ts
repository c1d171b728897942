// The bindings of the prelude that the runtime uses. The compiler finds them by these names.

/** Functions of two pointers, for call frames. */
export declare const runMain: usize;
export declare const runAction: usize;
export declare const runFinalizer: usize;
export declare const enterClosure: usize;

/** Exceptions. */
export declare const nonTermination: usize;
export declare const stackOverflow: usize;
export declare const heapOverflow: usize;
export declare const blockedIndefinitelyOnMVar: usize;
export declare const blockedIndefinitelyOnSTM: usize;
export declare const threadKilled: usize;

/** Functions of two pointers, for a host with an event loop. */
export declare const serveTask: usize;
export declare const abortTask: usize;
export declare const hostFailure: usize;
