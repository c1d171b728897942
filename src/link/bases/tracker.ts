// Makes a function carry the *bases* of its derived values along with them.
//
// A base is a value that may be a pointer as the program has it, and that a derived value was computed from. An
// expression's bases are those of its operands. A variable has a *shadow* local for each, which is assigned wherever
// the variable is. So the bases follow a value through every copy, branch, `select` and loop, and those of a value that
// has been replaced are dropped with it. A shadow is left out where a local that cannot change has the base already.
//
// Variables that depend on each other round a loop have the same shadows: some for the bases that a fresh start gives
// them, and one for each term that the loop adds.

import { widthOf } from '../../wasm/accesses.js';
import { i32, load, plain } from '../../wasm/instructions.js';
import { I32, type Instruction } from '../../wasm/module.js';
import { Op } from '../../wasm/opcodes.js';
import type { Operand } from '../spill/operands.js';
import { components } from './components.js';
import type { Derivations, Edge, Value } from './derivations.js';
import { type Holder, Holders, type Word } from './holders.js';
import { Form, Move, Rules } from './steps.js';

/** Each base, with the forms in which the value may hold it. */
export type Bases = Map<Word, number>;

export interface Trace {
  bases: Bases;
  /** Whether the value may hold, in its natural form, a pointer that is not among its bases. */
  isOpen: boolean;
}

export interface Policy {
  /** Past this many bases, and for the terms that a loop adds, it either leaves a value open or merges shadows. A loop's terms get half as many. */
  mostBases: number;
  /** If it merges: code that says whether a word is an address in the heap. */
  isInHeap?: (word: Instruction[]) => Instruction[];
}

/** A read of a variable of the cycle that is being laid out. */
interface Recurrence {
  variable: Value;
  operand: Operand;
  /** What becomes of a natural base on its way to the write. */
  forms: number;
  isInDifference: boolean;
}

interface Partial extends Trace {
  recurrences: Recurrence[];
}

interface Write extends Partial {
  variable: Value;
  position: number;
}

const NOTHING: Trace = { bases: new Map(), isOpen: false };

/** An open value's bases matter only if it is disguised later, which is not worth the test of many. */
const MOST_BASES_IF_OPEN = 2;

/** Each write of a cycle assigns each of its shadows, so a cycle of many writes gets fewer. */
const MOST_ASSIGNMENTS = 1024;

function include(bases: Bases, word: Word, forms: number): void {
  if (forms) bases.set(word, forms | (bases.get(word) ?? 0));
}

export class Tracker {
  readonly holders: Holders;
  private readonly traces = new Map<Value, Trace>();
  private readonly loadedWords = new Map<Value, Word[]>();

  /** Gives shadows to each variable that `wanted` values depend on. */
  constructor(
    private readonly derivations: Derivations,
    private readonly policy: Policy,
    wanted: readonly Value[],
  ) {
    this.holders = new Holders(derivations.analysis);
    const sources = ({ inputs }: Value): Value[] =>
      inputs.filter((edge) => edge.from.forms && edge.isFollowed).map(({ from }) => from);
    for (const component of components(wanted, sources)) {
      const variables = component.filter(({ isVariable }) => isVariable);
      if (variables.length) this.layOut(variables);
    }
  }

  /** Wherever a variable is live, these words have its bases. */
  ofVariable(variable: Value): Trace {
    return this.traces.get(variable) ?? NOTHING;
  }

  /** These words have an operand's bases just before the instruction that takes it. */
  ofOperand(operand: Operand): Trace {
    return this.trace(this.derivations.of(operand), operand.consumer);
  }

  private trace(value: Value, until: number): Partial {
    const operand = value.operand as Operand;
    const traced: Partial = { bases: new Map(), isOpen: false, recurrences: [] };
    if (!value.forms) return traced;
    const variable = value.isVariable ? value : value.inputs[0]?.from.web && value.inputs[0].from;
    if (variable) {
      if (this.traces.has(variable)) return { ...this.snapshot(variable, operand, until), recurrences: [] };
      return { ...traced, recurrences: [{ variable, operand, forms: Form.natural, isInDifference: false }] };
    }
    if (value.isLoadedPiece) for (const word of this.wordsAround(value, until)) include(traced.bases, word, Form.piece);
    const parts = value.inputs.filter((edge) => edge.isFollowed).map((edge) => this.along(edge, until));
    const isDifference = parts.length > 1 && value.inputs.some(({ moves }) => moves & Move.negated);
    for (const { bases, isOpen, recurrences } of parts) {
      for (const [word, forms] of bases) include(traced.bases, word, forms);
      traced.isOpen ||= isOpen;
      for (const each of recurrences) traced.recurrences.push(isDifference ? { ...each, isInDifference: true } : each);
    }
    this.limit(traced, operand.producer, until);
    return traced;
  }

