import { type Command, Option } from 'commander';
import { InputError } from '../errors.js';
import { compileFlags, type FlagOptions, LIBRARY_FLAG, linkFlags } from '../link/flags.js';
import { withOutputOptions } from './link-options.js';

interface Options extends FlagOptions {
  compile?: boolean;
  link?: boolean;
  library?: boolean;
}

const HELP = `
The flags come on one line, quoted for a shell where they need it. A Makefile can use them as they are;
in a script, use eval if ecru's path has spaces. Give \`ecru link\` the same options as \`--link\`.

Example:
  clang --target=wasm32-wasi -O2 app.c $(ecru flags --compile --link) -o plain.wasm
  ecru link plain.wasm -o app.wasm`;

export function addFlagsCommand(program: Command): void {
  const command = program
    .command('flags')
    .description('print the flags that your own build needs')
    .option('--compile', 'flags for compiling')
    .option('--link', 'flags for linking')
    .option('--emscripten', 'for emcc, not clang')
    .addOption(new Option('--library', 'for a module with no main').conflicts('emscripten'));
  withOutputOptions(command)
    .addHelpText('after', HELP)
    .action(({ compile, link, library, ...options }: Options) => {
      if (!compile && !link) throw new InputError('say which flags to print: --compile, --link or both');
      const flags = [...(compile ? compileFlags() : []), ...(link ? linkFlags(options) : [])];
      if (link && library) flags.push(LIBRARY_FLAG);
      console.log(flags.map(quote).join(' '));
    });
}

function quote(flag: string): string {
  return /^[\p{L}\p{N}_@%+=:,./-]+$/u.test(flag) ? flag : `'${flag.replaceAll("'", `'\\''`)}'`;
}
