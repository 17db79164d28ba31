import { createRequire } from 'node:module';
import type * as Morph from 'ts-morph';
import type { Node } from '@/lib/source/node';
import { parseSource } from '@/lib/source/parse';
import { eachChild } from '../callers/syntax';

export interface Compiled {
  ts: typeof Morph.ts;
  file: Morph.ts.SourceFile;
  checker: Morph.ts.TypeChecker;
}

/** One file, parsed and bound. Null when it has syntax errors, after which no absence could be trusted. */
export function compile(extension: string, text: string): Compiled | null {
  if (extension === '.json') return compileAs('.ts', `module.exports = ${text}`);
  if (/^\.[cm]?ts$/.test(extension)) return compileAs('.ts', text);
  return compileAs('.tsx', text) ?? (extension === '.tsx' ? null : compileAs('.tsx', withoutFlowTypes(text)));
}

function compileAs(extension: string, text: string): Compiled | null {
  // Loading takes about a second, which a scan with no changed shim never pays.
  const { Project, ts } = createRequire(import.meta.url)('ts-morph') as typeof Morph;
  const project = new Project({
    useInMemoryFileSystem: true,
    skipLoadingLibFiles: true,
    compilerOptions: {
      noResolve: true,
      jsx: ts.JsxEmit.Preserve,
      target: ts.ScriptTarget.Latest,
    },
  });
  // With no import or export, TypeScript would take a CommonJS file's variables for globals.
  const source = project.createSourceFile(`shim${extension}`, `${text}\nexport {};`);
  if (project.getProgram().getSyntacticDiagnostics(source).length > 0) return null;
  return { ts, file: source.compilerNode, checker: project.getTypeChecker().compilerObject };
}

function withoutFlowTypes(text: string): string {
  const parsed = parseSource('shim.js', text);
  if ('error' in parsed) return text;
  const characters = text.split('');
  const erase = ({ start, end }: Node): void => {
    characters.fill(' ', start, end);
    // What introduces or separates a type lies outside its node.
    const after = /^\s*,/.exec(text.slice(end, end + 80));
    if (after && /^type(?:of)?\s/.test(text.slice(start, end))) characters.fill(' ', end, end + after[0].length);
    const before = /\b(?:as|implements)\s+$/.exec(text.slice(Math.max(0, start - 80), start));
    if (before) characters.fill(' ', start - before[0].length, start);
  };
  const visit = (node: Node): void => eachChild(node, visit, erase);
  visit(parsed.program);
  return characters.join('');
}
