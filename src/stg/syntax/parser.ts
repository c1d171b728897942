import { finish } from '../deep.js';
import { bufferOfBytes, LexerBuffer } from './buffer.js';
import { Cursor } from './cursor.js';
import { constructorOf, readData, readExport } from './declarations.js';
import { acceptGroupEnd, acceptGroupStart, endItem, readBinding, readHead } from './expressions.js';
import { Tokens } from './tokens.js';
import type { DataDeclaration, Declaration, Program } from './tree.js';
import { typeConstructorOf } from './types.js';

/**
 * Reads STG, as GHC prints it or as it is written by hand. Bytes are UTF-8 or UTF-16.
 * @param name What errors call the text.
 * @throws StgError at the first fault of syntax.
 */
export function parse(input: string | Uint8Array | LexerBuffer, name = '<input>'): Program {
  return readProgram(new Tokens(new Cursor(bufferOf(input), name)));
}

function bufferOf(input: unknown): LexerBuffer {
  if (input instanceof LexerBuffer) return input;
  if (input instanceof Uint8Array) return bufferOfBytes(input);
  if (typeof input === 'string') return bufferOfBytes(Buffer.from(input));
  throw new TypeError('parse takes a string, a Uint8Array or a LexerBuffer');
}

function readProgram(tokens: Tokens): Program {
  const declarations: Declaration[] = [];
  const dumpedTypes = new Map<string, DataDeclaration>();

  function readTopBinding(): void {
    const head = readHead(tokens);
    const binding = finish(readBinding(tokens, head, 0));
    if (!head.isConstructor) {
      declarations.push(binding);
      return;
    }
    const name = typeConstructorOf(head.signature?.result ?? []) ?? head.name;
    const data = dumpedTypes.get(name) ?? { kind: 'data', name, constructors: [], at: head.at };
    if (!dumpedTypes.has(name)) declarations.push(data);
    dumpedTypes.set(name, data);
    data.constructors.push(constructorOf(tokens, head, binding));
  }

  // All declarations are in scope in each other, so GHC's groups mean nothing here.
  let isInGroup = false;
  while (!tokens.sees('end')) {
    if (isInGroup ? acceptGroupEnd(tokens) : acceptGroupStart(tokens)) {
      isInGroup = !isInGroup;
      continue;
    }
    if (tokens.sees('foreign')) declarations.push(readExport(tokens));
    else if (tokens.seesWord('data') && tokens.peekSecond().kind !== '=') declarations.push(readData(tokens));
    else readTopBinding();
    endItem(tokens, 'end');
  }
  if (isInGroup) tokens.unexpected('`end Rec }`');

  // GHC prints the constructors of a type from the last to the first.
  for (const { constructors } of dumpedTypes.values()) constructors.reverse();
  return { declarations };
}
