// Follows each store that may put a reference into the heap with the collector's write barrier.

import { widthOf } from '../../wasm/accesses.js';
import { i32, localGet, localSet, localTee, plain } from '../../wasm/instructions.js';
import { addLocal, type Func, type Global, type Instruction, type Module } from '../../wasm/module.js';
import { Op } from '../../wasm/opcodes.js';
import { findMixing } from '../bases/mixing.js';
import { localBehind } from '../spill/operands.js';
import { type Analysis, analyse } from '../spill/values.js';
import type { Barrier } from './code.js';
import { storesToWatch, writesRange } from './stores.js';

export function addAfterStores({ func, inputs }: Analysis, barrierAt: (position: number) => Barrier | undefined): void {
  const { body } = func;
  const temporaries = new Map<string, number>();
  const temporary = (index: number, type: number): number => {
    const key = `${index} ${type}`;
    if (!temporaries.has(key)) temporaries.set(key, addLocal(func, type));
    return temporaries.get(key) as number;
  };
  func.body = body.flatMap((next, position): Instruction | Instruction[] => {
    const barrier = barrierAt(position);
    if (!barrier) return next;
    const operands = inputs[position];
    const behind = writesRange(next) ? undefined : localBehind(body, operands[0]);
    const [start, ...rest] =
      behind === undefined ? operands.map(({ type }, index) => temporary(index, type)) : [behind];
    const save =
      behind === undefined ? [...rest.toReversed().map(localSet), localTee(start), ...rest.map(localGet)] : [];
    if (writesRange(next)) return [...save, next, ...barrier.afterCopy([localGet(start), localGet(rest[1])])];
    const address = next.a ? [localGet(start), i32(next.a), ...plain(Op.i32Add)] : [localGet(start)];
    return [...save, next, ...barrier.afterStore(address, widthOf(next), 2 ** next.b >= widthOf(next))];
  });
}

/** `library` has functions of the core that need barriers too. */
export function addBarriers(
  module: Module,
  own: readonly Func[],
  library: readonly Func[],
  barrier: Barrier,
  stackPointer: Global,
): void {
  const { graph, analyses } = analyse(module, own, library, stackPointer, findMixing(module));
  for (const analysis of analyses) {
    const watched = storesToWatch(analysis, graph, barrier, stackPointer);
    addAfterStores(analysis, (position) => (watched.has(position) ? barrier : undefined));
  }
}
