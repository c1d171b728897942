// The constructor patterns around a point in the code.
//
// GHC rewrites `case x of w { Left a -> Left [a] }` to give `w`, but prints no binder that it once took for dead. So
// its output can use a `w` that nothing binds. `ecru` turns that rewrite off when it runs GHC, and makes it itself.

import type { Atom, Constructor, Name } from './resolved.js';

export interface Match {
  /** The value that was matched. */
  binder: Name;
  made: Constructor;
  fields: Name[];
}

const DIGITS = '0123456789abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ';

/** The number at the end of a local name of GHC's, or NaN. */
function uniqueOf(text: string): number {
  const digits = /_s([0-9a-zA-Z]{2,8})$/.exec(text)?.[1];
  return digits ? [...digits].reduce((sum, digit) => sum * DIGITS.length + DIGITS.indexOf(digit), 0) : Number.NaN;
}

export class Matches {
  private readonly around: Match[] = [];
  private readonly byFirstField = new Map<Name, Match>();

  enter(match: Match): void {
    this.around.push(match);
    this.byFirstField.set(match.fields[0], match);
  }

  leave(): void {
    this.around.pop();
  }

  /** The value that a construction would only copy. The arguments' being in scope shows that it is too. */
  copiedBy(made: Constructor, args: Atom[]): Name | undefined {
    const match = args[0]?.kind === 'name' ? this.byFirstField.get(args[0].name) : undefined;
    const isCopy =
      match?.made === made && args.every((atom, at) => atom.kind === 'name' && atom.name === match.fields[at]);
    return isCopy ? match.binder : undefined;
  }

  /** GHC numbers a case's binder after the fields of the patterns around it, and before those of its own. */
  unprinted(text: string): Name | undefined {
    const unique = uniqueOf(text);
    const match =
      unique > 0 ? this.around.find(({ fields }) => fields.some((field) => uniqueOf(field.text) > unique)) : undefined;
    return match?.binder.text === '_' ? match.binder : undefined;
  }
}
