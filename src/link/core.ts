// The prebuilt core, as a module whose state can be put anywhere.

import { readCore } from '../prebuilt.js';
import { decode } from '../wasm/decode.js';
import { constantValue } from '../wasm/instructions.js';
import { exportedFunction, exportedGlobal, type Func, type Module } from '../wasm/module.js';
import { Op, opcodeInfo } from '../wasm/opcodes.js';
import type { Collector } from './collectors.js';

export class Core {
  readonly module: Module;
  private readonly compiledEnd: number;
  /** How far the state has been moved from where it was compiled. */
  private distance = 0;

  constructor(bytes: Uint8Array) {
    this.module = decode(bytes);
    this.compiledEnd = Math.max(
      ...this.module.data.map(({ offset, bytes }) => (constantValue(offset) ?? 0) + bytes.length),
    );
  }

  static load(collector: Collector, hasThreads = false): Core {
    return new Core(readCore(`${collector}${hasThreads ? '-threads' : ''}`));
  }

  find(name: string): Func | undefined {
    return exportedFunction(this.module, name);
  }

  function(name: string): Func {
    const func = this.find(name);
    if (!func) throw new Error(`the core has no function ${name}`);
    return func;
  }

  /** One of the numbers that core/api/c/layout.ts exports. */
  constant(name: string): number {
    const value = constantValue(exportedGlobal(this.module, name)?.init);
    if (value === undefined) throw new Error(`the core has no constant ${name}`);
    return value;
  }

  /** A constant that is an address in the state. */
  address(name: string): number {
    return this.constant(name) + this.distance;
  }

  /** Moves the state, which ends up in the module's data segments only where it is not zero. */
  moveTo(state: number): void {
    const origin = this.constant('origin');
    const end = origin + this.constant('stateBytes');
    this.distance = state - origin;
    const { module } = this;
    module.data = module.data.filter(({ bytes }) => bytes.some((byte) => byte !== 0));
    const internal = module.globals.filter((global) => !global.import && !global.mutable);
    for (const code of [
      ...module.functions.map(({ body }) => body),
      ...module.globals.filter(({ mutable }) => mutable).map(({ init }) => init),
      ...module.data.map(({ offset }) => offset ?? []),
    ]) {
      for (const next of code) {
        // The optimiser may leave a read of a constant that is exported.
        const constant = next.op === Op.globalGet && internal.find((global) => global === next.ref);
        if (constant) Object.assign(next, constant.init[0]);
        const { immediates } = opcodeInfo(next.op);
        const holdsAddress = immediates === 'i32' || immediates === 'memory' || immediates === 'memory and lane';
        if (holdsAddress && next.a >= origin && next.a <= end) next.a += this.distance;
      }
    }
  }

  /** The first address in the state that the core does not use. Strings go there. */
  get stateEnd(): number {
    return this.compiledEnd + this.distance;
  }
}
