// Runs the runtime in turns. JavaScript that the program calls may call back in the middle of a turn, so whatever would
// change the heap is posted, and done before the next.

import { ProgramError } from '../api.js';
import { Exit } from '../system.js';
import { SHARE, Turns } from '../turns.js';
import { type Report, type Runtime, takeReports } from './interface.js';

/** Finding a deadlock takes a full collection. It comes after this many milliseconds, or this many times the last. */
const LEAST_PATIENCE = 50;
const PATIENCE_PER_COST = 20;

const SHUT_DOWN = 'the program has been shut down';

export interface Listener {
  /** Takes what the runtime has to tell after a turn. */
  hear?(reports: Report[], runtime: Runtime): void;
  /** Says whether other capabilities may be running. */
  rest?(isBusy: boolean): void;
  /** `status` is given if the program exited. */
  end(reason: ProgramError, status?: number): void;
}

export class Machine {
  readonly listeners: Listener[] = [];
  /** How many tasks have not ended. */
  taskCount = 0;
  /** The only reference to the module's instance, so that the engine can free the memory once this is gone. */
  private live: Runtime | undefined;
  private ending: string | undefined;
  private commands: ((runtime: Runtime) => void)[] = [];
  private readonly turns = new Turns(() => this.turn());
  private isRunning = false;
  private isStopping = false;
  private turnEnd = 0;
  private deadlockAlarm: ReturnType<typeof setTimeout> | undefined;
  private patience = LEAST_PATIENCE;

  start(runtime: Runtime): void {
    this.live = runtime;
    this.enter(() => runtime.initialize(), true);
    this.requireLive();
  }

  /** Throws if the program has ended. */
  requireLive(): Runtime {
    if (!this.live) throw new ProgramError(this.ending);
    return this.live;
  }

  /** Does nothing if the program has ended. */
  post(command: (runtime: Runtime) => void): void {
    if (!this.live) return;
    this.commands.push(command);
    this.turns.request();
  }

  /** For what has ended another capability. */
  fail(fault: unknown): void {
    if (this.live) this.end(fault);
  }

  /** In the middle of a turn, it takes effect when the program next calls or returns to the host. */
  shutDown(): void {
    this.isStopping = true;
    if (!this.isRunning) this.enter(() => {});
  }

  /** Leaves the program's frames if it is to be shut down. */
  checkRunning(): void {
    if (this.isStopping) throw new ProgramError(SHUT_DOWN);
  }

  /** For the end of an import, which may have taken any time. */
  checkTime(): void {
    if (performance.now() > this.turnEnd) this.requireLive().endTurn();
  }

  private turn(): number {
    this.turnEnd = performance.now() + SHARE;
    let wait = -1;
    this.enter((runtime) => {
      for (const command of this.commands.splice(0)) command(runtime);
      wait = runtime.work();
    });
    if (this.taskCount === 0) this.forgetDeadlocks();
    else if (wait !== 0) this.deadlockAlarm ??= setTimeout(() => this.findDeadlocks(), this.patience);
    return wait;
  }

  private findDeadlocks(): void {
    this.deadlockAlarm = undefined;
    const began = performance.now();
    this.enter((runtime) => {
      if (runtime.findDeadlocks()) this.turns.request();
    });
    this.patience = Math.max(LEAST_PATIENCE, PATIENCE_PER_COST * (performance.now() - began));
  }

  private forgetDeadlocks(): void {
    clearTimeout(this.deadlockAlarm);
    this.deadlockAlarm = undefined;
  }

  /** Whatever is thrown through the program's frames leaves its heap unsound, and so ends it. */
  private enter(action: (runtime: Runtime) => void, isFirst = false): void {
    const runtime = this.live;
    if (!runtime) return;
    const faults: unknown[] = [];
    const attempt = (step: () => void): void => {
      try {
        step();
      } catch (error) {
        faults.push(error);
      }
    };
    this.isRunning = true;
    attempt(() => {
      if (!isFirst) runtime.enterRuntime?.();
      action(runtime);
    });
    attempt(() => {
      const reports = takeReports(runtime);
      for (const listener of this.listeners) listener.hear?.(reports, runtime);
    });
    const hasEnded = this.isStopping || faults.length > 0;
    if (hasEnded && !(faults[0] instanceof Exit)) attempt(() => runtime.shutDown());
    this.isRunning = false;
    if (hasEnded) this.end(faults.length > 0 ? faults[0] : new ProgramError(SHUT_DOWN));
    else if (runtime.leaveRuntime) {
      const isBusy = runtime.leaveRuntime() !== 0;
      for (const listener of this.listeners) listener.rest?.(isBusy);
    }
  }

  private end(fault: unknown): void {
    const status = fault instanceof Exit ? fault.status : undefined;
    const reason = reasonFor(fault);
    this.ending = reason.message;
    this.live = undefined;
    this.commands = [];
    this.turns.stop();
    this.forgetDeadlocks();
    for (const listener of this.listeners) listener.end(reason, status);
  }
}

function reasonFor(fault: unknown): ProgramError {
  if (fault instanceof ProgramError) return fault;
  if (fault instanceof Exit) return new ProgramError(`the program has exited with status ${fault.status}`);
  return new ProgramError(`the program has stopped: ${textOf(fault)}`, { cause: fault });
}

/** Anything can be thrown, even what has no text. */
export function textOf(thrown: unknown): string {
  try {
    return String(thrown instanceof Error ? thrown.message : thrown);
  } catch {
    return 'an exception';
  }
}
