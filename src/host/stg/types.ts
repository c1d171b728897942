// The types at which the host can call a program's functions.

/** A boxed value that the host can convert, or a `value` that it can only hold. */
export type HostType =
  `${'int' | 'word'}${'' | 8 | 16 | 32}` | 'double' | 'float' | 'char' | 'bool' | 'string' | 'stablePtr' | 'value';

export interface FunctionType {
  parameters: HostType[];
  result: HostType | 'unit';
  isAction: boolean;
}

/** By their names in Haskell. Any other type is a `value`. */
export const HOST_TYPES = new Map<string, HostType>([
  ['Int', 'int'],
  ['Int8', 'int8'],
  ['Int16', 'int16'],
  ['Int32', 'int32'],
  ['Int64', 'int'],
  ['Word', 'word'],
  ['Word8', 'word8'],
  ['Word16', 'word16'],
  ['Word32', 'word32'],
  ['Word64', 'word'],
  ['Ptr', 'word'],
  ['Double', 'double'],
  ['Float', 'float'],
  ['Char', 'char'],
  ['Bool', 'bool'],
  ['String', 'string'],
  ['StablePtr', 'stablePtr'],
  ['FunPtr', 'stablePtr'],
]);

const MOST_LENGTH = 10_000;

/** Reads a type such as `Int -> IO Bool`. */
export function parseType(text: unknown): FunctionType {
  const refuse = (): never => {
    throw new TypeError('expected a type such as `Int -> IO Bool`, of boxed values');
  };
  if (typeof text !== 'string' || text.length > MOST_LENGTH || /#|=>/.test(text)) return refuse();

  /** Cuts at the arrows that no bracket encloses. */
  const partsOf = (type: string): string[] => {
    const parts = [''];
    let depth = 0;
    for (const [token] of type.matchAll(/->|./gs)) {
      depth += Number('(['.includes(token)) - Number(')]'.includes(token));
      if (depth < 0) refuse();
      if (token === '->' && depth === 0) parts.push('');
      else parts[parts.length - 1] += token;
    }
    return depth === 0 && parts.every((part) => part.trim()) ? parts.map((part) => part.trim()) : refuse();
  };
  /** Without the parentheses around it, unless they make a tuple or a function. */
  const bare = (type: string): string => {
    const inside = /^\((.*\S.*)\)$/s.exec(type)?.[1].trim();
    return inside && !/,|->/.test(inside) ? bare(inside) : type;
  };
  const hostType = (type: string): HostType => HOST_TYPES.get(/^\w*/.exec(bare(type))?.[0] ?? '') ?? 'value';

  const parts = partsOf(text);
  const last = bare(parts.pop() as string);
  const isAction = /^IO\b/.test(last);
  const result = bare(isAction ? last.slice('IO'.length).trim() : last) || refuse();
  return { parameters: parts.map(hostType), result: result === '()' ? 'unit' : hostType(result), isAction };
}
