// Builds the value graph from a module's code.

import type { Func, Global, Instruction, Module } from '../../wasm/module.js';
import { isDirectCall, isTailCall, Op, opcodeInfo } from '../../wasm/opcodes.js';
import { entryPoints } from '../../wasm/prune.js';
import type { Mixing } from '../bases/mixing.js';
import type { Calls } from '../may-collect.js';
import { isAnchor, KEEP } from './markers.js';
import { mayBeNeutral } from './neutral.js';
import { type Operand, type Operands, traceOperands, withoutDeadCode } from './operands.js';
import { Flow, Origin, ValueGraph } from './value-graph.js';
import { findWebs, type Webs } from './webs.js';

/** What is known about one function, for as long as its body does not change. */
export interface Analysis extends Webs, Operands {
  func: Func;
}

/** The nodes for a function's parameters and results. */
interface Boundary {
  params: number[];
  results: number[];
}

const NARROW_BITS = 16;

export class Values {
  readonly graph = new ValueGraph();
  /** The nodes of what `isMixing` picks. They count as made from nothing. */
  readonly mixed: number[] = [];
  private readonly boundaries = new Map<Func, Boundary>();

  /** Any function that is not in `functions` may do anything with its arguments, and return anything. */
  constructor(
    private readonly module: Module,
    private readonly calls: Pick<Calls, 'mayCollect'>,
    private readonly stackPointer: Global,
    functions: readonly Func[],
    escaping: ReadonlySet<Func>,
    private readonly isMixing?: Mixing,
  ) {
    const { graph } = this;
    for (const func of functions) {
      const params = func.type.params.map(() => graph.node(escaping.has(func) ? Origin.any : Origin.plain));
      const results = func.type.results.map(() => graph.node());
      if (escaping.has(func)) for (const result of results) graph.sink(result);
      this.boundaries.set(func, { params, results });
    }
  }

  /** Adds a function to the graph. Adding it again, after its body has changed, is harmless. */
  add(func: Func): Analysis {
    const { graph, calls } = this;
    const isSite = (instruction: Instruction): boolean => calls.mayCollect(instruction) && !isTailCall(instruction.op);
    const analysis = { func, ...findWebs(func, isSite), ...traceOperands(this.module, func) };
    const { params, results } = this.boundaries.get(func) as Boundary;
    for (const web of analysis.webs) {
      web.node = graph.node();
      if (web.fromEntry && web.local < params.length) graph.connect(params[web.local], web.node, Flow.copy);
    }
    for (const [index, result] of analysis.results.entries()) result.node = results[index];
    for (const position of func.body.keys()) this.addInstruction(analysis, position);
    for (const [from, to] of analysis.carried) graph.connect(this.nodeOf(from), this.nodeOf(to), Flow.copy);
    return analysis;
  }

  private nodeOf(operand: Operand): number {
    if (operand.node < 0) operand.node = this.graph.node();
    return operand.node;
  }

  private flow(inputs: readonly Operand[], output: Operand, flow: number): void {
    for (const input of inputs) this.graph.connect(this.nodeOf(input), this.nodeOf(output), flow);
  }

  private sink(inputs: readonly Operand[]): void {
    for (const input of inputs) this.graph.sink(this.nodeOf(input));
  }

  private source(outputs: readonly Operand[]): void {
    for (const output of outputs) this.graph.source(this.nodeOf(output));
  }

  private addInstruction(analysis: Analysis, position: number): void {
    const { op } = analysis.func.body[position];
    if (isAnchor(analysis.func.body[position])) this.graph.sink(analysis.webAt[position].node);
    if (op === KEEP) return;
    const inputs = analysis.inputs[position];
    const outputs = analysis.outputs[position];
    if (this.isMixing?.(analysis, position)) {
      this.mixed.push(this.nodeOf(outputs[0]));
      return;
    }
    const { action } = opcodeInfo(op);
    switch (action) {
      case 'special':
        this.addSpecial(analysis, position);
        break;
      case 'narrow load':
        this.sink(inputs);
        outputs[0].node = this.graph.node(Origin.narrow);
        break;
      case 'load':
      case 'store':
      case 'convert':
        this.sink(inputs);
        this.source(outputs);
        break;
      case 'compare':
        this.graph.compare(this.nodeOf(inputs[0]), this.nodeOf(inputs[1]));
        break;
      case 'float':
        if (inputs.length > 1 && inputs.some((input) => mayBeNeutral(analysis, input)))
          this.flow(inputs, outputs[0], Flow.copy);
        break;
      case 'widen':
        this.flow(inputs, outputs[0], Flow.widen);
        break;
      case 'combine':
        this.addCombination(analysis, position);
        break;
    }
  }

