// What holds the memory. An object retains what would be freed with it: itself, and all that it dominates.

import { findDominators } from './dominators.js';
import { type HeapGraph, NodeType } from './graph.js';
import { nameOf, type Path, Paths } from './paths.js';

/** The objects of one name. */
export interface Tally {
  name: string;
  objects: number;
  bytes: number;
}

export interface Retainer {
  name: string;
  id: number;
  /** Objects that are too small to list are taken together. This is how many there are besides the largest. */
  others: number;
  bytes: number;
  /** The names that take the most of those bytes. */
  contents: Tally[];
  path: Path;
}

export interface Retention {
  objects: number;
  bytes: number;
  /** The largest first. `retained` counts once what several of them retain. */
  byName: (Tally & { retained: number })[];
  retainers: Retainer[];
}

/** An object is passed over for its parts if those that each have this share of it have `EXPLAINED` of it in all. */
const LARGE_PART = 0.1;
const EXPLAINED = 0.8;

/** How far down such parts are followed. */
const MOST_DEPTH = 32;

/** The share of the heap that is too little to list. */
const SMALL = 0.01;

const MOST_CONTENTS = 3;

/** The dominator tree, by the places of `Dominators`. */
class Tree {
  readonly nodes: Uint32Array;
  readonly retained: Float64Array;
  /** A number for the name at each place, which is the same for all strings. */
  readonly kinds: Uint32Array;
  readonly kindNames: string[] = [];
  private readonly dominators: Uint32Array;
  /** 0 is none. */
  private readonly firstChildren: Uint32Array;
  private readonly siblings: Uint32Array;

  constructor(readonly graph: HeapGraph) {
    const { nodes, dominators } = findDominators(graph);
    this.nodes = nodes;
    this.dominators = dominators;
    this.retained = new Float64Array(nodes.length);
    this.kinds = new Uint32Array(nodes.length);
    this.firstChildren = new Uint32Array(nodes.length);
    this.siblings = new Uint32Array(nodes.length);
    const numbers = new Map<string, number>();
    for (let place = nodes.length - 1; place >= 0; place--) {
      const name = nameOf(graph, nodes[place]);
      if (!numbers.has(name)) numbers.set(name, this.kindNames.push(name) - 1);
      this.kinds[place] = numbers.get(name) as number;
      this.retained[place] += graph.sizes[nodes[place]];
      if (place === 0) break;
      this.retained[dominators[place]] += this.retained[place];
      this.siblings[place] = this.firstChildren[dominators[place]];
      this.firstChildren[dominators[place]] = place;
    }
  }

  isObject(place: number): boolean {
    return place !== 0 && this.graph.nodeTypes[this.nodes[place]] !== NodeType.Synthetic;
  }

  sum(places: number[]): number {
    return places.reduce((sum, place) => sum + this.retained[place], 0);
  }

  forEachChild(place: number, visit: (child: number) => void): void {
    for (let child = this.firstChildren[place]; child !== 0; child = this.siblings[child]) visit(child);
  }

  /** Tallies by name all that some places retain, and returns the `most` largest. */
  tally(tops: number[], most: number): Retention['byName'] {
    const tallies = this.kindNames.map((name) => ({ name, objects: 0, bytes: 0, retained: 0 }));
    const open = new Uint32Array(tallies.length);
    const enter = (place: number): void => {
      const kind = this.kinds[place];
      tallies[kind].objects++;
      tallies[kind].bytes += this.graph.sizes[this.nodes[place]];
      if (open[kind]++ === 0) tallies[kind].retained += this.retained[place];
    };
    for (const top of tops) this.walk(top, enter, (place) => open[this.kinds[place]]--);
    const present = tallies.filter(({ bytes }) => bytes > 0);
    return present.sort((one, other) => other.bytes - one.bytes).slice(0, most);
  }

  /** Visits the objects at a place and below it, depth first. */
  private walk(top: number, enter: (place: number) => void, leave: (place: number) => void): void {
    for (let place = top, isEntering = true; ; ) {
      if (isEntering && this.isObject(place)) enter(place);
      if (isEntering && this.firstChildren[place] !== 0) {
        place = this.firstChildren[place];
        continue;
      }
      if (this.isObject(place)) leave(place);
      if (place === top) return;
      isEntering = this.siblings[place] !== 0;
      place = isEntering ? this.siblings[place] : this.dominators[place];
    }
  }
}

/** Where the memory that a place retains gathers: past what only passes it on, and at the top of a list or a tree. */
function gatherings(tree: Tree, place: number, above: number[] = []): number[] {
  const { retained, kinds } = tree;
  const passed = [...above, kinds[place]];
  const parts: number[] = [];
  tree.forEachChild(place, (child) => {
    if (retained[child] >= LARGE_PART * retained[place] && !passed.includes(kinds[child])) parts.push(child);
  });
  const isExplained = tree.sum(parts) > EXPLAINED * retained[place];
  // Several parts of one name are the elements of a collection.
  const areDistinct = new Set(parts.map((part) => kinds[part])).size === parts.length;
  if (!isExplained || !areDistinct || above.length >= MOST_DEPTH) return [place];
  return parts.flatMap((part) => gatherings(tree, part, passed));
}

/** Each large retainer by itself, and together the small ones of each set of roots. */
function findGroups(tree: Tree): number[][] {
  const groups: number[][] = [];
  const roots = [0];
  for (const root of roots) {
    const small: number[] = [];
    tree.forEachChild(root, (child) => {
      if (!tree.isObject(child)) roots.push(child);
      else if (tree.retained[child] <= SMALL * tree.retained[0]) small.push(child);
      else groups.push(...gatherings(tree, child).map((place) => [place]));
    });
    if (tree.sum(small) > SMALL * tree.retained[0]) groups.push(small);
  }
  return groups;
}

/** Whether the path to any of them has a conservative step. */
export function hasGuesses(retainers: Retainer[]): boolean {
  return retainers.some(({ path }) => path.steps.some(({ certainty }) => certainty !== 'exact'));
}

export function findRetention(graph: HeapGraph, mostRetainers: number, mostNames: number): Retention {
  const tree = new Tree(graph);
  const paths = new Paths(graph);
  const { retained, nodes } = tree;
  const groups = findGroups(tree).map((places) => ({ places, bytes: tree.sum(places) }));
  groups.sort((one, other) => other.bytes - one.bytes);
  const retainers = groups.slice(0, mostRetainers).map(({ places, bytes }) => {
    const largest = places.reduce((best, place) => (retained[place] > retained[best] ? place : best));
    return {
      name: tree.kindNames[tree.kinds[largest]],
      id: graph.ids[nodes[largest]],
      others: places.length - 1,
      bytes,
      contents: tree.tally(places, MOST_CONTENTS),
      path: paths.to(nodes[largest]),
    };
  });
  const byName = tree.tally([0], Number.POSITIVE_INFINITY);
  const objects = byName.reduce((sum, row) => sum + row.objects, 0);
  return { objects, bytes: retained[0], byName: byName.slice(0, mostNames), retainers };
}
