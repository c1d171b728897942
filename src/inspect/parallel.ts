// Records STG that runs on several cores. This thread hears the workers' records, and asks its own questions of an
// instance that shares their memory and runs none of the program.

import { RECORD_DESCRIPTOR, type Record } from '../core/recording/records.js';
import { type Ending, STACK_BYTES } from '../host/program.js';
import { Relay } from '../host/relay.js';
import { supervise } from '../host/supervisor.js';
import { INTERRUPTED, type Job } from './job.js';
import { type Outcome, Session } from './session.js';
import { StgSubject } from './subjects/stg.js';

function spectator(
  module: WebAssembly.Module,
  memory: WebAssembly.Memory,
  write: CallableFunction,
): WebAssembly.Instance {
  const imports: { [module: string]: WebAssembly.ModuleImports } = {};
  for (const { module: from, name, kind } of WebAssembly.Module.imports(module)) {
    imports[from] = { ...imports[from], [name]: kind === 'memory' ? memory : name === 'fd_write' ? write : () => 0 };
  }
  return new WebAssembly.Instance(module, imports);
}

export async function recordParallel({ module, settings, requests, interrupted }: Job): Promise<Ending & Outcome> {
  const relay = new Relay();
  let session!: Session;
  let time = 0;
  const hear = (at: number, kind: Record, a: number, b: number, c: number): void => {
    time = at;
    session.recording.hear(kind, a, b, c);
  };
  const answer = (descriptor: number, a: number, b: number, c: number): void =>
    hear(time, descriptor - RECORD_DESCRIPTOR, a >>> 0, b >>> 0, c >>> 0);
  let endTime: number | undefined;
  const ending = await supervise(module, settings, STACK_BYTES, {
    relay: relay.buffer,
    prepare(memory) {
      const subject = new StgSubject(module, spectator(module, memory, answer));
      session = new Session(subject, requests, { now: () => time, aside: (action) => action() });
    },
    drain: () => (relay.drain(hear, () => session.recording.isPaused || !interrupted[0]) ? undefined : INTERRUPTED),
    end() {
      endTime = relay.now();
    },
  });
  if (ending !== INTERRUPTED) {
    relay.drain(hear, () => true);
    time = Math.max(time, endTime ?? 0);
  }
  return { ...ending, ...session.end(ending.status, false) };
}
