// Questions about the trees that oxc (TypeScript) and Hermes (Flow) give.
import {
  childrenOf,
  identifierName,
  isAmbient,
  isComputed,
  isTypeOnly,
  keyNodeOf,
  TYPE_FIELDS,
  unwrap,
  type Node,
  type NodeOf,
} from '@/lib/source/node';

type FunctionNode = NodeOf<'FunctionExpression' | 'ArrowFunctionExpression' | 'ComponentDeclaration'>;

const TYPE_DECLARATION =
  /^(?:TSInterface|TSTypeAlias|TSDeclare|TSIndexSignature|TypeAlias|Interface|OpaqueType|Declare)/;

/** Calls `onValue` for each child that exists at run time, and `onType` for each that is erased. */
export function eachChild(node: Node, onValue: (child: Node) => void, onType?: (child: Node) => void): void {
  childrenOf(node, (child, field) => (TYPE_FIELDS.has(field) || isErased(child) ? onType?.(child) : onValue(child)));
}

function isErased(node: Node): boolean {
  return isTypeOnly(node) || isAmbient(node) || TYPE_DECLARATION.test(node.type);
}

export function isTransparent(node: Node): boolean {
  return unwrap(node) !== node;
}

export function isFunction(node: Node): node is FunctionNode {
  return /^(?:(?:Arrow)?FunctionExpression|(?:Function|Component|Hook)Declaration)$/.test(node.type);
}

export function isMember(node: Node): node is NodeOf<'MemberExpression' | 'JSXMemberExpression'> {
  return node.type === 'MemberExpression' || node.type === 'JSXMemberExpression';
}

/** A call, with or without `new`. */
export function isCall(node: Node): node is NodeOf<'CallExpression' | 'NewExpression'> {
  return node.type === 'CallExpression' || node.type === 'NewExpression';
}

export function isFieldOfThis(node: Node): boolean {
  return isMember(node) && node.object.type === 'ThisExpression';
}

/** The last name in `a`, `a.b` or `a.b.c`. */
export function lastName(node: Node): string | null {
  return identifierName(isMember(node) ? node.property : node);
}

export function stringOf(wrapped: Node | null | undefined): string | null {
  const node = wrapped && unwrap(wrapped);
  if (node?.type === 'TemplateLiteral')
    return node.expressions.length === 0 ? (node.quasis[0]?.value.cooked ?? null) : null;
  return node?.type === 'Literal' && typeof node.value === 'string' ? node.value : null;
}

/** The name of a member or a property; null when it is computed at run time. */
export function memberName(node: Node): string | null {
  const key = keyNodeOf(node);
  return stringOf(key) ?? (isComputed(node) ? null : identifierName(key));
}

export function exportName(node: NodeOf<'Identifier' | 'Literal'>): string {
  return node.type === 'Identifier' ? node.name : String(node.value);
}

export function isNullish(wrapped: Node): boolean {
  const node = unwrap(wrapped);
  if (node.type === 'Literal') return node.raw === 'null';
  return identifierName(node) === 'undefined' || (node.type === 'UnaryExpression' && node.operator === 'void');
}
