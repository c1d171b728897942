// Calls into the program.

import { type CallOptions, ProgramError, type ProgramFunction, type Task } from '../api.js';
import { mismatch } from '../mismatch.js';
import { type Owner, StableHandle } from './handles.js';
import { nextNumber, type Report, type Runtime } from './interface.js';
import type { Listener, Machine } from './machine.js';
import { type Item, takeText, writeMessage } from './messages.js';
import type { FunctionType, HostType } from './types.js';
import { decode, encode, formOf } from './values.js';

/** How the exception that an abort throws is shown. */
const INTERRUPT = 'user interrupt';

/** What a call will do, once its arguments have been found right. */
interface Plan {
  start(runtime: Runtime, task: number): void;
  result: HostType | 'unit' | 'status';
  options: unknown;
  handles: StableHandle[];
}

interface Pending {
  promise: { mutatorTime: number; collectorTime: number };
  resolve(value: unknown): void;
  reject(reason: unknown): void;
  result: Plan['result'];
  signal?: AbortSignal;
  cleanUps: (() => void)[];
  /** The last failure of an import that its thread called. */
  failure?: { text: string; cause: unknown };
}

function signalOf(options: unknown = {}, name: string): AbortSignal | undefined {
  const isPlain =
    typeof options === 'object' && options !== null && Object.getPrototypeOf(options) === Object.prototype;
  if (!isPlain || Object.keys(options).some((key) => key !== 'signal')) {
    throw new TypeError(`\`${name}\` has too many arguments. Only \`{ signal }\` may follow those of its type.`);
  }
  const { signal } = options as CallOptions;
  if (signal === undefined || signal instanceof AbortSignal) return signal;
  throw mismatch('`signal`', 'an AbortSignal', signal);
}

export class Tasks implements Listener, Owner {
  private readonly pending = new Map<number, Pending>();
  private last = 0;

  constructor(readonly machine: Machine) {}

  /** `callee` is a static address, or a handle. */
  functionOf(callee: number | StableHandle, type: FunctionType, name: string): ProgramFunction {
    return (...args) => this.begin(name, () => this.planCall(callee, type, name, args));
  }

  main(options: unknown, hasMain: boolean): Task<number> {
    return this.begin('main', () => {
      if (!hasMain) throw new TypeError('the program has no `main`');
      return { start: (runtime, task) => runtime.startMainTask(task), result: 'status', options, handles: [] };
    }) as Task<number>;
  }

  noteFailure(task: number, text: string, cause: unknown): void {
    const pending = this.pending.get(task);
    if (pending) pending.failure = { text, cause };
  }

  private planCall(callee: number | StableHandle, type: FunctionType, name: string, args: unknown[]): Plan {
    const { parameters, result, isAction } = type;
    if (args.length > parameters.length + 1) signalOf(null, name);
    const handles: StableHandle[] = [];
    const lend = (value: unknown, subject: string): bigint => {
      const pointer = StableHandle.pointerOf(value, this.machine, subject);
      handles.push(value as StableHandle);
      return pointer;
    };
    const target = typeof callee === 'number' ? callee : lend(callee, 'the function');
    const items: Item[] = [BigInt(isAction), formOf(result), BigInt(parameters.length)];
    for (const [index, each] of parameters.entries()) {
      const subject = `argument ${index + 1} of \`${name}\``;
      const isHeld = each === 'value' || each === 'stablePtr';
      items.push(formOf(each), isHeld ? lend(args[index], subject) : encode(each, args[index], subject));
    }
    const start = (runtime: Runtime, task: number): void => {
      const message = writeMessage(runtime, items);
      if (typeof target === 'number') runtime.startTask(task, target, message);
      else runtime.startHeldTask(task, target, message);
    };
    return { start, result, options: args[parameters.length], handles };
  }

  private begin(name: string, makePlan: () => Plan): Task {
    let settlers!: Pick<Pending, 'resolve' | 'reject'>;
    const promise = Object.assign(
      new Promise((resolve, reject) => {
        settlers = { resolve, reject };
      }),
      { mutatorTime: 0, collectorTime: 0 },
    );
    try {
      this.machine.requireLive();
      const { start, result, options, handles } = makePlan();
      const signal = signalOf(options, name);
      signal?.throwIfAborted();
      const task = nextNumber(this.last, this.pending);
      const cleanUps = handles.map(StableHandle.borrow);
      if (signal) {
        const abort = (): void => this.machine.post((runtime) => runtime.abort(task));
        signal.addEventListener('abort', abort, { once: true });
        cleanUps.push(() => signal.removeEventListener('abort', abort));
      }
      this.last = task;
      this.pending.set(task, { promise, ...settlers, result, signal, cleanUps });
      this.machine.taskCount++;
      this.machine.post((runtime) => start(runtime, task));
    } catch (error) {
      settlers.reject(error);
    }
    return promise;
  }

  /** A promise takes only its first result, and nobody sees that before the last of these reports is read. */
  hear(reports: Report[], runtime: Runtime): void {
    const ended: number[] = [];
    for (const { news, number, first, second } of reports) {
      if (news === 'abandoned') continue;
      const task = this.pending.get(number) as Pending;
      if (news === 'turn') {
        task.promise.mutatorTime += Number(first) / 1e6;
        task.promise.collectorTime += Number(second) / 1e6;
      } else if (news === 'result') task.resolve(this.resultOf(task.result, first, runtime));
      else if (news === 'failure') task.reject(failureOf(task, takeText(runtime, first)));
      else {
        // Only `main`, and a thread that was killed outside its handler, have told of no result.
        if (first) task.reject(failureOf(task, task.signal?.aborted ? INTERRUPT : 'thread killed'));
        else task.resolve(0);
        ended.push(number);
      }
    }
    for (const number of ended) this.forget(number);
  }

  end(reason: ProgramError, status?: number): void {
    for (const [number, task] of this.pending) {
      if (task.result === 'status' && status !== undefined) task.resolve(status);
      else task.reject(reason);
      this.forget(number);
    }
  }

  private forget(number: number): void {
    for (const cleanUp of (this.pending.get(number) as Pending).cleanUps) cleanUp();
    this.pending.delete(number);
    this.machine.taskCount--;
  }

  private resultOf(type: Plan['result'], bits: bigint, runtime: Runtime): unknown {
    if (type === 'unit' || type === 'status') return undefined;
    if (type === 'string') return takeText(runtime, bits);
    return type === 'value' || type === 'stablePtr' ? new StableHandle(this, bits) : decode(type, bits);
  }
}

function failureOf({ signal, failure }: Pending, text: string): unknown {
  if (signal?.aborted && text === INTERRUPT) return signal.reason;
  return new ProgramError(text, failure && text.includes(failure.text) ? { cause: failure.cause } : {});
}
