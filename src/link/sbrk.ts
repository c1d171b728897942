// Some versions of wasi-libc's malloc, when first called, claim everything from the end of static data to the end
// of memory, the collector's megablocks included. So `sbrk` is told that memory ends where it last left it.
//
// malloc also grows memory a page at a time, and V8 answers each growth of a large memory with work on its own heap.
// So `sbrk` takes its pages from a reserve, which grows in proportion to memory.

import {
  block,
  call,
  globalGet,
  globalSet,
  i32,
  instruction,
  localGet,
  localSet,
  localTee,
  plain,
  VOID,
  when,
} from '../wasm/instructions.js';
import {
  addFunction,
  addLocal,
  type Func,
  type Global,
  I32,
  type Instruction,
  type Module,
  signature,
} from '../wasm/module.js';
import { Op } from '../wasm/opcodes.js';

/** The reserve is this share of memory. */
const RESERVE_SHIFT = 4;

/** `sbrk`, inlined or not, asks for the size of memory, and takes its new pages from where `memory.grow` says. */
function containsSbrk({ body }: Func): boolean {
  return (
    body.some(({ op }) => op === Op.memorySize) &&
    body.some(({ op }, position) => op === Op.memoryGrow && body[position + 1]?.op === Op.localTee)
  );
}

/** A `memory.grow` that hands out the pages from `next` to `end`. */
function addGrow(module: Module, next: Global, end: Global): Func {
  const grow = addFunction(module, 'ecru:growForSbrk', signature([I32], [I32]), []);
  const [wanted, old] = [0, addLocal(grow, I32)];
  const size = (): Instruction => instruction(Op.memorySize);
  const growBy = (pages: Instruction[]): Instruction[] => [
    ...[...pages, instruction(Op.memoryGrow), localTee(old)],
    ...[i32(-1), ...plain(Op.i32Ne), instruction(Op.brIf, 0)],
  ];
  const refill = [
    ...block(Op.block, VOID, [
      ...growBy([localGet(wanted), size(), i32(RESERVE_SHIFT), ...plain(Op.i32ShrU, Op.i32Add)]),
      ...growBy([localGet(wanted)]),
      ...[i32(-1), instruction(Op.return)],
    ]),
    ...[localGet(old), globalGet(end), ...plain(Op.i32Ne), ...when([localGet(old), globalSet(next)])],
    ...[size(), globalSet(end)],
  ];
  grow.body = [
    ...[localGet(wanted), globalGet(end), globalGet(next), ...plain(Op.i32Sub, Op.i32GtU), ...when(refill)],
    ...[globalGet(next), localSet(old), localGet(old), localGet(wanted), ...plain(Op.i32Add), globalSet(next)],
    localGet(old),
  ];
  return grow;
}

/** Must come before the initial memory is made larger. */
export function hideCollectorFromSbrk(module: Module): void {
  const functions = module.functions.filter(containsSbrk);
  const [memory] = module.memories;
  if (!functions.length || memory.import) return;
  const [next, end] = ['ecru:sbrkNext', 'ecru:sbrkEnd'].map(
    (name): Global => ({ name, type: I32, mutable: true, import: undefined, init: [i32(memory.initial)] }),
  );
  module.globals.push(next, end);
  const grow = addGrow(module, next, end);
  for (const func of functions) {
    func.body = func.body.map((old) =>
      old.op === Op.memorySize ? globalGet(next) : old.op === Op.memoryGrow ? call(grow) : old,
    );
  }
}
