// How each value of one function is computed from the values that enter it.

import { isPiecewise } from '../../wasm/accesses.js';
import { wordsIn } from '../../wasm/instructions.js';
import { Op, opcodeInfo } from '../../wasm/opcodes.js';
import { setsLocal } from '../spill/markers.js';
import type { Operand } from '../spill/operands.js';
import type { ValueGraph } from '../spill/value-graph.js';
import type { Analysis } from '../spill/values.js';
import type { Web } from '../spill/webs.js';
import { components } from './components.js';
import type { Mixing } from './mixing.js';
import { Form, formsAfter, Move, type Rule, Rules, stepAt } from './steps.js';

export interface Edge {
  from: Value;
  to: Value;
  rule: Rule;
  moves: number;
  /** Whether a pointer may go along it. */
  isFollowed: boolean;
}

/** An operand, or a web. */
export class Value {
  inputs: Edge[] = [];
  users: Edge[] = [];
  /** It has one of its inputs at a time: it is a web, what several branches carry, or the result of a `select`. */
  isVariable = false;
  /** It may be a pointer as the program has it: one that entered the function, or that was revealed. */
  isWhole = false;
  /** It is loaded from memory, and may be part of a pointer there. */
  isLoadedPiece = false;
  /** The last thing that was done to it, other than copying, may have taken it outside its object. */
  isDisplaced = false;
  /** The forms of the pointers that it may be computed from. It is *derived* if there are any. */
  forms = 0;
  /** What may have been done to them. */
  moves = 0;

  constructor(
    readonly operand: Operand | undefined,
    readonly web: Web | undefined,
  ) {}
}

export interface Scope {
  /** The forms that are followed. */
  forms: number;
  /** Whether the program keeps pointers shifted right, so that a shift to the left may reveal one. */
  shiftsPointers?: boolean;
  /** Picks steps whose result is no pointer, and that are not followed. */
  isMixing?: Mixing;
}

/** What these make, like a block's parameters, are variables, and have inputs. */
const CARRIERS: number[] = [Op.end, Op.delegate, Op.else, Op.brIf];

export class Derivations {
  readonly values: Value[] = [];
  private readonly known = new Map<Operand | Web, Value>();

  constructor(
    readonly analysis: Analysis,
    readonly graph: ValueGraph,
    private readonly scope: Scope,
  ) {
    const { func, webs, carried, results } = analysis;
    for (const web of webs) {
      const value = this.add(web, undefined, web);
      value.isVariable = true;
      value.isWhole = this.isParameter(web) && graph.mayHoldAddress(web.node);
    }
    for (const position of func.body.keys()) this.addInstruction(position);
    for (const [from, to] of carried.filter(([, to]) => !results.includes(to))) {
      this.of(to).isVariable = true;
      this.connect(from, to, Rules.copy, 0);
    }
    this.cutHashes();
    this.solve();
  }

  of(item: Operand | Web): Value {
    return this.known.get(item) ?? this.add(item, item as Operand, undefined);
  }

  isParameter(web: Web): boolean {
    return web.fromEntry && web.local < this.analysis.func.type.params.length;
  }

  /** The forms that `forms` take along an edge. */
  after(edge: Edge, forms: number): number {
    return formsAfter(edge.rule, forms) & this.scope.forms;
  }

  private add(key: Operand | Web, operand: Operand | undefined, web: Web | undefined): Value {
    const value = new Value(operand, web);
    this.known.set(key, value);
    this.values.push(value);
    return value;
  }

  private connect(from: Operand | Web, to: Operand | Web, rule: Rule, moves: number): void {
    const edge = { from: this.of(from), to: this.of(to), rule, moves, isFollowed: false };
    edge.from.users.push(edge);
    edge.to.inputs.push(edge);
  }

  private addInstruction(position: number): void {
    const { func, inputs, outputs, webAt } = this.analysis;
    const next = func.body[position];
    const [taken, [made]] = [inputs[position], outputs[position]];
    if (setsLocal(next)) this.connect(taken[0], webAt[position], Rules.copy, 0);
    if (!made || (!wordsIn(made.type) && outputs[position].length === 1)) return;
    if (this.scope.isMixing?.(this.analysis, position)) return;
    const { action, immediates } = opcodeInfo(next.op);
    const step = stepAt(this.analysis, position);
    if (next.op === Op.localGet || next.op === Op.localTee) {
      this.connect(webAt[position], made, Rules.copy, 0);
    } else if (next.op === Op.select || next.op === Op.selectTyped) {
      this.of(made).isVariable = true;
      for (const arm of taken.slice(0, 2)) this.connect(arm, made, Rules.copy, 0);
    } else if (step) {
      for (const [index, moves] of step.moves.entries()) this.connect(taken[index], made, step.rule, moves);
      const reveals = step.rule.reveals || (step.rule === Rules.shiftLeft && this.scope.shiftsPointers);
      if (reveals) this.enter(made);
    } else if (action === 'load' || action === 'narrow load') {
      this.enter(made);
      this.of(made).isLoadedPiece = isPiecewise(next) && (this.scope.forms & Form.piece) !== 0;
      if (immediates === 'memory and lane') this.connect(taken[1], made, Rules.blend, Move.anywhere);
    } else if (action === 'store' || action === 'convert' || (action === 'special' && immediates !== 'block')) {
      if (!CARRIERS.includes(next.op)) for (const output of outputs[position]) this.enter(output);
    }
  }

  private enter(operand: Operand): void {
    this.of(operand).isWhole = wordsIn(operand.type) > 0 && this.graph.mayHoldAddress(operand.node);
  }

  /** A value that is rotated, multiplied or XORed with a shift of itself each time round a loop is a hash. */
  private cutHashes(): void {
    const hashes = this.values.filter(({ inputs }) => inputs[0]?.rule === Rules.hash);
    const cycleOf = new Map<Value, Value[]>();
    for (const cycle of components(hashes, ({ inputs }) => inputs.map(({ from }) => from))) {
      if (cycle.length > 1) for (const value of cycle) cycleOf.set(value, cycle);
    }
    for (const value of hashes) {
      const cycle = cycleOf.get(value);
      if (!cycle || value.inputs.some(({ from }) => cycleOf.get(from) !== cycle)) continue;
      for (const edge of value.inputs) edge.from.users = edge.from.users.filter((other) => other !== edge);
      value.inputs = [];
    }
  }

  private solve(): void {
    for (const value of this.values) if (value.isLoadedPiece) value.forms = Form.piece;
    const pending = this.values.filter((value) => value.isWhole || value.forms);
    for (let from = pending.pop(); from; from = pending.pop()) {
      for (const edge of from.users) if (this.propagate(edge)) pending.push(edge.to);
    }
  }

  /** Returns whether the edge's end has changed. */
  private propagate(edge: Edge): boolean {
    const { from, to, rule } = edge;
    const brought = this.after(edge, from.forms | (from.isWhole ? Form.natural : 0));
    if (!brought) return false;
    edge.isFollowed = true;
    const { forms, moves, isWhole, isDisplaced } = to;
    to.moves |= from.moves | edge.moves;
    if (rule === Rules.copy) {
      to.forms |= from.forms;
      to.isWhole ||= from.isWhole;
      to.isDisplaced ||= from.isDisplaced;
    } else {
      to.forms |= brought;
      to.isDisplaced = rule.displaces ?? false;
      if (to.inputs.some((other) => other !== edge && other.isFollowed)) to.moves |= Move.joined;
    }
    return to.forms !== forms || to.moves !== moves || to.isWhole !== isWhole || to.isDisplaced !== isDisplaced;
  }
}
