// Makes a program tell the collector of the interior pointers that it creates. The collector can then pass over every
// other word in memory that points into the middle of an object, as hashes and compressed data do by chance.
//
// Call a word *good* for an object if it is the object's start, or is noted, or if the object is exposed.
//
// Claim: a pointer into an object is good for it by the time that it is in memory, or in another function.
//
// Allocators return good pointers, and a copy of one is good however it is made, since a note is on the address and
// not on the word that holds it. So only a value that is computed needs care, and only where it *departs* from its
// function: in a store, an argument, a result, a global or an exception. By induction its bases, which link/bases
// carries along with it, are good. For each base that is, the value is noted if it lies in the same object. If it does
// not, it may be a disguise, from which any address in the object can be computed later, so the object is exposed.
// A hash is not taken for a pointer, because what it was computed from is not good for anything.
//
// - A sum with too many terms to carry, or to which a loop adds, is noted whatever its bases are.
// - Arithmetic that happens in memory, on a byte of a pointer or atomically, exposes the object.
// - What the host and the core compute is in host.ts, and in core/api/c.
//
// The check is left out only:
//
// 1. For an argument or a result that cannot reach memory, since nothing then depends on its being good.
// 2. For a narrow store of a pointer's low bits. If the pointer is stored in pieces, its highest bits expose the object.
// 3. For the distance between two places in one object. It leads there only when it is added to a good pointer.
// 4. For a product, or a hash that a loop mixes. Even so, undoing it gives an address that is good if it was before.

import { isArithmeticUpdate, isStore, widthOf } from '../../wasm/accesses.js';
import { i32, load, plain } from '../../wasm/instructions.js';
import { type Func, type Global, I32, type Module } from '../../wasm/module.js';
import { isCall, isDirectCall, Op } from '../../wasm/opcodes.js';
import { Derivations } from '../bases/derivations.js';
import type { Holders } from '../bases/holders.js';
import { Form, Move } from '../bases/steps.js';
import { Tracker } from '../bases/tracker.js';
import type { Core } from '../core.js';
import type { Operand } from '../spill/operands.js';
import { type Analysis, analyse, type Values } from '../spill/values.js';
import { NoteCode } from './code.js';
import { HostEdge, isWasi } from './host.js';
import { changesPartOfWord } from './parts.js';

/** Each costs a test wherever the value departs. */
const MOST_BASES = 8;

/** The core's functions that keep nothing of their arguments, and that programs call often. */
const FORGETFUL = ['GC_malloc', 'GC_malloc_atomic', 'libcMalloc', 'libcCalloc', 'wrote', 'shadeSlot'];

const WIDE_FORMS = Form.natural | Form.shifted | Form.divided | Form.scaled | Form.scrambled;
const NARROW_FORMS = Form.shifted | Form.divided | Form.scrambled;

/** Each operand that departs, with the forms in which a pointer can depart in it. */
function findDepartures(analysis: Analysis, values: Values, stackPointer: Global): Map<Operand, number> {
  const { func, inputs, carried, results } = analysis;
  const departures = new Map<Operand, number>();
  for (const [position, next] of func.body.entries()) {
    const { op, ref } = next;
    const taken = inputs[position];
    if (isStore(next)) {
      departures.set(taken[taken.length - 1], widthOf(next) < 4 ? NARROW_FORMS : WIDE_FORMS);
    } else if (op === Op.memoryFill) {
      departures.set(taken[1], NARROW_FORMS);
    } else if (op === Op.throw || (op === Op.globalSet && ref !== stackPointer)) {
      for (const operand of taken) departures.set(operand, WIDE_FORMS);
    } else if (isCall(op)) {
      for (const [index, operand] of (isDirectCall(op) ? taken : taken.slice(0, -1)).entries()) {
        if (!isDirectCall(op) || values.mayStoreArgument(ref as Func, index)) departures.set(operand, WIDE_FORMS);
      }
    }
  }
  for (const [from, to] of carried) {
    if (results.includes(to) && values.graph.mayBeStored(to.node)) departures.set(from, WIDE_FORMS);
  }
  return departures;
}

function exposeUpdated(analysis: Analysis, holders: Holders, code: NoteCode): void {
  const { func, inputs, outputs } = analysis;
  for (const [position, next] of func.body.entries()) {
    if (!isStore(next)) continue;
    if (changesPartOfWord(analysis, position)) {
      const address = holders.get(holders.ofOperand(inputs[position][0], position));
      const word = holders.temporary(I32, position - 1, position);
      const old = [address, i32(next.a), ...plain(Op.i32Add), i32(-4), ...plain(Op.i32And), load(0), holders.set(word)];
      holders.before(position, [...old, ...code.ofWord('expose', () => [holders.get(word)])]);
    } else if (isArithmeticUpdate(next)) {
      // There is no safepoint between the update and this.
      const words = [inputs[position][1], outputs[position][0]].flatMap(
        (each) => holders.ofOperand(each, position + 1).words,
      );
      holders.before(
        position + 1,
        words.flatMap((word) => code.ofWord('expose', () => holders.read(word))),
      );
    }
  }
}

export interface Program {
  own: readonly Func[];
  /** The functions of the core that are clients of the collector. */
  library: readonly Func[];
  /** The functions of its own that it exports. */
  exported: ReadonlySet<Func>;
  stackPointer: Global;
}

export function addNotes(module: Module, core: Core, { own, library, exported, stackPointer }: Program): void {
  const forgetful = new Set([...FORGETFUL.map((name) => core.function(name)), ...module.functions.filter(isWasi)]);
  const { values, analyses } = analyse(module, own, library, stackPointer, forgetful);
  const code = new NoteCode(module, core);
  const host = new HostEdge(module, new Set(own), exported, code, values.graph);
  for (const analysis of analyses) {
    const derivations = new Derivations(analysis, values.graph, { forms: WIDE_FORMS });
    const departures = [...findDepartures(analysis, values, stackPointer)].filter(
      ([operand, forms]) => derivations.of(operand).forms & forms,
    );
    const wanted = departures.map(([operand]) => derivations.of(operand));
    const tracker = new Tracker(derivations, { mostBases: MOST_BASES }, wanted);
    const { holders } = tracker;
    for (const [operand, forms] of departures) {
      const trace = tracker.ofOperand(operand);
      const value = holders.ofOperand(operand, operand.consumer);
      const bases = [...trace.bases]
        .filter(([word, own]) => own & forms && word.holder !== value)
        .map(([word]) => word);
      const isOpen = trace.isOpen && forms === WIDE_FORMS;
      const { moves } = derivations.of(operand);
      const mayBeDistance = Boolean(moves & Move.negated && moves & Move.joined);
      if (bases.length || isOpen)
        holders.before(operand.consumer, code.ofDeparture(holders, { value, bases, isOpen, mayBeDistance }));
    }
    exposeUpdated(analysis, holders, code);
    host.instrument(analysis, holders);
    holders.apply();
  }
}
