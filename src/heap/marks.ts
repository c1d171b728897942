/** Objects start at least this many bits apart. */
const CELL_SHIFT = 4;
const PAGE_SHIFT = 16;
const PAGE_MASK = (1 << PAGE_SHIFT) - 1;

/** A number for each object, 0 at first, for a walk over the heap. A Map would stop at 2 ** 24 of them. */
export class Marks {
  private readonly pages: (Uint32Array | undefined)[] = Array(2 ** (32 - PAGE_SHIFT)).fill(undefined);

  get(object: number): number {
    return this.pages[object >>> PAGE_SHIFT]?.[(object & PAGE_MASK) >>> CELL_SHIFT] ?? 0;
  }

  set(object: number, mark: number): void {
    const page = object >>> PAGE_SHIFT;
    this.pages[page] ??= new Uint32Array(1 << (PAGE_SHIFT - CELL_SHIFT));
    this.pages[page][(object & PAGE_MASK) >>> CELL_SHIFT] = mark;
  }
}
