// Walks a heap breadth first. Whoever knows the heap says what the roots and each object lead to.

import { Column } from '../column.js';
import { EdgeType, type HeapGraph, NONE, NodeType } from './graph.js';

const PAGE_SHIFT = 20;

/** The root and `(GC roots)` come before the sets of roots. */
const FIRST_ROOTS = 2;

export class GraphBuilder {
  private readonly nodeTypes = new Column(Uint8Array);
  /** Until a node is described, its name is the tag that it was reached with. */
  private readonly names = new Column(Uint32Array);
  private readonly ids = new Column(Uint32Array);
  private readonly sizes = new Column(Uint32Array);
  private readonly firstEdges = new Column(Uint32Array);
  private readonly edgeTypes = new Column(Uint8Array);
  private readonly edgeNames = new Column(Uint32Array);
  private readonly targets = new Column(Uint32Array);
  private readonly strings: string[] = [];
  private readonly interned = new Map<string, number>();
  /** For each address, its node or 0. */
  private readonly pages: (Uint32Array | undefined)[] = Array.from({ length: 2 ** (32 - PAGE_SHIFT) });
  /** For a key that has not been reached, the edge, address and tag of each reference that depends on it. */
  private readonly waiting = new Map<number, number[]>();
  private readonly woken: number[][] = [];
  private readonly firstObject: number;

  /** No two objects start in the same `2 ** spacingShift` bytes. */
  constructor(
    rootNames: string[],
    private readonly spacingShift: number,
  ) {
    for (const name of ['', '(GC roots)', ...rootNames]) {
      this.addNode(NodeType.Synthetic, this.intern(name), 2 * this.ids.length + 1);
    }
    this.firstObject = this.ids.length;
    for (let node = 1; node < this.firstObject; node++) {
      this.enter(node < FIRST_ROOTS ? 0 : 1);
      this.addEdge(EdgeType.Element, Math.max(node - 1, 1), node);
    }
  }

  intern(text: string): number {
    let index = this.interned.get(text);
    if (index === undefined) {
      index = this.addString(text);
      this.interned.set(text, index);
    }
    return index;
  }

  /** For text that is unlikely to come again. */
  addString(text: string): number {
    return this.strings.push(text) - 1;
  }

  /** The references that follow are those of a set of roots. The sets must come in order. */
  enterRoots(index: number): void {
    this.enter(FIRST_ROOTS + index);
  }

  /** Says what the object that is being expanded is. */
  describe(name: number, bytes: number, type = NodeType.Object): void {
    const node = this.firstEdges.length - 1;
    this.nodeTypes.values[node] = type;
    this.names.values[node] = name;
    this.sizes.values[node] = bytes;
  }

  /** With a `key`, the reference counts only if the object at that address is reached too. */
  refer(type: EdgeType, name: number, address: number, tag = 0, key = 0): void {
    if (key === 0 || this.nodeAt(key) !== 0) {
      this.addEdge(type, name, this.reach(address, tag));
      return;
    }
    const others = this.waiting.get(key) ?? [];
    others.push(this.addEdge(type, name, NONE), address, tag);
    this.waiting.set(key, others);
  }

  /** Calls `expand` once for each object that is reached. It must call `describe`, and `refer` for each reference. */
  finish(expand: (address: number, tag: number) => void): HeapGraph {
    for (let node = this.firstObject; ; node++) {
      for (let edges = this.woken.pop(); edges; edges = this.woken.pop()) {
        for (let at = 0; at < edges.length; at += 3) {
          this.targets.values[edges[at]] = this.reach(edges[at + 1], edges[at + 2]);
        }
      }
      this.enter(node);
      if (node === this.ids.length) break;
      expand(2 * (this.ids.values[node] - 1), this.names.values[node]);
    }
    if (this.waiting.size > 0) this.dropBrokenEdges();
    return {
      nodeTypes: this.nodeTypes.all,
      names: this.names.all,
      ids: this.ids.all,
      sizes: this.sizes.all,
      firstEdges: this.firstEdges.all,
      edgeTypes: this.edgeTypes.all,
      edgeNames: this.edgeNames.all,
      targets: this.targets.all,
      strings: this.strings,
    };
  }

  private enter(node: number): void {
    while (this.firstEdges.length <= node) this.firstEdges.push(this.targets.length);
  }

  private addNode(type: NodeType, name: number, id: number): number {
    this.nodeTypes.push(type);
    this.names.push(name);
    this.sizes.push(0);
    return this.ids.push(id);
  }

  private addEdge(type: EdgeType, name: number, target: number): number {
    this.edgeTypes.push(type);
    this.edgeNames.push(name);
    return this.targets.push(target);
  }

  private placeOf(address: number): number {
    return (address & ((1 << PAGE_SHIFT) - 1)) >>> this.spacingShift;
  }

  private nodeAt(address: number): number {
    return this.pages[address >>> PAGE_SHIFT]?.[this.placeOf(address)] ?? 0;
  }

  private reach(address: number, tag: number): number {
    const known = this.nodeAt(address);
    if (known !== 0) return known;
    // An object that stays where it is keeps its id, which lets a viewer compare two snapshots. V8's ids are odd.
    const node = this.addNode(NodeType.Object, tag, address / 2 + 1);
    this.pages[address >>> PAGE_SHIFT] ??= new Uint32Array(1 << (PAGE_SHIFT - this.spacingShift));
    (this.pages[address >>> PAGE_SHIFT] as Uint32Array)[this.placeOf(address)] = node;
    const edges = this.waiting.size > 0 && this.waiting.get(address);
    if (edges) {
      this.woken.push(edges);
      this.waiting.delete(address);
    }
    return node;
  }

  private dropBrokenEdges(): void {
    const firstEdges = this.firstEdges.all;
    const columns = [this.edgeTypes, this.edgeNames, this.targets];
    let kept = 0;
    for (let node = 0, edge = 0; node < firstEdges.length - 1; firstEdges[++node] = kept) {
      for (; edge < firstEdges[node + 1]; edge++) {
        if (this.targets.values[edge] === NONE) continue;
        for (const { values } of columns) values[kept] = values[edge];
        kept++;
      }
    }
    for (const column of columns) column.length = kept;
  }
}
