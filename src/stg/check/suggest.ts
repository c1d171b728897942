/** Longer names are not compared. */
const MOST_LENGTH = 100;

/** The edits that turn one text into the other, where swapping two neighbours is one. */
function distance(one: string, other: string): number {
  const rows = [Array.from({ length: other.length + 1 }, (_, index) => index)];
  for (let i = 1; i <= one.length; i++) {
    const row = [i];
    for (let j = 1; j <= other.length; j++) {
      const isSwap = i > 1 && j > 1 && one[i - 1] === other[j - 2] && one[i - 2] === other[j - 1];
      const replaced = isSwap ? rows[i - 2][j - 2] + 1 : rows[i - 1][j - 1] + Number(one[i - 1] !== other[j - 1]);
      row.push(Math.min(replaced, rows[i - 1][j] + 1, row[j - 1] + 1));
    }
    rows.push(row);
  }
  return rows[one.length][other.length];
}

/** A sentence to end an error with, or nothing if no name is close. Earlier candidates win. */
export function suggest(name: string, candidates: Iterable<string>): string {
  let best: string | undefined;
  let least = Math.min(Math.floor(name.length / 3), 2) + 1;
  for (const candidate of name.length > MOST_LENGTH ? [] : candidates) {
    const edits = Math.abs(candidate.length - name.length) < least ? distance(name, candidate) : least;
    if (edits < least) [best, least] = [candidate, edits];
  }
  return best === undefined ? '' : ` Did you mean \`${best}\`?`;
}

export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}
