// An object dominates those that no path from the root reaches without it. This is the method of Lengauer and Tarjan
// with path compression, and with no recursion, since a heap may hold a list of millions.

import { EdgeType, type HeapGraph, NONE } from './graph.js';

/** Nodes are numbered by their place in a depth-first walk, so a dominator comes before all that it dominates. */
export interface Dominators {
  /** The node at each place. Those that only weak edges reach have none. */
  nodes: Uint32Array;
  /** For each place but the first, that of the nearest dominator. */
  dominators: Uint32Array;
}

interface Walk {
  nodes: Uint32Array;
  places: Uint32Array;
  parents: Uint32Array;
}

function walk({ ids, firstEdges, edgeTypes, targets }: HeapGraph): Walk {
  const nodes = new Uint32Array(ids.length);
  const places = new Uint32Array(ids.length).fill(NONE);
  const parents = new Uint32Array(ids.length);
  const nextEdges = firstEdges.slice();
  let count = 1;
  places[0] = 0;
  for (let node = 0; ; ) {
    if (nextEdges[node] === firstEdges[node + 1]) {
      if (node === 0) return { nodes: nodes.subarray(0, count), places, parents };
      node = nodes[parents[places[node]]];
      continue;
    }
    const edge = nextEdges[node]++;
    if (edgeTypes[edge] === EdgeType.Weak || places[targets[edge]] !== NONE) continue;
    parents[count] = places[node];
    node = targets[edge];
    nodes[count] = node;
    places[node] = count++;
  }
}

/** The places that lead to each place, as one list and the start of each part. */
function predecessors({ firstEdges, edgeTypes, targets }: HeapGraph, { nodes, places }: Walk): Uint32Array[] {
  const forEachEdge = (visit: (from: number, to: number) => void): void => {
    for (let from = 0; from < nodes.length; from++) {
      for (let edge = firstEdges[nodes[from]]; edge < firstEdges[nodes[from] + 1]; edge++) {
        if (edgeTypes[edge] !== EdgeType.Weak) visit(from, places[targets[edge]]);
      }
    }
  };
  const starts = new Uint32Array(nodes.length + 1);
  forEachEdge((_, to) => starts[to]++);
  for (let place = 0; place < nodes.length; place++) starts[place + 1] += starts[place];
  const sources = new Uint32Array(starts[nodes.length]);
  forEachEdge((from, to) => {
    sources[--starts[to]] = from;
  });
  return [sources, starts];
}

export function findDominators(graph: HeapGraph): Dominators {
  const walked = walk(graph);
  const { nodes, parents } = walked;
  const [sources, starts] = predecessors(graph, walked);
  const count = nodes.length;
  const semi = new Uint32Array(count);
  for (let place = 0; place < count; place++) semi[place] = place;
  const best = semi.slice();
  const ancestors = parents.slice();
  const dominators = new Uint32Array(count);
  /** The first of the places that have each as their semidominator, or 0. `dominators` links the rest. */
  const buckets = new Uint32Array(count);
  const path = walked.places;

  /** The place with the least semidominator on the way up from `start`, among those after `done`. */
  const evaluate = (start: number, done: number): number => {
    if (start <= done) return start;
    let length = 0;
    for (let place = start; ancestors[place] > done; place = ancestors[place]) path[length++] = place;
    while (length > 0) {
      const place = path[--length];
      const above = ancestors[place];
      if (semi[best[above]] < semi[best[place]]) best[place] = best[above];
      ancestors[place] = ancestors[above];
    }
    return best[start];
  };

  for (let place = count - 1; place >= 0; place--) {
    for (let member = buckets[place]; member !== 0; ) {
      const next = dominators[member];
      const least = evaluate(member, place);
      dominators[member] = semi[least] < place ? least : place;
      member = next;
    }
    if (place === 0) break;
    for (let at = starts[place]; at < starts[place + 1]; at++) {
      semi[place] = Math.min(semi[place], semi[evaluate(sources[at], place)]);
    }
    dominators[place] = buckets[semi[place]];
    buckets[semi[place]] = place;
  }
  for (let place = 1; place < count; place++) {
    if (dominators[place] !== semi[place]) dominators[place] = dominators[dominators[place]];
  }
  return { nodes, dominators };
}
