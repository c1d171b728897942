// Shares a thread between a program and the event loop.

/** Turns follow each other at once for this many milliseconds, and then the event loop has one. */
export const SHARE = 5;

/** A longer timeout would fire at once. */
const LONGEST_TIMEOUT = 2 ** 31 - 1;

/** Browsers make a timeout wait for 4 ms, and a message for nothing. */
function afterEventLoop(action: () => void): void {
  if (typeof setImmediate === 'function') {
    setImmediate(action);
    return;
  }
  const { port1, port2 } = new MessageChannel();
  port1.onmessage = (): void => {
    port1.close();
    action();
  };
  port2.postMessage(undefined);
}

export class Turns {
  private state: 'asleep' | 'next' | 'yielding' | 'stopped' = 'asleep';
  /** When the first turn since the event loop's was asked for. */
  private busySince: number | undefined;
  private alarm: ReturnType<typeof setTimeout> | undefined;

  /** `turn` returns the milliseconds until it has more to do, or a negative number to sleep until the next request. */
  constructor(private readonly turn: () => number) {}

  request(): void {
    if (this.state !== 'asleep') return;
    clearTimeout(this.alarm);
    if (this.busySince === undefined) {
      this.busySince = performance.now();
      afterEventLoop(() => this.resume());
    }
    this.state = performance.now() - this.busySince < SHARE ? 'next' : 'yielding';
    if (this.state === 'next') queueMicrotask(() => this.run());
  }

  stop(): void {
    this.state = 'stopped';
    clearTimeout(this.alarm);
  }

  private resume(): void {
    this.busySince = undefined;
    if (this.state !== 'yielding') return;
    this.state = 'asleep';
    this.request();
  }

  private run(): void {
    if (this.state === 'stopped') return;
    this.state = 'asleep';
    const wait = this.turn();
    if (wait === 0) this.request();
    else if (wait > 0 && this.state === 'asleep') {
      this.alarm = setTimeout(() => this.request(), Math.min(Math.ceil(wait), LONGEST_TIMEOUT));
    }
  }
}
