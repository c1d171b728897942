// Finalizers and collection events. The core reports them in the midst of a collection, where no code of the program may
// run, so they wait here for the end of the outermost scope, the end of `collect`, or else a microtask.

export interface CollectionEvent {
  /** A minor collection looks only at young objects. */
  kind: 'minor' | 'full';
  bytesFreed: number;
  /** What it left. */
  bytesUsed: number;
  /** In milliseconds, the total of its pauses. */
  pause: number;
}

export type CollectionListener = (event: CollectionEvent) => void;

export class Notices {
  readonly listeners = new Set<CollectionListener>();
  /** By number, what runs each finalizer. */
  readonly finalizers: ((() => void) | undefined)[] = [];
  private waiting: (() => void)[] = [];
  private isScheduled = false;
  private isDelivering = false;

  /** Comes before a listener or a finalizer is added. */
  expect(): void {}

  collected(event: CollectionEvent): void {
    for (const listener of this.listeners) this.post(() => this.listeners.has(listener) && listener(event));
  }

  died(finalizer: number): void {
    const run = this.finalizers[finalizer];
    if (run) this.post(run);
  }

  get isWaiting(): boolean {
    return this.waiting.length > 0;
  }

  /** What a callback throws becomes an uncaught error, as with an event target, and stops no other callback. */
  deliver(): void {
    if (this.isDelivering) return;
    this.isDelivering = true;
    // What these callbacks cause waits for its own turn, so that a listener which collects cannot loop for ever here.
    const batch = this.waiting;
    this.waiting = [];
    for (const run of batch) {
      try {
        run();
      } catch (error) {
        queueMicrotask(() => {
          throw error;
        });
      }
    }
    this.isDelivering = false;
  }

  private post(run: () => void): void {
    this.waiting.push(run);
    if (this.isScheduled) return;
    this.isScheduled = true;
    queueMicrotask(() => {
      this.isScheduled = false;
      this.deliver();
    });
  }
}
