// How a caller uses a member, which is all that a skeleton can know of its type.
import { unwrap, type Node } from '@/lib/source/node';
import type { Scopes } from './scopes';
import { isFunction, isTransparent, nameOfKey } from './syntax';

export type ValueKind = 'string' | 'number' | 'boolean' | 'function' | 'array' | 'object' | 'unknown';

export type Usage =
  | { as: 'value' }
  | { as: 'call'; args: ValueKind[] | null; result: 'ignored' | 'awaited' | 'used' }
  | { as: 'construct'; args: ValueKind[] | null }
  | { as: 'render'; props: [string, ValueKind][] };

export function usageOf(scopes: Scopes, node: Node, parent: Node): Usage {
  if (parent.type === 'JSXOpeningElement') return { as: 'render', props: propsOf(scopes.parentOf(parent)!) };
  if (parent.superClass === node) return { as: 'construct', args: null };
  if (parent.tag === node) return { as: 'call', args: null, result: 'used' };
  if (parent.callee !== node) return { as: 'value' };
  const args = parent.arguments.some((each: Node) => each.type === 'SpreadElement')
    ? null
    : parent.arguments.map(kindOf);
  if (parent.type === 'NewExpression') return { as: 'construct', args };
  const holder = scopes.closest(parent, (each) => !isTransparent(each));
  const awaited = holder.type === 'AwaitExpression' || /^(?:then|catch|finally)$/.test(holder.property?.name ?? '');
  return { as: 'call', args, result: awaited ? 'awaited' : holder.type === 'ExpressionStatement' ? 'ignored' : 'used' };
}

function propsOf(element: Node): [string, ValueKind][] {
  const attributes: Node[] = element.openingElement.attributes;
  const props = attributes.flatMap(({ name, value }): [string, ValueKind][] => {
    const prop = name?.type === 'JSXIdentifier' ? nameOfKey(name) : null;
    if (prop === null || prop === 'key') return [];
    return [[prop, value ? kindOf(value.type === 'JSXExpressionContainer' ? value.expression : value) : 'boolean']];
  });
  return element.children.length > 0 ? [...props, ['children', 'unknown']] : props;
}

function kindOf(wrapped: Node): ValueKind {
  const node = unwrap(wrapped);
  if (isFunction(node)) return 'function';
  if (node.type === 'TemplateLiteral') return 'string';
  if (node.type === 'ArrayExpression') return 'array';
  if (node.type === 'ObjectExpression') return 'object';
  const literal = node.type === 'Literal' ? typeof node.value : null;
  return literal === 'string' || literal === 'number' || literal === 'boolean' ? literal : 'unknown';
}
