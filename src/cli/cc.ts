import type { Command } from 'commander';
import type { Language } from '../cc/plan.js';
import { writeOutput } from '../host/files.js';
import { withOutputOptions } from './link-options.js';

export function addCompilerCommands(program: Command): void {
  addCompiler(program, 'cc', 'c', 'app.c util.c');
  addCompiler(program, 'c++', 'c++', 'app.cpp');
}

function addCompiler(program: Command, name: string, language: Language, sources: string): void {
  const command = program
    .command(name)
    .summary(`compile and link ${language.toUpperCase()}`)
    .description(`Stand in for ${name}. ECRU_CC=clang uses the machine's compiler instead of the embedded one.`)
    .argument('<arguments...>', "clang's arguments");
  withOutputOptions(command)
    .option('--library', 'build a module with no main, whose exports JavaScript calls through ecru/host')
    .helpOption('--help')
    .allowUnknownOption()
    .addHelpText('after', `\nExample:\n  ecru ${name} -O2 ${sources} -o app.wasm`)
    .action(async (args: string[], options) => {
      const { buildProgram } = await import('../cc/index.js');
      const { status, product } = buildProgram(args, { ...options, language });
      // Executable, as a linker's output is: configure scripts check for that.
      if (product) writeOutput(product.path, product.bytes, 0o777);
      process.exitCode = status;
    });
}
