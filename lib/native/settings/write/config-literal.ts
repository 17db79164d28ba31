// Finds the object literal that an app.config.js or app.config.ts exports.
import type { Expression, Node, ObjectExpression, Program, Statement } from 'oxc-parser';
import type { NodeOf } from '@/lib/source/node';

type Property = NodeOf<'Property'>;

/** The statements whose constants an expression can name, innermost first. */
export type Scope = readonly (Program['body'][number] | Statement)[];

export function configLiteral(program: Program): { literal: ObjectExpression; scope: Scope } | null {
  let scope: Scope = program.body;
  let node: Node | null | undefined = program.body.map(exportedBy).findLast(Boolean);
  for (let step = 0; node && step < 20; step++) {
    node = literalOf(node, scope);
    if (node.type === 'ObjectExpression') {
      const expo: Property | undefined = propertyOf(node, 'expo');
      if (!expo) return { literal: node, scope };
      node = expo.value;
    } else if (node.type === 'CallExpression') node = node.arguments[0];
    else if (
      node.type === 'ArrowFunctionExpression' ||
      node.type === 'FunctionExpression' ||
      node.type === 'FunctionDeclaration'
    ) {
      const body: Node | null = node.body;
      const statements: Scope | null = body?.type === 'BlockStatement' ? body.body : null;
      scope = [...(statements ?? []), ...scope];
      node = statements ? statements.findLast((each) => each.type === 'ReturnStatement')?.argument : body;
    } else return null;
  }
  return null;
}

function exportedBy(statement: Program['body'][number]): Node | null {
  if (statement.type === 'ExportDefaultDeclaration') return statement.declaration as Node;
  if (statement.type !== 'ExpressionStatement' || statement.expression.type !== 'AssignmentExpression') return null;
  const { left, right } = statement.expression;
  return left.type === 'MemberExpression' && left.property.type === 'Identifier' && left.property.name === 'exports'
    ? right
    : null;
}

/** Looks through brackets, type assertions and the names of constants. */
export function literalOf(node: Node, scope: Scope, depth = 0): Node {
  if (depth > 20) return node;
  if (/^(?:Parenthesized|TSAs|TSSatisfies)Expression$/.test(node.type))
    return literalOf((node as unknown as { expression: Expression }).expression, scope, depth + 1);
  if (node.type !== 'Identifier') return node;
  for (const statement of scope) {
    if (statement.type === 'FunctionDeclaration' && statement.id?.name === node.name) return statement;
    const declarations = statement.type === 'VariableDeclaration' ? statement.declarations : [];
    const init = declarations.find(({ id }) => id.type === 'Identifier' && id.name === node.name)?.init;
    if (init) return literalOf(init, scope, depth + 1);
  }
  return node;
}

export function propertyOf({ properties }: ObjectExpression, name: string): Property | undefined {
  const nameOf = ({ key, computed }: Property): unknown =>
    key.type === 'Literal' ? key.value : !computed && key.type === 'Identifier' && key.name;
  return properties.filter((each) => each.type === 'Property').findLast((each) => nameOf(each) === name);
}
