// Apart from `run` itself, which must be able to start without commander.

import { type Command, Option } from 'commander';
import { withLinkOptions } from './link-options.js';
import { run } from './run.js';
import { withStgOptions } from './stg.js';
import { collect, parsePositive, parseSize, parseVerbosity } from './values.js';

export function addRunCommand(program: Command): void {
  const command = program
    .command('run')
    .summary('run a module, or build and run a C, C++, STG or Haskell file')
    .description(
      'Run a WASI module. A .c, .cpp, .cc or .cxx file is first built at -O2, and a .stg or .hs file as `ecru stg` does. A script that uses the typed heap runs on Node.',
    )
    .argument('<file>', 'a module, a source file, a script, or - for STG on standard input')
    .argument('[arguments...]', "the program's own arguments")
    .option('--dir <folder>', 'let the program use a folder; may be repeated', collect)
    .option('--max-heap <size>', 'limit the heap, in bytes or with K, M or G', parseSize)
    .option('--max-stack <size>', "STG: limit a thread's stack", parseSize)
    .option('--schedule-seed <N>', 'STG: switch threads at random points, which this seed replays', parsePositive)
    .option('--schedule-kills <label>', 'STG: with a seed, also kill threads with this label at random')
    .addOption(
      new Option('--stats [=format]', "print the collector's summary at exit").choices(['text', 'json']).preset('text'),
    )
    .option('--snapshot <file>', 'write a .heapsnapshot at exit, and one more whenever the program asks')
    .addOption(new Option('--snapshot-at <moment>', 'when to take that snapshot').choices(['exit', 'peak']))
    .option('--trace <file>', 'write collections, heap size and threads as trace events, for Perfetto')
    .option('--report <file>', 'write an HTML page about the heap and the pauses')
    .option('--verify', 'check the whole heap at each collection against a second trace')
    .option('--verbose <list>', 'log any of minor,major,weak,time,debug', parseVerbosity)
    .option('--nursery <size>', 'generational: allocate this much between minor collections', parseSize)
    .option('--suggested-heap <size>', 'generational: use a heap of this size to the full', parseSize)
    .addOption(new Option('--generations <count>', 'generational: how many there are').choices(['1', '2', '3', '4']))
    .addOption(
      new Option('--oldest <way>', 'generational: how to collect the oldest').choices(['copy', 'compact', 'sweep']),
    )
    .addOption(
      new Option('--stress [=N]', 'collect at every Nth allocation, and poison what is freed')
        .preset('1')
        .argParser(parsePositive),
    );
  withStgOptions(withLinkOptions(command), 'STG: ')
    .passThroughOptions()
    .addHelpText(
      'after',
      '\nExample:\n  ecru run --max-heap=64M --dir=. app.wasm input.txt\n  ecru run --report=app.html app.c',
    )
    .action(run);

  // An optional value would swallow the next word, but in `--stress app.wasm` that word is the file.
  const parseOptions = command.parseOptions.bind(command);
  command.parseOptions = (args) => parseOptions(attachOptionalValues(command, args));
}

const OPTIONAL_VALUES = new Map<string, [usual: string, values: RegExp]>([
  ['--stress', ['1', /^\d+$/]],
  ['--stats', ['text', /^(text|json)$/]],
]);

function attachOptionalValues(command: Command, args: string[]): string[] {
  const takesValue = (arg: string | undefined): boolean =>
    command.options.some(({ long, required }) => required && long === arg);
  const file = args.findIndex(
    (arg, i) => !/^-./.test(arg) && !takesValue(args[i - 1]) && !OPTIONAL_VALUES.get(args[i - 1])?.[1].test(arg),
  );
  return args.map((arg, i) => {
    const [usual, values] = (i < file && OPTIONAL_VALUES.get(arg)) || [];
    return values && !values.test(args[i + 1]) ? `${arg}=${usual}` : arg;
  });
}
