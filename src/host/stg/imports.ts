// Calls out of the program.

import { type Import, ProgramError } from '../api.js';
import { requireImports } from '../source.js';
import { StableHandle } from './handles.js';
import { type ImportType, nextNumber, type Report } from './interface.js';
import { type Listener, type Machine, textOf } from './machine.js';
import { writeMessage } from './messages.js';
import type { Tasks } from './tasks.js';
import { bitsOf, importResult } from './values.js';

/** An import's `this`. Few calls ask for the signal, and it costs more than all the rest. */
class Call {
  #controller: AbortController | undefined;

  get signal(): AbortSignal {
    return Call.controllerOf(this).signal;
  }

  static controllerOf(call: Call): AbortController {
    call.#controller ??= new AbortController();
    return call.#controller;
  }
}

function isThenable(value: unknown): value is PromiseLike<unknown> {
  return typeof (value as PromiseLike<unknown> | undefined)?.then === 'function';
}

export class Imports implements Listener {
  /** By ticket. */
  private readonly waiting = new Map<number, Call>();
  private last = 0;

  constructor(
    private readonly machine: Machine,
    private readonly tasks: Tasks,
  ) {}

  /** The engine reads the object once for each import, in order, so that imports of one name can differ. A memory is last. */
  link(types: ImportType[], given: Record<string, Import>, memory?: WebAssembly.Memory): WebAssembly.ModuleImports {
    requireImports(
      types.map(({ name }) => name),
      given,
    );
    const wrapped = types.map((type) => this.wrap(type, given[type.name]));
    return new Proxy({}, { get: () => wrapped.shift() ?? memory });
  }

  hear(reports: Report[]): void {
    for (const { news, number } of reports) if (news === 'abandoned') this.abandon(number);
  }

  end(reason: ProgramError): void {
    for (const ticket of this.waiting.keys()) this.abandon(ticket, reason);
  }

  private abandon(ticket: number, reason?: ProgramError): void {
    const call = this.waiting.get(ticket);
    this.waiting.delete(ticket);
    if (call) Call.controllerOf(call).abort(reason);
  }

  private wrap(type: ImportType, implementation: Import): (...args: never[]) => bigint | number {
    const { machine } = this;
    const { name, isSafe, result } = type;
    return (...args) => {
      // What the program has printed comes before what the import does.
      machine.requireLive().flushOutput();
      machine.checkRunning();
      const call = new Call();
      let value: bigint | number | PromiseLike<unknown>;
      try {
        const returned = implementation.apply(call, args);
        value = isThenable(returned) ? returned : this.convert(type, returned);
      } catch (cause) {
        if (!isSafe) throw new ProgramError(`the unsafe call of \`${name}\` failed: ${textOf(cause)}`, { cause });
        value = Promise.reject(cause);
      }
      if (isThenable(value)) {
        if (!isSafe) throw new ProgramError(`\`${name}\` returned a promise, which only a safe call can wait for`);
        this.suspend(type, call, value);
        value = result === 'word' ? 0n : 0;
      }
      machine.checkRunning();
      machine.checkTime();
      return value;
    };
  }

  private convert(type: ImportType, value: unknown): bigint | number {
    const isHandle = type.result === 'word' && value instanceof StableHandle;
    return isHandle
      ? StableHandle.pointerOf(value, this.machine, `the result of \`${type.name}\``)
      : importResult(type, value);
  }

  private suspend(type: ImportType, call: Call, promise: PromiseLike<unknown>): void {
    const { machine } = this;
    const ticket = nextNumber(this.last, this.waiting);
    const task = machine.requireLive().suspendCall(ticket);
    this.last = ticket;
    this.waiting.set(ticket, call);
    const resolve = (value: bigint | number): void => {
      const bits = typeof value === 'bigint' ? value : bitsOf(value, type.result as 'double' | 'float');
      if (this.waiting.delete(ticket)) machine.post((runtime) => runtime.resolveCall(ticket, bits));
    };
    const reject = (cause: unknown): void => {
      if (!this.waiting.delete(ticket)) return;
      const text = textOf(cause);
      this.tasks.noteFailure(task, text, cause);
      machine.post((runtime) => runtime.rejectCall(ticket, writeMessage(runtime, [type.name, text])));
    };
    Promise.resolve(promise)
      .then((value) => this.convert(type, value))
      .then(resolve, reject);
  }
}
