// A WebAssembly module in memory. Code is a flat list of instructions, as in the binary format, so the operand
// stack is there to see. Instructions refer to functions, globals and types as objects; indices exist only in bytes.

export const I32 = 0x7f;
export const I64 = 0x7e;
export const F32 = 0x7d;
export const F64 = 0x7c;
export const V128 = 0x7b;
export const FUNCREF = 0x70;
export const EXTERNREF = 0x6f;
export type ValueType = number;

export const PAGE_BYTES = 65536;

/** Equal signatures are one object. */
export interface Signature {
  readonly params: readonly ValueType[];
  readonly results: readonly ValueType[];
}

const signatures = new Map<string, Signature>();

export function signature(params: readonly ValueType[], results: readonly ValueType[]): Signature {
  const key = `${params}>${results}`;
  const known = signatures.get(key) ?? { params, results };
  signatures.set(key, known);
  return known;
}

export const UNLIKELY = 1;
export const LIKELY = 2;

/** Every instruction has every field, which keeps passes over large modules fast. */
export interface Instruction {
  /** The opcode, after its prefix if it has one: see opcodes.ts. */
  op: number;
  /** A local, a depth, an i32 constant, a memory offset or an index. */
  a: number;
  /** An alignment, a second index, or for `if` and `br_if` the chance that the condition holds. */
  b: number;
  /** The function, global or signature that it names. Blocks have a signature too. */
  ref: Func | Global | Signature | undefined;
  /** The depths of `br_table`, the default last; or immediate bytes that no pass looks into. */
  rest: readonly number[] | undefined;
}

export interface Import {
  module: string;
  name: string;
}

export interface Func {
  name: string | undefined;
  type: Signature;
  import: Import | undefined;
  /** The parameters, then the other locals. */
  locals: ValueType[];
  /** Without the final `end`. */
  body: Instruction[];
}

export interface Global {
  name: string | undefined;
  type: ValueType;
  mutable: boolean;
  import: Import | undefined;
  init: Instruction[];
}

export interface Limits {
  initial: number;
  maximum: number | undefined;
  import: Import | undefined;
}

export interface Table extends Limits {
  type: ValueType;
}

export interface Memory extends Limits {
  shared: boolean;
}

export interface Tag {
  type: Signature;
  import: Import | undefined;
}

export type Export =
  | { name: string; kind: 'function'; func: Func }
  | { name: string; kind: 'global'; global: Global }
  | { name: string; kind: 'table' | 'memory' | 'tag'; index: number };

export interface ElementSegment {
  mode: 'active' | 'passive' | 'declared';
  table: number;
  offset: Instruction[];
  type: ValueType;
  /** One constant instruction for each element. */
  items: Instruction[];
}

export interface DataSegment {
  /** It is read, and not written. */
  name?: string;
  /** Undefined in a passive segment. */
  offset: Instruction[] | undefined;
  bytes: Uint8Array;
}

export interface CustomSection {
  name: string;
  bytes: Uint8Array;
}

export interface Module {
  functions: Func[];
  globals: Global[];
  tables: Table[];
  memories: Memory[];
  tags: Tag[];
  exports: Export[];
  start: Func | undefined;
  elements: ElementSegment[];
  data: DataSegment[];
  /** All but the name section, whose names are on the functions and globals. */
  customs: CustomSection[];
}

export function emptyModule(): Module {
  return {
    functions: [],
    globals: [],
    tables: [],
    memories: [],
    tags: [],
    exports: [],
    start: undefined,
    elements: [],
    data: [],
    customs: [],
  };
}

export function addFunction(module: Module, name: string, type: Signature, body: Instruction[]): Func {
  const func: Func = { name, type, import: undefined, locals: [...type.params], body };
  module.functions.push(func);
  return func;
}

export function addLocal(func: Func, type: ValueType): number {
  return func.locals.push(type) - 1;
}

export function exportedFunction(module: Module, name: string): Func | undefined {
  const entry = module.exports.find((candidate) => candidate.name === name);
  return entry?.kind === 'function' ? entry.func : undefined;
}

export function exportedGlobal(module: Module, name: string): Global | undefined {
  const entry = module.exports.find((candidate) => candidate.name === name);
  return entry?.kind === 'global' ? entry.global : undefined;
}

/** Every list of instructions in a module that is not a function's body. */
export function constantExpressions(module: Module): Instruction[][] {
  return [
    ...module.globals.map((global) => global.init),
    ...module.elements.flatMap((segment) => [segment.offset, segment.items]),
    ...module.data.map((segment) => segment.offset ?? []),
  ];
}

/** Makes every use of each key a use of its value. */
export function replaceFunctions(module: Module, replacements: ReadonlyMap<Func, Func>): void {
  for (const code of [...module.functions.map((func) => func.body), ...constantExpressions(module)]) {
    for (const instruction of code) {
      if (instruction.ref) instruction.ref = replacements.get(instruction.ref as Func) ?? instruction.ref;
    }
  }
  for (const entry of module.exports) {
    if (entry.kind === 'function') entry.func = replacements.get(entry.func) ?? entry.func;
  }
  module.start &&= replacements.get(module.start) ?? module.start;
  module.functions = module.functions.filter((func) => !replacements.has(func));
}
