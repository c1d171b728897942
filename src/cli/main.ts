import { run } from './run.js';

async function main([command, ...args]: string[]): Promise<void> {
  // With no options to parse, a program need not wait for the parser to load.
  if (command === 'run' && args.length > 0 && !/^-./.test(args[0])) return run(args[0], args.slice(1), {});
  const { createProgram } = await import('./program.js');
  await createProgram().parseAsync();
}

// This file is bundled as CommonJS, so it has no top-level await, and its own copy of each class.
main(process.argv.slice(2)).catch((error: Error) => {
  if (error?.name !== 'InputError') throw error;
  process.stderr.write(`ecru: ${error.message}\n`);
  process.exitCode = 1;
});
