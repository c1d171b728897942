import { type Command, InvalidArgumentError, Option } from 'commander';
import { COLLECTORS, type Collector } from '../link/collectors.js';

/** The choices that are made when the collector is linked in. */
export interface LinkOptions {
  collector?: Collector;
  /** In microseconds. */
  pause?: number;
  redirectMalloc?: boolean;
  ignoreFree?: boolean;
}

export function withLinkOptions(command: Command): Command {
  return command
    .addOption(new Option('--collector <name>', `the collector; ${COLLECTORS[0]} by default`).choices(COLLECTORS))
    .option('--pause <time>', "the incremental collector's pause target; 1ms by default", parsePause)
    .option('--redirect-malloc', "send libc's malloc family to the collector")
    .option('--ignore-free', 'make free do nothing, leaving all reclaiming to the collector');
}

const MICROSECONDS = { us: 1, ms: 1e3, s: 1e6 };

export function parsePause(text: string): number {
  const [, number, unit] = /^(\d+(?:\.\d+)?)(us|ms|s)$/.exec(text) ?? [];
  const microseconds = Math.round(Number(number) * MICROSECONDS[unit as keyof typeof MICROSECONDS]);
  if (!(microseconds >= 20 && microseconds <= 60e6))
    throw new InvalidArgumentError('Give a time from 20us to 60s, such as 1ms.');
  return microseconds;
}
