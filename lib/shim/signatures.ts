// Types for a skeleton, from how its callers call it. The old package's own types are not there for the Expo app.
import type { Usage, ValueKind } from '@/lib/contract/callers/usage';
import { RESULT } from '@/lib/contract/segments';
import type { MemberTree } from './member-tree';

const TYPES: Record<ValueKind, string> = {
  string: 'string',
  number: 'number',
  boolean: 'boolean',
  function: '(...args: unknown[]) => unknown',
  array: 'unknown[]',
  object: 'Record<string, unknown>',
  unknown: 'unknown',
};

export function isIdentifier(name: string): boolean {
  return /^[A-Za-z_$][\w$]*$/.test(name);
}

export function quote(text: string): string {
  return `'${JSON.stringify(text).slice(1, -1).replaceAll("'", "\\'")}'`;
}

export function propertyKey(name: string): string {
  return isIdentifier(name) ? name : quote(name);
}

/** With its brackets. */
export function parametersOf(usages: readonly Usage[]): string {
  const calls = usages.flatMap((usage) => ('args' in usage ? [usage.args] : []));
  if (calls.length === 0) return `(_props: ${propsOf(usages)})`;
  const known = calls.filter((args) => args !== null);
  if (known.length < calls.length) return '(..._args: unknown[])';
  const count = known.reduce((most, args) => Math.max(most, args.length), 0);
  const parameters = Array.from({ length: count }, (_, index) => {
    const kinds = known.flatMap((args) => args[index] ?? []);
    return `_arg${index + 1}${kinds.length < known.length ? '?' : ''}: ${unionOf(kinds)}`;
  });
  return `(${parameters.join(', ')})`;
}

/** With its colon. A component's is left to be inferred, which saves a dependency on React's types. */
export function returnTypeOf({ usages, children }: MemberTree): string {
  const methods = [...(children.get(RESULT)?.children ?? [])].map(
    ([name, method]) => `\n  ${propertyKey(name)}${parametersOf(method.usages)}${returnTypeOf(method)};`,
  );
  if (methods.length > 0) return `: {${methods.sort().join('')}\n}`;
  const results = usages.flatMap((usage) => (usage.as === 'call' ? usage.result : []));
  if (results.length === 0) return '';
  if (results.includes('awaited')) return ': Promise<unknown>';
  return results.includes('used') ? ': unknown' : ': void';
}

function propsOf(usages: readonly Usage[]): string {
  const props = usages.flatMap((usage) => (usage.as === 'render' ? usage.props : []));
  const fields = [...new Set(props.map(([name]) => name))].sort().map((name) => {
    const kinds = props.flatMap(([other, kind]) => (other === name ? kind : []));
    return `\n  ${propertyKey(name)}?: ${unionOf(kinds)};`;
  });
  return fields.length > 0 ? `{${fields.join('')}\n}` : 'object';
}

function unionOf(kinds: ValueKind[]): string {
  const distinct = [...new Set(kinds)].sort();
  if (distinct.includes('unknown')) return 'unknown';
  return distinct
    .map((kind) => (kind === 'function' && distinct.length > 1 ? `(${TYPES[kind]})` : TYPES[kind]))
    .join(' | ');
}
