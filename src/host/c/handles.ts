import { mismatch } from '../mismatch.js';
import type { CHandle } from './api.js';
import type { Machine } from './machine.js';

const RELEASED = -1;

/** An address as a module returns it, which is negative past 2 GiB, or as it is. */
export function isWord(value: unknown): value is number {
  return Number.isInteger(value) && (value as number) >= -(2 ** 31) && (value as number) < 2 ** 32;
}

/** A machine's handles, in the order of its core's list. */
export class Handles {
  readonly list: ObjectHandle[] = [];

  constructor(readonly machine: Machine) {}

  hold(address: unknown): ObjectHandle {
    if (!isWord(address)) throw mismatch('what is held', 'an address', address);
    const handle = this.holdIfObject(address, 'hold');
    if (handle) return handle;
    throw new RangeError(`hold: no object of the collector's is at 0x${(address >>> 0).toString(16)}`);
  }

  holdIfObject(address: number, where: string): ObjectHandle | undefined {
    const core = this.machine.heap(where);
    if (!core.isLive(address)) return undefined;
    if (!core.addHandle(address)) throw new RangeError(`${where}: no memory is left for a handle`);
    return new ObjectHandle(this, address >>> 0);
  }
}

export class ObjectHandle implements CHandle {
  readonly #owner: Handles;
  readonly #address: number;
  #index: number;

  constructor(owner: Handles, address: number) {
    this.#owner = owner;
    this.#address = address;
    this.#index = owner.list.push(this) - 1;
  }

  get address(): number {
    return this.addressIn(this.#owner, 'this');
  }

  /** `subject` says where it was given. @internal */
  addressIn(owner: Handles, subject: string): number {
    if (owner !== this.#owner) throw new TypeError(`${subject} is a handle of another instance`);
    if (this.#index === RELEASED) throw new TypeError(`${subject} is a handle that has been released`);
    return this.#address;
  }

  release(): void {
    const index = this.#index;
    if (index === RELEASED) return;
    const { list, machine } = this.#owner;
    machine.core?.removeHandle(index);
    const last = list[list.length - 1];
    list[index] = last;
    last.#index = index;
    list.pop();
    this.#index = RELEASED;
  }
}
