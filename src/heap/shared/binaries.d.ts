/** The shared core for each collector that has one, gzipped, in base 64. src/build/typed-cores.ts writes the module. */
export declare const BINARIES: Record<string, string>;

/** A digest of them. Threads whose copies of ecru differ in it cannot share a heap. */
export declare const BUILD: string;
