// The outline of a Java, Kotlin or Swift file, as far as it takes to name a native module.
import { lineFinder } from '@/lib/input/lines';
import { withoutComments, withoutCommentsAndStrings } from './code-text';

export interface ClassOutline {
  name: string;
  line: number;
  abstract: boolean;
  supertypes: string[];
  /** It has an Expo `ModuleDefinition`. */
  expo: boolean;
  /** The expression that gives its name to JavaScript: a quoted string, or a reference such as `Impl.NAME`. */
  naming: string | null;
}

export interface FileOutline {
  importsReact: boolean;
  classes: ClassOutline[];
  /** Constants that could be names, as [owning class or "", constant, expression]. */
  constants: [string, string, string][];
}

interface Span {
  name: string;
  start: number;
  end: number;
  header: string;
  abstract: boolean;
}

const VALUE = String.raw`("[\w.-]+"|[A-Za-z_][\w.:]*(?:\(\)(?:\.[\w.]+(?:\(\))?)?)?)`;
const NAMINGS = [
  String.raw`(?<![\w.])Name\(\s*${VALUE}\s*\)`,
  String.raw`\b(?:String|fun)\s+getName\s*\(\s*\)(?:\s*:\s*String\??)?\s*(?:=|\{\s*return)\s*${VALUE}`,
  String.raw`\bfunc\s+moduleName\s*\(\s*\)\s*->\s*String[!?]?\s*\{\s*(?:return\s+)?${VALUE}`,
].map((source) => new RegExp(source, 'g'));
const ANNOTATION = new RegExp(String.raw`@ReactModule\s*\(\s*name\s*=\s*${VALUE}`, 'g');
const CONSTANT = new RegExp(String.raw`\b(?:String|val|let|var)\s+(\w+)\s*(?::\s*String\s*)?=\s*${VALUE}`, 'g');
const DECLARATION = /(?<![\w.:])(?<!companion\s)(?:class|object|interface)\s+(?!func\b|var\b)([A-Za-z_]\w*)/g;

export function outlineOf(text: string): FileOutline {
  const code = withoutComments(text);
  const spans = classSpans(withoutCommentsAndStrings(text));
  const ownerAt = (offset: number): Span | undefined =>
    spans.findLast(({ start, end }) => start <= offset && offset < end);
  const namings = new Map<Span | undefined, string>();
  const name = (span: Span | undefined, match: RegExpExecArray): unknown =>
    namings.has(span) || namings.set(span, match[1]!);
  for (const pattern of NAMINGS) for (const match of code.matchAll(pattern)) name(ownerAt(match.index), match);
  for (const match of code.matchAll(ANNOTATION))
    name(
      spans.find(({ start }) => start > match.index),
      match,
    );
  const definitions = [...code.matchAll(/\bModuleDefinition\s*\{/g)].map((match) => ownerAt(match.index));
  const lineAt = lineFinder(code);
  return {
    importsReact: /\bcom\.facebook\.react\b|\bimport\s+React\b/.test(code),
    classes: spans.map((span) => ({
      name: span.name,
      line: lineAt(span.start),
      abstract: span.abstract,
      supertypes: supertypesIn(span.header),
      expo: definitions.includes(span),
      naming: namings.get(span) ?? null,
    })),
    constants: [...code.matchAll(CONSTANT)]
      .filter(([, constant]) => /name|class|module|tag/i.test(constant!))
      .map((match) => [ownerAt(match.index)?.name ?? '', match[1]!, match[2]!]),
  };
}

function classSpans(structure: string): Span[] {
  const declarations = [...structure.matchAll(DECLARATION)];
  const closers = closingBraces(structure);
  return declarations.flatMap((match, index) => {
    const headerStart = match.index + match[0].length;
    // A Kotlin class may have no body, and the next brace is then another declaration's.
    const rest = structure.slice(headerStart, declarations[index + 1]?.index);
    const open = bodyStart(rest);
    if (open === -1) return [];
    const modifiers = structure.slice(structure.lastIndexOf('\n', match.index) + 1, match.index);
    const end = closers.get(headerStart + open) ?? structure.length;
    const abstract = /\babstract\b/.test(modifiers) || match[0].startsWith('interface');
    return { name: match[1]!, start: match.index, end, header: rest.slice(0, open), abstract };
  });
}

function bodyStart(rest: string): number {
  let depth = 0;
  for (const { 0: token, index } of rest.matchAll(/[(){]|\bfun\b/g)) {
    if (token === '(') depth += 1;
    else if (token === ')') depth -= 1;
    else if (depth === 0) return token === '{' ? index : -1;
  }
  return -1;
}

function closingBraces(structure: string): Map<number, number> {
  const closers = new Map<number, number>();
  const open: number[] = [];
  for (const { 0: brace, index } of structure.matchAll(/[{}]/g)) {
    if (brace === '{') open.push(index);
    else closers.set(open.pop() ?? -1, index);
  }
  return closers;
}

function supertypesIn(header: string): string[] {
  let depth = 0;
  let outside = '';
  for (const character of header.replaceAll('->', '')) {
    if ('(<'.includes(character)) depth += 1;
    else if (')>'.includes(character)) depth -= 1;
    else if (depth === 0) outside += character;
  }
  return /(?::|\bextends\b|\bimplements\b)([^]*)/.exec(outside)?.[1]?.match(/\b[A-Z]\w*/g) ?? [];
}
