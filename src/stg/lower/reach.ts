// Static reference tables: which CAFs each piece of code can come to need. A table lists CAFs, static constructors and
// other tables, so that all of them together are no larger than the code.

import { closure } from '../../wasm/prune.js';
import { type Deep, finish, nested } from '../deep.js';

/** A block of code or a static object, and all that it names or goes on to. */
export class Reach {
  readonly edges: Reach[] = [];
  /** Set for a CAF or a constructor, which the collector can scan itself. */
  object: number | undefined;
  isCaf = false;
}

export class StaticTables {
  private readonly leadsToCaf: Set<Reach>;
  private readonly tables = new Map<Reach, number>();
  private readonly underWay = new Map<Reach, { address?: number }>();

  /** `allocate` makes an empty table with room for so many entries, and `fill` gives it some. */
  constructor(
    roots: Reach[],
    private readonly allocate: (capacity: number) => number,
    private readonly fill: (table: number, entries: number[]) => void,
  ) {
    const all = closure(roots, ({ edges }) => edges);
    const users = new Map<Reach, Reach[]>([...all].map((reach) => [reach, []]));
    for (const reach of all) for (const edge of reach.edges) users.get(edge)?.push(reach);
    this.leadsToCaf = closure(
      [...all].filter(({ isCaf }) => isCaf),
      (reach) => users.get(reach) as Reach[],
    );
  }

  /** A static object that leads to all the CAFs that a root can reach, or 0 if there are none. */
  for(reach: Reach): number {
    return finish(this.find(reach));
  }

  private *find(reach: Reach): Deep<number> {
    if (!this.leadsToCaf.has(reach)) return 0;
    const known = reach.object ?? this.tables.get(reach);
    if (known !== undefined) return known;
    const cycle = this.underWay.get(reach);
    if (cycle) {
      cycle.address ??= this.allocate(reach.edges.length);
      return cycle.address;
    }
    const own: { address?: number } = {};
    this.underWay.set(reach, own);
    const found = new Set<number>();
    for (const edge of reach.edges) found.add(yield* nested(this.find(edge)));
    this.underWay.delete(reach);
    const entries = [...found].filter((entry) => entry !== 0 && entry !== own.address);
    const table = own.address ?? (entries.length === 1 ? undefined : this.allocate(entries.length));
    if (table !== undefined) this.fill(table, entries);
    this.tables.set(reach, table ?? entries[0]);
    return table ?? entries[0];
  }
}