  private addCombination({ func, inputs, outputs }: Analysis, position: number): void {
    const { op } = func.body[position];
    const operands = inputs[position];
    const last = func.body[operands[operands.length - 1].producer];
    const constant = last.op === Op.i32Const ? last.a >>> 0 : Number.NaN;
    const narrows =
      ((op === Op.i32And || op === Op.i32RemU) && constant < 2 ** NARROW_BITS) ||
      (op === Op.i32ShrU && constant % 32 >= 32 - NARROW_BITS);
    this.flow(operands, outputs[position][0], narrows ? Flow.narrow : Flow.copy);
    // A difference that is only tested for zero is a comparison.
    if (op === Op.i32Sub || op === Op.i32Xor || op === Op.i64Sub || op === Op.i64Xor) {
      this.graph.compare(this.nodeOf(operands[0]), this.nodeOf(operands[1]));
    }
  }

  private addSpecial(analysis: Analysis, position: number): void {
    const { op, ref } = analysis.func.body[position];
    const inputs = analysis.inputs[position];
    const outputs = analysis.outputs[position];
    const callee = isDirectCall(op) ? this.boundaries.get(ref as Func) : undefined;
    if (callee) {
      for (const [index, input] of inputs.entries())
        this.graph.connect(this.nodeOf(input), callee.params[index], Flow.copy);
      for (const [index, output] of outputs.entries())
        this.graph.connect(callee.results[index], this.nodeOf(output), Flow.copy);
      return;
    }
    switch (op) {
      case Op.localGet:
      case Op.localSet:
      case Op.localTee: {
        const { node } = analysis.webAt[position];
        if (inputs.length) this.graph.connect(this.nodeOf(inputs[0]), node, Flow.copy);
        if (outputs.length) outputs[0].node = node;
        break;
      }
      case Op.select:
      case Op.selectTyped:
        this.flow(inputs.slice(0, 2), outputs[0], Flow.copy);
        break;
      case Op.globalGet:
        if (ref !== this.stackPointer && ((ref as Global).mutable || (ref as Global).import)) this.source(outputs);
        break;
      case Op.callIndirect:
      case Op.returnCallIndirect:
        this.sink(inputs.slice(0, -1));
        this.source(outputs);
        break;
      case Op.memoryCopy:
      case Op.memoryFill:
      case Op.memoryInit:
        this.sink(inputs.slice(0, 2));
        break;
      case Op.call:
      case Op.returnCall:
      case Op.globalSet:
      case Op.throw:
        this.sink(inputs);
        this.source(outputs);
        break;
      case Op.catch:
        this.source(outputs);
        break;
    }
  }
}

/**
 * The solved graph of a program, for a pass that does not care where it collects. `library` has functions of the core
 * that are part of it, and that the core may call in ways not yet bound.
 */
export function analyse(
  module: Module,
  own: readonly Func[],
  library: readonly Func[],
  stackPointer: Global,
  isMixing?: Mixing,
): { graph: ValueGraph; analyses: Analysis[]; escaping: Set<Func>; mixed: number[] } {
  const defined = new Set([...own, ...library].filter((func) => !func.import));
  const taken = module.functions.flatMap((func) =>
    func.body.filter(({ op }) => op === Op.refFunc || (isDirectCall(op) && !defined.has(func))),
  );
  const escaping = new Set([...entryPoints(module), ...taken.map(({ ref }) => ref as Func), ...library]);
  const values = new Values(module, { mayCollect: () => false }, stackPointer, [...defined], escaping, isMixing);
  for (const func of defined) func.body = withoutDeadCode(func.body);
  const analyses = [...defined].map((func) => values.add(func));
  values.graph.solve();
  return { graph: values.graph, analyses, escaping, mixed: values.mixed };
}
