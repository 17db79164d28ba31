// A config's regular expressions run on this side for speed, so one that could backtrack for ever runs under a time limit.
import { TIMED_OUT, withWatchdog } from '@/lib/sandbox/watchdog';

export interface PatternSource {
  source: string;
  flags: string;
}

/** `undefined` once the expression has run too long, or if Node cannot compile it. */
export type Matcher = (text: string) => RegExpExecArray | null | undefined;

const MAX_MILLISECONDS = 2_000;
const TYPICAL_LENGTH = 100;
const MAX_UNWATCHED_LENGTH = 300;
const MAX_UNWATCHED_PATHS = 3e6;
const TOKEN = /\\.|\[(?:\\.|[^\]\\])*\]|\(\??|[*+?]\??|\{\d+,?\d*\}\??|./gs;

export function compilePattern({ source, flags }: PatternSource): Matcher {
  let pattern: RegExp;
  try {
    pattern = new RegExp(source, flags.replace(/[gy]/g, ''));
  } catch {
    return () => undefined;
  }
  const isSafe = backtrackingPaths(source) <= MAX_UNWATCHED_PATHS;
  let allowance = MAX_MILLISECONDS * 5;
  return (text) => {
    if (isSafe && text.length <= MAX_UNWATCHED_LENGTH) return pattern.exec(text);
    if (allowance <= 0) return undefined;
    const match = withWatchdog(MAX_MILLISECONDS, () => {
      const start = performance.now();
      const result = pattern.exec(text);
      allowance -= performance.now() - start;
      return result;
    });
    if (match === TIMED_OUT) allowance = 0;
    return match === TIMED_OUT ? undefined : match;
  };
}

/** An upper estimate of the ways that the expression can try to match from one position. */
function backtrackingPaths(source: string): number {
  const open = () => ({ alternatives: 0, sequence: 1, last: 1 });
  const outerGroups: ReturnType<typeof open>[] = [];
  let group = open();
  for (const [token] of source.matchAll(TOKEN)) {
    const outer = token === ')' ? outerGroups.pop() : undefined;
    if (token[0] === '(') {
      outerGroups.push(group);
      group = open();
    } else if (outer) {
      outer.last = group.alternatives + group.sequence;
      outer.sequence *= outer.last;
      group = outer;
    } else if (token === '|') {
      Object.assign(group, { alternatives: group.alternatives + group.sequence, sequence: 1, last: 1 });
    } else if (token[0] === '?') {
      group.sequence *= 2;
    } else if (/^(?:[*+]|\{\d)/.test(token)) {
      group.sequence *= group.last > 1 ? Infinity : TYPICAL_LENGTH;
    } else {
      group.last = 1;
    }
  }
  return group.alternatives + group.sequence;
}
