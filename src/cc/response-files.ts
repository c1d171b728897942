import { InputError } from '../errors.js';
import { readInput } from '../host/files.js';

/** Replaces each `@file` with the arguments in the file, which may name further files. */
export function expandResponseFiles(args: string[], including: string[] = []): string[] {
  return args.flatMap((arg) => {
    if (!arg.startsWith('@')) return [arg];
    const path = arg.slice(1);
    if (including.includes(path)) throw new InputError(`${path}: the response file includes itself`);
    return expandResponseFiles(splitArguments(decode(readInput(path))), [...including, path]);
  });
}

/** Splits at white space, honouring quotes and backslashes as gcc does in a response file. */
export function splitArguments(text: string): string[] {
  const words = text.replace(/\\\r?\n/g, '').match(/(?:"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'|\\.|[^ \t\r\n])+/gs) ?? [];
  return words.map((word) =>
    word.replace(/"((?:\\.|[^"\\])*)"|'((?:\\.|[^'\\])*)'|(\\.)/gs, (_, double, single, escaped) =>
      (double ?? single ?? escaped).replace(/\\(.)/gs, '$1'),
    ),
  );
}

function decode(bytes: Uint8Array): string {
  const marks: Record<string, string> = { '255,254': 'utf-16le', '254,255': 'utf-16be' };
  return new TextDecoder(marks[bytes.subarray(0, 2).join()] ?? 'utf-8').decode(bytes);
}
