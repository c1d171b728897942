// The way from a root to an object.

import { CONSERVATIVE, CONSERVATIVE_INTERIOR, EdgeType, type HeapGraph, isNumbered, NONE, NodeType } from './graph.js';

export interface Step {
  /** The field or index that leads on. */
  edge: string;
  /** A conservative edge is a word that looks like an address. An interior one points past its object's start. */
  certainty: 'exact' | 'conservative' | 'interior';
  /** What it leads to. */
  name: string;
  /** How many steps like this one follow each other. */
  times: number;
}

export interface Path {
  /** The set of roots that it starts in. */
  roots: string;
  steps: Step[];
  /** How many steps are left out of a long path, after the first `KEPT_STEPS`. */
  omitted: number;
}

export const KEPT_STEPS = 6;

export function nameOf({ nodeTypes, names, strings }: HeapGraph, node: number): string {
  return nodeTypes[node] === NodeType.String ? 'string' : strings[names[node]] || '(no name)';
}

export class Paths {
  /** For each node, the one before it on a shortest path. */
  private readonly previous: Uint32Array;

  constructor(private readonly graph: HeapGraph) {
    const { ids, firstEdges, edgeTypes, targets } = graph;
    const previous = new Uint32Array(ids.length).fill(NONE);
    const queue = new Uint32Array(ids.length);
    previous[0] = 0;
    for (let head = 0, tail = 1; head < tail; head++) {
      for (let edge = firstEdges[queue[head]]; edge < firstEdges[queue[head] + 1]; edge++) {
        if (edgeTypes[edge] === EdgeType.Weak || previous[targets[edge]] !== NONE) continue;
        previous[targets[edge]] = queue[head];
        queue[tail++] = targets[edge];
      }
    }
    this.previous = previous;
  }

  to(object: number): Path {
    const { graph, previous } = this;
    const steps: Step[] = [];
    let omitted = 0;
    let node = object;
    for (; node !== 0 && graph.nodeTypes[node] !== NodeType.Synthetic; node = previous[node]) {
      const step = this.step(previous[node], node);
      const [next] = steps;
      if (next?.edge === step.edge && next.name === step.name && next.certainty === step.certainty) next.times++;
      else steps.unshift(step);
      if (steps.length > 2 * KEPT_STEPS) omitted += steps.splice(KEPT_STEPS, 1)[0].times;
    }
    return { roots: node === 0 ? '(root)' : nameOf(graph, node), steps, omitted };
  }

  private step(from: number, to: number): Step {
    const { firstEdges, edgeTypes, edgeNames, targets, strings } = this.graph;
    let edge = firstEdges[from];
    while (targets[edge] !== to || edgeTypes[edge] === EdgeType.Weak) edge++;
    const label = isNumbered(edgeTypes[edge]) ? `[${edgeNames[edge]}]` : strings[edgeNames[edge]];
    const mark = [CONSERVATIVE, CONSERVATIVE_INTERIOR].find((ending) => label.endsWith(ending));
    return {
      edge: label.slice(0, label.length - (mark?.length ?? 0)),
      certainty: mark === undefined ? 'exact' : mark === CONSERVATIVE ? 'conservative' : 'interior',
      name: nameOf(this.graph, to),
      times: 1,
    };
  }
}
