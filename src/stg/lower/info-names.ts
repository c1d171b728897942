// The names that heap snapshots and reports give to objects, frames and fields.

import { INFO_NAMES_SECTION, type InfoName, listSection } from '../../link/recording.js';
import type { CustomSection } from '../../wasm/module.js';
import type { Runtime } from '../runtime.js';
import type { Layout } from './layout.js';

const QUEUED = ['next in queue', 'previous in queue'];

/** The runtime's own types, with their pointers. */
const BUILT_IN: Record<string, [name: string, ...fields: string[]]> = {
  FrozenStack: ['interrupted thunk', 'stack', 'value'],
  Raise: ['failed thunk', 'exception'],
  BlackHole: ['thunk under evaluation', 'waiting'],
  EagerBlackHole: ['thunk under evaluation'],
  Waiter: ['TVar waiter', ...QUEUED, 'thread'],
  StableName: ['StableName#'],
  MutVar: ['MutVar#', 'value'],
  MVar: ['MVar#', 'value', 'waiting'],
  TVar: ['TVar#', 'value', 'waiting'],
  Weak: ['Weak#', 'key', 'value', 'finalizer'],
  Thread: ['thread', ...QUEUED, 'stack', 'value', 'blocked on', 'offer', 'throwers', 'transaction', 'label'],
  Array: ['MutableArray#'],
  FrozenArray: ['Array#'],
  Vector: ['transaction log'],
  Stack: ['stack', 'below'],
  Bytes: ['ByteArray#'],
  PinnedBytes: ['pinned ByteArray#'],
  UpdateFrame: ['an update'],
  CallFrame: ['a call'],
};

/** `nameOf` takes the index of a field. */
export function pointerNames({ classes }: Layout, nameOf: (index: number) => string): string[] {
  return classes.flatMap((each, index) => (each === 'pointer' ? [nameOf(index)] : []));
}

export const operandName = (index: number): string => (index === 0 ? 'function' : `argument ${index}`);

export class InfoNames {
  private readonly entries: InfoName[];

  constructor(runtime: Runtime) {
    this.entries = Object.entries(BUILT_IN).map(([type, names]) => [runtime.header(type), ...names]);
  }

  /** Info tables come in order of address, and the frames of one function share an entry. */
  add(info: number, name: string, fields: string[]): void {
    const [, lastName, ...lastFields] = this.entries[this.entries.length - 1];
    if (name !== lastName || fields.length + lastFields.length > 0) this.entries.push([info, name, ...fields]);
  }

  get section(): CustomSection {
    return listSection(INFO_NAMES_SECTION, this.entries);
  }
}
