import { type Command, InvalidArgumentError } from 'commander';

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

export function parseCount(text: string): number {
  if (!/^([1-9]\d?|100)$/.test(text)) throw new InvalidArgumentError('Give a whole number from 1 to 100.');
  return Number(text);
}
