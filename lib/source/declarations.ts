// Import and export declarations, and which of them Babel leaves for Metro to see.
import type { Node } from './node';

export interface Declared {
  specifier: string;
  at: Node;
  /** Kept whatever the rest of the file does. */
  kept: boolean;
  /** In TypeScript, the names that keep the import if one of them is used as a value. */
  locals: string[];
}

function isType(node: Node): boolean {
  const kind: string | null | undefined = node.importKind ?? node.exportKind;
  return kind === 'type' || kind === 'typeof';
}

export function declaredImports(program: Node, typeScript: boolean): Declared[] {
  return (program.body as Node[]).flatMap((statement): Declared[] => {
    const at = statement.type === 'ExportNamedDeclaration' && statement.declaration ? statement.declaration : statement;
    const source: Node | undefined = at.source ?? at.moduleReference?.expression;
    if (!source) return [];
    const specifiers: Node[] = at.specifiers ?? [];
    const values = isType(at) ? [] : specifiers.filter((specifier) => !isType(specifier));
    const bare = !isType(at) && specifiers.length === 0;
    const elidable = typeScript && at.type === 'ImportDeclaration';
    return [
      {
        specifier: source.value,
        at,
        kept: bare || (values.length > 0 && !elidable),
        locals: elidable ? values.map((specifier) => specifier.local.name) : [],
      },
    ];
  });
}

/** The exported name behind each local name that an import renames. */
export function renamedImports(program: Node): Map<string, string> {
  const specifiers = (program.body as Node[]).flatMap((node): Node[] =>
    node.type === 'ImportDeclaration' ? node.specifiers : [],
  );
  return new Map(specifiers.filter((node) => node.imported?.name).map((node) => [node.local.name, node.imported.name]));
}
