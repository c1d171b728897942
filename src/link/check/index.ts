// `--check`: the program stops at its first use of a freed object. core/api/c/check does the work as it runs.
//
// The checks go in after spilling, and never collect, so a checked program keeps alive just what an unchecked one does.

import { SITES_SECTION } from '../../host/linked.js';
import { call, instruction, localGet, plain, zero } from '../../wasm/instructions.js';
import { type Func, type Instruction, type Module, PAGE_BYTES } from '../../wasm/module.js';
import { Op } from '../../wasm/opcodes.js';
import type { Core } from '../core.js';
import { noteSites, sourceName } from '../sites.js';
import { coreImport, define } from '../supply.js';
import { accessesIn } from './accesses.js';
import { CHECKS, Guards } from './guards.js';
import { Names } from './names.js';

/** What the core calls, and the checker's function that each leads to. See core/blocks/unchecked.ts. */
const HOOKS = {
  onWhiteFreed: 'buryWhite',
  onCellFreed: 'buryCell',
  onGroupFreed: 'holdGroup',
  onNoGroupFits: 'shedFreeBlocks',
  onHeapFull: 'relieveHeap',
  withheldCells: 'freedCells',
};

/** The quarantine may take this share of the largest memory that the module allows, which is 256 MiB of 4 GiB. */
const QUARANTINE_SHARE = 16;

const forward = (callee: Func): Instruction[] => [...callee.type.params.map((_, at) => localGet(at)), call(callee)];

/** Defines one of the core's imports, if it has it, before they are merged. Traps show it by its name. */
function supply(core: Core, name: string, body: (func: Func) => Instruction[]): Func | undefined {
  const func = coreImport(core, name);
  if (func) define(Object.assign(func, { name }), body(func));
  return func;
}

/** Defines what the core calls in a checked program. In any other those calls are never made. */
export function supplyCheckerHooks(core: Core, isChecked: boolean): void {
  for (const [name, target] of Object.entries(HOOKS)) {
    supply(core, name, ({ type }) => (isChecked ? forward(core.function(target)) : type.results.map(zero)));
  }
}

export class Checker {
  /** What the core needs to be told, and its functions that `instrument` will call. */
  readonly constants: Record<string, number>;
  readonly roots: Func[];
  private readonly indices: Map<Func, number>;
  private readonly accesses: Set<Instruction>;
  private readonly copyFromNames: Func;

  /** It must be made before the link pass adds code to `checked`, since that code's accesses need no checks. */
  constructor(
    private readonly module: Module,
    private readonly core: Core,
    private readonly checked: readonly Func[],
  ) {
    const mostBytes = (module.memories[0].maximum ?? PAGE_BYTES) * PAGE_BYTES;
    this.constants = { isChecked: 1, quarantineBytes: mostBytes / QUARANTINE_SHARE };
    this.roots = [...CHECKS, 'noteSite'].map((name) => core.function(name));
    this.indices = new Map(module.functions.map((func, index) => [func, index]));
    this.accesses = new Set(checked.flatMap(accessesIn));
    this.copyFromNames = supply(core, 'copyFromNames', () => []) as Func;
    supply(core, 'stopAtFault', () => plain(Op.unreachable));
    // Its shortcut hands a cell straight to the next allocation.
    core.function('libcFree').body = forward(core.function('GC_free'));
  }

  instrument(): void {
    const { module, core } = this;
    const nameOf = (func: Func): string => sourceName(func) ?? `function ${this.indices.get(func)}`;
    const sites = noteSites(module, core.function('noteSite'), nameOf);
    const names = new Names();
    const guards = new Guards(core, names, this.accesses);
    const linked = new Set(module.functions);
    for (const func of this.checked.filter((each) => linked.has(each) && !each.import)) {
      guards.addTo(func, names.numberOf(func.name?.startsWith('ecru:') ? 'the cord library' : nameOf(func)));
    }
    const segment = module.data.push(names.toSegment(sites)) - 1;
    this.copyFromNames.body = [localGet(0), localGet(1), localGet(2), instruction(Op.memoryInit, segment)];
    module.customs.push({ name: SITES_SECTION, bytes: new TextEncoder().encode(JSON.stringify(sites)) });
  }
}
