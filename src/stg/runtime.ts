// The prebuilt runtime, placed in a module's memory, and the layouts that it defines.

import { Core } from '../link/core.js';
import { readCore } from '../prebuilt.js';
import { call, instruction } from '../wasm/instructions.js';
import { access, atomic, type Code, codeOf, type Operand } from '../wasm/mnemonics.js';
import { exportedGlobal } from '../wasm/module.js';
import { Op } from '../wasm/opcodes.js';
import { lockExports } from './locks.js';

/** Below this lie the built-in info tables. */
const STATE = 4096;

export class Runtime {
  readonly core: Core;
  /** The prelude's bindings that it imports. */
  readonly closureNames: string[];
  private readonly constants = new Map<string, number>();

  /** A parallel runtime has several capabilities. */
  constructor(readonly isParallel: boolean) {
    this.core = new Core(readCore(isParallel ? 'stg-parallel' : 'stg'));
    this.core.moveTo(STATE);
    const imports = this.core.module.globals.map((global) => global.import);
    this.closureNames = imports.flatMap((from) => (from?.module === 'closures' ? [from.name] : []));
    if (isParallel) lockExports(this.core);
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

  /** The address of the record of the capability that runs the code. */
  get capability(): Code {
    if (!this.isParallel) return codeOf(this.address('capability'));
    return [instruction(Op.globalGet, 0, 0, exportedGlobal(this.core.module, 'capability'))];
  }

  /** Reads a field of that record. */
  load(field: string): Code {
    return access('i32.load', this.constant(field), this.capability);
  }

  store(field: string, value: Operand): Code {
    return access('i32.store', this.constant(field), this.capability, value);
  }

  /** Stores a pointer where other capabilities may read it, after all that it leads to. */
  publish(offset: number, address: Code, pointer: Operand): Code {
    return (this.isParallel ? atomic : access)('i32.store', offset, address, pointer);
  }

  /** The built-in info table of a type. */
  header(type: string): number {
    return this.constant(`type${type}`) * 2 * this.constant('clean');
  }

  call(name: string, ...args: Operand[]): Code {
    return [...args.flatMap(codeOf), call(this.core.function(name))];
  }
}
