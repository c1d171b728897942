// The blocks of the function that resumes frames.
//
// Jumping into the middle of a loop would make every round of it slow. So frames are resumed in a copy of the code that
// has no loops: where that would begin a round, it goes on in a copy of the whole loop, which is entered only there.

import { closure } from '../../wasm/prune.js';
import { Block, type Exit, Graph, type Region } from '../lower/graph.js';

export interface Plan {
  body: Region;
  reached: Set<Block>;
  /** The block that stands for one at which a frame is resumed. */
  copyOf(block: Block): Block;
  originalOf(block: Block): Block;
}

/** A block is copied once for each loop around it. Past this depth, the code is used as it is. */
const MOST_DEPTH = 4;

function retarget(exit: Exit, to: (target: Block) => Block): Exit {
  if (exit.kind === 'branch') return { ...exit, yes: to(exit.yes), next: to(exit.next) };
  if (exit.kind === 'table') return { ...exit, targets: exit.targets.map(to), next: to(exit.next) };
  return 'next' in exit ? { ...exit, next: to(exit.next) } : exit;
}

/** `starts` are where frames are resumed. The function that calls go to has none. */
export function planBlocks(source: Graph, reached: Set<Block>, starts: Block[]): Plan {
  if (starts.length === 0 || source.blocks.some(({ region }) => region.depth > MOST_DEPTH)) {
    return { body: source.body, reached, copyOf: (block) => block, originalOf: (block) => block };
  }
  const graph = new Graph(source.func, []);
  const [entry] = graph.blocks;
  /** By the loop that was copied whole, or by the body for the copy with no loops. */
  const copies = new Map<Region, Map<Block, Block>>();
  const originals = new Map<Block, Block>([[entry, entry]]);
  const copy = (region: Region, whole: Region): void => {
    const made = copies.get(whole) ?? new Map<Block, Block>();
    copies.set(whole, made);
    for (const item of region.items) {
      if (item instanceof Block) {
        graph.place(new Block(item.code));
        made.set(item, graph.current);
        originals.set(graph.current, item);
        continue;
      }
      if (whole === source.body) copy(item, whole);
      graph.openLoop();
      copy(item, whole === source.body ? item : whole);
      graph.closeLoop();
    }
  };
  copy(source.body, source.body);

  const find = (whole: Region, block: Block): Block => copies.get(whole)?.get(block) as Block;
  for (const [whole, made] of copies) {
    for (const [from, block] of made) {
      block.exit = retarget(from.exit, (target) => {
        if (whole !== source.body && made.has(target)) return find(whole, target);
        const beginsRound = target.index <= from.index || !target.region.contains(from.region);
        return find(beginsRound ? target.region : source.body, target);
      });
    }
  }
  const copyOf = (block: Block): Block => find(source.body, block);
  return {
    body: graph.body,
    reached: closure([entry, ...starts.map(copyOf)], (block) => block.successors),
    copyOf,
    originalOf: (block) => originals.get(block) as Block,
  };
}
