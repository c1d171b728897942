// The code that calls core/api/c/derived.ts. It first tests whether any word that matters is in the heap at all, so a
// counter or a hash costs a load and a branch.

import { call, i32, instruction, localGet, plain, rarely, when, wordOf, wordsIn } from '../../wasm/instructions.js';
import {
  addFunction,
  type Func,
  I32,
  I64,
  type Instruction,
  type Module,
  signature,
  V128,
  type ValueType,
} from '../../wasm/module.js';
import { Op } from '../../wasm/opcodes.js';
import type { Holder, Holders, Word } from '../bases/holders.js';
import type { Core } from '../core.js';
import { isAnyNearHeap, isInHeap } from '../heap-test.js';

/** The core's functions that the code calls. */
export const NOTE_TAKERS = ['noteAddress', 'noteDerived', 'noteDerivedWords', 'isDistance', 'expose'];

/** `isDistance` takes this many bases. */
const DISTANCE_BASES = 4;

export interface Departure {
  value: Holder;
  bases: Word[];
  /** It is noted whatever its bases are. */
  isOpen: boolean;
  /** One of its bases may have been subtracted from another. */
  mayBeDistance: boolean;
}

const anyOf = (tests: Instruction[][]): Instruction[] =>
  tests.flatMap((test, index) => (index ? [...test, ...plain(Op.i32Or)] : test));

export class NoteCode {
  private readonly routines = new Map<string, Func>();

  constructor(
    private readonly module: Module,
    private readonly core: Core,
  ) {}

  /** Calls `noteAddress` or `expose` with a word, which `read` gives, if that is in the heap. */
  ofWord(name: 'noteAddress' | 'expose', read: () => Instruction[]): Instruction[] {
    const callee = this.core.function(name);
    return rarely(isInHeap(this.core, read()), [
      ...read(),
      call(callee),
      ...callee.type.results.flatMap(() => plain(Op.drop)),
    ]);
  }

  /** For a word that has changed from what `getOld` gives. */
  ofChange(word: Instruction[], getOld: () => Instruction[]): Instruction[] {
    return rarely(isInHeap(this.core, getOld()), [...word, ...getOld(), call(this.core.function('noteDerived'))]);
  }

  ofDeparture(holders: Holders, { value, bases, isOpen, mayBeDistance }: Departure): Instruction[] {
    const words = isOpen ? [...bases, ...value.words] : bases;
    const vectors = new Set(words.map(({ holder }) => holder).filter(({ type }) => type === V128));
    const tests = [
      ...[...vectors].map((vector) => isAnyNearHeap(this.core, () => holders.get(vector))),
      ...words.filter(({ holder }) => !vectors.has(holder)).map((word) => isInHeap(this.core, holders.read(word))),
    ];
    const isDistance = mayBeDistance && value.type !== V128 && bases.length <= DISTANCE_BASES;
    const routine = this.routine(value.type, bases.length, isOpen, isDistance);
    return rarely(anyOf(tests), [holders.get(value), ...bases.flatMap((word) => holders.read(word)), call(routine)]);
  }

  /** A function of a value and its bases. */
  private routine(type: ValueType, count: number, isOpen: boolean, mayBeDistance: boolean): Func {
    const { core, routines } = this;
    if (type === I32 && count === 1 && !isOpen && !mayBeDistance) return core.function('noteDerived');
    const key = `${type} ${count} ${isOpen} ${mayBeDistance}`;
    if (routines.has(key)) return routines.get(key) as Func;
    const word = (index: number): Instruction[] => wordOf(localGet(0), type, index);
    const bases = Array.from({ length: count }, (_, index) => index + 1);
    const body: Instruction[] = [];
    if (mayBeDistance) {
      const padded = Array.from({ length: DISTANCE_BASES }, (_, index) =>
        index < count ? localGet(index + 1) : i32(0),
      );
      const words = Array.from({ length: wordsIn(type) }, (_, index) => word(index));
      const tests = words.flatMap((each) => [...each, ...padded, call(core.function('isDistance'))]);
      body.push(...tests, ...words.slice(1).flatMap(() => plain(Op.i32And)), instruction(Op.brIf, 0));
    }
    for (let index = 0; isOpen && index < wordsIn(type); index++)
      body.push(...this.ofWord('noteAddress', () => word(index)));
    for (const base of bases) {
      const noting =
        wordsIn(type) === 1
          ? [...word(0), localGet(base), call(core.function('noteDerived'))]
          : [...halvesOf(type), localGet(base), call(core.function('noteDerivedWords'))];
      body.push(...isInHeap(core, [localGet(base)]), ...when(noting));
    }
    const routine = addFunction(this.module, 'ecru:note', signature([type, ...bases.map(() => I32)], []), body);
    routines.set(key, routine);
    return routine;
  }
}

/** The first parameter as two 64-bit integers. If it has only two words, they are given twice. */
function halvesOf(type: ValueType): Instruction[] {
  const half = (lane: number): Instruction[] => {
    if (type === V128) return [instruction(Op.i64x2ExtractLane, 0, 0, undefined, [lane])];
    return type === I64 ? [] : plain(Op.i64ReinterpretF64);
  };
  return [localGet(0), ...half(0), localGet(0), ...half(1)];
}
