// Cost centres and ticky counters. In a build that asks for neither, nothing here emits anything.
//
// A closure keeps the cost centre that was current when it was made. A top-level binding of the user's is a centre of
// its own, and a function of the prelude takes its caller's.

import { when } from '../../wasm/instructions.js';
import { access, type Code, type Operand, op } from '../../wasm/mnemonics.js';
import type { CompileOptions } from '../options.js';
import type { Runtime } from '../runtime.js';
import type { StaticData } from './data.js';
import type { Graph } from './graph.js';

type Table = 'CostCentres' | 'Closures' | 'Events';

export class Counters {
  /** The head of the list that the runtime prints. */
  first = 0;
  private readonly named = new Map<string, number>();

  constructor(
    private readonly data: StaticData,
    private readonly runtime: Runtime,
    private readonly options: CompileOptions,
  ) {}

  find(table: Table, name: string): number {
    const { data, runtime } = this;
    let counter = this.named.get(`${table} ${name}`);
    if (counter === undefined) {
      counter = data.allocate(runtime.constant('counterSize'), 8);
      data.set(counter + runtime.constant('counterNext'), this.first);
      data.set(counter + runtime.constant('counterName'), data.string(name));
      data.set(counter + runtime.constant('counterTable'), runtime.constant(`table${table}`));
      this.named.set(`${table} ${name}`, counter);
      this.first = counter;
    }
    return counter;
  }

  add(graph: Graph, counter: Operand, field: 'Entries' | 'Bytes', amount: number): void {
    const offset = this.runtime.constant(`counter${field}`);
    graph.emit(
      access('i64.store', offset, counter, op('i64.add', access('i64.load', offset, counter), BigInt(amount))),
    );
  }

  /** Counts an event, or an entry into the graph's function. */
  tick(graph: Graph, event?: string): void {
    if (!this.options.ticky) return;
    this.add(graph, event ? this.find('Events', event) : this.find('Closures', `${graph.func.name}`), 'Entries', 1);
  }

  allocated(graph: Graph, what: string, bytes: number, centre: Operand | undefined): void {
    if (centre !== undefined) this.add(graph, centre, 'Bytes', bytes);
    if (!this.options.ticky) return;
    this.tick(graph, `${what} allocated`);
    this.add(graph, this.find('Events', `${what} allocated`), 'Bytes', bytes);
    this.add(graph, this.find('Closures', `${graph.func.name}`), 'Bytes', bytes);
  }

  /** The centre that the last caller was in. */
  get inherited(): Code | undefined {
    return this.options.profile ? this.runtime.load('costCentre') : undefined;
  }

  bequeath(graph: Graph, centre: Code): void {
    graph.emit(this.runtime.store('costCentre', centre));
  }

  /** Counts down to the next reading of the clock. */
  sample(graph: Graph, centre: Code): void {
    const left = this.runtime.load('untilSample');
    graph.emit([...op('i32.eqz', left), ...when(this.runtime.call('sample', centre))]);
    graph.emit(this.runtime.store('untilSample', op('i32.sub', left, 1)));
  }
}
