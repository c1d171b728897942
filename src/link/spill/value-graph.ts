// How values flow through a whole module. A value can be a reference only if an address may flow to it and it may
// flow to somewhere that an address matters, so the graph is solved once in each direction.
//
// Claim: a value that is not `mayBeReference` cannot be the last trace of an object that the program will use.
//
// 1. A program cannot know an object's address but from the collector. That reaches it through memory, a global, an
//    exception or a function that is not in the graph, and all of those are sources. What is made from constants, counts
//    and truths alone is no address. Nor is the result of floating-point arithmetic, but see neutral.ts.
// 2. Sixteen bits are no address, and nor are their sums. Whatever can widen them is taken to make one. A piece that
//    waits to be put back is kept by its anchors.
// 3. A value that reaches no access, store, unseen code or comparison with a possible address cannot show whether its
//    object is still there.

/** How much of an address a value can hold. */
export const Origin = {
  /** None: it is made from constants, counts and truths. */
  plain: 0,
  /** A part: it is made from at most 16 bits of one. */
  narrow: 1,
  any: 2,
} as const;

export const Flow = {
  /** Copied, or combined with something into a value that is no wider. */
  copy: 0,
  /** Parts can make a whole again. */
  widen: 1,
  /** At most 16 bits are left. */
  narrow: 2,
} as const;

export class ValueGraph {
  private readonly origins: number[] = [];
  private readonly needs: boolean[] = [];
  /** Edges, in linked lists by node. */
  private readonly firstOut: number[] = [];
  private readonly firstIn: number[] = [];
  private readonly edges: { from: number; to: number; flow: number; nextOut: number; nextIn: number }[] = [];
  private readonly comparisons: [number, number][] = [];

  node(origin: number = Origin.plain): number {
    this.needs.push(false);
    this.firstOut.push(-1);
    this.firstIn.push(-1);
    return this.origins.push(origin) - 1;
  }

  connect(from: number, to: number, flow: number): void {
    const index = this.edges.push({ from, to, flow, nextOut: this.firstOut[from], nextIn: this.firstIn[to] }) - 1;
    this.firstOut[from] = index;
    this.firstIn[to] = index;
  }

  /** Says that a node may hold anything. */
  source(node: number): void {
    this.origins[node] = Origin.any;
  }

  /** Says that a node may be dereferenced, stored, or handed to code that cannot be seen. */
  sink(node: number): void {
    this.needs[node] = true;
  }

  /** If either were freed, a new object could take its address and compare equal to the other. */
  compare(one: number, other: number): void {
    this.comparisons.push([one, other]);
  }

  /** May be called again after more is added. */
  solve(): void {
    const { origins, needs, edges } = this;
    for (const pending = [...origins.keys()].filter((node) => origins[node]); pending.length; ) {
      const node = pending.pop() as number;
      for (let index = this.firstOut[node]; index >= 0; index = edges[index].nextOut) {
        const { to, flow } = edges[index];
        const origin = flow === Flow.widen ? Origin.any : flow === Flow.narrow ? Origin.narrow : origins[node];
        if (origin <= origins[to]) continue;
        origins[to] = origin;
        pending.push(to);
      }
    }
    for (const pair of this.comparisons) {
      if (pair.every((node) => origins[node] === Origin.any)) for (const node of pair) this.sink(node);
    }
    for (const pending = [...needs.keys()].filter((node) => needs[node]); pending.length; ) {
      const node = pending.pop() as number;
      for (let index = this.firstIn[node]; index >= 0; index = edges[index].nextIn) {
        const { from } = edges[index];
        if (needs[from]) continue;
        needs[from] = true;
        pending.push(from);
      }
    }
  }

  /** `nodes`, and all that they flow to. */
  reachedFrom(nodes: readonly number[]): Set<number> {
    const { edges } = this;
    const reached = new Set(nodes);
    for (const node of reached) {
      for (let index = this.firstOut[node]; index >= 0; index = edges[index].nextOut) reached.add(edges[index].to);
    }
    return reached;
  }

  mayHoldPartOfAddress(node: number): boolean {
    return this.origins[node] > Origin.plain;
  }

  mayHoldAddress(node: number): boolean {
    return this.origins[node] === Origin.any;
  }

  mayBeNeeded(node: number): boolean {
    return this.mayHoldPartOfAddress(node) && this.needs[node];
  }

  mayBeReference(node: number): boolean {
    return this.mayHoldAddress(node) && this.mayBeNeeded(node);
  }
}
