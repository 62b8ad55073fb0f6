function editDistance(from: string, to: string): number {
  let row = Array.from({ length: to.length + 1 }, (_, index) => index);
  for (let i = 0; i < from.length; i++) {
    const next = [i + 1];
    for (let j = 0; j < to.length; j++) {
      next.push(Math.min(next[j]! + 1, row[j + 1]! + 1, row[j]! + (from[i] === to[j] ? 0 : 1)));
    }
    row = next;
  }
  return row[to.length]!;
}

/** A hint naming the known name nearest to a wrong one, or `''` when none is near. For development only. */
export function didYouMean(wrong: string, known: Iterable<string>): string {
  const typed = String(wrong).slice(0, 200).toLowerCase();
  let nearest: string | undefined;
  let limit = Math.max(2, typed.length / 3) + 0.5;
  for (const name of known) {
    const distance = name.toLowerCase().endsWith(`/${typed}`) ? 1 : editDistance(typed, name.toLowerCase());
    if (distance < limit) [nearest, limit] = [name, distance];
  }
  return nearest === undefined ? '' : `Did you mean "${nearest}"?`;
}
