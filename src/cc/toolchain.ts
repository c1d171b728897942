import { closeSync, mkdtempSync, openSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { naming } from '../host/files.js';

/** Where a tool runs. Standard input and output are the process's own. */
export interface Surroundings {
  /** A folder for temporary files. */
  scratch: string;
  /** The descriptor that takes the tool's diagnostics. */
  stderr: number;
}

/** A clang and its companions. */
export interface Toolchain {
  /** The command that starts the compiler driver, with the flags that select the target. */
  readonly clang: string[];
  /** Runs a command and returns its exit status. */
  run(command: string[], surroundings: Surroundings): number;
}

export interface Outcome {
  status: number;
  diagnostics: string;
}

/** A toolchain with a temporary folder, for the length of one build. */
export class Workshop {
  constructor(
    readonly toolchain: Toolchain,
    readonly scratch: string,
  ) {}

  run(command: string[]): Outcome {
    const log = join(this.scratch, 'diagnostics');
    const stderr = openSync(log, 'w');
    try {
      const status = this.toolchain.run(command, { scratch: this.scratch, stderr });
      return { status, diagnostics: readFileSync(log, 'utf8') };
    } finally {
      closeSync(stderr);
    }
  }
}

/** Lends `action` a temporary folder. */
export function withScratch<T>(action: (scratch: string) => T): T {
  const scratch = naming(tmpdir(), () => mkdtempSync(resolve(tmpdir(), 'ecru-')));
  try {
    return action(scratch);
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}
