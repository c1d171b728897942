// Some versions of wasi-libc's malloc, when first called, claim everything from the end of static data to the end
// of memory, the collector's megablocks included. So `sbrk` is told that memory ends where it last left it.

import { call, globalGet, globalSet, i32, instruction, localGet, localTee, plain, when } from '../wasm/instructions.js';
import { addFunction, addLocal, type Func, type Global, I32, type Module, signature } from '../wasm/module.js';
import { Op } from '../wasm/opcodes.js';

/** `sbrk`, inlined or not, asks for the size of memory, and takes its new pages from where `memory.grow` says. */
function containsSbrk({ body }: Func): boolean {
  return (
    body.some(({ op }) => op === Op.memorySize) &&
    body.some(({ op }, position) => op === Op.memoryGrow && body[position + 1]?.op === Op.localTee)
  );
}

/** Must come before the initial memory is made larger. */
export function hideCollectorFromSbrk(module: Module): void {
  const functions = module.functions.filter(containsSbrk);
  const [memory] = module.memories;
  if (!functions.length || memory.import) return;
  const pages: Global = {
    name: 'ecru:sbrkPages',
    type: I32,
    mutable: true,
    import: undefined,
    init: [i32(memory.initial)],
  };
  module.globals.push(pages);
  const grow = addFunction(module, 'ecru:growForSbrk', signature([I32], [I32]), []);
  const old = addLocal(grow, I32);
  grow.body = [
    ...[localGet(0), instruction(Op.memoryGrow), localTee(old), i32(-1), ...plain(Op.i32Ne)],
    ...when([instruction(Op.memorySize), globalSet(pages)]),
    localGet(old),
  ];
  for (const func of functions) {
    func.body = func.body.map((next) =>
      next.op === Op.memorySize ? globalGet(pages) : next.op === Op.memoryGrow ? call(grow) : next,
    );
  }
}
