function editDistance(a: string, b: string): number {
  let twoBack: number[] = [];
  let previous = Array.from({ length: b.length + 1 }, (_, index) => index);
  for (let i = 1; i <= a.length; i++) {
    const row = [i];
    for (let j = 1; j <= b.length; j++) {
      const replaced = previous[j - 1]! + (a[i - 1] === b[j - 1] ? 0 : 1);
      const swapped = j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1];
      const best = Math.min(previous[j]! + 1, row[j - 1]! + 1, replaced);
      row.push(swapped ? Math.min(best, twoBack[j - 2]! + 1) : best);
    }
    [twoBack, previous] = [previous, row];
  }
  return previous[b.length]!;
}

/** The known word that `word` is most likely a misspelling of, within `limit` edits. */
export function closest(word: string, known: Iterable<string>, limit = 2): string | undefined {
  let best: string | undefined;
  for (const candidate of known) {
    if (Math.abs(candidate.length - word.length) > limit) continue;
    const distance = editDistance(word.toLowerCase(), candidate.toLowerCase());
    if (distance <= limit) [best, limit] = [candidate, distance - 1];
  }
  return best;
}
