// A function as blocks of wasm instructions over numbered variables, before its frames and its control flow are decided.

import { localGet, localSet } from '../../wasm/instructions.js';
import { type Code, codeOf, type Operand, op } from '../../wasm/mnemonics.js';
import { F32, F64, type Func, I32, I64, type Signature, signature, type ValueType } from '../../wasm/module.js';
import type { Rep } from '../check/resolved.js';
import { Reach } from './reach.js';

/** `raw` is an i32 that the collector does not see. */
export type Class = Rep | 'raw';

export const TYPES: Record<Class, ValueType> = { pointer: I32, raw: I32, word: I64, double: F64, float: F32 };
export const PREFIXES: Record<Class, string> = { pointer: 'i32', raw: 'i32', word: 'i64', double: 'f64', float: 'f32' };
export const SIZES: Record<Class, number> = { pointer: 4, raw: 4, word: 8, double: 8, float: 4 };

/** Every function has these three variables. The last holds what a call has just returned. */
export const HEAP = 0;
export const ROOM = 1;
export const RETURNED = 2;
export const FIRST_VARIABLE = 3;

/**
 * Every function takes the heap pointer and the room left on the host's stack, and returns the heap pointer and the bits
 * of its result. A heap pointer of 0 says that it has unwound.
 */
export function signatureFor(parameters: readonly Class[]): Signature {
  return signature([I32, I32, ...parameters.map((each) => TYPES[each])], [I32, I64]);
}

export function toBits(rep: Class, value: Code): Code {
  if (rep === 'word' || rep === 'double') return rep === 'word' ? value : op('i64.reinterpret_f64', value);
  return op('i64.extend_i32_u', rep === 'float' ? op('i32.reinterpret_f32', value) : value);
}

export function fromBits(rep: Class, bits: Code): Code {
  if (rep === 'word' || rep === 'double') return rep === 'word' ? bits : op('f64.reinterpret_i64', bits);
  return rep === 'float' ? op('f32.reinterpret_i32', op('i32.wrap_i64', bits)) : op('i32.wrap_i64', bits);
}

/** `code` leaves the arguments, and then for an indirect call the index. */
export interface Target {
  code: Code;
  callee: Func | Signature;
  /** A thunk checks the host's stack itself, so a function that only evaluates need not. */
  entersThunk?: boolean;
  /** Whether the callee only raises an exception. */
  fails?: boolean;
}

/** Makes sure of the nursery and of the host's stack, for all up to the next exit, and takes the bytes. */
export interface Check {
  kind: 'check';
  bytes: number;
  /** It takes this much even if nothing is allocated. */
  leastBytes: number;
  needsRoom: boolean;
  next: Block;
}

export type Exit =
  | Check
  | { kind: 'goto'; next: Block }
  | { kind: 'branch'; code: Code; yes: Block; next: Block }
  | { kind: 'table'; code: Code; targets: Block[]; next: Block }
  /** `frame` names the type of the frame that continues at `next`. */
  | ({ kind: 'call'; next: Block; frame: string } & Target)
  /** Unwinds, for the scheduler to do what has been asked of it. */
  | { kind: 'suspend'; next: Block }
  | ({ kind: 'tail' } & Target)
  | { kind: 'return'; code: Code }
  | { kind: 'trap' };

export class Block {
  exit: Exit = { kind: 'trap' };
  readonly reach = new Reach();
  /** Its place among the function's blocks, and the loop that it is directly in. */
  index = -1;
  region!: Region;
  isRare = false;

  constructor(readonly code: Code = []) {}

  get successors(): Block[] {
    const { exit } = this;
    if (exit.kind === 'branch') return [exit.yes, exit.next];
    if (exit.kind === 'table') return [...new Set([...exit.targets, exit.next])];
    return 'next' in exit ? [exit.next] : [];
  }
}

/** A function's body or a loop. Only a jump to the start of a loop that it is in goes backwards. */
export class Region {
  readonly items: (Block | Region)[] = [];
  readonly depth: number;

  constructor(readonly parent?: Region) {
    this.depth = parent ? parent.depth + 1 : 0;
  }

  contains(inner: Region): boolean {
    let region: Region | undefined = inner;
    while (region && region.depth > this.depth) region = region.parent;
    return region === this;
  }
}

export class Graph {
  readonly classes: Class[] = ['raw', 'raw', 'word'];
  readonly parameters: number[];
  readonly blocks: Block[] = [];
  readonly body = new Region();
  /** In an updatable thunk: the variable that holds it, its info table, and whether it is a CAF. */
  updates: { self: number; info: number; isStatic: boolean } | undefined;
  current!: Block;
  /** The check that covers the current block, while nothing has come between. */
  run: Check | undefined;
  private region = this.body;

  constructor(
    readonly func: Func,
    parameters: readonly Class[],
  ) {
    this.parameters = parameters.map((each) => this.variable(each));
    this.place(new Block());
  }

  variable(of: Class): number {
    return this.classes.push(of) - 1;
  }

  emit(code: Code): void {
    for (const instruction of code) this.current.code.push(instruction);
  }

  assign(variable: number, value: Operand): void {
    this.emit([...codeOf(value), localSet(variable)]);
  }

  /** Computes a value now, and returns the code that reads it. */
  hold(of: Class, value: Operand): Code {
    const variable = this.variable(of);
    this.assign(variable, value);
    return [localGet(variable)];
  }

  /** Goes on in a block. The one before it must have had its exit. */
  place(block: Block): void {
    block.index = this.blocks.push(block) - 1;
    block.region = this.region;
    this.region.items.push(block);
    this.current = block;
    this.run = undefined;
  }

  end(exit: Exit): void {
    this.current.exit = exit;
  }

  goto(next: Block): void {
    this.end({ kind: 'goto', next });
  }

  /** Jumps if the condition holds, and otherwise goes on. */
  branch(code: Code, yes: Block): void {
    const next = new Block();
    this.end({ kind: 'branch', code, yes, next });
    this.place(next);
  }

  /** Afterwards the result is in RETURNED. */
  call(target: Target, frame = 'Frame'): void {
    const next = new Block();
    this.end({ kind: 'call', ...target, next, frame });
    this.place(next);
  }

  suspend(): void {
    const next = new Block();
    this.end({ kind: 'suspend', next });
    this.place(next);
  }

  /** Starts a run. A check has a block to itself, since it is tried again when its function is resumed. */
  check(): Check {
    const [own, next] = [new Block(), new Block()];
    const check: Check = { kind: 'check', bytes: 0, leastBytes: 0, needsRoom: false, next };
    this.goto(own);
    this.place(own);
    this.end(check);
    this.place(next);
    this.run = check;
    return check;
  }

  /** Returns the offset of the bytes from the heap pointer. */
  allocate(bytes: number): number {
    const run = this.run ?? this.check();
    run.bytes += bytes;
    return run.bytes - bytes;
  }

  /** The next block to be placed is the loop's start. */
  openLoop(): void {
    const loop = new Region(this.region);
    this.region.items.push(loop);
    this.region = loop;
  }

  closeLoop(): void {
    this.region = this.region.parent as Region;
  }
}
