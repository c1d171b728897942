// The state of one closure's body while it is lowered.

import { localGet } from '../../wasm/instructions.js';
import type { Code, Operand } from '../../wasm/mnemonics.js';
import type { Atom, Name } from '../check/resolved.js';
import type { Applications } from './apply.js';
import type { Closures } from './closures.js';
import { type Block, type Class, type Graph, HEAP } from './graph.js';
import { evaluate } from './objects.js';
import type { Statics } from './statics.js';
import type { Unit } from './unit.js';
import { constant, inVariable, read, type Value } from './value.js';

export interface Lowering {
  unit: Unit;
  statics: Statics;
  applications: Applications;
  closures: Closures;
  globals: Map<Name, Value>;
}

/** What a round of a loop takes from the nursery, at the least, in a program with threads. */
const POLL_BYTES = 4;

export class Body {
  readonly unit: Unit;
  /** Join points, and the function itself if it loops. */
  readonly jumps = new Map<Name, Block>();
  /** The current cost centre, in a profiled build. */
  centre: Value | undefined;

  /** `owner` is the top-level binding that it is in. */
  constructor(
    readonly lowering: Lowering,
    readonly graph: Graph,
    readonly owner: string,
    readonly known: Map<Name, Value>,
  ) {
    this.unit = lowering.unit;
  }

  named(name: Name): Value {
    return (this.known.get(name) ?? this.lowering.globals.get(name)) as Value;
  }

  valueOf(atom: Atom): Value {
    return atom.kind === 'name' ? this.named(atom.name) : this.lowering.statics.constant(atom);
  }

  read(value: Value): Code {
    return read(this.graph, value);
  }

  held(of: Class, code: Operand, isEvaluated = false): Value {
    const variable = this.graph.variable(of);
    this.graph.assign(variable, code);
    return inVariable(this.graph, variable, isEvaluated);
  }

  /** A variable is changed in place, which every later use gains by. */
  evaluated(value: Value): Value {
    if (value.of !== 'pointer' || value.isEvaluated) return value;
    const variable = value.variable ?? (this.held('pointer', this.read(value)).variable as number);
    evaluate(this.unit, this.graph, variable);
    return inVariable(this.graph, variable, true);
  }

  get token(): Value {
    return constant('pointer', this.unit.runtime.constant('token'));
  }

  /** Returns the offset of the bytes from the heap pointer. */
  allocate(what: string, bytes: number): number {
    const offset = this.graph.allocate(bytes);
    this.unit.counters.allocated(this.graph, what, bytes, this.centre && this.read(this.centre));
    return offset;
  }

  /** Runs code that may read or change the runtime's copy of the heap pointer. */
  withRuntime(emit: () => void): void {
    this.graph.emit(this.unit.runtime.store('heapPointer', [localGet(HEAP)]));
    emit();
    this.graph.assign(HEAP, this.unit.runtime.load('heapPointer'));
    this.graph.run = undefined;
  }

  /** At the start of a closure, and of each round of a loop. */
  beginRound(polls: boolean): void {
    if (polls && this.unit.program.hasThreads) (this.graph.run ?? this.graph.check()).leastBytes = POLL_BYTES;
    if (this.centre) this.unit.counters.sample(this.graph, this.read(this.centre));
  }

  countEntry(): void {
    if (this.centre) this.unit.counters.add(this.graph, this.read(this.centre), 'Entries', 1);
  }
}
