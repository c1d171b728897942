// Which calls may lead to a collection.
//
// Claim: no other call does. A collection begins only in one of the core's entries, or with threads at a safepoint. A
// call gets there directly, through a table or through the host. An indirect call can reach only a function of its own
// type that the module refers to, unless the table is open, and then all count. Any import counts, but for WASI's, which
// never call back. The collector's own indirect calls are made while `collector.busy` holds off another collection.

import { WASI } from '../host/linked.js';
import type { Func, Instruction, Module, Signature } from '../wasm/module.js';
import { isCall, isDirectCall, Op } from '../wasm/opcodes.js';
import { closure, functionsIn } from '../wasm/prune.js';

const TABLE_WRITES: number[] = [Op.tableSet, Op.tableGrow, Op.tableFill, Op.tableCopy, Op.tableInit];

/** Any import but WASI's may call the module's exports. */
function mayCallBack(func: Func): boolean {
  return func.import !== undefined && func.import.module !== WASI;
}

/** Where a program with threads lets another thread collect. */
export interface Safepoints {
  /** A call of one of these counts as a collection. */
  functions: readonly Func[];
  /** These may lead to one, but hold no reference and must have no spill frame. */
  frameless: ReadonlySet<Func>;
  /** The calls that a thread makes once it is no longer a mutator. */
  never: ReadonlySet<Instruction>;
}

const NO_SAFEPOINTS: Safepoints = { functions: [], frameless: new Set(), never: new Set() };

export class Calls {
  /** The functions that may be running, below the collector, when a collection happens. */
  readonly collecting: ReadonlySet<Func>;
  /**
   * The collector itself, and all that it calls directly. These make indirect calls only while collections are
   * held off, so they never count as leading to one.
   */
  readonly collector: ReadonlySet<Func>;
  /** The functions that an indirect call can reach, as far as the module shows. */
  readonly referenced: ReadonlySet<Func>;
  private readonly collectingTypes = new Set<Signature>();
  private readonly hostTypes = new Set<Signature>();
  /** Whether the host can put functions of its own in a table. */
  readonly tableIsOpen: boolean;

  /** `entries` are the functions that start a collection, and `markers` those that the program calls to mark. */
  constructor(
    module: Module,
    entries: readonly Func[],
    markers: readonly Func[],
    readonly safepoints = NO_SAFEPOINTS,
  ) {
    this.collector = closure([...entries, ...markers], (func) => functionsIn(func.body));
    if (safepoints.functions.some((func) => this.collector.has(func))) throw new Error('the collector has a safepoint');
    const taken = module.functions.flatMap(({ body }) => body.filter(({ op }) => op === Op.refFunc));
    const initial = [...module.elements.flatMap(({ items }) => items), ...module.globals.flatMap(({ init }) => init)];
    this.referenced = new Set(functionsIn([...taken, ...initial]));
    this.tableIsOpen =
      module.tables.some((table) => table.import) ||
      module.exports.some(({ kind }) => kind === 'table') ||
      module.functions.some(({ body }) => body.some(({ op }) => TABLE_WRITES.includes(op)));
    for (const func of this.referenced) if (mayCallBack(func)) this.hostTypes.add(func.type);

    const callers = new Map<Func | Signature, Set<Func>>();
    const seeds = [...entries, ...safepoints.functions, ...module.functions.filter(mayCallBack)];
    for (const func of module.functions.filter((candidate) => !this.collector.has(candidate))) {
      for (const { op, ref } of func.body.filter((next) => isCall(next.op))) {
        callers.set(ref as Func | Signature, (callers.get(ref as Func | Signature) ?? new Set<Func>()).add(func));
        if (this.tableIsOpen && !isDirectCall(op)) seeds.push(func);
      }
    }
    this.collecting = closure(entries.length + safepoints.functions.length ? seeds : [], (func) => {
      const direct = callers.get(func) ?? [];
      if (!this.referenced.has(func) || this.collectingTypes.has(func.type)) return direct;
      this.collectingTypes.add(func.type);
      return [...direct, ...(callers.get(func.type) ?? [])];
    });
  }

  mayCollect(next: Instruction): boolean {
    const { op, ref } = next;
    if (!isCall(op) || this.safepoints.never.has(next)) return false;
    return isDirectCall(op)
      ? this.collecting.has(ref as Func)
      : this.tableIsOpen || this.collectingTypes.has(ref as Signature);
  }

  /** Whether a call goes to one of the module's imports that may call back. */
  entersHost({ op, ref }: Instruction): boolean {
    if (!isCall(op)) return false;
    return isDirectCall(op) ? mayCallBack(ref as Func) : this.hostTypes.has(ref as Signature);
  }
}
