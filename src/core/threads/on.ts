// What `#threads` stands for in a core whose memory is shared.

export const HAS_THREADS: bool = true;