  /** What an edge brings to its end. */
  private along(edge: Edge, until: number): Partial {
    const { from, to, rule } = edge;
    const after = (forms: number): number => this.derivations.after(edge, forms);
    const { bases, isOpen, recurrences } = after(from.forms)
      ? this.trace(from, until)
      : { ...NOTHING, recurrences: [] };
    const brought: Bases = new Map();
    for (const [word, forms] of bases) include(brought, word, after(forms));
    // A displaced value that may also be whole has been made its own base where it was written.
    const isBase = from.isWhole && !from.isDisplaced && (to.isDisplaced || !(from.forms & ~Form.piece));
    if (isBase && after(Form.natural)) {
      const holder = this.holders.ofOperand(from.operand as Operand, until);
      for (const word of holder.words) include(brought, word, after(Form.natural));
    }
    return {
      bases: brought,
      isOpen: isOpen && rule !== Rules.hash,
      recurrences: recurrences.map((each) => ({ ...each, forms: after(each.forms) })),
    };
  }

  /** The aligned words that a load takes a piece of. */
  private wordsAround(value: Value, until: number): Word[] {
    const { holders, derivations, loadedWords } = this;
    const { producer } = value.operand as Operand;
    if (!loadedWords.has(value)) {
      const access = derivations.analysis.func.body[producer];
      const address = holders.ofOperand(derivations.analysis.inputs[producer][0], producer + 1);
      const width = widthOf(access);
      const count = width <= 2 ** access.b ? 1 : Math.ceil((width + 3) / 4);
      const words = Array.from({ length: count }, (_, index) => {
        const word = holders.temporary(I32, producer, until);
        const byte = [holders.get(address), i32(access.a + Math.min(4 * index, width - 1)), ...plain(Op.i32Add)];
        holders.after(producer, [...byte, i32(-4), ...plain(Op.i32And), load(0), holders.set(word)]);
        return word.words[0];
      });
      loadedWords.set(value, words);
    }
    return loadedWords.get(value) as Word[];
  }

  /** Code for the first of some words that is in the heap, or else the last; or 0 if there is none. */
  private firstInHeap(words: readonly Word[]): Instruction[] {
    const { holders, policy } = this;
    const [first, ...rest] = words;
    if (!first) return [i32(0)];
    if (!rest.length || !policy.isInHeap) return holders.read(first);
    return [
      ...holders.read(first),
      ...this.firstInHeap(rest),
      ...policy.isInHeap(holders.read(first)),
      ...plain(Op.select),
    ];
  }

  private limit(traced: Trace, position: number, until: number): void {
    const { bases } = traced;
    const { isInHeap } = this.policy;
    const mostBases = traced.isOpen ? MOST_BASES_IF_OPEN : this.policy.mostBases;
    if (bases.size <= mostBases) return;
    const isNatural = (word: Word): boolean => ((bases.get(word) as number) & Form.natural) !== 0;
    const words = [...bases.keys()];
    const excess = [...words.filter(isNatural), ...words.filter((word) => !isNatural(word))].slice(mostBases - 1);
    const forms = excess.reduce((all, word) => all | (bases.get(word) as number), 0);
    for (const word of excess) bases.delete(word);
    if (!isInHeap) {
      traced.isOpen ||= (forms & Form.natural) !== 0;
      return;
    }
    const merged = this.holders.temporary(I32, position, until);
    this.holders.before(position + 1, [...this.firstInHeap(excess), this.holders.set(merged)]);
    bases.set(merged.words[0], forms);
  }

  private writesOf(variable: Value): number[] {
    const { web, inputs } = variable;
    return web ? web.writes : inputs.map(({ from }) => (from.operand as Operand).consumer);
  }

  /** A variable's bases as they were when `read` was made, for it may be written while that waits on the stack. */
  private snapshot(variable: Value, read: Operand, until: number): Trace {
    const { holders } = this;
    const trace = this.ofVariable(variable);
    const isWritten = variable.web
      ? holders.isWrittenBetween(variable.web, read.producer, until)
      : this.writesOf(variable).some((write) => write > read.producer && write < until);
    if (!isWritten) return trace;
    const bases: Bases = new Map();
    for (const [word, forms] of trace.bases) {
      const copy = word.holder.isStable ? undefined : holders.temporary(I32, read.producer, until);
      if (copy) holders.after(read.producer, [...holders.read(word), holders.set(copy)]);
      bases.set(copy?.words[0] ?? word, forms);
    }
    return { bases, isOpen: trace.isOpen };
  }

  private traceWrites(variable: Value): Write[] {
    const { derivations, holders } = this;
    const writes = variable.inputs.map((edge): Write => {
      const position = (edge.from.operand as Operand).consumer;
      return { variable, position, ...this.along(edge, position) };
    });
    const { web } = variable;
    if (web?.fromEntry) {
      const words = derivations.isParameter(web) ? holders.ofWeb(web).words : [];
      const bases = new Map(words.map((word) => [word, Form.natural]));
      writes.push({ variable, position: 0, bases, isOpen: false, recurrences: [] });
    }
    return writes;
  }

