import type { Command } from 'commander';
import { parseCount } from './values.js';

const HELP = `
Example:
  ecru run --snapshot=app.heapsnapshot --snapshot-at=peak app.c
  ecru why app.heapsnapshot`;

export function addWhyCommand(program: Command): void {
  program
    .command('why')
    .summary('say what retains the most memory in a heap snapshot')
    .description('Print the objects that retain the most memory, and the path to each from a root.')
    .argument('<snapshot>', 'a .heapsnapshot file')
    .option('--top <count>', 'how many objects to explain', parseCount, 5)
    .addHelpText('after', HELP)
    .action(async (file: string, { top }: { top: number }) => {
      const { explain } = await import('../inspect/why.js');
      console.log(explain(file, top));
    });
}
