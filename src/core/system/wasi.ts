// In a program with no WASI of its own, the link pass replaces these with functions that fail.

export declare function fd_write(descriptor: i32, vectors: usize, count: i32, written: usize): i32;
export declare function environ_sizes_get(count: usize, bytes: usize): i32;
export declare function environ_get(pointers: usize, strings: usize): i32;
export declare function clock_time_get(clock: i32, precision: i64, time: usize): i32;
export declare function proc_exit(status: i32): void;
export declare function fd_read(descriptor: i32, vectors: usize, count: i32, read: usize): i32;
export declare function fd_fdstat_get(descriptor: i32, status: usize): i32;
export declare function args_sizes_get(count: usize, bytes: usize): i32;
export declare function args_get(pointers: usize, strings: usize): i32;
export declare function poll_oneoff(subscriptions: usize, events: usize, count: i32, written: usize): i32;
