import type { Collector } from './options.js';

/** The core for each collector, in base 64. src/build/typed-cores.ts writes the module. */
export declare const BINARIES: Record<Collector, string>;
