// Makes a program tell the collector where it has stored *noise*: the result of a hash function or of a generator of
// random numbers. See core/api/c/noise.ts.
//
// Claim: a slot that the collector takes for noise holds no reference.
//
// A value is noise if it comes from one of the steps of bases/mixing.ts, and no address can flow to it by any other way,
// over the whole module. So it is no reference when it is stored. The slot could later get a real pointer that has the
// very same value.
// So every other store that may write a reference has a barrier that forgets the slot, but for those that stores.ts
// leaves out: the stack and static data have no such slots, and nor has a new object, since freeing forgets them.
//
// A program that stores no noise in the heap gets no barrier.

import { call, i32, instruction, load, plain, rarely } from '../../wasm/instructions.js';
import type { Func, Global, Instruction, Module } from '../../wasm/module.js';
import { Op } from '../../wasm/opcodes.js';
import { findMixing } from '../bases/mixing.js';
import type { Core } from '../core.js';
import { isInHeap } from '../heap-test.js';
import { analyse } from '../spill/values.js';
import { type Barrier, newObjectAllocators } from './code.js';
import { addAfterStores } from './index.js';
import { storesOf, storesToWatch } from './stores.js';

/** The core's functions that the code calls. */
export const NOISE_KEEPERS = ['rememberNoise', 'forgetNoise', 'forgetNoiseInRange'];

function forgetting(core: Core): Barrier {
  const line = [i32(core.constant('noiseLineShift')), ...plain(Op.i32ShrU), i32(core.constant('noiseLines') - 1)];
  const test = (address: Instruction[]): Instruction[] => [
    ...[...address, ...line, ...plain(Op.i32And)],
    instruction(Op.i32Load8U, core.address('noiseFilter')),
  ];
  return {
    allocators: newObjectAllocators(core),
    skipsStatic: true,
    afterStore: (address, bytes) => rarely(test(address), [...address, i32(bytes), call(core.function('forgetNoise'))]),
    afterCopy: (range) => [...range, call(core.function('forgetNoiseInRange'))],
  };
}

function remembering(core: Core): Barrier['afterStore'] {
  return (address, bytes) =>
    [0, 4].slice(0, bytes / 4).flatMap((offset) => {
      const slot = offset ? [...address, i32(offset), ...plain(Op.i32Add)] : address;
      return rarely(isInHeap(core, [...address, load(offset)]), [...slot, call(core.function('rememberNoise'))]);
    });
}

export function watchNoise(
  module: Module,
  own: readonly Func[],
  library: readonly Func[],
  core: Core,
  stackPointer: Global,
): void {
  const { graph, analyses, mixed } = analyse(module, own, library, stackPointer, findMixing(module));
  const fromMixing = graph.reachedFrom(mixed);
  const barrier = forgetting(core);
  const noisy = analyses.map((analysis) => {
    const { func, inputs } = analysis;
    const storesNoise = (position: number): boolean => {
      const next = func.body[position];
      if (next.op !== Op.i32Store && next.op !== Op.i64Store) return false;
      const { node } = inputs[position][1];
      return fromMixing.has(node) && !graph.mayHoldAddress(node);
    };
    return storesOf(analysis, storesNoise, { allocators: [], skipsStatic: true }, stackPointer);
  });
  if (noisy.every(({ size }) => !size)) return;
  const remember = { ...barrier, afterStore: remembering(core) };
  for (const [index, analysis] of analyses.entries()) {
    const watched = storesToWatch(analysis, graph, barrier, stackPointer);
    addAfterStores(analysis, (position) =>
      noisy[index].has(position) ? remember : watched.has(position) ? barrier : undefined,
    );
  }
}
