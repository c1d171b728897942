// Puts together the parts that host a C program.

import { Record } from '../../core/recording/records.js';
import { snapshotPieces } from '../../inspect/graph/write.js';
import { CSubject } from '../../inspect/subjects/c.js';
import { ProgramError } from '../api.js';
import { WASI } from '../linked.js';
import { mismatch } from '../mismatch.js';
import { createSystem } from '../system.js';
import type { BlockGroup, CInstance, CLoadOptions } from './api.js';
import { exportedFunction, linkImports } from './calls.js';
import { Handles, isWord, ObjectHandle } from './handles.js';
import type { Signatures } from './interface.js';
import { Machine } from './machine.js';
import { type Recorder, wasiImports } from './wasi.js';

/** What `checkModule` has found. */
export interface Linked {
  module: WebAssembly.Module;
  collector: string;
  signatures: Signatures;
}

function readString(handles: Handles, at: unknown): string {
  const address = at instanceof ObjectHandle ? at.addressIn(handles, 'what is read') : at;
  if (!isWord(address)) throw mismatch('what is read', 'an address or a handle', at);
  const bytes = new Uint8Array(handles.machine.memory.buffer).subarray(address >>> 0);
  const length = address === 0 ? -1 : bytes.indexOf(0);
  if (length < 0) throw new RangeError(`readString: no string is at 0x${(address >>> 0).toString(16)}`);
  return new TextDecoder('utf-8', { ignoreBOM: true }).decode(bytes.subarray(0, length));
}

export async function startC({ module, collector, signatures }: Linked, options: CLoadOptions): Promise<CInstance> {
  const wasi = WebAssembly.Module.imports(module).flatMap(({ module: from, name }) => (from === WASI ? name : []));
  const requireWasi = (call: string, where: string): void => {
    if (!wasi.includes(call)) throw new TypeError(`${where}: this module imports no WASI. Build it with --library.`);
  };
  const system = createSystem({ ...options, imports: {} }, () => machine.memory);
  const machine: Machine = new Machine(system.close);
  const handles = new Handles(machine);
  const recorder: Recorder = {};
  const imports = linkImports(handles, signatures.imports, options.imports);
  imports[WASI] = wasiImports(wasi, machine, system, recorder);
  machine.start(await WebAssembly.instantiate(module, imports));
  if (machine.core && Object.keys(options.env ?? {}).length > 0) requireWasi('environ_get', 'env');
  machine.enter(() => (machine.instance.exports._initialize as CallableFunction | undefined)?.());

  /** The core sends records only while it is asked something. */
  function ask<T>(where: string, question: (subject: CSubject) => T): T {
    const core = machine.heap(where);
    requireWasi('fd_write', where);
    const subject = new CSubject(collector, module, machine.instance, []);
    subject.core.startRecording();
    try {
      return question(subject);
    } finally {
      core.stopRecording();
      recorder.listener = undefined;
    }
  }

  let hasRunMain = false;
  const exports = signatures.exports.map((signature) => [signature[0], exportedFunction(handles, signature)]);
  return {
    exports: Object.freeze(Object.setPrototypeOf(Object.fromEntries(exports), null)),
    get memory() {
      return machine.memory;
    },
    main() {
      machine.requireEnterable('main');
      const start = machine.instance.exports._start as (() => void) | undefined;
      if (!start) throw new TypeError('this module has no main');
      if (hasRunMain) throw new TypeError('main can run only once. Load the module again.');
      hasRunMain = true;
      try {
        machine.enter(start);
      } catch (error) {
        if (machine.status === undefined) throw error;
      }
      return machine.status ?? 0;
    },
    hold: (address) => handles.hold(address),
    readString: (at) => readString(handles, at),
    collect: () => machine.enter(machine.heap('collect').GC_gcollect),
    blocks: () =>
      ask('blocks', ({ core }) => {
        const groups: BlockGroup[] = [];
        recorder.listener = (kind, address, bytes, used) =>
          kind === Record.Group && groups.push({ address, bytes, used });
        core.recordGroups();
        return groups;
      }),
    snapshot: () =>
      ask('snapshot', (subject) => {
        recorder.listener = (kind, a, b, c) => subject.hear(kind, a, b, c);
        const graph = subject.walk(false);
        return { [Symbol.iterator]: () => snapshotPieces(graph) };
      }),
    shutDown() {
      const { core, isWriting } = machine;
      // `main` has done this if it has run.
      if (core && !hasRunMain && !isWriting && !core.isBusy()) machine.enter(core.atExit);
      machine.end(new ProgramError('the program has been shut down'));
    },
  };
}
