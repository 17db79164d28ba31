// How a caller uses a member, which is all that a skeleton can know of its type.
import { unwrap, type Node, type NodeOf } from '@/lib/source/node';
import type { Scopes } from './scopes';
import { isCall, isFunction, isMember, isTransparent, lastName } from './syntax';

export type ValueKind = 'string' | 'number' | 'boolean' | 'function' | 'array' | 'object' | 'unknown';

export type Usage =
  | { as: 'value' }
  | { as: 'call'; args: ValueKind[] | null; result: 'ignored' | 'awaited' | 'used' }
  | { as: 'construct'; args: ValueKind[] | null }
  | { as: 'render'; props: [string, ValueKind][] };

export function usageOf(scopes: Scopes, node: Node, parent: Node): Usage {
  const element = parent.type === 'JSXOpeningElement' ? scopes.parentOf(parent) : undefined;
  if (element?.type === 'JSXElement') return { as: 'render', props: propsOf(element) };
  if ('superClass' in parent && parent.superClass === node) return { as: 'construct', args: null };
  if (parent.type === 'TaggedTemplateExpression' && parent.tag === node)
    return { as: 'call', args: null, result: 'used' };
  if (!isCall(parent) || parent.callee !== node) return { as: 'value' };
  const args = parent.arguments.some(({ type }) => type === 'SpreadElement') ? null : parent.arguments.map(kindOf);
  if (parent.type === 'NewExpression') return { as: 'construct', args };
  const holder = scopes.closest(parent, (each) => !isTransparent(each));
  const isChained = isMember(holder) && /^(?:then|catch|finally)$/.test(lastName(holder) ?? '');
  const awaited = holder.type === 'AwaitExpression' || isChained;
  return { as: 'call', args, result: awaited ? 'awaited' : holder.type === 'ExpressionStatement' ? 'ignored' : 'used' };
}

function propsOf(element: NodeOf<'JSXElement'>): [string, ValueKind][] {
  const props = element.openingElement.attributes.flatMap((attribute): [string, ValueKind][] => {
    if (attribute.type !== 'JSXAttribute' || attribute.name.type !== 'JSXIdentifier') return [];
    const { value } = attribute;
    const prop = attribute.name.name;
    if (prop === 'key') return [];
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
