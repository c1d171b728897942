// The names that the checker prints, in a passive data segment. A name's number is its offset there.
//
//   | offset of the sites | names, each ended by a zero | a name's number for each site | padding |

import type { DataSegment } from '../../wasm/module.js';

/** The core copies this much whatever a name's length, which the padding allows. */
const NAME_BYTES = 256;
const WORD_BYTES = 4;

export class Names {
  private readonly numbers = new Map<string, number>();
  private readonly texts: Uint8Array[] = [];
  private end = WORD_BYTES;

  numberOf(name: string): number {
    let number = this.numbers.get(name);
    if (number === undefined) {
      const text = new TextEncoder().encode(name).subarray(0, NAME_BYTES - 1);
      number = this.end;
      this.numbers.set(name, number);
      this.texts.push(text);
      this.end += text.length + 1;
    }
    return number;
  }

  /** `sites` are names, by site. */
  toSegment(sites: readonly string[]): DataSegment {
    const numbers = sites.map((name) => this.numberOf(name));
    const bytes = new Uint8Array(this.end + WORD_BYTES * sites.length + NAME_BYTES);
    const view = new DataView(bytes.buffer);
    view.setUint32(0, this.end, true);
    for (const [index, number] of [...this.numbers.values()].entries()) bytes.set(this.texts[index], number);
    for (const [site, number] of numbers.entries()) view.setUint32(this.end + WORD_BYTES * site, number, true);
    return { offset: undefined, bytes };
  }
}
