// A function that is given top-level functions or class dictionaries gets a version for just those, in which its calls
// to them are known calls. Its recursive calls find the same version again.

import { type Atom, type Closure, Global } from '../check/resolved.js';
import type { Originals } from './measure.js';

/** What a top-level closure is copied from: a function, and by position the arguments that are fixed. */
export interface Recipe {
  original: Global;
  fixed: (Atom | undefined)[];
}

/** Larger functions are not worth their copies. */
const MOST_SIZE = 400;

/** All versions together may be as large as the program, and this much more. */
const SPARE_SIZE = 4000;

function isCode(atom: Atom): boolean {
  return atom.kind === 'name' && atom.name instanceof Global && atom.name.function !== undefined;
}

function isDictionary(atom: Atom): boolean {
  const value = atom.kind === 'name' && atom.name instanceof Global ? atom.name.value : undefined;
  return value?.kind === 'construction' && value.made.family.size === 1 && value.args.some(isCode);
}

export function isKnownCode(atom: Atom): boolean {
  return isCode(atom) || isDictionary(atom);
}

export class Versions {
  private readonly recipes = new Map<Global, Recipe>();
  private readonly made = new Map<string, Global>();
  private readonly numbers: Map<unknown, number>;
  private budget = SPARE_SIZE;

  constructor(
    private readonly originals: Originals,
    globals: Global[],
  ) {
    this.numbers = new Map(globals.map((global, index) => [global, index]));
    for (const global of globals) if (global.function) this.budget += originals.measureOf(global).size;
  }

  recipeOf(global: Global): Recipe {
    return this.recipes.get(global) ?? { original: global, fixed: [] };
  }

  /** The function to call in place of one that has enough arguments, and the arguments that it still needs. */
  choose(original: Global, args: Atom[]): { callee: Global; args: Atom[] } {
    const closure = this.originals.closureOf(original);
    const fixed = closure.parameters.map(({ uses }, index) =>
      uses > 0 && isKnownCode(args[index]) ? args[index] : undefined,
    );
    // With no parameter left it would be a thunk.
    if (fixed.every(Boolean)) fixed[fixed.length - 1] = undefined;
    const version = fixed.some(Boolean) ? this.find({ original, fixed }, closure) : undefined;
    return version ? { callee: version, args: args.filter((_, index) => !fixed[index]) } : { callee: original, args };
  }

  private find(recipe: Recipe, closure: Closure): Global | undefined {
    const { original, fixed } = recipe;
    const names = fixed.map((atom) => (atom?.kind === 'name' ? atom.name : undefined));
    const key = [original, ...names].map((name) => this.numbers.get(name)).join();
    if (this.made.has(key)) return this.made.get(key);
    const { size } = this.originals.measureOf(original);
    if (size > Math.min(MOST_SIZE, this.budget) || original.fails) return undefined;
    this.budget -= size;
    const text = `${original.text}@${names.find(Boolean)?.text}`;
    const version = new Global(text, original.origin, original.isPrelude);
    version.value = { ...closure, parameters: closure.parameters.filter((_, index) => !fixed[index]) };
    this.made.set(key, version);
    this.recipes.set(version, recipe);
    return version;
  }
}
