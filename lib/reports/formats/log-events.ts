// Picks the lines that matter out of a CI log. No pattern is anchored, since every service adds its own prefix.

export type LogEvent =
  | {
      kind:
        'start' | 'banner' | 'cold' | 'dev-server' | 'exported' | 'embedded' | 'eager' | 'bytecode-failed' | 'error';
    }
  | { kind: 'timing'; platform: string | null; ok: boolean; durationMs: number; modules: number | null }
  | { kind: 'size'; platform: string; file: string; bytes: number }
  | { kind: 'unresolved'; specifier: string; importer: string | null }
  | { kind: 'candidates'; platform: string };

/** Logs run to many megabytes, so only lines with one of these words are cleaned and read. */
const CUE =
  /Bundled|Bundling|Metro|Bundler cache|cache was reset|static[\\/]+js|Unable to resolve|\(\.(?:ios|android|web)\.|Exported:|App exported|Done writing|Waiting on|--eager|errors?\. exiting|JsAndAssets FAILED|Hermes bytecode|Error: |error(?:\S{0,8}) /g;
/** How much of a line is read on each side of its cue. */
const REACH = 1200;

/* eslint-disable no-control-regex -- terminal codes are control characters */
/** Some services drop the escape character, or write it out, and leave the rest of the colour code. */
const COLOUR = /(?:\x1b|\\u001b|\\x1b|\^\[|[␛\uFFFD])?\[[\d;]{1,20}m|\x1b\[m/gi;
const CURSOR = /\x1b\[[\d;?]{0,20}[A-Za-z]|\x1b\][^\x07\x1b]{0,500}(?:\x07|\x1b\\)|[\x00-\x1f]/g;
/** Redrawing a line starts a new one, though no line feed comes. */
const REDRAW = /\x1b\[(?:2K|[\d;]{0,10}[AEFGH])/g;
/* eslint-enable no-control-regex */

const TIMING =
  /(?:(iOS|Android|Web|macOS|tvOS|Windows|DOM|λ|Î»|Server|RSC\(\w+\)) +)?(?:Bundled|Bundling (complete|failed))(?: in)? +(\d{1,9}(?:\.\d+)?) ?(ms|s)\b(?:.{0,600}?\((\d{1,8}) modules?\))?/;
const SIZE = /static[\\/]+js[\\/]+(\w{1,20})[\\/]+(\S{1,300}\.(?:hbc|js)) +\((\d{1,9}(?:\.\d+)?) ?(B|kB|KB|MB|GB)\)/;
const UNRESOLVED =
  /Unable to resolve (?:module |(?=\\?"))\\?["'`]?([\w@.~#+()[\]/:-][^\s"'`]{0,299}?)\\?["'`]? from \\?["'`]?(.{1,600}?)(?:\\?["'`]|:(?: |$)|$)/;
const BYTES: Record<string, number> = { B: 1, kB: 1e3, KB: 1e3, MB: 1e6, GB: 1e9 };

const MARKS = [
  [/Starting Metro Bundler/, 'start'],
  [/Welcome to Metro/, 'banner'],
  [/Bundler cache is empty|transform cache was reset/, 'cold'],
  [/Waiting on http|Metro waiting on/, 'dev-server'],
  [/Exported: |App exported to/, 'exported'],
  [/Done writing bundle output/, 'embedded'],
  [/export:embed\b.* --eager/, 'eager'],
  [/Emitted \d+ errors?\. exiting|JsAndAssets FAILED|Failed to generate Hermes bytecode/, 'bytecode-failed'],
  [/(?:Command|Syntax|Type|Reference|Transform|\b)Error: |(?:^|\s)error (?!-)\S/, 'error'],
] as const;

const NOT_THE_BUNDLERS = new Set<LogEvent['kind']>(['error', 'eager', 'bytecode-failed']);

export function* logEvents(log: string): Generator<LogEvent> {
  const text = log.replace(REDRAW, '\n').replaceAll('\u00a0', ' ');
  const cue = new RegExp(CUE);
  let readTo = 0;
  for (let hit = cue.exec(text); hit; hit = cue.exec(text)) {
    const before = text.slice(Math.max(readTo, hit.index - REACH), hit.index);
    const after = text.slice(hit.index, hit.index + REACH).split('\n', 1)[0]!;
    cue.lastIndex = readTo = hit.index + after.length;
    const line = before.slice(before.lastIndexOf('\n') + 1) + after;
    const event = eventOf(line.replace(COLOUR, '').replace(CURSOR, ' ').replace(/ {2,}/g, ' ').trim());
    if (event) yield event;
  }
}

export function isBundlerLog(text: string): boolean {
  for (const { kind } of logEvents(text)) if (!NOT_THE_BUNDLERS.has(kind)) return true;
  return false;
}

function eventOf(line: string): LogEvent | null {
  const timing = TIMING.exec(line);
  // Other tools print "Bundled 12ms" too: Expo's line has a platform or a count of modules.
  if (timing && (timing[1] || timing[5])) {
    const [, label, outcome, amount, unit, modules] = timing;
    const durationMs = Math.round(Number(amount) * (unit === 's' ? 1000 : 1));
    return {
      kind: 'timing',
      platform: platformOf(label),
      ok: outcome !== 'failed',
      durationMs,
      modules: modules ? Number(modules) : null,
    };
  }
  const size = SIZE.exec(line);
  if (size)
    return { kind: 'size', platform: size[1]!, file: size[2]!, bytes: Math.round(Number(size[3]) * BYTES[size[4]!]!) };
  const unresolved = UNRESOLVED.exec(line);
  if (unresolved) {
    // The rest of the importer's path only describes the CI machine.
    const importer = unresolved[2]!
      .split(/[\\/]+/)
      .slice(-2)
      .join('/')
      .trim();
    return { kind: 'unresolved', specifier: unresolved[1]!, importer: importer || null };
  }
  const candidates = /\(\.(ios|android|web)\.\w+\|/.exec(line);
  if (candidates) return { kind: 'candidates', platform: candidates[1]! };
  const mark = MARKS.find(([pattern]) => pattern.test(line));
  return mark ? { kind: mark[1] } : null;
}

function platformOf(label: string | undefined): string | null {
  if (!label) return null;
  return /^(λ|Î»|RSC)/.test(label) ? 'server' : label.toLowerCase();
}
