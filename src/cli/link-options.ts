import type { Command } from 'commander';

/** The choices that are made when the collector is linked in. */
export interface LinkOptions {
  redirectMalloc?: boolean;
  ignoreFree?: boolean;
}

export function withLinkOptions(command: Command): Command {
  return command
    .option('--redirect-malloc', "send libc's malloc family to the collector")
    .option('--ignore-free', 'make free do nothing, leaving all reclaiming to the collector');
}
