// The cord library. An export named CORD_* resolves the import of that name, in the program or in shims/cord; the
// others are for `pointerTo`.

export { CORD__watch_oom_fn } from './allocation';
export { CORD_balance } from './balance';
export { CORD_cmp, CORD_ncmp } from './compare';
export * from './concatenate';
export * from './dump';
export * from './extensible';
export * from './files';
export * from './format';
export * from './iterate';
export { CORD_chars, CORD_from_char_star, CORD_from_fn } from './make';
export * from './position';
export { CORD_fetch, CORD_len, CORD_to_char_star, CORD_to_const_char_star } from './read';
export * from './search';
export * from './substring';
