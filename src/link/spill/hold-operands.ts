// In `f(allocate(), allocate())` the first object is on the operand stack, and nowhere else, while the second is
// made. This gives every such value a local that is live for as long, so that later steps need look only at locals.

import { localGet, localSet, wordsIn } from '../../wasm/instructions.js';
import { addLocal, type Func, type Module } from '../../wasm/module.js';
import { isTailCall, Op, opcodeInfo } from '../../wasm/opcodes.js';
import type { Calls } from '../may-collect.js';
import { hold, Insertions, keep } from './markers.js';
import { localBehind, type Operand, traceOperands } from './operands.js';

export function holdOperands(module: Module, func: Func, calls: Calls): void {
  const { body } = func;
  const waiting = new Set<Operand>();
  const hostCalls = new Set<number>();
  const { inputs, outputs } = traceOperands(module, func, (position, beneath) => {
    if (!calls.mayCollect(body[position]) || isTailCall(body[position].op)) return;
    for (const operand of beneath) waiting.add(operand);
    if (body[position].op === Op.call && calls.entersHost(body[position])) hostCalls.add(position);
  });
  // The host keeps arguments where no collector looks, and may use them after it has called back.
  for (const position of hostCalls) for (const operand of inputs[position]) waiting.add(operand);

  const holds = new Insertions();
  const keeps: [position: number, local: number][] = [];
  const temporaries = new Map<number, number[]>();
  for (const operand of waiting) {
    const { producer, consumer, type } = operand;
    if (consumer < 0 || !wordsIn(type) || opcodeInfo(body[producer].op).action === 'constant') continue;
    let local = localBehind(body, operand);
    if (local === undefined) {
      let locals = temporaries.get(producer);
      if (!locals) {
        locals = outputs[producer].map((output) => addLocal(func, output.type));
        temporaries.set(producer, locals);
        const [first, ...above] = locals;
        holds.before(producer + 1, [...above.toReversed().map(localSet), hold(first), ...above.map(localGet)]);
      }
      local = locals[outputs[producer].indexOf(operand)];
    }
    keeps.push([hostCalls.has(consumer) ? consumer + 1 : consumer, local]);
  }
  for (const [position, local] of keeps) holds.before(position, [keep(local)]);
  if (!holds.isEmpty) func.body = holds.applyTo(body);
}
