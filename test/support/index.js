// What tests share. Each function's contract is beside it.

export { build, compile, native, nativeResult } from './build.js';
export { cached } from './cache.js';
export { COLLECTOR } from './collector.js';
export { ROOT, temp, write } from './files.js';
export { needs } from './needs.js';
export { LIST_PROGRAM, LIST_RESULT } from './programs.js';
export { ECRU, ecru, ecruRun, run, spawn } from './run.js';
export { sqlite } from './sqlite.js';
