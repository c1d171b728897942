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
// - What is computed in memory, by the host and by the core is noted by updates.ts, host.ts and core/api/c.
//
// The check is left out only:
//
// 1. For an argument or a result that cannot reach memory, since nothing then depends on its being good.
// 2. For a narrow store of a pointer's low bits. If the pointer is stored in pieces, its highest bits expose the object.
//    If they are there already, see updates.ts.
// 3. For the distance between two places in one object. It leads there only when it is added to a good pointer.
// 4. For a product or a hash. Undoing one gives an address that is good if it was before, and the porting guide says so.

import type { Func, Global, Module } from '../../wasm/module.js';
import { NOISE_KEEPERS } from '../barrier/noise.js';
import { Derivations } from '../bases/derivations.js';
import { findMixing } from '../bases/mixing.js';
import { Move } from '../bases/steps.js';
import { Tracker } from '../bases/tracker.js';
import type { Core } from '../core.js';
import { analyse } from '../spill/values.js';
import { NoteCode } from './code.js';
import { Departures, WIDE_FORMS } from './departures.js';
import { HostEdge, isWasi } from './host.js';
import { noteUpdates } from './updates.js';

/** Each costs a test wherever the value departs. */
const MOST_BASES = 8;

/** The core's functions that keep nothing of their arguments, and that programs call often. */
const FORGETFUL = ['GC_malloc', 'GC_malloc_atomic', 'libcMalloc', 'libcCalloc', 'wrote', 'shadeSlot', ...NOISE_KEEPERS];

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
  const { graph, analyses, escaping } = analyse(module, own, library, stackPointer);
  const scope = { forms: WIDE_FORMS, isMixing: findMixing(module) };
  const functions = new Map(analyses.map((each) => [each.func, new Derivations(each, graph, scope)]));
  const all = new Departures(functions, { stackPointer, escaping, forgetful });
  const code = new NoteCode(module, core);
  const host = new HostEdge(module, new Set(own), exported, code, graph);
  for (const [func, derivations] of functions) {
    const { analysis } = derivations;
    const departures = all.from(func);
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
    noteUpdates(analysis, holders, code);
    host.instrument(analysis, holders);
    holders.apply();
  }
}
