// Syntax trees: ESTree with TypeScript and JSX as oxc gives it, and the Flow nodes that Hermes adds.
import type { BindingIdentifier, Expression, Node as OxcNode, Span } from 'oxc-parser';

interface FlowCast extends Span {
  type: 'TypeCastExpression' | 'AsExpression' | 'AsConstExpression';
  expression: Expression;
}

interface FlowFunction extends Span {
  type: 'ComponentDeclaration' | 'HookDeclaration';
  id: BindingIdentifier;
  params: Node[];
}

interface ComponentParameter extends Span {
  type: 'ComponentParameter';
  local: Node;
}

export type Node = OxcNode | FlowCast | FlowFunction | ComponentParameter;

/** The nodes that can have one of these types. Some node types of oxc cover several. */
export type NodeOf<Type extends Node['type'], Each = Node> = Each extends { type: infer Own }
  ? [Extract<Own, Type>] extends [never]
    ? never
    : Each
  : never;

/** Calls `visit` with each direct child, and the name of the field that holds it. */
export function childrenOf(node: Node, visit: (child: Node, field: string) => void): void {
  for (const field in node) {
    const value: unknown = node[field as keyof Node];
    if (typeof value !== 'object' || value === null || field === 'parent' || field === 'comments') continue;
    if (Array.isArray(value)) {
      for (const item of value as (Node | null)[]) if (item?.type) visit(item, field);
    } else if ((value as Node).type) visit(value as Node, field);
  }
}

/** A node and all that it holds, parents first. */
export function allNodes(root: Node): Node[] {
  const nodes = [root];
  for (const node of nodes) childrenOf(node, (child) => nodes.push(child));
  return nodes;
}

/** The fields that hold types, which are erased before a bundle is made. */
export const TYPE_FIELDS = new Set([
  'typeAnnotation',
  'returnType',
  'typeParameters',
  'typeArguments',
  'superTypeArguments',
  'superTypeParameters',
  'implements',
  'predicate',
  'variance',
]);

/** Fields that only some nodes have. They are asked of every node, and reading one is faster than testing with `in`. */
interface Modifiers {
  type: string;
  importKind?: string;
  exportKind?: string;
  declare?: boolean;
  computed?: boolean;
}

/** True for `import type`, `import typeof` and `export type`, or such a specifier. */
export function isTypeOnly(node: Node): boolean {
  const { importKind, exportKind }: Modifiers = node;
  const kind = importKind ?? exportKind;
  return kind === 'type' || kind === 'typeof';
}

export function isAmbient(node: Node): boolean {
  const { declare }: Modifiers = node;
  return declare === true;
}

/** The expression under casts. */
export function unwrap(node: Node): Node {
  switch (node.type) {
    case 'TSAsExpression':
    case 'TSSatisfiesExpression':
    case 'TSNonNullExpression':
    case 'TSTypeAssertion':
    case 'TypeCastExpression':
    case 'AsExpression':
    case 'AsConstExpression':
    case 'ChainExpression':
      return unwrap(node.expression);
    default:
      return node;
  }
}

export function identifierName(node: Node | null | undefined): string | null {
  const isNamed = node?.type === 'Identifier' || node?.type === 'JSXIdentifier' || node?.type === 'PrivateIdentifier';
  return isNamed ? node.name : null;
}

/** What names a member expression's member, or a property or class member. */
export function keyNodeOf(node: Node): Node | null {
  if ('property' in node) return node.property;
  return 'key' in node ? node.key : null;
}

export function isComputed(node: Node): boolean {
  const { computed }: Modifiers = node;
  return computed === true;
}

/** The name that a member expression or an object property spells out; null when it is computed at run time. */
export function keyOf(node: Node): string | null {
  const key = keyNodeOf(node);
  if (key?.type === 'Literal') return String(key.value);
  return isComputed(node) ? null : identifierName(key);
}

/** "a.b.c" for a chain of plain names, else null. */
export function dottedName(expression: Node): string | null {
  const node = unwrap(expression);
  if (node.type === 'Identifier') return node.name;
  if (node.type !== 'MemberExpression') return null;
  const object = dottedName(node.object);
  const key = keyOf(node);
  return object && key && `${object}.${key}`;
}

/** The identifiers that a parameter or a destructuring pattern declares. */
export function boundIdentifiers(pattern: Node | null | undefined): NodeOf<'Identifier'>[] {
  switch (pattern?.type) {
    case 'Identifier':
      return [pattern];
    case 'ObjectPattern':
      return pattern.properties.flatMap(boundIdentifiers);
    case 'ArrayPattern':
      return pattern.elements.flatMap(boundIdentifiers);
    case 'Property':
      return boundIdentifiers(pattern.value);
    case 'AssignmentPattern':
      return boundIdentifiers(pattern.left);
    case 'RestElement':
      return boundIdentifiers(pattern.argument);
    case 'TSParameterProperty':
      return boundIdentifiers(pattern.parameter);
    case 'ComponentParameter':
      return boundIdentifiers(pattern.local);
    default:
      return [];
  }
}

/** The specifier of an import or export declaration, `import()` or `import x = require()`. */
export function sourceOf(node: Node): Node | null {
  if (node.type !== 'TSImportEqualsDeclaration') return 'source' in node ? node.source : null;
  return node.moduleReference.type === 'TSExternalModuleReference' ? node.moduleReference.expression : null;
}
