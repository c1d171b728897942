// `heap.queue`. A thread that waits makes the array's watch odd, tries once more, and sleeps on it. Any change of the
// array's length then makes it even, and wakes all who sleep.

import { ARRAY_GUARD, InGuard, MOST_ROWS } from '../../core/api/typed/layout.js';
import { outOfRange, requireFunction, WaitError, wrongType } from '../errors.js';
import { objectOf } from '../handles.js';
import type { ArrayView } from '../views/array.js';
import { toPlain } from '../views/plain.js';
import { SharedArrayCodec } from './arrays.js';
import type { SharedElements } from './elements.js';
import type { HeapQueue } from './interfaces.js';
import type { SharedMachine } from './machine.js';
import { changeOf } from './waiting.js';

/** In milliseconds. A thread may end between its change and the waking, so no sleep is longer. */
const NAP = 400;

/** A wait with no timeout fails once no other thread has been attached for this long. A new worker attaches sooner. */
const ALONE_SECONDS = 5;

interface Options {
  timeout?: number;
  signal?: AbortSignal;
  read?: (value: unknown) => unknown;
}

/** Returns undefined if it cannot succeed yet. */
type Try<T> = () => T | undefined;

function checked<T extends object>(options: T, where: string, names: (keyof T)[]): T {
  if (typeof options !== 'object' || options === null) throw wrongType(where, 'an object of options', options);
  const unknown = Object.keys(options).find((name) => !names.includes(name as keyof T));
  if (unknown) throw new TypeError(`${where}: ${unknown} is no option. There are ${names.join(', ')}.`);
  const { timeout = 0 } = options as Options;
  if (typeof timeout !== 'number') throw wrongType(`${where}: timeout`, 'a number of milliseconds', timeout);
  if (!(timeout >= 0)) throw outOfRange(`${where}: timeout`, 'a number of milliseconds', timeout);
  return options;
}

/** The clock of one wait. */
class Patience {
  private readonly deadline: number;
  private lastLook = performance.now();
  private lastCompany = this.lastLook;

  constructor(
    private readonly machine: SharedMachine,
    private readonly timeout: number | undefined,
  ) {
    this.deadline = this.lastLook + (timeout ?? Number.POSITIVE_INFINITY);
  }

  /** How long to sleep next; 0 when the time is up. */
  get nap(): number {
    return Math.max(Math.min(this.deadline - performance.now(), NAP), 0);
  }

  get isAlone(): boolean {
    const now = performance.now();
    if (this.timeout === undefined && now - this.lastLook >= NAP / 2) {
      this.lastLook = now;
      if (this.machine.core.hasCompany()) this.lastCompany = now;
    }
    return this.lastLook - this.lastCompany >= 1000 * ALONE_SECONDS;
  }
}

const alone = (where: string): WaitError =>
  new WaitError('alone', `${where}: it would wait for ever, since no other thread has the heap attached`);

/** What to call for each wait that has stopped holding the process, if nothing else does either. */
const stranded = new Set<() => void>();

function giveUpStranded(): void {
  for (const giveUp of stranded) giveUp();
}

function setStranded(giveUp: () => void, isStranded: boolean): void {
  if (isStranded) stranded.add(giveUp);
  else if (!stranded.delete(giveUp)) return;
  globalThis.process?.off?.('beforeExit', giveUpStranded);
  if (stranded.size > 0) globalThis.process?.on?.('beforeExit', giveUpStranded);
}

export class Queue implements HeapQueue<unknown> {
  readonly #machine: SharedMachine;
  readonly #elements: SharedElements;
  readonly #capacity: number;

  constructor(machine: SharedMachine, view: unknown, options: { capacity?: number }) {
    const [codec] = objectOf(machine, view, 'queue');
    if (!(codec instanceof SharedArrayCodec)) throw new TypeError(`queue: expected an array, but got ${codec.label}`);
    const { capacity = MOST_ROWS } = checked(options, 'queue', ['capacity']);
    if (typeof capacity !== 'number') throw wrongType('capacity', 'a positive integer', capacity);
    if (Math.floor(capacity) !== capacity || capacity < 1) throw outOfRange('capacity', 'a positive integer', capacity);
    this.#machine = machine;
    this.#elements = codec.elementsFor(view as ArrayView, `the queue of ${codec.label}`);
    this.#capacity = Math.min(capacity, MOST_ROWS);
  }

