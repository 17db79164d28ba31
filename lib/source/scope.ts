import { boundIdentifiers, isAmbient, type Node } from './node';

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
  const bind = (pattern: Node | null, value: Node | null = null): void => {
    const constant = pattern?.type === 'Identifier' ? value : null;
    for (const { name } of boundIdentifiers(pattern)) bindings.set(name, { constant });
  };
  const declare = (statement: Node | null): void => {
    if (!statement || isAmbient(statement)) return;
    if (statement.type === 'ExportNamedDeclaration') declare(statement.declaration);
    else if (statement.type === 'FunctionDeclaration' || statement.type === 'ClassDeclaration') bind(statement.id);
    else if (statement.type === 'VariableDeclaration') {
      for (const { id, init } of statement.declarations) bind(id, statement.kind === 'const' ? init : null);
    }
  };
  if ('params' in scope) for (const parameter of scope.params) bind(parameter);
  if (scope.type === 'CatchClause') bind(scope.param);
  if (scope.type === 'FunctionExpression') bind(scope.id);
  statementsOf(scope).forEach(declare);
  return bindings;
}

function statementsOf(scope: Node): (Node | null)[] {
  if (scope.type === 'ForStatement') return [scope.init];
  if (scope.type === 'ForInStatement' || scope.type === 'ForOfStatement') return [scope.left];
  if (scope.type === 'SwitchStatement') return scope.cases.flatMap((clause) => clause.consequent);
  return 'body' in scope && Array.isArray(scope.body) ? scope.body : [];
}
