// Follows the operand stack through a function: which instruction makes each value, and which takes it.

import {
  FUNCREF,
  type Func,
  type Global,
  I32,
  type Instruction,
  type Module,
  type Signature,
  type ValueType,
} from '../../wasm/module.js';
import { closesBlock, isTailCall, neverFallsThrough, Op, opcodeInfo, opensBlock } from '../../wasm/opcodes.js';
import { KEEP } from './markers.js';

export interface Operand {
  readonly type: ValueType;
  /** Positions in the body. The consumer is -1 when a branch discards the value. */
  producer: number;
  consumer: number;
  /** Its node in the value graph, once it has one; else -1. */
  node: number;
}

export interface Operands {
  /** By position. */
  inputs: (readonly Operand[])[];
  outputs: (readonly Operand[])[];
  /** Values that a branch or the end of a block carries, and what they become. */
  carried: [from: Operand, to: Operand][];
  /** What the function returns. */
  results: Operand[];
}

interface Label {
  op: number;
  height: number;
  params: readonly Operand[];
  /** What a branch to it becomes. */
  targets: Operand[];
  results: Operand[];
}

const NONE: readonly Operand[] = [];

function startsArm(op: number): boolean {
  return op === Op.else || op === Op.catch || op === Op.catchAll;
}

/** Drops what follows an unconditional branch. The stack has no shape there. */
export function withoutDeadCode(body: readonly Instruction[]): Instruction[] {
  let deadDepth = -1;
  return body.filter(({ op }) => {
    if (deadDepth === 0 && (closesBlock(op) || startsArm(op))) deadDepth = -1;
    if (deadDepth < 0) {
      if (neverFallsThrough(op)) deadDepth = 0;
      return true;
    }
    if (opensBlock(op)) deadDepth++;
    if (closesBlock(op)) deadDepth--;
    return false;
  });
}

/** How many values an instruction that is not control flow takes, and the types that it makes. */
function effectOf(
  module: Module,
  func: Func,
  { op, a, ref }: Instruction,
  stack: Operand[],
): [number, readonly ValueType[]] {
  switch (op) {
    case KEEP:
      return [0, []];
    case Op.localGet:
      return [0, [func.locals[a]]];
    case Op.localTee:
      return [1, [func.locals[a]]];
    case Op.globalGet:
      return [0, [(ref as Global).type]];
    case Op.localSet:
    case Op.globalSet:
    case Op.drop:
      return [1, []];
    case Op.select:
    case Op.selectTyped:
      return [3, [stack[stack.length - 2].type]];
    case Op.call:
    case Op.returnCall:
      return [(ref as Func).type.params.length, (ref as Func).type.results];
    case Op.callIndirect:
    case Op.returnCallIndirect:
      return [(ref as Signature).params.length + 1, (ref as Signature).results];
    case Op.throw:
      return [module.tags[a].type.params.length, []];
    case Op.unreachable:
    case Op.rethrow:
      return [0, []];
    // Host references hold no addresses, so their exact type does not matter.
    case Op.refNull:
    case Op.refFunc:
      return [0, [FUNCREF]];
    case Op.tableGet:
      return [1, [FUNCREF]];
    case Op.refIsNull:
      return [1, [I32]];
    case Op.tableSet:
      return [2, []];
    case Op.tableGrow:
      return [2, [I32]];
    case Op.tableFill:
      return [3, []];
    default: {
      const { params, results } = opcodeInfo(op).type as Signature;
      return [params.length, results];
    }
  }
}

/** The body must be valid and have no dead code. `visit` sees the stack under each instruction's inputs. */
export function traceOperands(
  module: Module,
  func: Func,
  visit?: (position: number, beneath: readonly Operand[]) => void,
): Operands {
  const create = (types: readonly ValueType[]): Operand[] =>
    types.map((type) => ({ type, producer: -1, consumer: -1, node: -1 }));
  const results = create(func.type.results);
  const traced: Operands = { inputs: [], outputs: [], carried: [], results };
  const labels: Label[] = [{ op: Op.block, height: 0, params: NONE, targets: results, results }];
  const stack: Operand[] = [];
  let position = 0;
  let isLive = true;

  const take = (count: number): readonly Operand[] => {
    const taken = count ? stack.splice(stack.length - count) : NONE;
    for (const operand of taken) operand.consumer = position;
    traced.inputs[position] = taken;
    return taken;
  };
  const give = (operands: readonly Operand[]): void => {
    for (const operand of operands) operand.producer = position;
    traced.outputs[position] = operands;
    stack.push(...operands);
  };
  const carry = (from: readonly Operand[], to: readonly Operand[]): readonly Operand[] => {
    for (const [index, target] of to.entries()) traced.carried.push([from[index], target]);
    return to;
  };
  const copyOf = (from: readonly Operand[], count: number): readonly Operand[] =>
    carry(from, create(from.slice(0, count).map(({ type }) => type)));
  const leave = (label: Label): void => {
    if (isLive) carry(take(label.results.length), label.results);
    stack.length = label.height;
  };
  const labelAt = (depth: number): Label => labels[labels.length - 1 - depth];

  for (const instruction of func.body) {
    const { op, a, ref, rest } = instruction;
    traced.inputs[position] = NONE;
    traced.outputs[position] = NONE;
    if (opensBlock(op)) {
      const type = ref as Signature;
      const params = take(type.params.length + (op === Op.if ? 1 : 0));
      const inner = copyOf(params, type.params.length) as Operand[];
      const made = create(type.results);
      labels.push({ op, height: stack.length, params, targets: op === Op.loop ? inner : made, results: made });
      give(inner);
    } else if (closesBlock(op)) {
      const label = labels.pop() as Label;
      leave(label);
      // An `if` with no `else` passes its parameters on.
      if (label.op === Op.if) carry(label.params, label.results);
      give(label.results);
    } else if (startsArm(op)) {
      const label = labelAt(0);
      leave(label);
      label.op = op;
      if (op === Op.else) give(copyOf(label.params, label.params.length - 1));
      else give(create(op === Op.catch ? module.tags[a].type.params : []));
    } else if (op === Op.br || op === Op.return || op === Op.brIf || op === Op.brTable) {
      const targets = op === Op.return ? [labels[0]] : [...new Set(rest ?? [a])].map(labelAt);
      const count = targets[0].targets.length;
      const taken = take(count + (op === Op.brIf || op === Op.brTable ? 1 : 0));
      for (const label of targets) carry(taken, label.targets);
      if (op === Op.brIf) give(copyOf(taken, count));
    } else {
      const [count, types] = effectOf(module, func, instruction, stack);
      take(count);
      visit?.(position, stack);
      if (types.length) give(create(types));
      if (isTailCall(op)) carry(traced.outputs[position], results);
    }
    isLive = !neverFallsThrough(op);
    position++;
  }
  leave(labels[0]);
  return traced;
}

/** The local that an operand was read from, if it still holds that value when the operand is taken. */
export function localBehind(body: readonly Instruction[], { producer, consumer }: Operand): number | undefined {
  const { op, a } = body[producer];
  if (op !== Op.localGet && op !== Op.localTee) return undefined;
  for (let position = producer + 1; position < consumer; position++) {
    const other = body[position];
    if (other.a === a && (other.op === Op.localSet || other.op === Op.localTee)) return undefined;
  }
  return a;
}
