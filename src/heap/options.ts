import { COLLECTORS, type Collector, THREADED_COLLECTORS } from '../link/collectors.js';
import { outOfRange, wrongType } from './errors.js';

export type { Collector };

export interface HeapOptions {
  /** The most that objects and the free room among them may take: from 64 KiB to 4 GiB, which is the default. */
  maxBytes?: number;
  /** `mark-sweep` by default. */
  collector?: Collector;
  /** In milliseconds, the longest that a step of the incremental collector should take. 1 by default. */
  pauseTarget?: number;
  /** For tests: collects at every nth allocation, and overwrites what is freed. 0, the default, is never. */
  stress?: number;
  /** Whether other threads may attach it. Its collector is then `mark-sweep` or `generational`. */
  shared?: boolean;
}

export type Settings = Required<HeapOptions>;

const DEFAULTS: Settings = { maxBytes: 2 ** 32, collector: COLLECTORS[0], pauseTarget: 1, stress: 0, shared: false };

function inRange(name: keyof Settings, value: unknown, least: number, most: number): number {
  const expected = `a number from ${least} to ${most}`;
  if (typeof value !== 'number') throw wrongType(name, expected, value);
  if (!(value >= least && value <= most)) throw outOfRange(name, expected, value);
  return value;
}

/** Checks the options, and fills in the defaults. */
export function settingsFrom(options: HeapOptions): Settings {
  if (typeof options !== 'object' || options === null) throw wrongType('options', 'an object', options);
  const unknown = Object.keys(options).find((name) => !Object.hasOwn(DEFAULTS, name));
  if (unknown) throw new TypeError(`${unknown}: no such option. There are ${Object.keys(DEFAULTS).join(', ')}.`);
  const { collector = DEFAULTS.collector, shared = DEFAULTS.shared } = options;
  if (!COLLECTORS.includes(collector)) throw wrongType('collector', `one of ${COLLECTORS.join(', ')}`, collector);
  if (typeof shared !== 'boolean') throw wrongType('shared', 'a boolean', shared);
  if (shared && !THREADED_COLLECTORS.includes(collector)) {
    throw new TypeError(`collector: a shared heap cannot be ${collector}. Use ${THREADED_COLLECTORS.join(' or ')}.`);
  }
  return {
    collector,
    shared,
    maxBytes: inRange('maxBytes', options.maxBytes ?? DEFAULTS.maxBytes, 2 ** 16, 2 ** 32),
    pauseTarget: inRange('pauseTarget', options.pauseTarget ?? DEFAULTS.pauseTarget, 0.02, 60_000),
    stress: Math.ceil(inRange('stress', options.stress ?? DEFAULTS.stress, 0, 2 ** 31)),
  };
}
