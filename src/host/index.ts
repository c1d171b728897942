// `ecru/host`: runs a module beside an event loop. Nothing that this imports needs Node.

export type { CallOptions, Handle, Import, Instance, LoadOptions, ProgramFunction, Task } from './api.js';
export { ProgramError } from './api.js';
export { load } from './load.js';
