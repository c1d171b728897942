import type { Command } from 'commander';
import { naming, readInput, writeOutput } from '../host/files.js';
import { type LinkOptions, withOutputOptions } from './link-options.js';

export function addLinkCommand(program: Command): void {
  const command = program
    .command('link')
    .summary('put the collector into a module that you built yourself')
    .description('Put the collector into a module that was built with the flags from `ecru flags`.')
    .argument('<input>', 'a linked wasm32 module that calls the collector')
    .requiredOption('-o, --output <file>', 'where to write the finished module');
  withOutputOptions(command)
    .option('--library', 'the module has no main, and JavaScript calls its exports through ecru/host')
    .addHelpText('after', '\nExample:\n  ecru link plain.wasm -o app.wasm')
    .action(async (input: string, { output, ...options }: LinkOptions & { output: string }) => {
      const bytes = readInput(input);
      const { link } = await import('../link/index.js');
      const { during } = await import('../host/progress.js');
      const linked = during('adding the collector', () => naming(input, () => link(bytes, options)));
      writeOutput(output, linked);
    });
}