  put(value: unknown, options: Options = {}): boolean {
    checked(options, 'put', ['timeout']);
    const [attempt, end] = this.#offer(value);
    try {
      return this.#wait('put', attempt, options) ?? false;
    } finally {
      end();
    }
  }

  async putAsync(value: unknown, options: Options = {}): Promise<boolean> {
    checked(options, 'putAsync', ['timeout', 'signal']);
    const [attempt, end] = this.#offer(value);
    try {
      return (await this.#waitAsync('putAsync', attempt, options)) ?? false;
    } finally {
      end();
    }
  }

  take(options: Options = {}): unknown {
    checked(options, 'take', ['timeout']);
    if (this.#elements.codec.element.target) this.#machine.scopes.require('take');
    return this.#wait('take', () => this.#elements.remove(false), options);
  }

  async takeAsync<R>(options: Options = {}): Promise<R | undefined> {
    const { read = toPlain } = checked(options, 'takeAsync', ['timeout', 'signal', 'read']);
    requireFunction('takeAsync: read', read);
    const attempt = (): [unknown] | undefined => {
      const value = this.#elements.remove(false);
      return value === undefined ? undefined : [read(value)];
    };
    return (await this.#waitAsync('takeAsync', () => this.#machine.scopes.run(attempt), options))?.[0] as R | undefined;
  }

  /** Copies a value in once, and holds it until the second function is called. */
  #offer(value: unknown): [Try<true>, () => void] {
    const { held, core } = this.#machine;
    const elements = this.#elements;
    const { element } = elements.codec;
    const staged = element.stage(value, elements.where);
    const place = held.add(element.incoming(staged), elements.where);
    core.publishPins();
    return [() => elements.append(staged, this.#capacity) > 0 || undefined, () => held.remove(place)];
  }

  get #watch(): number {
    return this.#elements.array + ARRAY_GUARD + InGuard.Watch;
  }

  /** Returns what the watch is until the array changes. */
  #arm(watch: number): number {
    return Atomics.or(this.#machine.words, watch >>> 2, 1) | 1;
  }

  #wait<T>(where: string, attempt: Try<T>, { timeout }: Options): T | undefined {
    const machine = this.#machine;
    if (!machine.maySleep && timeout !== 0) {
      throw new TypeError(`${where}: this thread may not block. Use ${where}Async, or a timeout of 0.`);
    }
    let result = attempt();
    if (result !== undefined || timeout === 0) return result;
    const patience = new Patience(machine, timeout);
    for (;;) {
      const watch = this.#watch;
      const seen = this.#arm(watch);
      result = attempt();
      const { nap } = patience;
      if (result !== undefined || nap === 0) return result;
      if (patience.isAlone) throw alone(where);
      Atomics.wait(machine.words, watch >>> 2, seen, nap);
    }
  }

  /** This thread may yet supply the other end itself, so being alone is a fault only once it has nothing else to do. */
  async #waitAsync<T>(where: string, attempt: Try<T>, { timeout, signal }: Options): Promise<T | undefined> {
    signal?.throwIfAborted();
    let result = attempt();
    if (result !== undefined || timeout === 0) return result;
    const { words } = this.#machine;
    const watch = this.#watch;
    const patience = new Patience(this.#machine, timeout);
    const wake = (): void => void Atomics.notify(words, watch >>> 2);
    let isHopeless = false;
    // Node stays for a timer, and not for a waiter.
    const timer = setInterval(() => {}, NAP);
    const giveUp = (): void => {
      isHopeless = true;
      timer.ref?.();
      wake();
    };
    signal?.addEventListener('abort', wake);
    try {
      for (;;) {
        signal?.throwIfAborted();
        const seen = this.#arm(this.#watch);
        result = attempt();
        const { nap } = patience;
        if (result !== undefined || nap === 0) return result;
        if (isHopeless) throw alone(where);
        const { isAlone } = patience;
        setStranded(giveUp, isAlone);
        if (isAlone) timer.unref?.();
        else timer.ref?.();
        await changeOf(words, watch, seen, nap);
      }
    } finally {
      clearInterval(timer);
      setStranded(giveUp, false);
      signal?.removeEventListener('abort', wake);
    }
  }
}
