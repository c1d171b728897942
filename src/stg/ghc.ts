// Takes the STG of Haskell programs from GHC.

import { type SpawnSyncOptions, spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, dirname, extname, join, resolve } from 'node:path';
import { InputError } from '../errors.js';
import { naming, readInput } from '../host/files.js';
import { exportsOfStubs, interruptibleImports, markInterruptible } from './ghc-foreign.js';
import { MOST_SOURCE_BYTES } from './limits.js';
import { parse } from './syntax/parser.js';
import type { Program } from './syntax/tree.js';

/** Other versions print STG in other ways, and name other things in `base`. */
const VERSION = '9.0';
const ADVICE = "Install Debian 12's package `ghc`, or run `ghcup install ghc 9.0.2`.";

const MODULE_START = /^\[ *\d+ of \d+\] Compiling \S+ +\( (.*?\.l?hs(?:-boot)?), .*\n/im;
const DUMP_START = /^={10,} (.*?):? ={10,}\n/m;

/** One program for each module of these files, and for each module beside them that they import. */
export function programsFromHaskell(files: string[]): Program[] {
  for (const file of files) readInput(file);
  checkVersion(files[0]);
  const programs: Program[] = [];
  const modules = sections(dumpsOf(files), MODULE_START).map(([file, output]) => {
    return { file, dumps: new Map(sections(output, DUMP_START)) };
  });
  const interruptible = new Set(modules.flatMap(({ dumps }) => interruptibleImports(dumps.get('Parser') ?? '')));
  for (const { file, dumps } of modules) {
    const stg = dumps.get('Final STG');
    if (stg === undefined) continue;
    const { declarations } = parse(markInterruptible(stg, interruptible), `${file} (as STG)`);
    const exported = naming(file, () => exportsOfStubs(dumps.get('Foreign export stubs') ?? '', declarations));
    programs.push({ declarations: [...declarations, ...exported] });
  }
  if (programs.length === 0) throw new InputError(`${files[0]}: ghc printed no STG for it`);
  return programs;
}

/** Cuts a text at its headings, and pairs what each heading captures with the text under it. */
function sections(text: string, heading: RegExp): [string, string][] {
  const parts = text.split(heading);
  return Array.from({ length: parts.length >> 1 }, (_, index) => [parts[2 * index + 1], parts[2 * index + 2]]);
}

function checkVersion(file: string): void {
  const version = ghc(file, ['--numeric-version']).trim();
  if (!version.startsWith(`${VERSION}.`)) {
    throw new InputError(
      `${file}: Haskell needs GHC ${VERSION}, but the \`ghc\` on PATH is ${version || 'unknown'}. ${ADVICE}`,
    );
  }
}

function dumpsOf(files: string[]): string {
  const folder = naming(tmpdir(), () => mkdtempSync(join(tmpdir(), 'ecru-ghc-')));
  try {
    // GHC cuts a search path at each delimiter, so it can be told of a folder with one only as the working folder.
    const cwd = files.map(dirname).find((path) => path.includes(delimiter));
    const paths = files.map((file) => (cwd ? resolve(file) : file.replace(/^[-+@]/, './$&')));
    const searched = paths.map(dirname).map((path) => (cwd && path === resolve(cwd) ? '-i.' : `-i${path}`));
    // GHC knows an extension only in small letters.
    const sources = paths.flatMap((path) => ['-x', extname(path).slice(1).toLowerCase(), path]);
    // The dumps go to standard output: GHC would put a file of them beside a source that has an absolute path.
    const dumps = ['-ddump-stg-final', '-ddump-foreign', '-ddump-parsed'];
    const flags = ['--make', '-O', '-fno-stg-cse', '-no-link', '-v1', ...dumps];
    return ghc(files[0], [...flags, '-outputdir', folder, '-tmpdir', folder, '-i', ...searched, ...sources], { cwd });
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

function ghc(file: string, args: string[], { cwd }: SpawnSyncOptions = {}): string {
  const { error, status, signal, stdout, stderr } = spawnSync('ghc', args, {
    cwd,
    // In another locale GHC prints `?` for the letters that it lacks.
    env: { ...process.env, LC_ALL: 'C.UTF-8', GHC_CHARENC: 'UTF-8' },
    stdio: ['ignore', 'pipe', 'pipe'],
    encoding: 'utf8',
    maxBuffer: MOST_SOURCE_BYTES,
  });
  const code = (error as NodeJS.ErrnoException | undefined)?.code;
  if (code === 'ENOENT')
    throw new InputError(`${file}: Haskell needs GHC ${VERSION}, and there is no \`ghc\` on PATH. ${ADVICE}`);
  if (code === 'ENOBUFS') throw new InputError(`${file}: its STG is longer than ${MOST_SOURCE_BYTES >> 20} MiB`);
  if (error) throw new InputError(`${file}: ghc cannot be run: ${code ?? error.message}`);
  if (status !== 0)
    throw new InputError(`${file}: ghc failed${signal ? ` with ${signal}` : ''}\n${stderr.trim()}`.trim());
  return stdout;
}
