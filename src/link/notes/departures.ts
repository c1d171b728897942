// Finds the operands that leave their function for somewhere from which they can reach memory.
//
// An argument does if the callee may store what it computes from it, or returns that to a call whose result departs.
// So `memcpy`, which returns its first argument, costs nothing where its result is dropped.

import { isStore, widthOf } from '../../wasm/accesses.js';
import type { Func, Global } from '../../wasm/module.js';
import { isCall, isDirectCall, Op } from '../../wasm/opcodes.js';
import type { Derivations, Value } from '../bases/derivations.js';
import { Form } from '../bases/steps.js';
import type { Operand } from '../spill/operands.js';

/** The forms in which a pointer can depart in a whole word, and in less. */
export const WIDE_FORMS = Form.natural | Form.shifted | Form.divided | Form.scaled | Form.scrambled;
const NARROW_FORMS = Form.shifted | Form.divided | Form.scrambled;

export interface Surroundings {
  stackPointer: Global;
  /** The functions that can be entered other than by the calls that are seen here. */
  escaping: ReadonlySet<Func>;
  /** Of the functions that are not seen here, those that keep nothing of their arguments. */
  forgetful: ReadonlySet<Func>;
}

/** Where a value may go, as bits: to memory; to its function's result; to that result, which then goes to memory. */
const STORED = 1;
const RETURNED = 2;
const STORED_BY_CALLER = 4;

interface Call {
  args: Value[];
  results: Value[];
}

export class Departures {
  private readonly fates = new Map<Value, number>();
  private readonly pending: Value[] = [];
  /** For each function, the operands that it stores, passes or returns. */
  private readonly candidates = new Map<Func, Map<Operand, number>>();
  private readonly calls = new Map<Func, Call[]>();
  private readonly returned = new Map<Func, Value[]>();
  private readonly parameters = new Map<Value, [callee: Func, index: number]>();
  private readonly callees = new Map<Value, Func>();
  /** For the result of a call, the arguments that it may be computed from. */
  private readonly passedThrough = new Map<Value, Value[]>();

  constructor(
    private readonly functions: ReadonlyMap<Func, Derivations>,
    private readonly surroundings: Surroundings,
  ) {
    for (const func of functions.keys()) this.calls.set(func, []);
    for (const derivations of functions.values()) this.add(derivations);
    for (let value = this.pending.pop(); value; value = this.pending.pop()) this.propagate(value);
  }

  /** Each derived operand that departs from a function, with the forms in which a pointer can depart in it. */
  from(func: Func): [Operand, number][] {
    const derivations = this.functions.get(func) as Derivations;
    return [...(this.candidates.get(func) ?? [])].filter(([operand, forms]) => {
      const value = derivations.of(operand);
      return value.forms & forms && (this.fates.get(value) ?? 0) & (STORED | STORED_BY_CALLER);
    });
  }

  private reach(value: Value, fate: number): void {
    const before = this.fates.get(value) ?? 0;
    if ((before | fate) === before) return;
    this.fates.set(value, before | fate);
    this.pending.push(value);
  }

  private add(derivations: Derivations): void {
    const { func, inputs, outputs, webs, carried, results } = derivations.analysis;
    const { stackPointer, escaping, forgetful } = this.surroundings;
    const candidates = new Map<Operand, number>();
    const leave = (operands: readonly Operand[], fate: number, forms = WIDE_FORMS): Value[] =>
      operands.map((operand) => {
        const value = derivations.of(operand);
        candidates.set(operand, forms);
        if ((value.forms | (value.isWhole ? Form.natural : 0)) & forms) this.reach(value, fate);
        return value;
      });
    for (const [position, next] of func.body.entries()) {
      const [taken, callee] = [inputs[position], next.ref as Func];
      if (isStore(next)) leave(taken.slice(-1), STORED, widthOf(next) < 4 ? NARROW_FORMS : WIDE_FORMS);
      else if (next.op === Op.memoryFill) leave([taken[1]], STORED, NARROW_FORMS);
      else if (next.op === Op.throw || (next.op === Op.globalSet && next.ref !== stackPointer)) leave(taken, STORED);
      else if (!isCall(next.op) || forgetful.has(callee)) continue;
      else if (!this.calls.has(callee)) leave(isDirectCall(next.op) ? taken : taken.slice(0, -1), STORED);
      else {
        const call = { args: leave(taken, 0), results: outputs[position].map((result) => derivations.of(result)) };
        this.calls.get(callee)?.push(call);
        for (const result of call.results) this.callees.set(result, callee);
      }
    }
    const returned = carried.filter(([, to]) => results.includes(to)).map(([from]) => from);
    this.returned.set(func, leave(returned, escaping.has(func) ? RETURNED | STORED_BY_CALLER : RETURNED));
    this.candidates.set(func, candidates);
    for (const web of webs)
      if (derivations.isParameter(web)) this.parameters.set(derivations.of(web), [func, web.local]);
  }

  private propagate(value: Value): void {
    const fate = this.fates.get(value) as number;
    for (const edge of value.inputs) if (edge.isFollowed) this.reach(edge.from, fate);
    for (const argument of this.passedThrough.get(value) ?? []) this.reach(argument, fate);
    const callee = this.callees.get(value);
    if (callee && fate & (STORED | STORED_BY_CALLER)) {
      for (const result of this.returned.get(callee) as Value[]) this.reach(result, STORED_BY_CALLER);
      this.returned.set(callee, []);
    }
    const [func, index] = this.parameters.get(value) ?? [];
    for (const { args, results } of (func && this.calls.get(func)) || []) {
      const argument = args[index as number];
      this.reach(argument, fate & STORED);
      for (const result of fate & RETURNED ? results : []) {
        this.passedThrough.set(result, [...(this.passedThrough.get(result) ?? []), argument]);
        this.reach(argument, this.fates.get(result) ?? 0);
      }
    }
  }
}
