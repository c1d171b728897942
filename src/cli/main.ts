import { InputError } from '../errors.js';
import { run } from './run.js';

const [command, ...args] = process.argv.slice(2);

try {
  if (command === 'run' && args.length > 0 && !args[0].startsWith('-')) {
    // With no options to parse, a program need not wait for the parser to load.
    await run(args[0], args.slice(1), {});
  } else {
    const { createProgram } = await import('./program.js');
    await createProgram().parseAsync();
  }
} catch (error) {
  if (!(error instanceof InputError)) throw error;
  process.stderr.write(`ecru: ${error.message}\n`);
  process.exitCode = 1;
}
