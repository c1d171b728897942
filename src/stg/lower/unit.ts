// What the functions of one module share while they are lowered: static data, info tables, and the table of code.

import { i32 } from '../../wasm/instructions.js';
import { atomic, type Code, op } from '../../wasm/mnemonics.js';
import { addFunction, emptyModule, type Func, type Instruction, type Signature } from '../../wasm/module.js';
import type { CheckedProgram } from '../check/resolved.js';
import type { CompileOptions } from '../options.js';
import type { Runtime } from '../runtime.js';
import { Counters } from './counters.js';
import { StaticData } from './data.js';
import { type Class, Graph, signatureFor } from './graph.js';
import { InfoNames } from './info-names.js';
import type { Layout } from './layout.js';
import type { Reach } from './reach.js';

export interface InfoFields {
  type: string;
  /** For heap snapshots: what it is, and what its pointers are. */
  name: string;
  fields?: string[];
  layout: Pick<Layout, 'bytes' | 'pointers'>;
  tag?: number;
  shape?: number;
  /** What entering or calling the object runs. */
  entry?: Func;
  /** The code whose static reference table it has. */
  reach?: Reach;
}

/** The parts of memory after the static data, whose places are known last. */
export type Area = 'results' | 'unboxedResults' | 'cards' | 'floor';

export class Unit {
  readonly module = emptyModule();
  readonly data: StaticData;
  readonly counters: Counters;
  readonly names: InfoNames;
  readonly graphs: Graph[] = [];
  /** Functions by their index in the module's table. */
  readonly table = new Map<number, Func>();
  /** The info tables that need a static reference table. */
  readonly referring: { info: number; reach: Reach }[] = [];
  readonly safeImports = new Set<Func>();
  /** Lowering that is still to be done. */
  readonly queue: (() => void)[] = [];
  /** Constants to which the address of an area is yet to be added. */
  readonly unplaced: { area: Area; instruction: Instruction }[] = [];
  /** The most components that a tuple returns in memory. */
  resultCount = 0;
  private readonly shared = new Map<string, unknown>();

  constructor(
    readonly program: CheckedProgram,
    readonly runtime: Runtime,
    readonly options: CompileOptions,
  ) {
    this.data = new StaticData(runtime.stateEnd);
    this.names = new InfoNames(runtime);
    this.counters = new Counters(this.data, runtime, options);
  }

  /** Makes one of something for the whole module. */
  once<T>(key: string, make: () => T): T {
    if (!this.shared.has(key)) this.shared.set(key, make());
    return this.shared.get(key) as T;
  }

  addressIn(area: Area, offset = 0): Code {
    const instruction = i32(offset);
    this.unplaced.push({ area, instruction });
    const isOwn = this.runtime.isParallel && (area === 'results' || area === 'unboxedResults');
    return isOwn ? op('i32.add', this.runtime.capability, [instruction]) : [instruction];
  }

  /** The lowest heap pointer from which so many bytes can be taken. */
  leastHeapPointer(bytes: number): Code {
    const { runtime } = this;
    if (!runtime.isParallel) return this.addressIn('floor', bytes);
    return op('i32.add', atomic('i32.load', runtime.constant('limit'), runtime.capability), bytes);
  }

  declare(name: string, parameters: readonly Class[]): Func {
    return addFunction(this.module, name, signatureFor(parameters), []);
  }

  define(func: Func, parameters: readonly Class[]): Graph {
    const graph = new Graph(func, parameters);
    this.graphs.push(graph);
    return graph;
  }

  /** Safe and unsafe calls of one name have an import each, since the host may suspend only the first. */
  imported(module: string, name: string, type: Signature, isSafe: boolean): Func {
    const func = this.once(JSON.stringify(['import', module, name, type, isSafe]), () =>
      Object.assign(addFunction(this.module, name, type, []), { import: { module, name } }),
    );
    if (isSafe) this.safeImports.add(func);
    return func;
  }

  /** The index in the table that goes with an info table's address. */
  slotOf(info: number): number {
    return info >>> this.runtime.constant('infoShift');
  }

  setField(info: number, field: string, value: number): void {
    const width = field === 'Type' ? 'byte' : field === 'Tag' ? 'short' : 'raw';
    this.data.set(info + this.runtime.constant(`info${field}`), value, width);
  }

  addInfo({ type, name, fields = [], layout, tag = 0, shape = 0, entry, reach }: InfoFields): number {
    const size = 1 << this.runtime.constant('infoShift');
    const info = this.data.allocate(size, size);
    this.setField(info, 'Type', this.runtime.constant(`type${type}`));
    this.setField(info, 'Tag', tag);
    this.setField(info, 'Bytes', layout.bytes);
    this.setField(info, 'Pointers', layout.pointers);
    this.setField(info, 'Shape', shape);
    this.names.add(info, name, fields);
    if (entry) this.table.set(this.slotOf(info), entry);
    if (reach) this.referring.push({ info, reach });
    return info;
  }

  /** Ends the current block, and the program, with a message. */
  stop(graph: Graph, message: string): void {
    graph.emit(this.runtime.call('stop', this.data.string(message)));
    graph.end({ kind: 'trap' });
  }
}
