// Import and export declarations, and which of them Babel leaves for Metro to see.
import type { Program } from 'oxc-parser';
import { isTypeOnly, sourceOf, type Node } from './node';

export interface Declared {
  specifier: string;
  at: Node;
  /** Kept whatever the rest of the file does. */
  kept: boolean;
  /** In TypeScript, the names that keep the import if one of them is used as a value. */
  locals: string[];
}

export function declaredImports(program: Program, typeScript: boolean): Declared[] {
  return program.body.flatMap((statement): Declared[] => {
    const at = (statement.type === 'ExportNamedDeclaration' && statement.declaration) || statement;
    const source = sourceOf(at);
    if (source?.type !== 'Literal') return [];
    const declared = { specifier: String(source.value), at, kept: false, locals: [] };
    if (isTypeOnly(at)) return [declared];
    const specifiers: Node[] = 'specifiers' in at ? at.specifiers : [];
    if (specifiers.length === 0) return [{ ...declared, kept: true }];
    if (!typeScript || at.type !== 'ImportDeclaration') return [{ ...declared, kept: !specifiers.every(isTypeOnly) }];
    const values = at.specifiers.filter((specifier) => !isTypeOnly(specifier));
    return [{ ...declared, locals: values.map(({ local }) => local.name) }];
  });
}

/** The exported name behind each local name that an import renames. */
export function renamedImports(program: Program): Map<string, string> {
  const renamed = new Map<string, string>();
  for (const node of program.body.flatMap((each) => (each.type === 'ImportDeclaration' ? each.specifiers : []))) {
    if (node.type === 'ImportSpecifier' && node.imported.type === 'Identifier')
      renamed.set(node.local.name, node.imported.name);
  }
  return renamed;
}
