import { extensionOf } from '@/lib/repo/paths';
import type { RepoView } from '@/lib/repo/view';
import { allNodes, identifierName, keyOf, unwrap, type Node } from '@/lib/source/node';
import { parseSource } from '@/lib/source/parse';

/**
 * The plugins that a config's `plugins` array spells out. Many configs throw when a variable of the environment is
 * not set, and the sandbox sets none.
 */
export function writtenPlugins(view: RepoView, file: string): string[] | null {
  return view.derive(`native-written-plugins${extensionOf(file)}`, file, (text) => {
    const parsed = parseSource(file, text);
    return 'program' in parsed ? allNodes(parsed.program).flatMap(pluginList).flatMap(pluginName) : [];
  });
}

function pluginList(node: Node): (Node | null)[] {
  const isProperty = node.type === 'Property' && keyOf(node) === 'plugins';
  const isVariable = node.type === 'VariableDeclarator' && identifierName(node.id) === 'plugins';
  const value = (isProperty && node.value) || (isVariable && node.init);
  const list = value && unwrap(value);
  return list && list.type === 'ArrayExpression' ? list.elements : [];
}

function pluginName(wrapped: Node | null): string[] {
  const entry = wrapped && unwrap(wrapped);
  const name = entry?.type === 'ArrayExpression' ? entry.elements[0] : entry;
  return name?.type === 'Literal' && typeof name.value === 'string' ? [name.value] : [];
}
