/**
 * The strongly connected components of all that `roots` lead to, each after those that it leads to. It is Tarjan's
 * algorithm with a stack of its own, since a chain may be as long as a function.
 */
export function components<T>(roots: Iterable<T>, successors: (item: T) => readonly T[]): T[][] {
  const found: T[][] = [];
  /** Where an item is in `open`, or Infinity once it is in a component. */
  const places = new Map<T, number>();
  const open: T[] = [];
  const path: { place: number; lowest: number; rest: T[] }[] = [];
  const enter = (item: T): void => {
    places.set(item, open.length);
    path.push({ place: open.length, lowest: open.length, rest: [...successors(item)] });
    open.push(item);
  };
  for (const root of roots) {
    if (!places.has(root)) enter(root);
    while (path.length) {
      const top = path[path.length - 1];
      const next = top.rest.pop();
      if (next !== undefined) {
        if (places.has(next)) top.lowest = Math.min(top.lowest, places.get(next) as number);
        else enter(next);
        continue;
      }
      path.pop();
      if (top.lowest < top.place) {
        path[path.length - 1].lowest = Math.min(path[path.length - 1].lowest, top.lowest);
        continue;
      }
      found.push(open.splice(top.place));
      for (const item of found[found.length - 1]) places.set(item, Infinity);
    }
  }
  return found;
}
