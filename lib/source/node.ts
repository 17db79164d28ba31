/** A syntax node of ESTree or of its TypeScript, Flow and JSX extensions, which no one set of types covers. */
export interface Node {
  type: string;
  start: number;
  end: number;
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- the fields depend on `type` and on the parser
  [field: string]: any;
}

/** Calls `visit` with each direct child, and the name of the field that holds it. */
export function childrenOf(node: Node, visit: (child: Node, field: string) => void): void {
  for (const field in node) {
    const value: unknown = node[field];
    if (typeof value !== 'object' || value === null || field === 'parent' || field === 'comments') continue;
    if (Array.isArray(value)) {
      for (const item of value as (Node | null)[]) if (item?.type) visit(item, field);
    } else if ((value as Node).type) visit(value as Node, field);
  }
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

const WRAPPERS = new Set([
  'TSAsExpression',
  'TSSatisfiesExpression',
  'TSNonNullExpression',
  'TSTypeAssertion',
  'TypeCastExpression',
  'AsExpression',
  'AsConstExpression',
  'ChainExpression',
]);

/** The expression under casts. */
export function unwrap(node: Node): Node {
  return WRAPPERS.has(node.type) ? unwrap(node.expression) : node;
}

/** The name that a member expression or an object property spells out; null when it is computed at run time. */
export function keyOf(node: Node): string | null {
  const key: Node | undefined = node.property ?? node.key;
  if (!key) return null;
  if (key.type === 'Literal') return String(key.value);
  return node.computed ? null : (key.name ?? null);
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
