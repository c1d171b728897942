// The code and the info table of each function and thunk.

import { localGet } from '../../wasm/instructions.js';
import { access } from '../../wasm/mnemonics.js';
import type { Func } from '../../wasm/module.js';
import { type Closure, Global, type Name } from '../check/resolved.js';
import { finish } from '../deep.js';
import { Body, type Lowering } from './body.js';
import { lowerExpression } from './expressions.js';
import { Block, type Class, type Graph } from './graph.js';
import { pointerNames } from './info-names.js';
import { HEADER_BYTES, type Layout, layOut, VALUE_TAG } from './layout.js';
import { loadFields, readField } from './objects.js';
import { Reach } from './reach.js';
import type { Described } from './statics.js';
import { constant, inVariable, type Value } from './value.js';

/** A thunk has room for the pointer that an indirection or a black hole holds. */
const LEAST_THUNK_BYTES = 8;

/** How to call a known function. */
export interface Entry {
  func: Func;
  takesSelf: boolean;
  /** A function that does not escape is not given the arguments that it does not use. */
  parameters: Name[];
  reach: Reach;
}

/** What a closure's code knows of its free variables, and which of them, with any cost centre last, its object holds. */
export interface Environment {
  known: Map<Name, Value>;
  captured: Name[];
  layout: Layout;
}

interface Description {
  info: number;
  owner: string;
  environment: Environment;
}

export function capture(closure: Closure, find: (name: Name) => Value, hasCentre: boolean): Environment {
  const known = new Map([...closure.free].map((name) => [name, { ...find(name) }]));
  const captured = [...closure.free].filter((name) => known.get(name)?.variable !== undefined);
  const classes: Class[] = [...captured.map(({ rep }) => rep.value), ...(hasCentre ? (['raw'] as const) : [])];
  return { known, captured, layout: layOut(classes, closure.parameters.length > 0 ? HEADER_BYTES : LEAST_THUNK_BYTES) };
}

export class Closures {
  private readonly entries = new Map<Name, Entry>();
  private readonly described = new Map<Name, Description>();
  private readonly delayed = new Map<Name, Described>();

  constructor(private readonly lowering: Lowering) {}

  /** `owner` is the top-level binding that a local closure is in. */
  entryOf(name: Name, owner?: string): Entry {
    let entry = this.entries.get(name);
    if (!entry) {
      const closure = name.value as Closure;
      const takesSelf = name.escapes || name.isThunk || !(name instanceof Global);
      const parameters = closure.parameters.filter(({ uses }) => name.escapes || uses > 0);
      const classes = [...(takesSelf ? (['pointer'] as const) : []), ...parameters.map(({ rep }) => rep.value)];
      const func = this.lowering.unit.declare(name instanceof Global ? name.text : `${owner}/${name.text}`, classes);
      entry = { func, takesSelf, parameters, reach: new Reach() };
      this.entries.set(name, entry);
    }
    return entry;
  }

  /** Queues a closure's code. Returns its info table, which a top-level function that does not escape can do without. */
  describe(name: Name, owner: string, environment: Environment): number {
    if (!this.described.has(name)) {
      this.described.set(name, { info: this.infoOf(name, owner, environment), owner, environment });
      this.lowering.unit.queue.push(() => this.defineEntry(name));
    }
    return this.described.get(name)?.info as number;
  }

  private infoOf(name: Name, owner: string, environment: Environment): number {
    const { unit, applications } = this.lowering;
    const { func, takesSelf, parameters, reach } = this.entryOf(name, owner);
    if (!takesSelf) return 0;
    const isCalled = name.escapes && !name.isThunk;
    return unit.addInfo({
      type: name.isThunk ? 'Thunk' : 'Function',
      name: `${func.name} (${name.isThunk ? 'thunk' : 'function'})`,
      fields: pointerNames(environment.layout, (index) => environment.captured[index].text),
      layout: environment.layout,
      shape: isCalled ? applications.shapeOf(parameters.map(({ rep }) => rep.value)) : 0,
      entry: isCalled || name.isThunk ? func : undefined,
      reach,
    });
  }

