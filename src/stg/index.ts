// `ecru/stg`: the STG compiler, for front ends.

export { type CompileOptions, compile } from './compile.js';
export { StgError } from './diagnostics.js';
export { type Buffering, type ByteStream, LexerBuffer } from './syntax/buffer.js';
export { parse } from './syntax/parser.js';
export type * from './syntax/tree.js';
