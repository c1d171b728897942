// Decides where to write the spill frame. Before each site, whatever is not already known to be in its slot is
// stored. A web for which that would take more stores than it has writes is stored at its writes instead.

import { wordsIn } from '../../wasm/instructions.js';
import type { BasicBlock } from './control-flow.js';
import { setsLocal } from './markers.js';
import type { Slots } from './slots.js';
import type { Analysis } from './values.js';
import type { Site, Web } from './webs.js';

export interface Stores {
  webs: Web[];
  /** The value to give each header word that changes. */
  headers: Map<number, number>;
}

export interface Placement {
  /** The webs that are stored whenever they are written. */
  eager: Set<Web>;
  onEntry: Stores;
  /** By the position of a site. */
  before: Map<number, Stores>;
}

/** For each word of the frame: the web whose current value it holds, or a header's value, or undefined. */
type Contents = (Web | number | undefined)[];

/** A guess at how often a block runs. */
function weightOf(block: BasicBlock): number {
  return 8 ** Math.min(block.depth, 6);
}

function place(analysis: Analysis, sites: readonly Site[], slots: Slots, eager: Set<Web>): Placement {
  const { func, blocks, webAt } = analysis;
  const siteIn = new Map(sites.map((site) => [site.block, site]));
  const before = new Map<number, Stores>();

  const fill = (contents: Contents, web: Web, value: Web | undefined): void => {
    const first = slots.wordOf.get(web) as number;
    contents.fill(value, first, first + wordsIn(web.type));
  };
  const holds = (contents: Contents, web: Web): boolean => {
    const first = slots.wordOf.get(web) as number;
    return contents.slice(first, first + wordsIn(web.type)).every((value) => value === web);
  };
  const update = (contents: Contents, stored: readonly Web[], live: readonly Web[]): Stores => {
    const stores: Stores = { webs: stored.filter((web) => !holds(contents, web)), headers: new Map() };
    for (const web of stores.webs) fill(contents, web, web);
    for (const [index, value] of slots.headersFor(live).entries()) {
      if (contents[slots.headers[index]] !== value) stores.headers.set(slots.headers[index], value);
      contents[slots.headers[index]] = value;
    }
    return stores;
  };
  const transfer = (block: BasicBlock, contents: Contents): void => {
    // An exception may come from an allocation that had the headers cleared.
    if (block.catches) for (const word of slots.headers) contents[word] = undefined;
    for (let position = block.start; position < block.end; position++) {
      const web = webAt[position];
      if (!web || !slots.wordOf.has(web) || !setsLocal(func.body[position])) continue;
      if (eager.has(web)) fill(contents, web, web);
      else if (holds(contents, web)) fill(contents, web, undefined);
    }
    const site = siteIn.get(block);
    if (site) before.set(site.position, update(contents, site.live, site.live));
  };

  // Headers are valid from the start, so that the frame can be walked whatever happens before the first site.
  const after: (Contents | undefined)[] = [new Array(slots.words).fill(undefined)];
  const parameters = [...eager].filter((web) => web.fromEntry);
  const onEntry = update(after[0] as Contents, parameters, sites[0].live);
  for (let changed = true; changed; ) {
    changed = false;
    for (const block of blocks.slice(1)) {
      const known = block.predecessors.map(({ index }) => after[index]).filter((contents) => contents !== undefined);
      if (!known.length) continue;
      const contents = known[0].map((value, word) =>
        known.every((other) => other[word] === value) ? value : undefined,
      );
      transfer(block, contents);
      const previous = after[block.index];
      changed ||= !previous || contents.some((value, word) => value !== previous[word]);
      after[block.index] = contents;
    }
  }
  return { eager, onEntry, before };
}

/** `sites` has at least one member, and lists as live only the webs that have slots. */
export function placeStores(analysis: Analysis, sites: readonly Site[], slots: Slots): Placement {
  const lazy = place(analysis, sites, slots, new Set());
  const savings = new Map<Web, number>([...slots.wordOf.keys()].map((web) => [web, web.fromEntry ? -1 : 0]));
  const add = (web: Web, amount: number): void => {
    if (savings.has(web)) savings.set(web, (savings.get(web) as number) + amount);
  };
  for (const site of sites)
    for (const web of lazy.before.get(site.position)?.webs ?? []) add(web, weightOf(site.block));
  for (const block of analysis.blocks) {
    for (let position = block.start; position < block.end; position++) {
      if (setsLocal(analysis.func.body[position])) add(analysis.webAt[position], -weightOf(block));
    }
  }
  const eager = new Set([...savings.keys()].filter((web) => (savings.get(web) as number) > 0));
  return eager.size ? place(analysis, sites, slots, eager) : lazy;
}
