/** Each has a folder in src/core/collectors, and a core of its own in the package. The first is the default. */
export const COLLECTORS = ['mark-sweep', 'generational', 'incremental'] as const;

export type Collector = (typeof COLLECTORS)[number];

/** These have a second core, for programs with threads. */
export const THREADED_COLLECTORS: readonly Collector[] = ['mark-sweep', 'generational'];
