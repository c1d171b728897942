// An object file that reserves room for the core's state in a program, and names the public variables in it.
// C cannot say that one symbol lies inside another, so it is written here, in the tool conventions' format.

import { PREAMBLE, Section, Writer } from '../wasm/bytes.js';
import { PAGE_BYTES } from '../wasm/module.js';
import { Op } from '../wasm/opcodes.js';

const LINKING_VERSION = 2;
const SEGMENT_INFO = 5;
const SYMBOL_TABLE = 8;
const DATA_SYMBOL = 1;
const MEMORY = 2;
/** The core aligns its holes to a cache line. */
const ALIGNMENT_SHIFT = 6;

/** `symbols` gives each name's offset in the state. The one at `whole` stands for all of it. */
export function stateObject(bytes: number, whole: string, variables: ReadonlyMap<string, number>): Uint8Array {
  const symbols = [
    { name: whole, offset: 0, size: bytes },
    ...[...variables].map(([name, offset]) => ({ name, offset, size: 4 })),
  ];
  return new Writer()
    .raw(PREAMBLE)
    .section(Section.import, (out) => {
      out
        .unsigned(1)
        .name('env')
        .name('__linear_memory')
        .byte(MEMORY)
        .byte(0)
        .unsigned(Math.ceil(bytes / PAGE_BYTES));
    })
    .section(Section.data, (out) => out.unsigned(1).raw([0, Op.i32Const, 0, Op.end]).sized(new Uint8Array(bytes)))
    .section(Section.custom, (out) => {
      out.name('linking').unsigned(LINKING_VERSION);
      out.section(SYMBOL_TABLE, (table) =>
        table.vector(symbols, ({ name, offset, size }) => {
          table.byte(DATA_SYMBOL).unsigned(0).name(name).unsigned(0).unsigned(offset).unsigned(size);
        }),
      );
      out.section(SEGMENT_INFO, (info) => info.unsigned(1).name(`.bss.${whole}`).unsigned(ALIGNMENT_SHIFT).unsigned(0));
    })
    .section(Section.custom, (out) => {
      // Older linkers export the stack pointer only if some object uses this feature.
      out.name('target_features').unsigned(1).byte(0x2b).name('mutable-globals');
    })
    .finish();
}
