// How values flow through a whole module. A value can be a reference only if an address may flow to it and it may
// flow to somewhere that an address matters, so the graph is solved once in each direction.

/** How much of an address a value can hold. */
export const Origin = {
  /** None: it is made from constants, counts and truths. */
  plain: 0,
  /** A part: it is made from at most 16 bits of one. */
  narrow: 1,
  any: 2,
} as const;

export const Flow = {
  /** Copied, or moved by an offset: an address stays an address. */
  copy: 0,
  combine: 1,
  /** Parts can make a whole again. */
  widen: 2,
  /** At most 16 bits are left. */
  narrow: 3,
} as const;

export const Need = {
  none: 0,
  /** It is stored, or handed to code that cannot be seen, or compared with what may be an address. */
  used: 1,
  /** It may be dereferenced, perhaps after an offset is added. */
  addressed: 2,
} as const;

export class ValueGraph {
  private readonly origins: number[] = [];
  private readonly needs: number[] = [];
  /** Edges, in linked lists by node. */
  private readonly firstOut: number[] = [];
  private readonly firstIn: number[] = [];
  private readonly edges: { from: number; to: number; flow: number; nextOut: number; nextIn: number }[] = [];
  private readonly comparisons: [number, number][] = [];

  node(origin: number = Origin.plain): number {
    this.needs.push(Need.none);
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

  sink(node: number, need: number): void {
    this.needs[node] = Math.max(this.needs[node], need);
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
      if (pair.every((node) => origins[node] === Origin.any)) for (const node of pair) this.sink(node, Need.used);
    }
    for (const pending = [...needs.keys()].filter((node) => needs[node]); pending.length; ) {
      const node = pending.pop() as number;
      for (let index = this.firstIn[node]; index >= 0; index = edges[index].nextIn) {
        const { from, flow } = edges[index];
        const need = flow === Flow.copy ? needs[node] : Need.used;
        if (need <= needs[from]) continue;
        needs[from] = need;
        pending.push(from);
      }
    }
  }

  mayHoldPartOfAddress(node: number): boolean {
    return this.origins[node] > Origin.plain;
  }

  mayHoldAddress(node: number): boolean {
    return this.origins[node] === Origin.any;
  }

  mayBeReference(node: number): boolean {
    return this.mayHoldAddress(node) && this.needs[node] !== Need.none;
  }

  mayBeDereferenced(node: number): boolean {
    return this.mayHoldAddress(node) && this.needs[node] === Need.addressed;
  }
}
