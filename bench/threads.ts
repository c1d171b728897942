// A C program with threads: what a second core gains, and the time beside native Boehm with threads.

import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { ECRU, linkCommand, load, NATIVE, outputPath, PROBES } from './compilers.js';
import { milliseconds, printTable } from './markdown.js';
import type { Options } from './options.js';
import { type Command, compare, execute, type Run, requireSameOutput } from './process.js';
import { medianFigure, medianTime } from './statistics.js';

const SOURCE = join(PROBES, 'threads.c');
const WORKLOADS = ['trees', 'records', 'mark-tree', 'mark-graph'];
const COUNTS = [1, 2];

function buildWithEmscripten(collector: string): Command {
  const script = outputPath(SOURCE, `-${collector}.js`);
  // Emscripten's output is CommonJS, and the checkout's scripts are not.
  writeFileSync(join(dirname(script), 'package.json'), '{}');
  const flags = execute([ECRU, 'flags', '--compile', '--link', '--emscripten']).stdout.trim();
  const emcc = `emcc -O2 -pthread -sPTHREAD_POOL_SIZE=1 -sEXIT_RUNTIME "$1" ${flags} -o "$2"`;
  execute(['sh', '-c', emcc, 'sh', SOURCE, script]);
  const module = script.replace(/js$/, 'wasm');
  execute(linkCommand(module, module, [`--collector=${collector}`]));
  return [process.execPath, '--no-experimental-fetch', script];
}

async function buildAll({ native, collectors }: Options): Promise<Map<string, Command>> {
  const { THREADED_COLLECTORS } = await load<{ THREADED_COLLECTORS: string[] }>('dist/link/collectors.js');
  const commands = new Map<string, Command>();
  if (native) {
    execute(['gcc', '-O2', '-pthread', SOURCE, '-lgc', '-o', outputPath(SOURCE, '')]);
    commands.set(NATIVE, [outputPath(SOURCE, '')]);
  }
  for (const name of collectors.filter((name) => THREADED_COLLECTORS.includes(name))) {
    commands.set(name, buildWithEmscripten(name));
  }
  return commands;
}

export async function reportCThreads(options: Options): Promise<void> {
  if (spawnSync('emcc', ['--version']).error) {
    console.log(
      'There is no report on threads in C, because emcc is not installed (on Debian: apt install emscripten).\n',
    );
    return;
  }
  // Debian's Emscripten looks for its own Node modules here.
  process.env.NODE_PATH ??= '/usr/share/nodejs';
  const builds = await buildAll(options);
  const rows = WORKLOADS.flatMap((workload) => {
    const commands = [...builds].flatMap(([name, command]) =>
      COUNTS.map((count): [string, Command] => [`${name} ${count}`, [...command, workload, String(count)]]),
    );
    const runs = compare(new Map(commands), [], options.runs);
    requireSameOutput(workload, runs);
    return [...builds.keys()].map((name) => {
      const [one, two] = COUNTS.map((count) => runs.get(`${name} ${count}`) as Run[]);
      const [slow, fast] = [one, two].map((each) => medianFigure(each, 'microseconds') / 1000);
      const peer = runs.get(`${NATIVE} 2`);
      const whole =
        peer && name !== NATIVE ? (medianTime(two) / medianTime(peer)).toFixed(2) : milliseconds(medianTime(two));
      return [`${workload}, ${name}`, milliseconds(slow), milliseconds(fast), (slow / fast).toFixed(2), whole];
    });
  });
  const header = ['workload', 'one thread', 'two threads', 'gain', 'whole process, two threads'];
  printTable(`Threads in C, median of ${options.runs}`, header, rows);
}