  /** Gives shadows to one variable, or to all those of a cycle, and assigns them. */
  private layOut(variables: Value[]): void {
    const { holders, policy } = this;
    const writes = variables.flatMap((variable) => this.traceWrites(variable));
    const starts = writes.filter(({ recurrences }) => !recurrences.length);
    const steps = writes.filter(({ recurrences }) => recurrences.length);
    const forms = variables.reduce((all, variable) => all | variable.forms, Form.natural as number);

    const shared: Bases = new Map();
    const inEveryStart = (word: Word): boolean => starts.length > 0 && starts.every(({ bases }) => bases.has(word));
    for (const { bases, recurrences } of writes) {
      for (const [word, own] of bases) {
        const { holder } = word;
        const mayShare = recurrences.length ? holder.isConstant : holder.isStable && inEveryStart(word);
        if (!shared.has(word) && (!mayShare || shared.size >= policy.mostBases)) continue;
        holder.needsOwnLocal = true;
        include(shared, word, steps.length ? own | forms : own);
      }
    }
    const unshared = ({ bases }: Write): [Word, number][] => [...bases].filter(([word]) => !shared.has(word));

    // For each write, the base that it puts in each shadow.
    const given = new Map<Write, Word[][]>(writes.map((write) => [write, []]));
    const shadowForms: number[] = [];
    const give = (write: Write, shadow: number, word: Word, own: number): void => {
      const words = given.get(write) as Word[][];
      words[shadow] = [...(words[shadow] ?? []), word];
      shadowForms[shadow] |= steps.length ? own | forms : own;
    };
    for (const write of starts) for (const [index, base] of unshared(write).entries()) give(write, index, ...base);
    const first = shadowForms.length;
    const mostTerms = Math.max(Math.min(policy.mostBases >> 1, Math.floor(MOST_ASSIGNMENTS / writes.length)), 1);
    const isDisplaced = variables.some((variable) => variable.isDisplaced);
    let [terms, isOpen] = [0, writes.some((write) => write.isOpen)];
    for (const write of steps) {
      if (policy.isInHeap) {
        for (const base of unshared(write)) give(write, first + (terms++ % mostTerms), ...base);
        continue;
      }
      const sources = new Set(write.recurrences.filter((each) => each.forms).map(({ variable }) => variable));
      const losesOne = first > 0 && sources.size > 1 && isDisplaced;
      isOpen ||= losesOne || unshared(write).some(([, own]) => own & Form.natural);
    }

    const shadows = new Map<Value, Holder[]>();
    for (const variable of variables) {
      const [position, ...others] = new Set(this.writesOf(variable));
      const isStable = !steps.length && !others.length && !variable.web?.fromEntry;
      const own = shadowForms.map((_, index) => holders.shadow(variable.web, index, isStable ? position : undefined));
      shadows.set(variable, own);
      const bases = own.map(({ words }, index): [Word, number] => [words[0], shadowForms[index]]);
      this.traces.set(variable, { bases: new Map([...bases, ...shared]), isOpen });
    }
    const byVariable = new Map<Value, Write[]>(variables.map((variable) => [variable, []]));
    for (const write of writes) byVariable.get(write.variable)?.push(write);
    for (const [variable, own] of shadows) this.assign(variable, own, byVariable.get(variable) as Write[], given);
  }

  /** For each of `count` shadows, the words that a write chooses from, the likeliest first. */
  private sourcesOf(write: Write, count: number, given: readonly Word[][]): Word[][] {
    const { recurrences, position } = write;
    const rank = ({ forms, isInDifference }: Recurrence): number =>
      (forms & Form.natural ? 0 : 2) + Number(isInDifference);
    const carried = recurrences
      .toSorted((one, other) => rank(one) - rank(other))
      .map(({ variable, operand }) => [...this.snapshot(variable, operand, position).bases.keys()]);
    return Array.from({ length: count }, (_, index) => [
      ...new Set([...(given[index] ?? []), ...carried.map((words) => words[index])]),
    ]);
  }

  private assign(variable: Value, shadows: Holder[], writes: Write[], given: Map<Write, Word[][]>): void {
    const { holders, derivations } = this;
    if (!shadows.length) return;
    const sources = writes.map((write) => this.sourcesOf(write, shadows.length, given.get(write) as Word[][]));
    const { func, inputs } = derivations.analysis;
    const producer = variable.operand?.producer ?? -1;
    if (func.body[producer]?.op === Op.select || func.body[producer]?.op === Op.selectTyped) {
      const condition = holders.ofOperand(inputs[producer][2], producer);
      const chosen = (index: number): Instruction[] => [
        ...sources.flatMap((arm) => this.firstInHeap(arm[index])),
        ...[holders.get(condition), ...plain(Op.select)],
      ];
      holders.before(
        producer,
        shadows.flatMap((shadow, index) => [...chosen(index), holders.set(shadow)]),
      );
      return;
    }
    for (const [number, { position }] of writes.entries()) {
      // All are read before any is written, since the value may be made from the one that it replaces.
      const changes = [...sources[number].entries()].filter(([index, [word, other]]) =>
        word ? other || word.holder !== shadows[index] : position > 0,
      );
      const values = changes.flatMap(([, words]) => this.firstInHeap(words));
      holders.before(position, [...values, ...changes.toReversed().map(([index]) => holders.set(shadows[index]))]);
    }
  }
}
