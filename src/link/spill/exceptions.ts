// Between a `catch` and a `rethrow`, only the engine holds an exception's payload. So each `throw` leaves a copy in
// globals, and a function that rethrows carries the copy through its handler in locals, which are then spilled.

import { globalGet, globalSet, localGet, localSet, wordsIn, zero } from '../../wasm/instructions.js';
import { addLocal, type Func, type Global, type Instruction, type Module } from '../../wasm/module.js';
import { closesBlock, Op, opensBlock } from '../../wasm/opcodes.js';

function rethrows(func: Func): boolean {
  return func.body.some(({ op }) => op === Op.rethrow);
}

export function exposeRethrownPayloads(module: Module): void {
  const handlers = module.functions.filter(rethrows);
  if (!handlers.length) return;
  const copies = module.tags.map(({ type }) =>
    type.params.map((param): Global | undefined =>
      wordsIn(param)
        ? { name: 'ecru:thrown', type: param, mutable: true, import: undefined, init: [zero(param)] }
        : undefined,
    ),
  );
  const globals = copies.flat().filter((global) => global !== undefined);
  module.globals.push(...globals);

  for (const func of module.functions.filter(({ body }) => body.some(({ op }) => op === Op.throw))) {
    func.body = func.body.flatMap((next) => {
      if (next.op !== Op.throw) return next;
      const locals = module.tags[next.a].type.params.map((type) => addLocal(func, type));
      const copy = copies[next.a].flatMap((global, index) =>
        global ? [localGet(locals[index]), globalSet(global)] : [],
      );
      return [...locals.toReversed().map(localSet), ...copy, ...locals.map(localGet), next];
    });
  }
  for (const func of handlers) {
    // Handlers at one depth never overlap, so they share their locals.
    const localsByDepth: number[][] = [];
    let depth = 0;
    func.body = func.body.flatMap((next): Instruction[] => {
      if (opensBlock(next.op)) depth++;
      if (closesBlock(next.op)) depth--;
      if (next.op === Op.rethrow) {
        const locals = localsByDepth[depth - next.a];
        return [...globals.flatMap((global, index) => [localGet(locals[index]), globalSet(global)]), next];
      }
      if (next.op !== Op.catch && next.op !== Op.catchAll) return [next];
      localsByDepth[depth] ??= globals.map(({ type }) => addLocal(func, type));
      return [next, ...globals.flatMap((global, index) => [globalGet(global), localSet(localsByDepth[depth][index])])];
    });
  }
}
