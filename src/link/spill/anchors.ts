// An optimiser turns `a[i - k]` into `(a - k)[i]` and forgets `a`, leaving only an address outside the object. Or it
// splits a pointer in a union into bytes. An *anchor* keeps what such a value was made from alive beside it.
//
// Claim: at a call that may collect, if a live value will lead to a use of an object, then either that value is an
// address in the object, or one of its anchors is.
//
// A use is an access, or a value that is stored, passed, returned or thrown. The argument takes two things of compilers,
// and nothing about how they arrange their arithmetic:
//
// A. What crosses memory or a call is a value of the source program, or a piece of one. So in a valid program, a
//    pointer that enters a function is in its object, and so is one that is used.
// B. They do not multiply a pointer, or hash it, on their own account. An address is a pointer plus an offset.
//
// By A, the address that is used was computed, within the function, from a pointer that entered it or that the program
// took out of a disguise. By B, link/bases follows each step of that computation, so the pointer is among the bases of
// every value on the way. Those are the anchors. It takes any operand of a sum for the pointer, and keeps them all. The
// base of a piece that is loaded is the aligned word that it came from. A value gets no anchors only if:
//
// 1. It is not derived. It is then a copy of its own base.
// 2. It leads to no use. Comparing an address needs no object.
// 3. It is whole, and no later step can undo an earlier one: it is not moved at all later, or all the steps before and
//    after are constants of one sign. It then lies between two addresses in the object.
// 4. It is a piece that is never put together with another, in a local or in memory.
//
// Two terms of a sum share an anchor if one instruction adds both, at different times round a loop; or if the sum has
// more terms than anchors, of which there are usually 16. The anchor then takes the term that is an address in the heap. A valid sum
// has only one such term that no difference cancels.

import { isAccess, isPiecewise } from '../../wasm/accesses.js';
import { Op, opcodeInfo } from '../../wasm/opcodes.js';
import { Derivations, type Value } from '../bases/derivations.js';
import { Form, Move, Rules } from '../bases/steps.js';
import { Tracker } from '../bases/tracker.js';
import type { Core } from '../core.js';
import { isInHeap } from '../heap-test.js';
import { anchor } from './markers.js';
import type { Operand } from './operands.js';
import type { ValueGraph } from './value-graph.js';
import type { Analysis } from './values.js';
import type { Web } from './webs.js';

export interface AnchorOptions {
  core: Core;
  /** Whether the program tells the collector that it keeps pointers shifted or tagged. */
  shiftsPointers: boolean;
}

const MOST_ANCHORS = 16;

/** Where many values need anchors at one call, they share this many, and have at least two each. */
const MOST_AT_A_CALL = 256;

/** What may become of a value: bits of `Move.anywhere`, and these. */
const USED = 4;
const ASSEMBLED = 8;

/** What the instruction that takes an operand does with it, if it is not one that computes another. */
function fateAt({ func, inputs }: Analysis, operand: Operand): number {
  const consumer = func.body[operand.consumer];
  if (!consumer) return USED;
  if (isAccess(consumer)) {
    if (inputs[operand.consumer][0] === operand) return consumer.a ? USED | Move.up : USED;
    return isPiecewise(consumer) ? USED | ASSEMBLED : USED;
  }
  if (consumer.op === Op.memoryFill) return USED | ASSEMBLED;
  const { action } = opcodeInfo(consumer.op);
  const isCondition = consumer.op === Op.select || consumer.op === Op.if || consumer.op === Op.drop;
  return (action === 'special' && !isCondition) || action === 'convert' ? USED : 0;
}

function findFates(derivations: Derivations): Map<Value, number> {
  const { analysis, values } = derivations;
  const returned = new Set(analysis.carried.filter(([, to]) => analysis.results.includes(to)).map(([from]) => from));
  const fates = new Map<Value, number>();
  for (const value of values.filter(({ forms }) => forms)) {
    const { operand, users } = value;
    if (!operand || operand.consumer < 0) continue;
    const fate = returned.has(operand) ? USED : users.length ? 0 : fateAt(analysis, operand);
    if (fate) fates.set(value, fate);
  }
  const pending = [...fates.keys()];
  for (let to = pending.pop(); to; to = pending.pop()) {
    for (const edge of to.inputs.filter((each) => derivations.after(each, each.from.forms))) {
      const assembles = edge.rule === Rules.blend ? ASSEMBLED : 0;
      const before = fates.get(edge.from) ?? 0;
      const fate = before | (fates.get(to) as number) | (edge.moves & Move.anywhere) | assembles;
      if (fate !== before) pending.push(edge.from);
      fates.set(edge.from, fate);
    }
  }
  return fates;
}

function needsAnchors({ forms, moves, web }: Value, fate: number, graph: ValueGraph): boolean {
  if (forms & (Form.piece | Form.shifted) && fate & ASSEMBLED) return true;
  const mayReturn = (moves & Move.up && fate & Move.down) || (moves & Move.down && fate & Move.up);
  return Boolean(forms & ~Form.piece && mayReturn) && graph.mayHoldAddress((web as Web).node);
}

/** Returns whether it changed the function, whose analysis is then out of date. */
export function addAnchors(analysis: Analysis, graph: ValueGraph, { core, shiftsPointers }: AnchorOptions): boolean {
  const live = new Set(analysis.sites.flatMap((site) => site.live).filter(({ node }) => graph.mayBeNeeded(node)));
  if (!live.size) return false;
  const forms = Form.natural | Form.shifted | Form.divided | Form.scrambled | Form.piece;
  const derivations = new Derivations(analysis, graph, { forms, shiftsPointers });
  const fates = findFates(derivations);
  const anchored = [...live]
    .map((web) => derivations.of(web))
    .filter((value) => needsAnchors(value, fates.get(value) ?? 0, graph));
  const anchoredWebs = new Set(anchored.map(({ web }) => web));
  const crowd = analysis.sites.reduce(
    (most, site) => Math.max(most, site.live.filter((web) => anchoredWebs.has(web)).length),
    1,
  );
  const mostBases = Math.min(Math.max(Math.floor(MOST_AT_A_CALL / crowd), 2), MOST_ANCHORS);
  const tracker = new Tracker(derivations, { mostBases, isInHeap: (word) => isInHeap(core, word) }, anchored);
  const { holders } = tracker;
  for (const value of anchored) {
    const bases = [...new Set([...tracker.ofVariable(value).bases.keys()].map(({ holder }) => holder))];
    for (const read of (value.web as Web).reads)
      holders.before(
        read,
        bases.map((holder) => holders.name(anchor(), holder)),
      );
  }
  return holders.apply();
}
