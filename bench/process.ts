// Runs and times whole processes.

import { spawnSync } from 'node:child_process';

export type Command = [program: string, ...args: string[]];

export interface Run {
  milliseconds: number;
  stdout: string;
  stderr: string;
}

/** A fault that ends the benchmark with a message and no stack trace. */
export class BenchError extends Error {}

const TIMEOUT_MS = 300_000;

/** Runs a command to its end. Throws if it fails. */
export function execute([program, ...args]: Command): Run {
  const start = performance.now();
  const { error, status, signal, stdout, stderr } = spawnSync(program, args, { encoding: 'utf8', timeout: TIMEOUT_MS });
  const milliseconds = performance.now() - start;
  if (error || status !== 0) {
    const cause = error?.message ?? (signal ? `killed by ${signal}` : `exit status ${status}`);
    throw new BenchError(`${[program, ...args].join(' ')}: ${cause}\n${stderr ?? ''}`.trimEnd());
  }
  return { milliseconds, stdout, stderr };
}

/** Runs the commands in turn, `rounds` times over, so that a slow spell of the machine falls on all of them alike. */
export function interleave(commands: Command[], rounds: number): Run[][] {
  const runs = commands.map((): Run[] => []);
  for (let round = 0; round < rounds; round++) {
    for (const [index, command] of commands.entries()) runs[index].push(execute(command));
  }
  return runs;
}

/** Like `interleave`, for commands by name that all take the same arguments. */
export function compare(commands: Map<string, Command>, args: unknown[], rounds: number): Map<string, Run[]> {
  const whole = [...commands.values()].map((command): Command => [...command, ...args.map(String)]);
  const runs = interleave(whole, rounds);
  return new Map([...commands.keys()].map((name, index) => [name, runs[index]]));
}

export function requireSameOutput(subject: string, runs: Map<string, Run[]>): void {
  const outputs = new Set([...runs.values()].flat().map((run) => run.stdout));
  if (outputs.size > 1) throw new BenchError(`${subject}: the outputs differ:\n${[...outputs].join('---\n')}`);
}
