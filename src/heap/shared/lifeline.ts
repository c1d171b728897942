// A thread's signs of life: see src/core/api/typed/shared/liveness.ts. They hold the machine only weakly, so a heap that
// a thread has dropped is collected, and the others then take that thread to have ended.

import { Register, SIGNS } from '../../core/api/typed/layout.js';
import type { SharedMachine } from './machine.js';
import { changeOf } from './waiting.js';

const dropped = new FinalizationRegistry<Lifeline>((lifeline) => lifeline.cut());

export class Lifeline {
  private readonly machine: WeakRef<SharedMachine>;
  private readonly words: Int32Array;
  private readonly registers: number;
  private readonly events: number;

  constructor(machine: SharedMachine) {
    this.machine = new WeakRef(machine);
    this.words = machine.words;
    this.registers = machine.registers;
    this.events = machine.core.theEvents();
    dropped.register(machine, this);
    this.renew();
  }

  /** The count follows the waiter, so no probe finds none while the thread lives. */
  renew(): void {
    const { words, registers } = this;
    const signs = (registers + Register.Signs) >>> 2;
    while (Atomics.load(words, signs) < SIGNS) {
      changeOf(words, registers + Register.Lifeline, 0).then(this.answer);
      Atomics.add(words, signs, 1);
    }
  }

  /** Ends the waits of a machine that has been collected, which would keep its memory. */
  cut(): void {
    Atomics.notify(this.words, this.events >>> 2);
    Atomics.notify(this.words, (this.registers + Register.Lifeline) >>> 2);
  }

  private readonly answer = (): void => {
    const machine = this.machine.deref();
    if (!machine) return;
    this.renew();
    machine.core.rest();
  };
}
