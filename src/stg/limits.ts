/** How deeply expressions may nest. Each `let` and `case` of a chain is a level. */
export const MOST_NESTING = 20_000;

/** The most parameters, arguments, fields or components. Engines allow a function 1000. */
export const MOST_ARITY = 990;

/** The free variables of all the closures in one top-level binding. Nesting can make that the square of its length. */
export const MOST_CAPTURES = 100_000;

export const MOST_CAPABILITIES = 64;

export const MOST_SOURCE_BYTES = 256 * 2 ** 20;
