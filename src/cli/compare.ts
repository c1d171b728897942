import type { Command } from 'commander';
import { withLinkSettings } from './link-options.js';
import { collect, parseCount, parseSize } from './values.js';
import type { CompareOptions } from './variants.js';

const HELP = `
The program's output is not shown. An STG or Haskell program has one collector, so it runs with several nurseries.

Example:
  ecru compare --runs=3 app.c 1000`;

export function addCompareCommand(program: Command): void {
  const command = program
    .command('compare')
    .summary('run a program on each collector, and print the figures side by side')
    .description('Run a program on each collector, and print its time, longest pause and peak heap.')
    .argument('<file>', 'a source file, a script that uses the typed heap, or a module before `ecru link`')
    .argument('[arguments...]', "the program's own arguments")
    .option('--runs <count>', 'run each this often, and show the run with the median time', parseCount, 1)
    .option('--dir <folder>', 'let the program use a folder; may be repeated', collect)
    .option('--max-heap <size>', 'limit the heap, in bytes or with K, M or G', parseSize);
  withLinkSettings(command)
    .passThroughOptions()
    .addHelpText('after', HELP)
    .action(async (file: string, args: string[], options: CompareOptions) => {
      const { compareVariants } = await import('./variants.js');
      process.exitCode = compareVariants(file, args, options);
    });
}
