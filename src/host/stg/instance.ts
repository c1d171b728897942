// Puts together the parts that host an STG program.

import type { Instance, LoadOptions, ProgramFunction } from '../api.js';
import { hasCapabilities } from '../linked.js';
import { mismatch } from '../mismatch.js';
import { createSystem } from '../system.js';
import { StableHandle } from './handles.js';
import { Imports } from './imports.js';
import type { ModuleInterface, Runtime } from './interface.js';
import { Machine } from './machine.js';
import { Tasks } from './tasks.js';
import { maySleep, Workers } from './workers.js';

export async function startInstance(
  module: WebAssembly.Module,
  described: ModuleInterface,
  options: LoadOptions,
): Promise<Instance> {
  const machine = new Machine();
  const tasks = new Tasks(machine);
  const imports = new Imports(machine, tasks);
  const system = createSystem(options, () => machine.requireLive().memory);
  machine.listeners.push(tasks, imports, { end: system.close });
  const workers = hasCapabilities(module) ? new Workers(machine, module, system) : undefined;
  if (workers) machine.listeners.push(workers);
  const env = imports.link(described.imports, options.imports ?? {}, workers?.memory);
  const given = { ...workers?.imports, env, wasi_snapshot_preview1: system.calls };
  const runtime = runtimeOf(await WebAssembly.instantiate(module, given));
  machine.start(runtime);
  if (workers && !maySleep()) runtime.neverSleep?.();

  const exports: Record<string, ProgramFunction> = Object.create(null);
  for (const type of described.exports) exports[type.name] = tasks.functionOf(type.closure, type, type.name);
  return {
    exports: Object.freeze(exports),
    get memory() {
      return machine.requireLive().memory;
    },
    main: (callOptions) => tasks.main(callOptions, described.hasMain),
    adopt(pointer) {
      if (typeof pointer === 'bigint' && machine.requireLive().isStablePointer(pointer)) {
        return new StableHandle(tasks, pointer);
      }
      throw mismatch('what is adopted', 'a stable pointer that has not been freed', pointer);
    },
    revertCafs: () => machine.post((runtime) => runtime.revertCafs()),
    shutDown: () => machine.shutDown(),
  };
}

function runtimeOf({ exports }: WebAssembly.Instance): Runtime {
  const entries = Object.entries(exports).map(([name, value]) => [name.replace('ecru:', ''), value]);
  return Object.fromEntries(entries);
}
