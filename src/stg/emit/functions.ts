// Writes each graph as wasm twice. Calls go to the first function, which keeps nothing in memory until it unwinds. The
// second is entered with one of the frames that either has written, and goes on from there.

import { i32, instruction, localGet, localSet, localTee } from '../../wasm/instructions.js';
import { access, type Code, op } from '../../wasm/mnemonics.js';
import { type Func, I32, I64, LIKELY, UNLIKELY } from '../../wasm/module.js';
import { Op } from '../../wasm/opcodes.js';
import { StgError } from '../diagnostics.js';
import {
  type Block,
  type Check,
  type Exit,
  FIRST_VARIABLE,
  fromBits,
  type Graph,
  HEAP,
  PREFIXES,
  RETURNED,
  ROOM,
  type Target,
  TYPES,
} from '../lower/graph.js';
import type { Unit } from '../lower/unit.js';
import { chanceOf, findRare } from './chances.js';
import { type Frame, type FrameLayout, type Frames, planFrames } from './frames.js';
import { analyse, type Liveness } from './liveness.js';
import { planBlocks } from './resumed.js';
import { claimThunk, HAS_UNWOUND, rememberUpdate } from './shims.js';
import { type Entrance, Structure } from './structure.js';

/** What an engine's frame is taken to need: this much, and eight bytes for each local. */
const FRAME_OVERHEAD = 64;

/** Engines allow 50,000. */
const MOST_LOCALS = 49000;

const [UNWOUND, SPILL, UPDATE] = [{}, {}, {}];

const heap = [localGet(HEAP)];

function weightOf(slots: number): number {
  return FRAME_OVERHEAD + 8 * slots;
}

class Writer {
  private readonly locals: number[];
  private readonly returned: number;
  private readonly label: number;
  /** The frame that is being read or written. */
  private readonly frame: number;
  private readonly updates: Graph['updates'];
  private readonly rare: Set<Block>;
  private out!: Structure;

  constructor(
    private readonly unit: Unit,
    private readonly graph: Graph,
    private readonly liveness: Liveness,
    private readonly frames: Frames,
    private readonly func: Func,
  ) {
    const isResumed = func !== graph.func;
    const add = (type: number): number => func.locals.push(type) - 1;
    const given = isResumed ? 0 : graph.parameters.length;
    this.locals = liveness.classes.map((each, slot) => (slot < given ? 2 + slot : add(TYPES[each])));
    this.frame = isResumed ? 2 : add(I32);
    this.returned = isResumed ? 3 : add(I64);
    this.label = add(I32);
    this.rare = findRare(graph);
    // Once a thunk has unwound, its update frame sees to the update.
    this.updates = isResumed ? undefined : graph.updates;
  }

  private localOf(variable: number): number {
    if (variable >= FIRST_VARIABLE) return this.locals[this.liveness.slots[variable]];
    return variable === RETURNED ? this.returned : variable;
  }

  private add(code: Code): void {
    for (const each of code) {
      const isLocal = each.op >= Op.localGet && each.op <= Op.localTee;
      this.out.code.push(isLocal ? instruction(each.op, this.localOf(each.a)) : each);
    }
  }

  private restore({ offsets }: FrameLayout): Code {
    return [...offsets].flatMap(([slot, offset]) => [
      ...access(`${PREFIXES[this.liveness.classes[slot]]}.load`, offset, [localGet(this.frame)]),
      localSet(this.locals[slot]),
    ]);
  }

  private save(info: Code, { offsets, bytes }: FrameLayout): void {
    const { runtime } = this.unit;
    const frame = [localGet(this.frame)];
    this.out.add(access('i32.store', 0, [...runtime.load('unwoundEnd'), localTee(this.frame)], info));
    for (const [slot, offset] of offsets) {
      this.out.add(
        access(`${PREFIXES[this.liveness.classes[slot]]}.store`, offset, frame, [localGet(this.locals[slot])]),
      );
    }
    this.out.add(runtime.store('unwoundEnd', op('i32.add', frame, bytes)));
  }

  /** `isFirst` is for the function at which the unwinding starts. */
  private unwind(block: Block, isFirst: boolean): void {
    const { out } = this;
    const { info, layout } = this.frames.byExit.get(block) as Frame;
    if (isFirst) out.add(this.unit.runtime.store('heapPointer', heap));
    if (this.frames.shared) out.add([i32(info), localSet(this.label), out.leave(SPILL)]);
    else {
      this.save([i32(info)], layout);
      out.add([out.leave(UNWOUND)]);
    }
  }

  private unwindIf(condition: Code, block: Block, isFirst: boolean): void {
    this.out.add(condition);
    this.out.open(Op.if, undefined, UNLIKELY);
    this.unwind(block, isFirst);
    this.out.close();
  }

  private check(block: Block, { bytes, leastBytes, needsRoom }: Check): void {
    const taken = Math.max(bytes, leastBytes);
    const isFull = taken ? op('i32.lt_u', heap, this.unit.leastHeapPointer(taken)) : undefined;
    const isDeep = needsRoom ? op('i32.lt_s', [localGet(ROOM)], 0) : undefined;
    if (isFull && isDeep) {
      this.out.open(Op.block, block.exit);
      this.out.open(Op.block);
      this.out.add([...isDeep, instruction(Op.brIf, 0, UNLIKELY)]);
      this.out.add([...op('i32.eqz', isFull), this.out.leave(block.exit, Op.brIf, LIKELY)]);
      this.out.close();
      this.unwind(block, true);
      this.out.close(block.exit);
    } else if (isFull ?? isDeep) this.unwindIf((isFull ?? isDeep) as Code, block, true);
    if (taken) this.out.add([...op('i32.sub', heap, taken), localSet(HEAP)]);
  }

