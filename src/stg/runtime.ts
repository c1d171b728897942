// The prebuilt runtime, placed in a module's memory, and the layouts that it defines.

import { readFileSync } from 'node:fs';
import { Core } from '../link/core.js';
import { call } from '../wasm/instructions.js';
import { type Code, codeOf, type Operand } from '../wasm/mnemonics.js';

/** Below this lie the built-in info tables. */
const STATE = 4096;

export class Runtime {
  readonly core = new Core(readFileSync(new URL('../core/stg.wasm', import.meta.url)));
  /** The prelude's bindings that it imports. */
  readonly closureNames = this.core.module.globals.flatMap(({ import: from }) =>
    from?.module === 'closures' ? [from.name] : [],
  );
  private readonly constants = new Map<string, number>();

  constructor() {
    this.core.moveTo(STATE);
  }

  get stateEnd(): number {
    return STATE + this.constant('stateBytes');
  }

  /** One of the numbers that core/api/stg/layout.ts exports. */
  constant(name: string): number {
    const value = this.constants.get(name) ?? this.core.constant(name);
    this.constants.set(name, value);
    return value;
  }

  /** The same for an address in the state. */
  address(name: string): number {
    return this.constant(name) - this.constant('origin') + STATE;
  }

  /** The built-in info table of a type. */
  header(type: string): number {
    return this.constant(`type${type}`) * 2 * this.constant('clean');
  }

  call(name: string, ...args: Operand[]): Code {
    return [...args.flatMap(codeOf), call(this.core.function(name))];
  }
}
