import type { Handle, ProgramFunction } from '../api.js';
import { mismatch } from '../mismatch.js';
import type { Machine } from './machine.js';
import { type FunctionType, parseType } from './types.js';

export interface Owner {
  machine: Machine;
  functionOf(callee: StableHandle, type: FunctionType, name: string): ProgramFunction;
}

/** Owns a stable pointer. */
export class StableHandle implements Handle {
  readonly #owner: Owner;
  readonly #pointer: bigint;
  #isReleased = false;
  /** The tasks that may still read it. */
  #borrowers = 0;

  constructor(owner: Owner, pointer: bigint) {
    this.#owner = owner;
    this.#pointer = pointer;
  }

  as(type: string): ProgramFunction {
    return this.#owner.functionOf(this, parseType(type), type);
  }

  release(): void {
    if (this.#isReleased) return;
    this.#isReleased = true;
    this.#freeIfUnused();
  }

  /** The pointer of a handle that this machine may use. `subject` says where it was given. */
  static pointerOf(value: unknown, machine: Machine, subject: string): bigint {
    if (!(value instanceof StableHandle)) throw mismatch(subject, 'a handle', value);
    if (value.#owner.machine !== machine) throw new TypeError(`${subject} is a handle of another instance`);
    if (value.#isReleased) throw new TypeError(`${subject} is a handle that has been released`);
    if (!machine.requireLive().isStablePointer(value.#pointer)) {
      throw new TypeError(`${subject} is a handle whose stable pointer the program has freed`);
    }
    return value.#pointer;
  }

  /** Keeps the pointer good until the function that this returns is called. */
  static borrow(handle: StableHandle): () => void {
    handle.#borrowers++;
    return () => {
      handle.#borrowers--;
      handle.#freeIfUnused();
    };
  }

  #freeIfUnused(): void {
    if (!this.#isReleased || this.#borrowers > 0) return;
    this.#owner.machine.post((runtime) => {
      if (runtime.isStablePointer(this.#pointer)) runtime.freeStablePointer(this.#pointer);
    });
  }
}
