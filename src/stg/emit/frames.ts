// The frames that a function writes when it unwinds, and their info tables.
//
//   | header | slots ... |
//
// Usually each place has a frame of just what is live there. Where that would take code in proportion to the square of
// the function's length, all places share one layout, and only their bitmaps differ.

import { type Block, SIZES } from '../lower/graph.js';
import { HEADER_BYTES } from '../lower/layout.js';
import type { Unit } from '../lower/unit.js';
import { type Liveness, resumeOf } from './liveness.js';

export interface FrameLayout {
  /** By slot. */
  offsets: Map<number, number>;
  bytes: number;
}

export interface Frame {
  info: number;
  layout: FrameLayout;
  resumed: Block;
}

export interface Frames {
  /** By the block whose exit unwinds. */
  byExit: Map<Block, Frame>;
  shared: FrameLayout | undefined;
}

/** Frames are shared once they hold this many slots on average, and this many in all. */
const MOST_AVERAGE = 24;
const MOST_TOTAL = 2000;

/** Sets `bits` for each of the slots: the number of its word if it is a pointer, and else -1. */
function layOutFrame(slots: Iterable<number>, { classes }: Liveness, bits: Int32Array): FrameLayout {
  const layout: FrameLayout = { offsets: new Map(), bytes: HEADER_BYTES };
  for (const slot of slots) {
    layout.offsets.set(slot, layout.bytes);
    bits[slot] = classes[slot] === 'pointer' ? (layout.bytes - HEADER_BYTES) / 4 : -1;
    layout.bytes += SIZES[classes[slot]];
  }
  return layout;
}

function bitmapOf(unit: Unit, layout: FrameLayout, live: Int32Array, bits: Int32Array): number {
  const words = (layout.bytes - HEADER_BYTES) / 4;
  const bitmap = new Uint32Array(Math.max(Math.ceil(words / 32), 1));
  for (let index = 0; index < live.length; index++) {
    const word = bits[live[index]];
    if (word >= 0) bitmap[word >> 5] |= 1 << (word & 31);
  }
  return words <= unit.runtime.constant('smallBitmapWords') ? bitmap[0] : unit.data.words(bitmap);
}

function unionOf(lists: Int32Array[], slotCount: number): number[] {
  const isLive = new Uint8Array(slotCount);
  for (const list of lists) for (let index = 0; index < list.length; index++) isLive[list[index]] = 1;
  return [...isLive.keys()].filter((slot) => isLive[slot]);
}

export function planFrames(unit: Unit, liveness: Liveness, name: string): Frames {
  const lists = [...liveness.live.values()];
  const total = lists.reduce((sum, { length }) => sum + length, 0);
  const isShared = total > MOST_TOTAL && total > MOST_AVERAGE * lists.length;
  const bits = new Int32Array(liveness.classes.length);
  const shared = isShared ? layOutFrame(unionOf(lists, bits.length), liveness, bits) : undefined;
  const byExit = new Map<Block, Frame>();
  for (const block of liveness.reached) {
    const resumed = resumeOf(block);
    if (!resumed) continue;
    const { exit } = block;
    const live = liveness.live.get(resumed) as Int32Array;
    const layout = shared ?? layOutFrame(live, liveness, bits);
    const info = unit.addInfo({
      type: exit.kind === 'call' ? exit.frame : 'Frame',
      name,
      layout: { bytes: layout.bytes, pointers: bitmapOf(unit, layout, live, bits) },
      reach: resumed.reach,
    });
    if (exit.kind === 'check') unit.setField(info, 'Wanted', Math.max(exit.bytes, exit.leastBytes));
    byExit.set(block, { info, layout, resumed });
  }
  return { byExit, shared };
}
