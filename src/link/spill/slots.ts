// Lays out a function's spill frame, in the format that core/api/c/spill-frames.ts reads.

import { wordsIn } from '../../wasm/instructions.js';
import type { Site, Web } from './webs.js';

/** Words in a record, its header included. A header has a bit for each slot and one more, and stays positive. */
const RECORD_WORDS = 31;

export class Slots {
  /** The first word of each web. Webs share words unless they are live at the same site. */
  readonly wordOf = new Map<Web, number>();
  /** The word of each record's header. */
  readonly headers: number[] = [];
  /** The size of the frame. */
  readonly words: number;

  constructor(sites: readonly Site[]) {
    const sitesOf = new Map<Web, number[]>();
    for (const [index, site] of sites.entries()) {
      for (const web of site.live) {
        if (sitesOf.has(web)) sitesOf.get(web)?.push(index);
        else sitesOf.set(web, [index]);
      }
    }
    /** For each site, the words that are taken, and the first that is not. */
    const taken = sites.map(() => new Set<number>());
    const firstFree = sites.map(() => 0);
    const isHeader = (word: number): boolean => word % RECORD_WORDS === RECORD_WORDS - 1;
    let end = 0;
    for (const [web, indices] of [...sitesOf].sort(([, one], [, other]) => other.length - one.length)) {
      const wordsFrom = (first: number): number[] =>
        Array.from({ length: wordsIn(web.type) }, (_, index) => first + index);
      const isBusy = (word: number): boolean => isHeader(word) || indices.some((index) => taken[index].has(word));
      let first = indices.reduce((most, index) => Math.max(most, firstFree[index]), 0);
      while (wordsFrom(first).some(isBusy)) first++;
      this.wordOf.set(web, first);
      for (const index of indices) {
        for (const word of wordsFrom(first)) taken[index].add(word);
        while (taken[index].has(firstFree[index]) || isHeader(firstFree[index])) firstFree[index]++;
      }
      end = Math.max(end, first + wordsIn(web.type));
    }
    for (let start = 0; start < end; start += RECORD_WORDS) this.headers.push(Math.min(start + RECORD_WORDS - 1, end));
    this.words = end && end + 1;
  }

  /** The value of each header that says which slots these webs are in. */
  headersFor(live: readonly Web[]): number[] {
    const values = this.headers.map((word) => 1 << (word % RECORD_WORDS));
    for (const web of live) {
      const first = this.wordOf.get(web) as number;
      values[Math.floor(first / RECORD_WORDS)] |= ((1 << wordsIn(web.type)) - 1) << (first % RECORD_WORDS);
    }
    return values;
  }
}
