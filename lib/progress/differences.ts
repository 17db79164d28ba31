import type { Status } from '@/lib/status/status';

interface State {
  name: string;
  status: Status;
  uses: number;
}

export interface Difference {
  name: string;
  from: Status | null;
  to: Status | null;
  usesBefore: number;
  usesAfter: number;
}

/** The packages that differ between two commits: changes of status first, then those of uses alone. */
export function differences(before: readonly State[], after: readonly State[]): Difference[] {
  const was = new Map(before.map((state) => [state.name, state]));
  const is = new Map(after.map((state) => [state.name, state]));
  return [...new Set([...was.keys(), ...is.keys()])]
    .map((name) => ({
      name,
      from: was.get(name)?.status ?? null,
      to: is.get(name)?.status ?? null,
      usesBefore: was.get(name)?.uses ?? 0,
      usesAfter: is.get(name)?.uses ?? 0,
    }))
    .filter(({ from, to, usesBefore, usesAfter }) => from !== to || usesBefore !== usesAfter)
    .sort((a, b) => Number(a.from === a.to) - Number(b.from === b.to) || a.name.localeCompare(b.name));
}
