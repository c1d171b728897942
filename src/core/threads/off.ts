// What `#threads` stands for in a core that one thread runs.

export const HAS_THREADS: bool = false;