  private call({ code, callee }: Target, isTail: boolean): void {
    const room = [localGet(ROOM)];
    this.out.add([...heap, ...(isTail ? room : op('i32.sub', room, weightOf(this.locals.length)))]);
    this.add(code);
    const [direct, indirect] = isTail ? [Op.returnCall, Op.returnCallIndirect] : [Op.call, Op.callIndirect];
    this.out.add([instruction('body' in callee ? direct : indirect, 0, 0, callee)]);
    if (!isTail) this.out.add([localSet(this.returned), localTee(HEAP), ...op('i32.eqz')]);
  }

  /** The exit is that of the block or of a copy. */
  private exit(block: Block, exit: Exit): void {
    const { out } = this;
    if (exit.kind === 'check') this.check(block, exit);
    else if (exit.kind === 'suspend') this.unwind(block, true);
    else if (exit.kind === 'trap') out.add(op('unreachable'));
    else if (exit.kind === 'call') {
      this.call(exit, false);
      this.unwindIf([], block, false);
    } else if (exit.kind === 'tail') {
      this.call(exit, !this.updates);
      if (this.updates) out.add([out.leave(UNWOUND, Op.brIf, UNLIKELY), out.leave(UPDATE)]);
    } else if (exit.kind === 'return') {
      if (!this.updates) out.add(heap);
      this.add(exit.code);
      out.add(this.updates ? [localSet(this.returned), out.leave(UPDATE)] : op('return'));
    } else if (exit.kind !== 'goto') {
      this.add(exit.code);
      if (exit.kind === 'branch') out.gotoIf(exit.yes, chanceOf(block, this.rare));
      else out.table([...exit.targets, exit.next]);
    }
    if ('next' in exit && exit.kind !== 'suspend' && exit.kind !== 'table') out.goto(exit.next);
  }

  /** The thunk has not unwound since it was entered, so it has no queue. */
  private update({ self, isStatic }: NonNullable<Graph['updates']>): void {
    const { out, unit } = this;
    const thunk = [localGet(this.localOf(self))];
    const results = [...heap, localGet(this.returned)];
    out.add(unit.runtime.publish(0, thunk, fromBits('pointer', [localGet(this.returned)])));
    if (!isStatic) {
      out.add(op('i32.lt_u', thunk, access('i32.load', 0, unit.runtime.address('youngEnd'))));
      out.open(Op.if, undefined, LIKELY);
      out.add(op('return', results));
      out.close();
    }
    out.add([...results, ...thunk, instruction(Op.returnCall, 0, 0, rememberUpdate(unit))]);
  }

  write(): void {
    const { unit, graph, frames, func, updates } = this;
    const resumed = func === graph.func ? [] : [...frames.byExit.values()];
    const starts = resumed.map((frame) => frame.resumed);
    const { body, reached, copyOf, originalOf } = planBlocks(graph, this.liveness.reached, starts);
    const entrances = resumed.map(
      ({ resumed: start, layout }): Entrance => ({
        target: copyOf(start),
        code: frames.shared ? [] : this.restore(layout),
      }),
    );
    const out = new Structure(body, reached, entrances, this.label);
    this.out = out;
    for (const [index, { info }] of resumed.entries()) {
      unit.setField(info, 'Entry', unit.slotOf(resumed[0].info));
      unit.setField(info, 'Point', entrances[index].label as number);
    }
    if (resumed.length > 0) {
      unit.table.set(unit.slotOf(resumed[0].info), func);
      const info = access('i32.load', 0, [localGet(this.frame)]);
      out.add([...access('i32.load', unit.runtime.constant('infoPoint'), info), localSet(this.label)]);
      if (frames.shared) out.add(this.restore(frames.shared));
    }
    if (updates && unit.runtime.isParallel) out.add(claimThunk(unit, updates.info));
    out.open(Op.block, UNWOUND);
    if (frames.shared) out.open(Op.block, SPILL);
    if (updates) out.open(Op.block, UPDATE);
    out.emit((block) => {
      this.add(block.code);
      this.exit(originalOf(block), block.exit);
    });
    if (updates) {
      out.close(UPDATE);
      this.update(updates);
    }
    if (frames.shared) {
      out.close(SPILL);
      this.save([localGet(this.label)], frames.shared);
    }
    out.close(UNWOUND);
    const self = updates && this.liveness.slots[updates.self];
    if (self !== undefined)
      this.save([i32(unit.runtime.header('UpdateFrame'))], { offsets: new Map([[self, 4]]), bytes: 8 });
    out.add(HAS_UNWOUND);
    func.body = out.code;
  }
}

/** Returns the bytes of the host's stack that the function is taken to need. */
export function emitFunction(unit: Unit, graph: Graph): number {
  for (const block of graph.blocks) for (const next of block.successors) block.reach.edges.push(next.reach);
  const liveness = analyse(graph);
  if (liveness.classes.length > MOST_LOCALS) {
    throw new StgError(`\`${graph.func.name}\` has more than ${MOST_LOCALS} values in use at once`);
  }
  const frames = planFrames(unit, liveness, `${graph.func.name}`.replace(/:delayed$/, ''));
  new Writer(unit, graph, liveness, frames, graph.func).write();
  if (frames.byExit.size > 0) {
    new Writer(unit, graph, liveness, frames, unit.declare(`${graph.func.name}:resumed`, ['raw', 'word'])).write();
  }
  return weightOf(liveness.classes.length);
}
