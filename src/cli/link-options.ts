import { type Command, Option } from 'commander';
import { COLLECTORS, type Collector } from '../link/collectors.js';
import { parsePause } from './values.js';

/** The choices that are made when the collector is linked in. */
export interface LinkOptions {
  collector?: Collector;
  /** In microseconds. */
  pause?: number;
  redirectMalloc?: boolean;
  ignoreFree?: boolean;
  check?: boolean;
  trustHost?: boolean;
}

export function withLinkOptions(command: Command): Command {
  const collector = new Option('--collector <name>', `the collector; ${COLLECTORS[0]} by default`).choices(COLLECTORS);
  return withLinkSettings(command.addOption(collector)).option(
    '--check',
    'stop the program at its first use of a freed object',
  );
}

/** Those for a module that is to be written to a file. */
export function withOutputOptions(command: Command): Command {
  return withLinkOptions(command).option('--trust-host', 'its JavaScript steps no pointer that it finds in memory');
}

/** Those that `ecru compare` takes too. */
export function withLinkSettings(command: Command): Command {
  return command
    .option('--pause <time>', "the incremental collector's pause target; 1ms by default", parsePause)
    .option('--redirect-malloc', "send libc's malloc family to the collector")
    .option('--ignore-free', 'make free do nothing, leaving all reclaiming to the collector');
}
