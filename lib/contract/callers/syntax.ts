// Questions about the trees that oxc (TypeScript) and Hermes (Flow) give.
import { childrenOf, TYPE_FIELDS, unwrap, type Node } from '@/lib/source/node';

const TYPE_DECLARATION =
  /^(?:TSInterface|TSTypeAlias|TSDeclare|TSIndexSignature|TypeAlias|Interface|OpaqueType|Declare)/;

/** Calls `onValue` for each child that exists at run time, and `onType` for each that is erased. */
export function eachChild(node: Node, onValue: (child: Node) => void, onType?: (child: Node) => void): void {
  childrenOf(node, (child, field) => (TYPE_FIELDS.has(field) || isErased(child) ? onType?.(child) : onValue(child)));
}

function isErased(node: Node): boolean {
  const kind = node.importKind ?? node.exportKind;
  return kind === 'type' || kind === 'typeof' || node.declare === true || TYPE_DECLARATION.test(node.type);
}

export function isTransparent(node: Node): boolean {
  return unwrap(node) !== node;
}

export function isFunction(node: Node): boolean {
  return /^(?:(?:Arrow)?FunctionExpression|(?:Function|Component|Hook)Declaration)$/.test(node.type);
}

export function stringOf(wrapped: Node | undefined): string | null {
  const node = wrapped && unwrap(wrapped);
  if (node?.type === 'TemplateLiteral') return node.expressions.length === 0 ? node.quasis[0].value.cooked : null;
  return node?.type === 'Literal' && typeof node.value === 'string' ? node.value : null;
}

/** The name of a property or an export; null when it is computed at run time. */
export function nameOfKey(key: Node, computed = false): string | null {
  return stringOf(key) ?? (computed ? null : (key.name ?? null));
}

export function isNullish(wrapped: Node): boolean {
  const node = unwrap(wrapped);
  return node.raw === 'null' || node.name === 'undefined' || node.operator === 'void';
}
