// Turns regions of blocks into wasm's nested control flow.
//
// A region opens a `block` for each of its items that is jumped to, and closes it just before that item. What cannot be
// reached so, a place in the middle of a loop or one at which a function is resumed, is reached by setting a label:
// each region on the way in begins with a dispatch on it.

import { i32, instruction, localGet, localSet, VOID } from '../../wasm/instructions.js';
import { type Code, op } from '../../wasm/mnemonics.js';
import type { Instruction } from '../../wasm/module.js';
import { Op } from '../../wasm/opcodes.js';
import { type Deep, finish, nested } from '../deep.js';
import { Block, type Region } from '../lower/graph.js';

/** A place that a label leads to, after running `code`. */
export interface Entrance {
  target: Block;
  code: Code;
  label?: number;
}

/** Engines limit the length of a `br_table`. */
const MOST_ENTRIES = 60000;

function isStart(block: Block): boolean {
  return block.region.items[0] === block;
}

/** Whether a jump needs a label. One into a loop comes from the region around it, or from a loop in that. */
function isIrregular(from: Block, to: Block): boolean {
  return to.region.depth > 0 && !isStart(to) && (to.index <= from.index || !to.region.contains(from.region));
}

export class Structure {
  readonly code: Code = [];
  /** How many constructs are open, and which of them each target is. */
  private depth = 0;
  private readonly ends = new Map<unknown, number>();
  private readonly starts = new Map<Region, number>();
  private readonly entrances = new Map<Region, Entrance[]>();
  private readonly ranges = new Map<Region, { first: number; count: number }>();
  private readonly irregular = new Map<Block, Entrance>();
  private readonly targets = new Set<Block>();
  private labels = 1;
  private current!: Block;
  private following: Block | undefined;

  /** `label` is the local that holds one. `entrances` are given their labels. */
  constructor(
    private readonly body: Region,
    private readonly reached: Set<Block>,
    entrances: Entrance[],
    private readonly label: number,
  ) {
    for (const block of reached) {
      for (const target of block.successors) {
        if (block.exit.kind === 'table' || target.index !== block.index + 1 || target.region !== block.region) {
          this.targets.add(target);
        }
        if (isIrregular(block, target)) this.irregular.set(target, { target, code: [] });
      }
      if (block.exit.kind === 'branch') this.targets.add(block.exit.yes);
    }
    for (const entrance of [...entrances, ...this.irregular.values()]) {
      const list = this.entrances.get(entrance.target.region) ?? [];
      this.entrances.set(entrance.target.region, list);
      list.push(entrance);
      this.targets.add(entrance.target);
    }
    finish(this.number(body));
  }

  /** A region's own entrances have consecutive labels, and those of the loops in it follow. */
  private *number(region: Region): Deep<void> {
    const first = this.labels;
    for (const entrance of this.entrances.get(region) ?? []) entrance.label = this.labels++;
    for (const item of region.items) if (!(item instanceof Block)) yield* nested(this.number(item));
    this.ranges.set(region, { first, count: this.labels - first });
  }

  add(code: Code): void {
    for (const each of code) this.code.push(each);
  }

  /** `key` is what `depthOf` will know it by. */
  open(kind: number, key?: unknown, chance = 0): void {
    this.code.push(instruction(kind, 0, chance, VOID));
    this.ends.set(key, this.depth++);
  }

  close(key?: unknown): void {
    this.code.push(instruction(Op.end));
    this.ends.delete(key);
    this.depth--;
  }

  leave(key: unknown, kind: number = Op.br, chance = 0): Instruction {
    return instruction(kind, this.depth - 1 - (this.ends.get(key) as number), chance);
  }

  private branchTo(target: Block, kind: number): Instruction {
    if (this.ends.has(target) && !isIrregular(this.current, target)) return this.leave(target, kind);
    const start = this.starts.get(target.region);
    return start === undefined ? this.leave(target.region, kind) : instruction(kind, this.depth - 1 - start);
  }

  private setLabel(target: Block): Code {
    return isIrregular(this.current, target)
      ? [i32(this.irregular.get(target)?.label as number), localSet(this.label)]
      : [];
  }

  goto(target: Block): void {
    if (target !== this.following) this.add([...this.setLabel(target), this.branchTo(target, Op.br)]);
  }

  /** Takes its condition from the stack. Only a `goto` is ever irregular. */
  gotoIf(target: Block, chance: number): void {
    this.code.push({ ...this.branchTo(target, Op.brIf), b: chance });
  }

  table(targets: Block[]): void {
    this.code.push(
      instruction(
        Op.brTable,
        0,
        0,
        undefined,
        targets.map((target) => this.branchTo(target, Op.br).a),
      ),
    );
  }

  private dispatch(region: Region, loops: Region[]): void {
    const own = this.entrances.get(region) ?? [];
    const label = [localGet(this.label)];
    this.add(label);
    this.open(Op.if);
    for (const loop of loops) {
      const { first, count } = this.ranges.get(loop) as { first: number; count: number };
      if (count > 0) this.add([...op('i32.lt_u', op('i32.sub', label, first), count), this.leave(loop, Op.brIf)]);
    }
    for (const entrance of own.toReversed()) this.open(Op.block, entrance);
    for (let first = 0; first < own.length; first += MOST_ENTRIES) {
      const part = own.slice(first, first + MOST_ENTRIES);
      this.open(Op.block);
      const depths = [...part.map((entrance) => this.leave(entrance).a), 0];
      this.add([...op('i32.sub', label, part[0].label as number), instruction(Op.brTable, 0, 0, undefined, depths)]);
      this.close();
    }
    this.add(op('unreachable'));
    for (const entrance of own) {
      this.close(entrance);
      this.add([i32(0), localSet(this.label), ...entrance.code, this.leave(entrance.target)]);
    }
    this.close();
  }

  /** `write` adds a block's code and its exit. */
  emit(write: (block: Block) => void): void {
    finish(this.emitRegion(this.body, write));
  }

  private *emitRegion(region: Region, write: (block: Block) => void): Deep<void> {
    const items = region.items.filter((item) => !(item instanceof Block) || this.reached.has(item));
    const labelled = items.filter((item) => !(item instanceof Block) || this.targets.has(item));
    for (const item of labelled.toReversed()) this.open(Op.block, item);
    if (this.ranges.get(region)?.count)
      this.dispatch(
        region,
        items.filter((item): item is Region => !(item instanceof Block)),
      );
    for (const [index, item] of items.entries()) {
      if (this.ends.has(item)) this.close(item);
      if (item instanceof Block) {
        const next = items[index + 1];
        this.current = item;
        this.following = next instanceof Block ? next : undefined;
        write(item);
      } else {
        this.starts.set(item, this.depth);
        this.open(Op.loop);
        yield* nested(this.emitRegion(item, write));
        this.close();
        this.starts.delete(item);
      }
    }
  }
}
