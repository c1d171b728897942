// Instructions that exist only while references are being found.

import { instruction } from '../../wasm/instructions.js';
import type { Instruction } from '../../wasm/module.js';
import { Op } from '../../wasm/opcodes.js';

export const KEEP = -1;

/** Keeps a local live up to here, and does nothing. */
export function keep(local: number): Instruction {
  return instruction(KEEP, local);
}

/** The same, for a local that must be spilled although nothing reads it. The caller gives it its number. */
export function anchor(): Instruction {
  return instruction(KEEP, 0, 1);
}

export function isAnchor({ op, b }: Instruction): boolean {
  return op === KEEP && b === 1;
}

/** A `local.tee` that is there only to be spilled, and is dropped if its value turns out not to need it. */
export function hold(local: number): Instruction {
  return instruction(Op.localTee, local, 1);
}

export function isHold({ op, b }: Instruction): boolean {
  return op === Op.localTee && b === 1;
}

export function setsLocal({ op }: Instruction): boolean {
  return op === Op.localSet || op === Op.localTee;
}

/** Instructions to add to a body, by the position of the old instruction that they go before. */
export class Insertions {
  private readonly lists = new Map<number, Instruction[]>();

  before(position: number, code: Instruction[]): void {
    this.lists.set(position, (this.lists.get(position) ?? []).concat(code));
  }

  get isEmpty(): boolean {
    return this.lists.size === 0;
  }

  applyTo(body: readonly Instruction[]): Instruction[] {
    const result: Instruction[] = [];
    for (let position = 0; position <= body.length; position++) {
      result.push(...(this.lists.get(position) ?? []));
      if (position < body.length) result.push(body[position]);
    }
    return result;
  }
}
