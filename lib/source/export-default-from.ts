// React Native's Babel preset accepts `export Name from 'x'`, which no parser here does.
import type { ExportNamedDeclaration, Program } from 'oxc-parser';

const PROPOSAL = /^([ \t]*)(export\s+)([\w$]+)(?=\s+from\s+['"]|\s*,\s*[{*])(\s*,)?/gm;

/** A default export that is passed on under `name`, by the statement at `start`. */
interface Reexport {
  start: number;
  name: string;
  /** The statement exports other names too. */
  hasOthers: boolean;
}

/** The text in standard syntax, with every offset kept, and what was taken out of it. */
export function withoutExportDefaultFrom(text: string): { standard: string; reexports: Reexport[] } {
  const reexports: Reexport[] = [];
  const standard = text.replace(
    PROPOSAL,
    (_, margin: string, keyword: string, name: string, comma = '', at: number) => {
      const hasOthers = comma !== '';
      reexports.push({ start: at + margin.length, name, hasOthers });
      const standIn = hasOthers ? (name + comma).replace(/\S/g, ' ') : '*'.padEnd(name.length);
      return margin + keyword + standIn;
    },
  );
  return { standard, reexports };
}

/** Puts each back as `export { default as Name } from 'x'`. */
export function restoreReexports(program: Program, reexports: Reexport[]): void {
  program.body = program.body.flatMap((statement) => {
    const { start, end } = statement;
    const reexport = reexports.find((each) => each.start === start);
    if (!reexport || !('source' in statement)) return [statement];
    const identifier = (name: string) => ({ type: 'Identifier', name, start, end }) as const;
    const specifier = {
      type: 'ExportSpecifier',
      local: identifier('default'),
      exported: identifier(reexport.name),
      start,
      end,
    } as const;
    const restored: ExportNamedDeclaration = {
      type: 'ExportNamedDeclaration',
      declaration: null,
      specifiers: [specifier],
      source: statement.source,
      attributes: [],
      start,
      end,
    };
    return [restored, ...(reexport.hasOthers ? [statement] : [])];
  });
}
