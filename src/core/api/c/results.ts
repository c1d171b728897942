// The codes that gc.h's functions return.

export const SUCCESS = 0;
export const DUPLICATE = 1;
export const NO_MEMORY = 2;
export const UNIMPLEMENTED = 3;
export const NOT_FOUND = 4;

// WASI's values of errno, which Emscripten shares.
export const EINVAL = 28;
export const ENOMEM = 48;
