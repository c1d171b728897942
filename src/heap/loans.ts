// Pinned bytes. An array over the heap's own memory could not be made safe: its `buffer` would be the whole heap, growth
// would empty it, and nothing could take it back. So while bytes are pinned they live in an array of their own, and their
// blob is brought up to date whenever it is read.

import { contentOf } from './blobs.js';
import type { Machine } from './machine.js';

interface Loan {
  bytes: Uint8Array;
  borrowers: number;
  place: number;
}

export class Loans {
  private readonly byBlob = new Map<number, Loan>();

  constructor(private readonly machine: Machine) {}

  lend(blob: number, where: string): Uint8Array {
    const { machine } = this;
    const loan = this.byBlob.get(blob) ?? {
      bytes: contentOf(machine, blob).slice(),
      borrowers: 0,
      place: machine.held.add(blob, where),
    };
    this.byBlob.set(blob, loan);
    loan.borrowers++;
    return loan.bytes;
  }

  giveBack(blob: number): void {
    const loan = this.byBlob.get(blob) as Loan;
    if (--loan.borrowers > 0) return;
    this.settle(blob);
    this.byBlob.delete(blob);
    this.machine.held.remove(loan.place);
  }

  settle(blob: number): void {
    const bytes = this.byBlob.get(blob)?.bytes;
    // An array whose buffer was transferred is empty.
    if (bytes?.length) contentOf(this.machine, blob).set(bytes);
  }

  settleAll(): void {
    for (const blob of this.byBlob.keys()) this.settle(blob);
  }
}
