import type { Command } from 'commander';
import { InputError } from '../errors.js';
import { identityOf, writeOutput } from '../host/files.js';
import type { CompileOptions } from '../stg/compile.js';
import { parseCapabilities } from './values.js';

export function withStgOptions(command: Command, prefix = ''): Command {
  return command
    .option('--capabilities <N>', `${prefix}run threads and sparks on this many cores`, parseCapabilities)
    .option('--eager-blackholing', `${prefix}mark each thunk as soon as it is entered`)
    .option('--keep-cafs', `${prefix}never free the value of a top-level thunk`)
    .option('--profile', `${prefix}report time and allocation by cost centre at exit`)
    .option('--ticky', `${prefix}report counts of calls, allocations and updates at exit`);
}

export function addStgCommand(program: Command): void {
  const command = program
    .command('stg')
    .summary('compile STG or Haskell to a module')
    .description('Compile STG to a WASI module. The STG of a .hs file is taken from the `ghc` on PATH.')
    .argument('<files...>', 'STG or Haskell files; - is STG on standard input')
    .requiredOption('-o, --output <file>', 'where to write the module');
  withStgOptions(command)
    .addHelpText('after', '\nExample:\n  ecru stg main.stg queue.stg -o app.wasm')
    .action(async (files: string[], { output, ...options }: CompileOptions & { output: string }) => {
      const target = identityOf(output);
      const source = target && files.find((file) => file !== '-' && identityOf(file) === target);
      if (source) throw new InputError(`${source}: the output would overwrite this source`);
      const { compileFiles } = await import('../stg/files.js');
      writeOutput(output, compileFiles(files, options));
    });
}
