import type { Node } from './node';

export interface Binding {
  /** The initialiser, when the name is a `const` of its own. */
  constant: Node | null;
}

const SCOPES = new Set([
  'BlockStatement',
  'StaticBlock',
  'TSModuleBlock',
  'SwitchStatement',
  'ForStatement',
  'ForInStatement',
  'ForOfStatement',
  'CatchClause',
  'FunctionDeclaration',
  'FunctionExpression',
  'ArrowFunctionExpression',
]);

export function opensScope(node: Node): boolean {
  return SCOPES.has(node.type);
}

/** A lexical scope, whose declarations are read only when a name is looked up. Imports are not among them. */
export class Scope {
  private bindings: Map<string, Binding> | undefined;

  constructor(
    private readonly node: Node,
    private readonly outer?: Scope,
  ) {}

  lookup(name: string): Binding | undefined {
    return (this.bindings ??= declarationsOf(this.node)).get(name) ?? this.outer?.lookup(name);
  }
}

function declarationsOf(scope: Node): Map<string, Binding> {
  const bindings = new Map<string, Binding>();
  const bind = (pattern: Node | null | undefined, constant: Node | null = null): void => {
    if (!pattern) return;
    if (pattern.type === 'Identifier') bindings.set(pattern.name, { constant });
    else if (pattern.type === 'Property') bind(pattern.value);
    else for (const part of pattern.properties ?? pattern.elements ?? [pattern.left ?? pattern.argument]) bind(part);
  };
  const declare = (statement: Node | null | undefined): void => {
    if (!statement || statement.declare) return;
    if (statement.type === 'ExportNamedDeclaration') declare(statement.declaration);
    else if (statement.type === 'FunctionDeclaration' || statement.type === 'ClassDeclaration') bind(statement.id);
    else if (statement.type === 'VariableDeclaration') {
      for (const { id, init } of statement.declarations) bind(id, statement.kind === 'const' ? init : null);
    }
  };
  for (const parameter of scope.params ?? [scope.param]) bind(parameter?.parameter ?? parameter);
  if (scope.type === 'FunctionExpression') bind(scope.id);
  declare(scope.init ?? scope.left);
  const statements = scope.cases?.flatMap((clause: Node) => clause.consequent) ?? scope.body;
  if (Array.isArray(statements)) statements.forEach(declare);
  return bindings;
}
