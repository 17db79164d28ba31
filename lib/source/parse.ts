import { createRequire } from 'node:module';
import type { Program } from 'oxc-parser';
import { lineFinder } from '@/lib/input/lines';
import { extensionOf } from '@/lib/repo/paths';
import { restoreReexports, withoutExportDefaultFrom } from './export-default-from';
import { overflowsParser } from './nesting';
import { allNodes } from './node';
import { parseWithOxc } from './oxc';

export const SOURCE_EXTENSIONS = ['.ts', '.tsx', '.js', '.jsx', '.mjs', '.cjs', '.mts', '.cts'];

/** In characters. A source file past this size is generated, and its syntax tree would take gigabytes. */
export const MAX_SOURCE_LENGTH = 4 * 1024 * 1024;

export interface Comment {
  value: string;
  start: number;
  end: number;
}

export interface ParseFailure {
  message: string;
  line: number;
}

/** Every node and comment has `start` and `end` offsets. */
export type Parsed = { program: Program; comments: Comment[] } | { error: ParseFailure };

export type Dialect = 'ts' | 'tsx' | 'jsx';

const load = createRequire(import.meta.url);

export function isSource(path: string): boolean {
  return SOURCE_EXTENSIONS.includes(extensionOf(path));
}

export function dialectOf(path: string): Dialect {
  const extension = extensionOf(path);
  if (extension === '.tsx') return 'tsx';
  return extension.endsWith('ts') ? 'ts' : 'jsx';
}

/** Parses with oxc, which is fast, and with Hermes when the file holds Flow. */
export function parseSource(path: string, text: string): Parsed {
  const dialect = dialectOf(path);
  if (text.length > MAX_SOURCE_LENGTH) return { error: { message: 'it is larger than 4 MB', line: 1 } };
  if (overflowsParser(text, dialect)) return { error: { message: 'it is nested too deeply', line: 1 } };
  const parsed = parseDialect(text, dialect);
  if (!('error' in parsed)) return parsed;
  const { standard, reexports } = withoutExportDefaultFrom(text);
  if (reexports.length === 0) return parsed;
  const reparsed = parseDialect(standard, dialect);
  if ('program' in reparsed) restoreReexports(reparsed.program, reexports);
  return reparsed;
}

function parseDialect(text: string, dialect: Dialect): Parsed {
  if (dialect !== 'jsx') return withOxc(text, dialect);
  // Under the pragma `f<T>(x)` is a call, which a JavaScript parser would read as comparisons without complaint.
  const hasPragma = /@flow\b/.test(text.slice(0, 2000));
  const first = hasPragma ? withHermes(text) : withOxc(text, dialect);
  if (!('error' in first)) return first;
  const second = hasPragma ? withOxc(text, dialect) : withHermes(text);
  // The parser that got further is the one that understood the file's dialect.
  return 'error' in second && second.error.line <= first.error.line ? first : second;
}

function withOxc(text: string, lang: Dialect): Parsed {
  const result = parseWithOxc(text, lang);
  // Metro wraps each module in a function, so it may return from its top level.
  const fault = result.errors.find((error) => !/'return' statement/.test(error.message));
  if (!fault) return { program: result.program, comments: result.comments };
  return {
    error: { message: withoutQuotedSource(fault.message), line: lineFinder(text)(fault.labels[0]?.start ?? 0) },
  };
}

function withHermes(text: string): Parsed {
  const hermes = load('hermes-parser') as { parse(text: string, options: object): Program & { comments: Comment[] } };
  try {
    const program = hermes.parse(text, { flow: 'all', allowReturnOutsideFunction: true });
    for (const each of [...allNodes(program), ...program.comments]) {
      [each.start, each.end] = (each as { range: [number, number] }).range;
    }
    return { program, comments: program.comments };
  } catch (error) {
    const { message, loc } = error as { message: string; loc?: { line: number } };
    return { error: { message: withoutQuotedSource(message), line: loc?.line ?? 1 } };
  }
}

/** A scan holds no source text: only punctuation and short words may stay quoted. */
function withoutQuotedSource(message: string): string {
  const firstLine = message.replace(/\n.*/s, '').replace(/ \(\d+:\d+\)$/, '');
  return firstLine.replace(/([`'"])(.*?)\1/g, (quoted) => (quoted.length > 14 ? '…' : quoted));
}
