import type { Command } from 'commander';

export function addArchiveCommands(program: Command): void {
  addArchiver(program, 'ar', 'make or change a static library', 'rcs libutil.a list.o table.o');
  addArchiver(program, 'ranlib', 'index a static library', 'libutil.a');
}

function addArchiver(program: Command, name: 'ar' | 'ranlib', summary: string, example: string): void {
  program
    .command(name)
    .summary(summary)
    .description(`Stand in for ${name}. The machine's own cannot index WebAssembly objects.`)
    .argument('<arguments...>', `llvm-${name}'s arguments`)
    .helpOption('--help')
    .allowUnknownOption()
    .addHelpText('after', `\nExample:\n  ecru ${name} ${example}`)
    .action(async (args: string[]) => {
      const { runArchiver } = await import('../cc/index.js');
      process.exitCode = runArchiver(name, args);
    });
}