  /**
   * The thunk for a call to a known function. Its code is a second copy of the function's, which saves a call. It holds
   * the function, unless that is static, and then the arguments for the parameters of its entry.
   */
  delayedCall(name: Name, owner: string): Described {
    const known = this.delayed.get(name);
    if (known) return known;
    const { unit } = this.lowering;
    const { func, parameters, reach } = this.entryOf(name, owner);
    const fields = [...(name instanceof Global ? [] : [name]), ...parameters];
    const layout = layOut(
      fields.map(({ rep }) => rep.value),
      LEAST_THUNK_BYTES,
    );
    const entry = unit.declare(`${func.name}:delayed`, ['pointer']);
    const named = { name: `${func.name} (thunk)`, fields: pointerNames(layout, (index) => fields[index].text) };
    const described = { layout, info: unit.addInfo({ type: 'Thunk', ...named, layout, entry, reach }) };
    this.delayed.set(name, described);
    unit.queue.push(() => {
      const graph = unit.define(entry, ['pointer']);
      const variables = loadFields(graph, layout);
      beginThunk(this.lowering, graph, described.info, false);
      this.define(name, graph, variables, true);
    });
    return described;
  }

  private defineEntry(name: Name): void {
    const { func, takesSelf, parameters } = this.entryOf(name);
    const classes = [...(takesSelf ? [name] : []), ...parameters].map(({ rep }) => rep.value);
    const graph = this.lowering.unit.define(func, classes);
    this.define(name, graph, graph.parameters, name.isThunk);
  }

  /** `variables` end with the parameters, and for a local closure begin with the closure. */
  private define(name: Name, graph: Graph, variables: number[], isThunk: boolean): void {
    const { unit } = this.lowering;
    const closure = name.value as Closure;
    const { parameters, reach } = this.entryOf(name);
    const { info, owner, environment } = this.described.get(name) as Description;
    const { captured, layout } = environment;
    const known = new Map(environment.known);
    reach.edges.push(graph.current.reach);
    const body = new Body(this.lowering, graph, owner, known);
    const self = [localGet(variables[0])];
    const tag = name.isThunk ? 0 : VALUE_TAG;
    const load = (index: number): number => {
      const variable = graph.variable(layout.classes[index]);
      graph.assign(variable, readField(self, tag, layout, index));
      return variable;
    };
    for (const [index, free] of captured.entries())
      known.set(free, { ...(known.get(free) as Value), variable: load(index) });
    for (const [index, parameter] of parameters.entries()) {
      known.set(parameter, inVariable(graph, variables[variables.length - parameters.length + index]));
    }
    if (!(name instanceof Global)) {
      // Evaluating a variable changes it, and the thunk's own address is needed at the end.
      known.set(name, name.isThunk ? body.held('pointer', self) : inVariable(graph, variables[0], true));
    }
    if (name.isThunk && closure.isUpdatable) beginThunk(this.lowering, graph, info, name instanceof Global);
    if (unit.options.profile) this.enterCentre(body, name, () => inVariable(graph, load(captured.length)));

    const check = graph.check();
    if (closure.callsItselfInTail) {
      const start = new Block();
      graph.goto(start);
      graph.openLoop();
      graph.place(start);
      body.jumps.set(name, start);
    }
    unit.counters.tick(graph);
    if (unit.options.profile && name instanceof Global && !name.isPrelude) body.countEntry();
    // A thunk must be allocated before it can run, but a function could run for ever without allocating.
    body.beginRound(!isThunk || closure.callsItselfInTail);
    finish(lowerExpression(body, closure.body, undefined));
    check.needsRoom = needsRoom(graph, isThunk);
  }

  private enterCentre(body: Body, name: Name, captured: () => Value): void {
    const { counters } = this.lowering.unit;
    if (!(name instanceof Global)) body.centre = captured();
    else if (name.isPrelude && !name.isThunk) body.centre = body.held('raw', counters.inherited ?? []);
    else body.centre = constant('raw', counters.find('CostCentres', name.isPrelude ? 'prelude' : name.text));
  }
}

/** Every recursion passes through a thunk that calls, or a function that calls other than to evaluate. */
export function needsRoom(graph: Graph, isThunk: boolean): boolean {
  return graph.blocks.some(({ exit }) =>
    exit.kind === 'call' ? isThunk || !exit.entersThunk : isThunk && exit.kind === 'tail',
  );
}

/** Runs once the thunk's free variables have been read. */
export function beginThunk({ unit }: Lowering, graph: Graph, info: number, isStatic: boolean): void {
  const [self] = graph.parameters;
  graph.updates = { self, info, isStatic };
  unit.counters.tick(graph, 'updatable thunks entered');
  if (unit.options.eagerBlackholing && !unit.runtime.isParallel) {
    graph.emit(access('i32.store', 0, [localGet(self)], unit.runtime.header('EagerBlackHole')));
  }
}
