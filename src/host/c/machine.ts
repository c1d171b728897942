// One instance of a C module: the way into its code, and its end. Whatever is thrown through C's frames leaves its
// stacks and its collector in any state, so that ends the program.

import { ProgramError } from '../api.js';
import { Exit } from '../system.js';
import { describeTrap } from '../traps.js';
import type { Core } from './interface.js';

/** What an import threw, on its way through the program's frames. */
export class HostFailure {
  constructor(
    readonly source: string,
    readonly cause: unknown,
  ) {}
}

/** Engines differ in what they throw when their stack is full, or when they cannot make a call. */
function describe(thrown: unknown): string {
  try {
    return describeTrap(thrown);
  } catch {
    return String(thrown);
  }
}

function errorFor(thrown: unknown): ProgramError {
  if (thrown instanceof Exit) return new ProgramError(`the program has exited with status ${thrown.status}`);
  if (!(thrown instanceof HostFailure)) return new ProgramError(describe(thrown), { cause: thrown });
  const { source, cause } = thrown;
  return new ProgramError(`${source} failed: ${cause instanceof Error ? cause.message : String(cause)}`, { cause });
}

export class Machine {
  /** Set if it ended by exiting. */
  status: number | undefined;
  /** Set while `stdout` or `stderr` runs. The link pass takes it that a call of WASI does not come back in. */
  isWriting = false;
  private running: { instance: WebAssembly.Instance; core: Core | undefined } | undefined;
  private ending: ProgramError | undefined;

  constructor(private readonly onEnd: () => void) {}

  start(instance: WebAssembly.Instance): void {
    const entries = Object.entries(instance.exports).filter(([name]) => name.startsWith('ecru:'));
    const core = Object.fromEntries(entries.map(([name, value]) => [name.slice('ecru:'.length), value]));
    this.running = { instance, core: core.addHandle ? (core as unknown as Core) : undefined };
  }

  get instance(): WebAssembly.Instance {
    if (!this.running) throw this.ending ?? new ProgramError('the program has not started');
    return this.running.instance;
  }

  get memory(): WebAssembly.Memory {
    return this.instance.exports.memory as WebAssembly.Memory;
  }

  /** A module has it if it uses the collector, and has exports or imports of its own. */
  get core(): Core | undefined {
    return this.running?.core;
  }

  requireLive(): void {
    if (this.ending) throw this.ending;
  }

  requireEnterable(where: string): void {
    this.requireLive();
    if (this.isWriting) throw new TypeError(`${where}: the program cannot be used from stdout or stderr`);
  }

  /** The core, in a state in which its heap may be read and added to. */
  heap(where: string): Core {
    this.requireEnterable(where);
    const { core } = this;
    if (!core) throw new TypeError(`${where}: this module does not offer its heap. Build it with --library.`);
    if (core.isBusy()) throw new TypeError(`${where}: the collector is in the middle of its work`);
    return core;
  }

  /** Runs the module's code. */
  enter<T>(action: () => T): T {
    let result: T;
    try {
      result = action();
    } catch (thrown) {
      if (!this.ending && thrown instanceof Exit) this.status = thrown.status;
      this.end(this.ending ?? errorFor(thrown));
      throw this.ending;
    }
    // C++ can catch what was to end it.
    this.requireLive();
    return result;
  }

  end(reason: ProgramError): void {
    if (this.ending) return;
    this.ending = reason;
    this.running = undefined;
    this.onEnd();
  }
}
