/** Turns offsets in `text` into line numbers, counted from 1. */
export function lineFinder(text: string): (offset: number) => number {
  const starts = [0];
  let scanned = false;
  return (offset) => {
    // Imports sit at the top of a file, so lines are indexed only as far as they are asked for.
    while (!scanned && starts[starts.length - 1]! <= offset) {
      const end = text.indexOf('\n', starts[starts.length - 1]);
      if (end === -1) scanned = true;
      else starts.push(end + 1);
    }
    let low = 0;
    let high = starts.length - 1;
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if (starts[middle]! <= offset) low = middle;
      else high = middle - 1;
    }
    return low + 1;
  };
}

/** The first line that holds `needle`. */
export function lineOf(text: string | null, needle: string | RegExp): number | undefined {
  if (text === null) return undefined;
  const offset = typeof needle === 'string' ? text.indexOf(needle) : text.search(needle);
  return offset === -1 ? undefined : lineFinder(text)(offset);
}
