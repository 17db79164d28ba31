// The statements of a Groovy or Kotlin build script, each with the blocks that it stands in. Nothing is run.
import { lineFinder } from '@/lib/input/lines';
import { FormatError } from './format-error';

export interface Statement {
  /** The names of the enclosing blocks, such as "android.defaultConfig". Conditions are left out. */
  path: string;
  text: string;
  line: number;
  opensBlock: boolean;
  /** It stands under an `if`, a loop or a `try`. */
  conditional: boolean;
}

const TOKEN = new RegExp(
  [
    String.raw`\/\/.*|\/\*[^]*?(?:\*\/|$)`,
    String.raw`"""[^]*?"""|'''[^]*?'''`,
    String.raw`"(?:\\.|\$\{[^{}\n]{0,300}\}|[^"\\\n])*"|'(?:\\.|[^'\\\n])*'`,
    // A Groovy regular expression, which may hold any bracket or quote.
    String.raw`(?<=[~(,=][ \t]{0,3})\/(?:\\.|[^/\\\n]){1,300}\/`,
    String.raw`[^"'/{}()[\];\n]+|[^]`,
  ].join('|'),
  'g',
);
const CONTINUES = /(?:[,+=?:.]|&&|\|\|)$/;
const CONDITION = /^(?:if|else|try|catch|finally|for|while|when|switch)\b/;
const NAMED_BLOCK = /^(?:create|getByName|named|register|maybeCreate)(?:<\w+>)?\(\s*["']([\w-]+)["']\s*\)$/;
const MAX_DEPTH = 100;
const MAX_LINE_LENGTH = 5000;

export function parseGradle(source: string): Statement[] {
  const lineAt = lineFinder(source);
  const longLine = source.split('\n').findIndex((line) => line.length > MAX_LINE_LENGTH);
  if (longLine !== -1) throw new FormatError('a line is too long to be a build script', longLine + 1);

  const statements: Statement[] = [];
  const blocks: { name: string | null; line: number }[] = [];
  let text = '';
  let start = 0;
  let brackets = 0;
  const finish = (opensBlock: boolean): string => {
    const finished = text.trim();
    const names = blocks.flatMap(({ name }) => name ?? []);
    const conditional = names.length < blocks.length;
    if (finished)
      statements.push({ path: names.join('.'), text: finished, line: lineAt(start), opensBlock, conditional });
    text = '';
    return finished;
  };

  for (const { 0: token, index } of source.matchAll(TOKEN)) {
    if (token.startsWith('//') || token.startsWith('/*')) continue;
    if (token === '(' || token === '[') brackets += 1;
    if (token === ')' || token === ']') brackets = Math.max(0, brackets - 1);
    if (brackets > 0 || !'{};\n'.includes(token)) {
      if (text === '') start = index;
      text += text === '' ? token.trimStart() : token;
    } else if (token === '{') {
      if (blocks.push({ name: blockName(finish(true)), line: lineAt(index) }) > MAX_DEPTH)
        throw new FormatError('it is nested too deeply', lineAt(index));
    } else if (token === '}') {
      finish(false);
      if (!blocks.pop()) throw new FormatError('a brace closes nothing', lineAt(index));
    } else if (token === ';' || !CONTINUES.test(text.slice(-80).trimEnd())) finish(false);
  }
  if (brackets > 0) throw new FormatError('a bracket is never closed', lineAt(start));
  if (blocks[0]) throw new FormatError('a brace is never closed', blocks[0].line);
  finish(false);
  return statements;
}

/** Null for a condition. */
export function blockName(heading: string): string | null {
  if (CONDITION.test(heading)) return null;
  return NAMED_BLOCK.exec(heading)?.[1] ?? /^["']?([\w.-]+)["']?$/.exec(heading)?.[1] ?? '?';
}
