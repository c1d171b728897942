import { createRequire } from 'node:module';
import { Command } from 'commander';
import { addArchiveCommands } from './ar.js';
import { addCompilerCommands } from './cc.js';
import { addCompareCommand } from './compare.js';
import { addFlagsCommand } from './flags.js';
import { addLinkCommand } from './link.js';
import { addRunCommand } from './run-options.js';
import { addStgCommand } from './stg.js';
import { addWhyCommand } from './why.js';

export function createProgram(): Command {
  const { description, version } = createRequire(import.meta.url)('../../package.json');
  const program = new Command('ecru')
    .description(description)
    .version(version)
    .enablePositionalOptions()
    .configureOutput({ outputError: (message, write) => write(message.replace(/^error:/, 'ecru:')) })
    .addHelpText('after', '\nExample:\n  ecru cc -O2 app.c -o app.wasm && ecru run app.wasm');
  addRunCommand(program);
  addCompilerCommands(program);
  addArchiveCommands(program);
  addLinkCommand(program);
  addFlagsCommand(program);
  addStgCommand(program);
  addWhyCommand(program);
  addCompareCommand(program);
  return program;
}
