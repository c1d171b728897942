// Interpreters and continuation-passing code end a handler by calling the next through a pointer. Native compilers
// make that a jump, and programs rely on it for speed and for stack. clang does so for wasm only when asked.

import type { Func, Instruction } from '../wasm/module.js';
import { closesBlock, Op, opensBlock } from '../wasm/opcodes.js';

function returnsAt(body: readonly Instruction[], start: number): boolean {
  let position = start;
  while (body[position]?.op === Op.end) position++;
  return position === body.length || body[position].op === Op.return;
}

/** `handlers` are called through pointers. Only their last calls to others of their own type are changed. */
export function jumpBetweenHandlers(handlers: readonly Func[]): void {
  for (const { body, type } of handlers) {
    const open: Instruction[] = [];
    for (const [position, next] of body.entries()) {
      if (opensBlock(next.op)) open.push(next);
      if (closesBlock(next.op)) open.pop();
      if (next.op !== Op.callIndirect || next.ref !== type || !returnsAt(body, position + 1)) continue;
      if (open.every(({ op }) => op !== Op.try)) next.op = Op.returnCallIndirect;
    }
  }
}
