// What src/heap supplies.

/** Memory has grown, which detaches its buffer. */
export declare function grew(): void;

/** A collection has ended. It must not touch the heap. */
export declare function collected(isMinor: bool, bytesFreed: f64, bytesUsed: f64, nanoseconds: f64): void;

/** The object of the finalizer with this number has died. It must not touch the heap. */
export declare function died(finalizer: u32): void;

/** Writes the next piece of an image at an address, checked, and returns its length; 0 after the last. */
export declare function readPiece(to: usize): usize;

/** These two throw. `fault` is a text. */
export declare function rejectImage(fault: usize): void;
export declare function rejectAsFull(): void;

/** In a shared heap: another thread has used up some of this one's signs of life. */
export declare function probed(): void;
