// `ecru/host`: runs a module in Node or a browser. Nothing that this imports needs Node.

export type { CallOptions, Handle, Import, Instance, LoadOptions, ProgramFunction, Task } from './api.js';
export { ProgramError } from './api.js';
export type { BlockGroup, CArgument, CFunction, CHandle, CInstance, CLoadOptions } from './c/api.js';
export { loadC } from './c/load.js';
export { load } from './load.js';
