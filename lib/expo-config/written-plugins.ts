import { extensionOf } from '@/lib/repo/paths';
import type { RepoView } from '@/lib/repo/view';
import { childrenOf, keyOf, unwrap, type Node } from '@/lib/source/node';
import { parseSource } from '@/lib/source/parse';

/**
 * The plugins that a config's `plugins` array spells out. Many configs throw when a variable of the environment is
 * not set, and the sandbox sets none.
 */
export function writtenPlugins(view: RepoView, file: string): string[] | null {
  return view.derive(`native-written-plugins${extensionOf(file)}`, file, (text) => {
    const parsed = parseSource(file, text);
    const names: string[] = [];
    const visit = (node: Node): void => {
      const isList = node.type === 'Property' ? keyOf(node) === 'plugins' : node.init && node.id?.name === 'plugins';
      if (!isList) return childrenOf(node, visit);
      for (const entry of (unwrap(node.value ?? node.init).elements ?? []) as (Node | null)[]) {
        const name: unknown = entry && (unwrap(entry).elements?.[0] ?? unwrap(entry)).value;
        if (typeof name === 'string') names.push(name);
      }
    };
    if ('program' in parsed) visit(parsed.program as unknown as Node);
    return names;
  });
}
